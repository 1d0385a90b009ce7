import { type Mark, type Naming, keyed } from './marks.js';
import { rectangle } from './paths.js';
import type { Point, Style } from './types.js';

/** Upright bars, each between two of the `edges`, from `starts` (or 0) to `ends`. */
export function columns(
  edges: readonly number[],
  ends: readonly number[],
  options: Style & Naming & { starts?: readonly number[] },
): Mark {
  return {
    ...keyed(options, { fill: true }),
    tips: () => ends.map((end, i) => [(edges[i] + edges[i + 1]) / 2, end]),
    draw({ toPixels, clipped, obstacles }) {
      const bars = ends.map((end, i) => {
        const [x0, y0] = toPixels([edges[i], options.starts?.[i] ?? 0]);
        const [x1, y1] = toPixels([edges[i + 1], end]);
        // Thin bars touch, and read as one shape.
        const gap = x1 - x0 < 5 ? 0 : (x1 - x0) * 0.06;
        obstacles.push([
          [(x0 + x1) / 2, y0],
          [(x0 + x1) / 2, y1],
        ]);
        return y0 === y1 ? '' : rectangle([x0 + gap, y0], [x1 - gap, y1]);
      });
      clipped.push({ ...options, fill: true, d: bars.join('') });
    },
  };
}

/** The corners of a line that holds each height until the next. */
export const stepped = (points: Point[]): Point[] =>
  points.flatMap((point, i): Point[] => [point, [(points[i + 1] ?? point)[0], point[1]]]);
