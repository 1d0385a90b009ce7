// Tells a table of counts by year from those that give the matrix, without the parser that reads it.
import type { TableValues } from '../../../figure/data/parameters.js';
import { InputError } from '../../../input/errors.js';
import { sheetTexts } from '../../../input/grid/lines.js';
import { isNumber } from '../../../input/number.js';
import { transpose } from '../../../numerics/vectors.js';
import { memoEach } from '../../../runtime/memo.js';
import { finish } from '../../../runtime/steps.js';
import { roleOf } from '../../../tables/labels/meaning.js';
import { isYear } from '../../../tables/labels/years.js';
import { matrixInSheet } from '../../../tables/layout/matrix-block.js';
import { type TableText, sheetsOf } from '../../../tables/sheets/sheet.js';
import { isLifeTable } from './recognise.js';

const ROWS_SEARCHED = 60;

/** Rates are never a whole line of years; and a square under a heading of years is still a matrix. */
function areByYear(all: string[][]): boolean {
  const rows = all.filter((cells) => cells.some(isNumber));
  const width = Math.max(0, ...rows.map((cells) => cells.filter(isNumber).length));
  const areYears = (cells: string[], least: number): boolean => {
    const filled = cells.filter((cell) => /\d/.test(cell));
    return filled.length >= least && filled.every(isYear);
  };
  const isHeaded = all.slice(0, 5).some((cells) => cells.some((cell) => !/\d/.test(cell) && roleOf(cell) === 'year'));
  const columns = rows.length ? transpose(rows.map((cells) => [...cells, '', ''].slice(0, 3))) : [];
  return (
    columns.some((cells) => areYears(cells, 2)) ||
    (rows.length !== width && (isHeaded || rows.some((cells) => areYears(cells, 3))))
  );
}

/** `columns` is for counts if it names nothing else. */
const isOfCounts = (table: TableText, { columns = [] }: Partial<TableValues>): boolean =>
  (columns.length > 0 && columns.every(([name]) => /^(year|population)$/i.test(name))) || hasYears(table);

/** A worksheet often has its matrix's projection by year beside the matrix, or on another sheet. */
function holdsMatrix({ text }: Pick<TableText, 'text'>): boolean {
  try {
    const { matrix, lines } = finish(matrixInSheet(text, ','));
    return !!lines || (matrix.length > 1 && !areByYear(matrix.map((row) => row.map(String))));
  } catch (fault) {
    if (fault instanceof InputError) return false;
    throw fault;
  }
}

const hasYears = memoEach(
  (table: TableText): boolean =>
    sheetsOf(table).some(({ rows }) => areByYear(rows.slice(0, ROWS_SEARCHED).map(({ cells }) => cells))) &&
    !sheetTexts(table.text).some(holdsMatrix),
);

const othersThan = memoEach((tables: readonly TableText[]) =>
  memoEach((counts: TableText) => tables.filter((table) => table !== counts)),
);

/** An element's tables: the one of counts, if any, and those that give the matrix. */
export function sorted(
  tables: readonly TableText[],
  values: Partial<TableValues>,
): { counts?: TableText; others: readonly TableText[] } {
  const counts = tables.find((table) => !isLifeTable(table) && isOfCounts(table, tables.length > 1 ? {} : values));
  return { counts, others: counts ? othersThan(tables)(counts) : tables };
}
