import { type Mark, type Naming, keyed, line } from './marks.js';
import { rectangle } from './paths.js';
import type { Point, Style } from './types.js';

/** Where the bars stand: the first from `from` to `from + height`, and so on upwards. */
export interface Rungs {
  from: number;
  height: number;
}

/** Level bars from `starts` (or 0) to `ends`. */
export function bars(
  ends: readonly number[],
  { from, height }: Rungs,
  options: Style & Naming & { starts?: readonly number[] },
): Mark {
  return {
    ...keyed(options, { fill: true }),
    tips: () => ends.map((end, i) => [end, from + (i + 0.5) * height]),
    draw({ toPixels, clipped }) {
      const rungs = ends.map((end, i) => {
        const [x0, y0] = toPixels([options.starts?.[i] ?? 0, from + i * height]);
        const [x1, y1] = toPixels([end, from + (i + 1) * height]);
        // Thin bars touch, and read as one shape.
        const gap = Math.abs(y1 - y0) < 5 ? 0 : (y1 - y0) * (Math.abs(y1 - y0) > 24 ? 0.14 : 0.05);
        return x0 === x1 ? '' : rectangle([x0, y0 + gap], [x1, y1 - gap]);
      });
      clipped.push({ ...options, fill: true, d: rungs.join('') });
    },
  };
}

/** The outline that such bars would have. */
export function outline(ends: readonly number[], { from, height }: Rungs, options: Style & Naming): Mark {
  const corners = ends.flatMap((end, i): Point[] => [
    [end, from + i * height],
    [end, from + (i + 1) * height],
  ]);
  return line(corners, { width: 1.25, ...options });
}
