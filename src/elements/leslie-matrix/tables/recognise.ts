import { isNumber } from '../../../input/number.js';
import type { Pairs } from '../../../input/pairs.js';
import { spelling } from '../../../input/text.js';
import { findLastIndex } from '../../../runtime/arrays.js';
import { memoEach } from '../../../runtime/memo.js';
import type { Excerpt } from '../../../tables/choosing/long-tables.js';
import { type Offer, weigh } from '../../../tables/evidence.js';
import { ageIn, isSpan } from '../../../tables/labels/ages.js';
import { meaningOf, roleOf } from '../../../tables/labels/meaning.js';
import { says } from '../../../tables/labels/words.js';
import { isYear } from '../../../tables/labels/years.js';
import { namesRates } from '../../../tables/layout/ages.js';
import { sheetsOf } from '../../../tables/sheets/sheet.js';

const ROWS_SEARCHED = 100;

/** Whether headings stand over a square of numbers with as many zeros as a life cycle has: eggs, young, survivors. */
function isSparseSquare([headings, ...body]: string[][]): boolean {
  const zeros = body.flat().filter((cell) => Number(cell) === 0).length;
  return (
    body.length > 2 &&
    [headings, ...body].every((cells) => cells.length === body.length) &&
    body.flat().every(isNumber) &&
    headings.every((heading) => heading && !roleOf(heading) && !meaningOf(heading).symbol) &&
    3 * zeros > body.length ** 2
  );
}

/** Whether a table has ages of its own. A matrix may have "age" in its corner, but then its columns are numbered: V1, age_3. */
function isByAge(rows: string[][], beside: string[]): boolean {
  const namesQuantity = (cell: string): boolean =>
    cell.length > 1 && !isNumber(cell) && (meaningOf(cell).quantity ?? 'other') !== 'other';
  const at = findLastIndex(
    rows,
    (cells) =>
      cells.filter(Boolean).length > 1 &&
      cells.some((cell) => !isNumber(cell) && roleOf(cell) === 'age' && !ageIn(cell)),
  );
  if (at < 0) {
    const hasAges = [...rows, beside].some(
      (cells) => cells.filter((cell) => !isNumber(cell) && isSpan(ageIn(cell))).length > 3,
    );
    const isByYear = rows.length > 1 && beside.slice(1).every(isYear);
    return (
      hasAges &&
      (isByYear || rows.slice(0, 10).flat().some(namesQuantity)) &&
      !rows.some((cells) => says(cells.join(), 'matrix'))
    );
  }
  const headings = rows[at];
  const isSquare =
    rows.slice(at + 1).filter((cells) => cells.some(isNumber)).length >=
    Math.min(headings.length - 1, ROWS_SEARCHED - at - 1);
  return (
    headings.some(namesQuantity) ||
    (beside.slice(at + 1).some(namesQuantity) && !isSquare) ||
    !headings.slice(1).every((heading) => /\d/.test(heading) && !/\d{4}/.test(heading))
  );
}

/** Whether rows are a life table, and not a matrix. Even a square table is one, if its headings name rates. */
function areLifeTable(rows: string[][]): boolean {
  const [top, beside] = [rows.slice(0, 20), rows.map(([label]) => label)];
  const labels = new Set(beside.map(spelling));
  const isClass = (cell: string): boolean =>
    /[^\d.,]/.test(cell) && !isNumber(cell) && !!spelling(cell) && labels.has(spelling(cell));
  // A matrix has the same names above its columns as beside its rows, whatever is in its corner or after a gap.
  const isMirrored = (cells: string[]): boolean => {
    const names = cells.slice(1, [...cells, ''].indexOf('', 1));
    return names.length > 1 && names.every(isClass);
  };
  // Lone letters may name a matrix's classes.
  const hasWords = (cells: string[]): boolean => namesRates(cells.filter((cell) => cell.length > 1));
  const namesBoth =
    [...top, beside].some(hasWords) || top.some((cells) => namesRates(cells) && roleOf(cells[0]) === 'stage');
  const verdict = weigh<Offer<'matrix' | 'lifeTable'>>([
    { reading: 'matrix', clue: 'habit' },
    (top.some(isMirrored) || isSparseSquare(rows)) && { reading: 'matrix', clue: 'arithmetic' },
    namesBoth && { reading: 'lifeTable', clue: 'heading' },
    isByAge(rows, beside) && { reading: 'lifeTable', clue: 'labels' },
  ]);
  return verdict?.reading === 'lifeTable';
}

const hasLifeTable = memoEach((table: Excerpt): boolean =>
  sheetsOf(table).some(({ rows }) => areLifeTable(rows.slice(0, ROWS_SEARCHED).map(({ cells }) => cells))),
);

export const isLifeTable = (table: Excerpt, columns: Pairs = []): boolean =>
  !!table.fault || columns.length > 0 || hasLifeTable(table);
