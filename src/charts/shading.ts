import { nice, ticks } from 'd3-array';
import { tabulate } from '../numerics/vectors.js';
import { memo } from '../runtime/memo.js';
import type { Mark } from './marks.js';
import { lineHeight, widthOf } from './text.js';
import type { Point } from './types.js';

const LEVELS = 12;

/** The deepest shade leaves text on it readable. */
const opacityOf = (level: number): number => (0.62 * level) / LEVELS;

/** @param depth From 0 to 1. */
const levelOf = (depth: number): number => Math.min(Math.ceil(depth * LEVELS - 1e-9), LEVELS);

export interface Shading {
  columns: number;
  rows: number;
  /** The corner at which a cell starts. It is also asked for the ones just past the last. */
  corner(column: number, row: number): Point;
  value(column: number, row: number): number;
  /** The largest value. The shades reach a round one at or above it. */
  most: number;
  /** A round value, for the key. */
  describe(value: number, isLast: boolean): string;
  /** Written in a cell, if all cells have room. */
  text?(column: number, row: number): string;
  colour: string;
  /** How many columns can be told apart. */
  finest?: number;
}

/** A path of rectangles, each placed from the one before. A grid's steps repeat, so it compresses to a third. */
function patchwork(rectangles: [Point, Point][]): string {
  let [path, lastX, lastY] = ['', 0, 0];
  for (const corners of rectangles) {
    // In whole tenths of a pixel, so that no error adds up.
    const [x0, y0, x1, y1] = [...corners[0], ...corners[1]].map((pixels) => Math.round(10 * pixels));
    path += `m${(x0 - lastX) / 10},${(y0 - lastY) / 10}h${(x1 - x0) / 10}v${(y1 - y0) / 10}h${(x0 - x1) / 10}z`;
    [lastX, lastY] = [x0, y0];
  }
  return path.replace('m', 'M');
}

/** One path for each shade. Cells of one shade side by side merge, and cells too small to see give way to the deepest. */
function shades(
  { columns, rows, corner, value, finest = 125 }: Shading,
  top: number,
  toPixels: (point: Point) => Point,
): string[] {
  const patches = tabulate(LEVELS + 1, (): [Point, Point][] => []);
  const [across, up] = [Math.ceil(columns / finest), Math.ceil(rows / 125)];
  const levelAt = (column: number, row: number): number => {
    let deepest = 0;
    for (let i = column; i < Math.min(column + across, columns); i++) {
      for (let j = row; j < Math.min(row + up, rows); j++) deepest = Math.max(deepest, value(i, j) / top);
    }
    return deepest > 1e-9 ? levelOf(deepest) : 0;
  };
  for (let row = 0; row < rows; row += up) {
    for (let start = 0, end = across, level = levelAt(0, row); start < columns; end += across) {
      const next = end < columns ? levelAt(end, row) : -1;
      if (next === level) continue;
      const far = corner(Math.min(end, columns), Math.min(row + up, rows));
      if (level) patches[level].push([toPixels(corner(start, row)), toPixels(far)]);
      [start, level] = [end, next];
    }
  }
  return patches.map(patchwork);
}

/** A grid of shaded cells, and its key. */
export function shading(spec: Shading): Mark[] {
  const { columns, rows, corner, colour, text } = spec;
  const [, top] = nice(0, spec.most || 1, 4);
  // A large grid is drawn again only if its frame has changed.
  const pathsFor = memo(
    (toPixels: (point: Point) => Point) => shades(spec, top, toPixels),
    (toPixels) => [...toPixels(corner(0, 0)), ...toPixels(corner(columns, rows))],
  );
  const cells: Mark = {
    draw({ toPixels, clipped, texts, frame: { font } }) {
      pathsFor(toPixels).forEach((d, level) => d && clipped.push({ d, fill: true, colour, opacity: opacityOf(level) }));
      const [[x0, y0], [x1, y1]] = [toPixels(corner(0, 0)), toPixels(corner(1, 1))];
      if (!text || Math.abs(y1 - y0) < lineHeight(font)) return;
      const written = tabulate(columns * rows, (cell) => {
        const [column, row] = [cell % columns, Math.floor(cell / columns)];
        const [x, y] = [x0 + (column + 0.5) * (x1 - x0), y0 + (row + 0.5) * (y1 - y0) + 0.35 * font.size];
        return { text: text(column, row), x, y, anchor: 'middle' as const };
      }).filter((cell) => cell.text);
      if (written.every((cell) => widthOf(cell.text, font) + 3 < x1 - x0)) texts.push(...written);
    },
  };
  const key = ticks(0, top, 4)
    .slice(1)
    .map((value, i, all) => ({
      text: spec.describe(value, !all[i + 1]),
      fill: true,
      colour,
      opacity: opacityOf(levelOf(value / top)),
    }));
  const scale = { most: spec.most, upTo: (most: number) => shading({ ...spec, most }) };
  return [cells, ...key.map((entry) => ({ key: entry, draw: () => undefined }))].map((mark) => ({
    ...mark,
    shades: scale,
  }));
}
