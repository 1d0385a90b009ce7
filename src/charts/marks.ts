import { findLast } from '../runtime/arrays.js';
import type { EndLabel, Label } from './labels.js';
import { circle, isDrawable, isWithin, polyline } from './paths.js';

import type { Frame, Picture, Point, Style } from './types.js';

/** What a mark draws on. */
export interface Area extends Picture {
  frame: Frame;
  toPixels(point: Point): Point;
  fromPixels(pixel: Point): Point;
  labels: Label[];
  /** Lines, in pixels, that labels should keep off. */
  obstacles: Point[][];
}

export interface Mark {
  draw(area: Area): void;
  /** A name in the right margin, at this value. */
  end?: Omit<EndLabel, 'lines'> & { text: string };
  /** What it is drawn through, in the axes' units. Marks with the same points are the same mark. */
  points?: Point[];
  /** How a line, a rule or an area is drawn, and named. */
  style?: Style & Naming;
  /** Where its bars end. */
  tips?(): Point[];
  /** Present if its shades stand for numbers: the largest of those, and its marks for a scale that reaches further. */
  shades?: { most: number; upTo(most: number): Mark[] };
  /** It has a label that stands in a strip just above the plotting area. */
  headed?: boolean;
  /** An entry in the key above the chart. */
  key?: Key;
}

export interface Key extends Style {
  text: string;
  dot?: boolean;
  /** It is not drawn at present, but keeps its room, so that the chart holds still. */
  isAbsent?: boolean;
}

export const DASHED = '6 4';
export const DOTTED = '1 4';

export interface Naming {
  /** Named at its right end. */
  label?: string;
  /** Named beside it, wherever there is room. */
  note?: string;
  /** Named in the key. */
  key?: string;
}

export function keyed({ key, ...style }: Style & Naming, more?: Partial<Key>): Pick<Mark, 'key'> {
  return { key: key ? { ...style, ...more, text: key } : undefined };
}

export function line(points: Point[], options: Style & Naming = {}): Mark {
  const { label, note, colour } = options;
  const last = findLast(points, isDrawable);
  const style = { width: 2, ...options };
  return {
    ...keyed(options),
    points,
    style,
    end: label && last ? { text: label, colour, y: last[1] } : undefined,
    draw({ toPixels, box, clipped, labels, obstacles }) {
      const pixels = points.map(toPixels);
      const drawn = pixels.filter(isDrawable);
      clipped.push({ ...style, d: polyline(pixels) });
      // A point between two gaps makes no line, as where counts pass through 0 on a log scale.
      const isGap = (i: number): boolean => !pixels[i] || !isDrawable(pixels[i]);
      const lone =
        drawn.length < pixels.length ? pixels.filter((_, i) => !isGap(i) && isGap(i - 1) && isGap(i + 1)) : [];
      if (lone.length) clipped.push({ colour, fill: true, d: lone.map((pixel) => circle(pixel, 2.5)).join('') });
      obstacles.push(drawn.map((pixel) => (pixel[1] > box.top + 1 ? pixel : [pixel[0], box.top + 1])));
      const seen = note ? drawn.filter(([, y]) => y >= box.top && y <= box.bottom) : [];
      const along = [0.5, 0.7, 0.3, 0.85, 0.15, 0.95, 0.05].map((part) => seen[Math.floor(part * seen.length)]);
      if (note && seen.length) labels.push({ text: note, colour, at: along });
    },
  };
}

export function dots(points: Point[], options: Style & Naming & { radius?: number } = {}): Mark {
  const { note, colour, radius = 4 } = options;
  return {
    ...keyed({ fill: true, ...options }, { dot: true }),
    points,
    draw({ toPixels, box, shapes, labels, obstacles }) {
      const pixels = points.map(toPixels).filter((pixel) => isWithin(box, pixel));
      shapes.push({ fill: true, width: 1.5, ...options, d: pixels.map((pixel) => circle(pixel, radius)).join('') });
      for (const [x, y] of pixels)
        obstacles.push([
          [x - radius, y - radius],
          [x + radius, y + radius],
        ]);
      if (note) labels.push({ text: note, colour, at: pixels, gaps: [radius + 3, 22, 40] });
    },
  };
}
