// Finds the years of a sheet, whether they run down or across, and sets it out with a row for each.
import { roleOf } from '../labels/meaning.js';
import { isYear } from '../labels/years.js';
import { parseNumber } from '../number.js';
import { holdsNumber } from '../observations/cells.js';
import type { Names } from '../roles/names.js';
import type { Row } from '../sheets/delimited.js';
import type { Sheet } from '../sheets/sheet.js';
import { isOtherTime, isTime } from './times.js';

export interface ByYear {
  sheet: Sheet;
  /** A column without one is called by its place: #2. */
  headings: string[];
  rows: Row[];
  /** Which column has the years. */
  at: number;
  /** As they stand in the sheet: the row of headings, which is empty if there is none, and those below it. */
  written: { above: string[]; rows: Row[] };
}

const ROWS_SEARCHED = 100;

const headsTimes = (heading: string): boolean =>
  !holdsNumber(heading) && (roleOf(heading) === 'year' || /^t$/i.test(heading) || isOtherTime(heading));

const rise = (cells: string[]): boolean =>
  cells.length > 1 && cells.every((cell, i) => parseNumber(cell) > (i ? parseNumber(cells[i - 1]) : -Infinity));

const areEven = (cells: string[]): boolean =>
  new Set(cells.slice(1).map((cell, i) => (parseNumber(cell) - parseNumber(cells[i])).toPrecision(6))).size === 1;

function down(sheet: Sheet, first: number, at: number): ByYear {
  const rows = sheet.rows.slice(first);
  const above = sheet.rows[first - 1]?.cells ?? [];
  const width = Math.max(...rows.slice(0, ROWS_SEARCHED).map(({ cells }) => cells.length));
  // A title has only one cell.
  const given = above.filter(Boolean).length > 1 || above[0] === '' ? above : [];
  const headings = Array.from({ length: width }, (_, i) => given[i] || `#${i + 1}`);
  return { sheet, headings, rows, at, written: { above: given, rows } };
}

function across(sheet: Sheet, top: number, isDated: (cell: string) => boolean): ByYear {
  const { cells: above } = sheet.rows[top];
  const times = [...above.keys()].filter((i) => isDated(above[i]));
  const labels = [...above.keys()].filter((i) => i < times[0]);
  const corner = labels.length === 1 && headsTimes(above[0]) ? above[0] : undefined;
  const written = { above, rows: sheet.rows.slice(top + 1) };
  const rows = written.rows.flatMap(({ line, cells }) =>
    times.map((time) => ({ line, cells: [...labels.map((i) => cells[i] ?? ''), above[time], cells[time] ?? ''] })),
  );
  const headings = [...labels.map((i) => (corner ? 'Row' : above[i] || 'Row')), corner ?? 'Year', 'Count'];
  return { sheet, headings, rows, at: labels.length, written };
}

/** Two columns of numbers, of which the first rises. Under a heading that we do not know, it must also look like times. */
function asTwoColumns(sheet: Sheet, top: string[][]): { table: ByYear; isRegular: boolean } | undefined {
  const first = top.findIndex((cells) => cells.length === 2 && holdsNumber(cells[0]));
  const [times, counts] = [0, 1].map((at) => top.flatMap((cells) => (holdsNumber(cells[0]) ? (cells[at] ?? '') : [])));
  if (first < 0 || !rise(times)) return undefined;
  const table = down(sheet, first, 0);
  const looksLikeTimes = !table.written.above.length || parseNumber(times[0]) <= 1 || areEven(times);
  return looksLikeTimes ? { table, isRegular: areEven(times) && !areEven(counts) } : undefined;
}

/** @param isSure There is nothing else for the table to be, so its times need not be headed or be of the calendar. */
export function byYearOf(sheet: Sheet, names: Names, isSure: boolean): ByYear | undefined {
  const top = sheet.rows.slice(0, ROWS_SEARCHED).map(({ cells }) => cells);
  const columnFrom = (first: number, at: number): string[] =>
    top.slice(first, first + 3).map((cells) => cells[at] ?? '');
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
  const pair = isSure ? asTwoColumns(sheet, top) : undefined;
  // Counts of some 1,500 to 2,300 look like years too.
  if (pair?.isRegular) return pair.table;
  for (const [row, cells] of top.entries()) {
    const years = cells.filter(isYear);
    if (years.length > 2 && !cells.some((cell) => holdsNumber(cell) && !isYear(cell)))
      return across(sheet, row, isYear);
    const at = cells.findIndex((_, i) => columnFrom(row, i).length > 2 && columnFrom(row, i).every(isYear));
    if (at < 0) continue;
    // The years may start too early to be known by their looks.
    let first = row;
    while (top[first - 1]?.length > 1 && isTime(top[first - 1][at])) first--;
    return down(sheet, first, at);
  }
  return pair?.table;
}
