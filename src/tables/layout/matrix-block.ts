// A matrix that shares its sheet with a start vector, a projection or notes.
import { InputError } from '../../input/errors.js';
import { type Row, cutGrid } from '../../input/grid/delimited.js';
import { lineOf } from '../../input/grid/lines.js';
import { MOST_CLASSES } from '../../input/limits.js';
import { type LabelledMatrix, matrixInSteps } from '../../input/matrices/matrix.js';
import { type Thousands, isNumber } from '../../input/number.js';
import { spelling } from '../../input/text.js';
import { tabulate } from '../../numerics/vectors.js';
import { groupBy } from '../../runtime/arrays.js';
import { type Steps, WIDE_ROWS_IN_STEP, mapInSteps } from '../../runtime/steps.js';
import { type Clue, type Offer, weigh } from '../evidence.js';
import { says } from '../labels/words.js';

const ROWS_SEARCHED = 600;

/** A matrix; and, if the sheet has other numbers too, the lines that it was taken from. */
export type SheetMatrix = LabelledMatrix & { lines?: [first: number, last: number] };

interface BlockOffer extends Offer<string> {
  /** With its labels, if it has any. */
  cells: string[][];
  lines: [number, number];
}

const runOf = (has: (n: number) => unknown): number => {
  let length = 0;
  while (has(length)) length++;
  return length;
};

/** The squares that start at a cell: one with the same names above and beside it, or one of numbers with blanks round it. */
function squaresAt(rows: Row[], top: number, left: number): BlockOffer[] {
  const cellAt = (row: number, column: number): string => rows[top + row]?.cells[left + column] ?? '';
  const touches = (row: number): boolean => rows[top + row]?.line - rows[top + row - 1]?.line === 1;
  const blockOf = (size: number, from: number): string[][] =>
    tabulate(size - from, (i) => tabulate(size - from, (j) => cellAt(i + from, j + from)));
  const isName = (cell: string): boolean => !!cell && !isNumber(cell);
  const named = runOf((n) => isName(cellAt(-1, n)) && spelling(cellAt(-1, n)) === spelling(cellAt(n, -1)));
  const isCorner = isNumber(cellAt(0, 0)) && !(touches(0) && isNumber(cellAt(-1, 0))) && !isNumber(cellAt(0, -1));
  const size = named > 1 ? named : isCorner ? runOf((n) => isNumber(cellAt(0, n))) : 0;
  const next = cellAt(-1, size);
  const isStart = (label: string): boolean =>
    named > 1 && (says(label, 'population', 'start') || /^\W*n\W*0?\W*$/i.test(label));
  // A class that has a row but no column, or a column but no row, is a fault and no neighbour.
  const isApart = (n: number): boolean =>
    (!(touches(size) && isNumber(cellAt(size, n))) || isStart(cellAt(size, -1))) &&
    (n === size || !cellAt(n, size) || isStart(next));
  if (size < 2 || size > MOST_CLASSES || runOf((n) => n <= size && isApart(n)) <= size) return [];
  const cells = blockOf(size, named > 1 ? -1 : 0);
  if (named < 2 && !cells.every((row, n) => row.every(isNumber) && (!n || touches(n)))) return [];
  const title = rows
    .slice(Math.max(top - (named > 1 ? 2 : 1), 0), top)
    .flatMap((row) => row.cells.slice(Math.max(left - 1, 0), left + size))
    .join(' ');
  // Sensitivities and elasticities are squares of the same size.
  if (says(title, 'derived')) return [];
  const isTitled = says(title, 'matrix');
  const clues: (Clue | false)[] = [
    'habit',
    named > 1 && 'labels',
    isTitled && 'title',
    cells.flat().includes('0') && 'shape',
  ];
  const lines: [number, number] = [rows[top].line, rows[top + size - 1].line];
  return clues.flatMap((clue) => (clue ? { reading: `${top} ${left}`, clue, cells, lines } : []));
}

/** A text as a matrix; or else the one block of it that clearly is one. */
export function* matrixInSheet(text: string, thousands: Thousands): Steps<SheetMatrix> {
  try {
    return yield* matrixInSteps(text, thousands);
  } catch (fault) {
    if (!(fault instanceof InputError) || fault.code === 'tooLarge') throw fault;
    const { rows: all, separator } = yield* cutGrid(text);
    const rows = all.slice(0, ROWS_SEARCHED);
    const offers = yield* mapInSteps(
      rows,
      ({ cells }, top) => cells.slice(0, 50).flatMap((_, left) => squaresAt(rows, top, left)),
      WIDE_ROWS_IN_STEP,
    );
    const verdict = weigh(offers);
    // Between spaces, no blank shows where a block ends.
    if (!verdict || separator === ' ' || verdict.grounds.length < 2) throw fault;
    // Of several, the first is the model and the rest follow from it, but only a title can show that.
    const [first, ...others] = groupBy(offers.flat(), ({ reading }) => reading).values();
    const isTitled = (own: BlockOffer[]): boolean => own.some(({ clue }) => clue === 'title');
    if (others.length && (first[0].reading !== verdict.reading || !isTitled(first) || others.some(isTitled)))
      throw fault;
    const [{ cells, lines }] = verdict.grounds;
    // Rows of numbers above a square that nothing names may be the matrix itself, with a fault in it.
    const isLater = rows.some((row) => row.line < lines[0] && row.cells.filter(isNumber).length > 1);
    if (isLater && !verdict.grounds.some(({ clue }) => clue === 'title' || clue === 'labels')) throw fault;
    const own = cells.map((row) => lineOf(row, separator === ',' ? ',' : '\t')).join('');
    return { ...(yield* matrixInSteps(own, thousands)), lines };
  }
}
