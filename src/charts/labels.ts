import { clamp } from '../numerics/vectors.js';
import { segment } from './paths.js';
import { lineHeight, widestOf, wrapped } from './text.js';
import type { Anchor, Box, Font, Picture, Point, Style } from './types.js';

/** A label that may go in several places. If all are taken it is left out, since the table has it too. */
export interface Label {
  text: string;
  colour?: string;
  /** The points that it could name, best first, in pixels. */
  at: Point[];
  /** Where it may stand, best first: [1, 0] is to the right, [0, −1] above and [0, 0] on the point. */
  sides?: Point[];
  /** Distances from the point. Beyond the first, a leader line joins the two. */
  gaps?: number[];
  width?: number;
  /** Called if it finds a place. */
  onPlaced?(): void;
}

const AROUND: Point[] = [
  [1, -1],
  [1, 0],
  [-1, -1],
  [0, -1],
  [1, 1],
  [-1, 1],
  [-1, 0],
  [0, 1],
];

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right + 4 && b.left < a.right + 4 && a.top < b.bottom && b.top < a.bottom;

const inside = (a: Box, b: Box): boolean =>
  a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;

/** Adds lines of text to a picture, from `top` down. */
export function write(
  picture: Picture,
  font: Font,
  lines: string[],
  [x, top]: Point,
  anchor: Anchor,
  colour?: string,
): void {
  const height = lineHeight(font);
  lines.forEach((text, i) =>
    picture.texts.push({ text, x, y: top + (i + 0.5) * height + 0.35 * font.size, anchor, colour }),
  );
}

/** How many of the lines' segments pass through a box. */
function crossings(lines: Point[][], { left, right, top, bottom }: Box): number {
  let count = 0;
  for (const line of lines) {
    for (let i = 1; i < line.length; i++) {
      const [[x0, y0], [x1, y1]] = [line[i - 1], line[i]];
      if (Math.max(x0, x1) < left - 2 || Math.min(x0, x1) > right + 2) continue;
      const yAt = (x: number, end: number): number =>
        x0 === x1 ? end : y0 + (y1 - y0) * clamp((x - x0) / (x1 - x0), 0, 1);
      const [a, b] = [yAt(left, y0), yAt(right, y1)];
      if (Math.max(a, b) < top || Math.min(a, b) > bottom) continue;
      count++;
      break;
    }
  }
  return count;
}

/** Puts each label, in turn, where it covers no other and as few lines as it can. */
export function placeLabels(picture: Picture, font: Font, labels: Label[], lines: Point[][]): void {
  const taken: Box[] = [];
  for (const { text, colour, at, sides = AROUND, gaps = [5], width: most = 130, onPlaced } of labels) {
    const rows = wrapped(text, most, font);
    const [width, height] = [widestOf(rows, font), rows.length * lineHeight(font)];
    let best: { cost: number; box: Box; side: number; leader?: Point[] } | undefined;
    for (const gap of gaps) {
      for (const [x, y] of at) {
        for (const [dx, dy] of sides) {
          const foot: Point = [x + dx * gap, y + dy * (gap - 2)];
          const centred = foot[0] + ((dx - 1) * width) / 2;
          const left = dx ? centred : clamp(centred, picture.box.left, picture.box.right - width);
          const top = foot[1] + ((dy - 1) * height) / 2;
          const box = { left, right: left + width, top, bottom: top + height };
          if (best?.cost === 0 || !inside(box, picture.box) || taken.some((other) => overlap(box, other))) continue;
          const cost = crossings(lines, box);
          if (!best || cost < best.cost)
            best = { cost, box, side: dx, leader: gap > gaps[0] ? [[x, y], foot] : undefined };
        }
      }
    }
    if (!best) continue;
    const { box, side, leader } = best;
    taken.push(box);
    onPlaced?.();
    if (leader) {
      lines.push(leader);
      picture.shapes.push({ d: segment(leader[0], leader[1]), colour, width: 0.7 });
    }
    const x = box.left + (width * (1 - side)) / 2;
    write(picture, font, rows, [x, box.top], side > 0 ? 'start' : side < 0 ? 'end' : 'middle', colour);
  }
}

/** A line's name, and the height at which the line ends. */
export interface EndLabel {
  lines: string[];
  colour?: string;
  y: number;
  /** The name is underlined as its line is drawn, for lines that only their dashes tell apart. */
  underline?: Style;
}

export const heightOfLabel = ({ lines, underline }: EndLabel, font: Font): number =>
  lines.length * lineHeight(font) + (underline ? 9 : 3);

/** Sets names to the right of their lines, pushed apart just enough. */
export function placeEndLabels(picture: Picture, font: Font, labels: EndLabel[]): void {
  const { right, top, bottom } = picture.box;
  const heightOf = (label: EndLabel): number => heightOfLabel(label, font);
  const sorted = [...labels].sort((a, b) => a.y - b.y).map((label) => ({ ...label, y: clamp(label.y, top, bottom) }));
  let floor = top - 6;
  const tops = sorted.map(
    (label) => (floor = Math.max(floor, label.y - heightOf(label) / 2) + heightOf(label)) - heightOf(label),
  );
  for (let i = sorted.length - 1, ceiling = bottom + 5; i >= 0; i--) {
    ceiling = tops[i] = Math.min(tops[i], ceiling - heightOf(sorted[i]));
  }
  sorted.forEach((label, i) => {
    const { lines, colour, y, underline } = label;
    if (tops[i] < top - 8) return;
    const middle = tops[i] + heightOf(label) / 2;
    if (Math.abs(middle - y) > 4)
      picture.shapes.push({ d: segment([right + 2, y], [right + 9, middle]), colour, width: 0.7 });
    write(picture, font, lines, [right + 11, tops[i] + 1.5], 'start', colour);
    const foot = tops[i] + heightOf(label) - 6.5;
    if (underline) picture.shapes.push({ ...underline, d: segment([right + 12, foot], [right + 46, foot]) });
  });
}
