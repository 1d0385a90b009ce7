// A table set as in a book, as a picture: as many rows as fit, round the one that is marked.
import { clamp, sum, tabulate } from '../numerics/vectors.js';
import { write } from './labels.js';
import { rectangle, segment } from './paths.js';
import { lineHeight, widestOf } from './text.js';
import type { Chart, DataTable, Drawing, Frame, Picture, Point } from './types.js';

export interface PrintedTable {
  table: DataTable;
  /** For each column: a short heading, and its cells as they are printed. */
  columns: { heading: string; cell(row: number): string }[];
  /** The columns to leave out where there is no room for all, first to last. */
  spare: number[];
  marked: number;
  colour?: string;
}

const LEAST_GAP = 7;

function draw({ table, columns, spare, marked, colour }: PrintedTable, { width, height, font }: Frame): Drawing {
  const least = lineHeight(font) + 3;
  const count = Math.min(table.length, Math.floor((height - 8) / least) - 1);
  const step = Math.min((height - 8) / (count + 1), 1.6 * least);
  const first = clamp(marked - (count >> 1), 0, table.length - count);
  const topOf = (row: number): number => 4 + (row - first + 1) * step;

  // All rows have a say in the widths, so that the columns hold still.
  const all = columns.map(({ heading, cell }) => {
    const cells = tabulate(table.length, cell);
    const longest = cells.reduce((one, other) => (other.length > one.length ? other : one));
    return { heading, cells, room: widestOf([heading, longest], font) };
  });
  const ways = tabulate(spare.length + 1, (lost) => all.filter((_, i) => !spare.slice(0, lost).includes(i)));
  const gapAmong = (some: typeof all): number => (width - sum(some.map(({ room }) => room))) / some.length;
  const shown = ways.find((some) => gapAmong(some) >= LEAST_GAP) ?? ways[spare.length];

  const box = { left: 0, right: width, top: topOf(first), bottom: topOf(first + count) };
  const picture: Picture = { box, clipped: [], shapes: [], texts: [] };
  // A dotted rule says that the table goes on.
  const rule = (y: number, goesOn = false): unknown =>
    picture.shapes.push({ d: segment([0, y], [width, y]), opacity: 0.55, dash: goesOn ? '1 4' : undefined });
  rule(4);
  rule(box.top, first > 0);
  rule(box.bottom, first + count < table.length);
  const band = rectangle([0, topOf(marked)], [width, topOf(marked + 1)]);
  picture.clipped.push({ d: band, fill: true, colour, opacity: 0.15 });
  let right = -gapAmong(shown) / 2;
  for (const { heading, cells, room } of shown) {
    right += gapAmong(shown) + room;
    [heading, ...cells.slice(first, first + count)].forEach((text, line) =>
      write(picture, font, [text], [right, topOf(first + line - 1) + (step - lineHeight(font)) / 2], 'end'),
    );
  }
  const middleOf = (row: number): number => (row >= first && row < first + count ? topOf(row + 0.5) : NaN);
  const same = (point: Point): Point => point;
  return {
    ...picture,
    probe: { along: 'both', rowsUp: -1, points: (row) => [[4, middleOf(row)]] },
    toPixels: same,
    fromPixels: same,
  };
}

export const printedTable = (spec: PrintedTable): Chart => ({
  table: spec.table,
  draw: (frame) => draw(spec, frame),
  asText: () => [
    spec.columns.map(({ heading }) => heading),
    ...tabulate(spec.table.length, (row) => spec.columns.map(({ cell }) => cell(row))),
  ],
});
