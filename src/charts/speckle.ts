import { memoEach } from '../runtime/memo.js';
import type { Mark } from './marks.js';
import type { Point, Style } from './types.js';

/** Heights to be marked, for each of some evenly spaced places along x. */
export interface Specks {
  xs: readonly number[];
  heights: readonly (readonly number[])[];
}

/** Each column's specks as upright strokes, those that touch being joined. */
function pathOf({ xs, heights }: Specks, toPixels: (point: Point) => Point): string {
  const strokes = xs.map((x, column) => {
    const left = toPixels([x, 0])[0].toFixed(1);
    // A level line often falls just between two rows, and would flicker from one to the other.
    const rows = Int16Array.from(new Set(heights[column].map((y) => Math.round(toPixels([x, y])[1] + 0.1)))).sort();
    // The few specks of a cycle make lines, which need more ink than a cloud does.
    const reach = rows.length > 16 ? 0.6 : 1;
    let [d, top] = ['', rows[0]];
    rows.forEach((row, i) => {
      if (rows[i + 1] === row + 1) return;
      d += `M${left},${top - reach}V${row + reach}`;
      top = rows[i + 1];
    });
    return d;
  });
  return strokes.join('');
}

/** The path last made of some specks, and where the axes then put two points. Making it is most of the cost of a drag. */
const pathsOf = memoEach<[Specks], { key?: string; d?: string }>(() => ({}));

/** Tens of thousands of points, as one path. */
export function speckle(specks: Specks, style: Style): Mark {
  return {
    draw({ toPixels, clipped }) {
      const { xs, heights } = specks;
      const [first, second] = [toPixels([xs[0], 0]), toPixels([xs[1], heights.find(([y]) => y)?.[0] ?? 1])];
      const [last, key] = [pathsOf(specks), String([first, second])];
      if (last.key !== key) Object.assign(last, { key, d: pathOf(specks, toPixels) });
      clipped.push({ ...style, d: last.d ?? '', width: Math.max(second[0] - first[0], 1), isSquare: true });
    },
  };
}
