// Finds the years of a sheet, whether they run down or across, and sets it out with a row for each.
import { timeUnitIn } from '../labels/ages.js';
import { roleOf } from '../labels/meaning.js';
import { isYear } from '../labels/years.js';
import { parseNumber } from '../number.js';
import { holdsNumber } from '../observations/cells.js';
import type { Names } from '../roles/names.js';
import type { Row } from '../sheets/delimited.js';
import type { Sheet } from '../sheets/sheet.js';

export interface ByYear {
  sheet: Sheet;
  /** A column without one is called by its place: #2. */
  headings: string[];
  rows: Row[];
  /** Which column has the years. */
  at: number;
}

const ROWS_SEARCHED = 100;

/** Whether a heading is that of times which are not years. */
export const isOtherTime = (heading: string): boolean =>
  !!timeUnitIn(heading) || /\b(hours?|hrs?|minutes?|generations?)\b|\((h|min|d)\)/i.test(heading);

const headsTimes = (heading: string): boolean =>
  !holdsNumber(heading) && (roleOf(heading) === 'year' || /^t$/i.test(heading) || isOtherTime(heading));

const rise = (cells: string[]): boolean =>
  cells.length > 1 && cells.every((cell, i) => parseNumber(cell) > (i ? parseNumber(cells[i - 1]) : -Infinity));

function down(sheet: Sheet, first: number, at: number): ByYear {
  const rows = sheet.rows.slice(first);
  const above = sheet.rows[first - 1]?.cells ?? [];
  const width = Math.max(...rows.slice(0, ROWS_SEARCHED).map(({ cells }) => cells.length));
  // A title has only one cell.
  const given = above.filter(Boolean).length > 1 || above[0] === '' ? above : [];
  return { sheet, headings: Array.from({ length: width }, (_, i) => given[i] || `#${i + 1}`), rows, at };
}

function across(sheet: Sheet, top: number, isTime: (cell: string) => boolean): ByYear {
  const { cells: above } = sheet.rows[top];
  const times = [...above.keys()].filter((i) => isTime(above[i]));
  const labels = [...above.keys()].filter((i) => i < times[0]);
  const corner = labels.length === 1 && headsTimes(above[0]) ? above[0] : undefined;
  const rows = sheet.rows
    .slice(top + 1)
    .flatMap(({ line, cells }) =>
      times.map((time) => ({ line, cells: [...labels.map((i) => cells[i] ?? ''), above[time], cells[time] ?? ''] })),
    );
  const headings = [...labels.map((i) => (corner ? 'Row' : above[i] || 'Row')), corner ?? 'Year', 'Count'];
  return { sheet, headings, rows, at: labels.length };
}

/** @param isSure With nothing else for the table to be, two columns of which the first rises will do. */
export function byYearOf(sheet: Sheet, names: Names, isSure: boolean): ByYear | undefined {
  const top = sheet.rows.slice(0, ROWS_SEARCHED).map(({ cells }) => cells);
  const columnFrom = (first: number, at: number): string[] =>
    top.slice(first, first + 3).map((cells) => cells[at] ?? '');
  const isTime = (cell = ''): boolean => holdsNumber(cell) || isYear(cell);
  const ways: ((heading: string, at: number) => boolean)[] = [
    (heading, at) => names.of([heading], at)?.role === 'year',
    (heading, at) => headsTimes(heading) && !isOtherTime(heading) && !names.of([heading], at),
    (heading, at) => headsTimes(heading) && !names.of([heading], at),
  ];
  for (const heads of ways) {
    for (const [row, cells] of top.entries()) {
      const at = cells.findIndex((heading, i) => heads(heading, i) && isTime(top[row + 1]?.[i]));
      if (at >= 0 && cells.filter(Boolean).length > 1) return down(sheet, cells.some(holdsNumber) ? row : row + 1, at);
      if (heads(cells[0], 0) && rise(cells.slice(1))) return across(sheet, row, holdsNumber);
    }
  }
  for (const [row, cells] of top.entries()) {
    const years = cells.filter(isYear);
    if (years.length > 2 && !cells.some((cell) => holdsNumber(cell) && !isYear(cell)))
      return across(sheet, row, isYear);
    const at = cells.findIndex((_, i) => columnFrom(row, i).length > 2 && columnFrom(row, i).every(isYear));
    if (at >= 0) return down(sheet, row, at);
    if (isSure && cells.length === 2 && rise(columnFrom(row, 0))) return down(sheet, row, 0);
  }
  return undefined;
}
