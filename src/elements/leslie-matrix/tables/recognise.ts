import type { Excerpt } from '../../../input/choosing/sieve.js';
import { ageIn, isSpan } from '../../../input/labels/ages.js';
import { meaningOf, roleOf } from '../../../input/labels/meaning.js';
import { isYear } from '../../../input/labels/years.js';
import { isNumber } from '../../../input/number.js';
import { namesRates } from '../../../input/observations/axis.js';
import type { Pairs } from '../../../input/pairs.js';
import { sheetsOf } from '../../../input/sheets/sheet.js';
import { spelling } from '../../../input/text.js';
import { memoEach } from '../../../numerics/memo.js';
import { findLastIndex } from '../../../numerics/search.js';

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

/** Whether rows are a life table, and not a matrix. Even a square table is one, if its headings name rates. */
function areLifeTable(rows: string[][]): boolean {
  const beside = rows.map(([label]) => label);
  const labels = new Set(beside.map(spelling));
  // A matrix has the same names above its columns as beside its rows, whatever is in its corner.
  const isMirrored = (cells: string[]): boolean =>
    cells.length > 2 &&
    cells
      .slice(1)
      .every((cell) => /[^\d.,]/.test(cell) && !isNumber(cell) && spelling(cell) && labels.has(spelling(cell)));
  if (rows.slice(0, 20).some(isMirrored) || isSparseSquare(rows)) return false;
  // Lone letters may name a matrix's classes.
  const hasWords = (cells: string[]): boolean => namesRates(cells.filter((cell) => cell.length > 1));
  if (
    [...rows.slice(0, 20), beside].some(hasWords) ||
    rows.slice(0, 20).some((cells) => namesRates(cells) && roleOf(cells[0]) === 'stage')
  )
    return true;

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
      !rows.some((cells) => /matri/i.test(cells.join()))
    );
  }
  // A matrix may have "age" in its corner, but then its columns are numbered: V1, X2, age_3.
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

const hasLifeTable = memoEach((table: Excerpt): boolean =>
  sheetsOf(table).some(({ rows }) => areLifeTable(rows.slice(0, ROWS_SEARCHED).map(({ cells }) => cells))),
);

export const isLifeTable = (table: Excerpt, columns: Pairs = []): boolean =>
  !!table.fault || columns.length > 0 || hasLifeTable(table);
