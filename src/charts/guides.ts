// Marks that point out a place on a chart: a value, a stretch, or some words.
import type { Label } from './labels.js';
import { type Mark, type Naming, keyed } from './marks.js';
import { isWithin, rectangle, segment } from './paths.js';
import { lineHeight } from './text.js';
import type { Point, Style } from './types.js';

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
