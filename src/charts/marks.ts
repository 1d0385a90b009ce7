import { findLast } from '../runtime/arrays.js';
import type { EndLabel, Label } from './labels.js';
import { circle, isDrawable, isWithin, polyline, rectangle, segment } from './paths.js';
import { lineHeight } from './text.js';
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
      obstacles.push(drawn.map(([x, y]) => [x, Math.max(y, box.top + 1)]));
      const seen = note ? drawn.filter(([, y]) => y >= box.top && y <= box.bottom) : [];
      const along = [0.5, 0.7, 0.3, 0.85, 0.15, 0.95, 0.05].map((part) => seen[Math.floor(part * seen.length)]);
      if (note && seen.length) labels.push({ text: note, colour, at: along });
    },
  };
}

/** The region within an outline. */
export function region(outline: Point[], options: Style & Naming): Mark {
  const style = { ...options, fill: true };
  return {
    ...keyed(style),
    points: outline,
    style,
    draw: ({ toPixels, clipped }) => clipped.push({ ...style, d: polyline(outline.map(toPixels).filter(isDrawable)) }),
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

/** Words that belong to a place, not to a mark. */
export function note(text: string, at: Point[], options: Omit<Label, 'text' | 'at'> = {}): Mark {
  return { points: at, draw: ({ toPixels, labels }) => labels.push({ text, at: at.map(toPixels), ...options }) };
}

/** A line across the whole chart: upright at a value of x, or level at a value of y. */
export function rule(
  axis: 'x' | 'y',
  value: number | null,
  options: Style & Naming & Pick<Mark, 'headed'> & { side?: number } = {},
): Mark {
  const { side = -1, headed, note: text, colour } = options;
  const upright = axis === 'x';
  const place: Point = upright ? [value ?? NaN, NaN] : [NaN, value ?? NaN];
  const style = { width: 1, opacity: 0.6, ...options };
  return {
    headed,
    points: [place],
    style,
    draw({ toPixels, box, shapes, labels, obstacles, frame }) {
      const [x, y] = toPixels(place);
      if (value && frame.words.withheld?.hides(value)) return;
      if (!isWithin(box, upright ? [x, box.top] : [box.left, y])) return;
      const at = (part: number): Point =>
        upright ? [x, box.bottom + part * (box.top - box.bottom)] : [box.right + part * (box.left - box.right), y];
      shapes.push({ ...style, d: segment(at(0), at(1)) });
      obstacles.push([at(0), at(1)]);
      const sides: Point[] = [[side, -1], upright ? [-side, -1] : [side, 1]];
      const above: Pick<Label, 'at' | 'sides'> = { at: [[x, box.top - lineHeight(frame.font) - 4]], sides: [[0, 1]] };
      if (text) labels.push({ text, colour, ...(headed ? above : { at: [0, 0.08, 0.2, 0.5, 0.8].map(at), sides }) });
    },
  };
}

/** A named stretch of x, from top to bottom. */
export function band(from: number, to: number, options: Style & Naming): Mark {
  const { note: text, colour } = options;
  const style = { opacity: 0.07, ...options, fill: true };
  return {
    ...keyed(style),
    style,
    headed: !!text,
    points: [from, to].map((end) => [end, NaN]),
    draw({ toPixels, box, clipped, labels, frame }) {
      const [left, right] = [Math.max(toPixels([from, 0])[0], box.left), Math.min(toPixels([to, 0])[0], box.right)];
      if (!(right > left) || [from, to].some((end) => end && frame.words.withheld?.hides(end))) return;
      clipped.unshift({ ...style, d: rectangle([left, box.top], [right, box.bottom]) });
      const at = [-lineHeight(frame.font) - 4, 0, 18].map((down): Point => [(left + right) / 2, box.top + down]);
      const width = Math.max(right - left - 8, 140);
      if (text && right - left > 8) labels.push({ text, colour, at, sides: [[0, 1]], width });
    },
  };
}
