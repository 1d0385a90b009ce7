// Sets a sheet of counts out with a row for each year, whichever way they run.
import type { Row } from '../../input/grid/delimited.js';
import type { Thousands } from '../../input/number.js';
import { folded } from '../../input/text.js';
import type { Evidence } from '../evidence.js';
import { cluesIn, headsTimes, isTime } from '../labels/times.js';
import { isYear } from '../labels/years.js';
import { Names } from '../roles/authors-names.js';
import type { Sheet } from '../sheets/sheet.js';
import { holdsNumber } from './cells.js';

export interface ByYear {
  sheet: Sheet;
  /** A column without one is called by its place: #2. */
  headings: string[];
  rows: Row[];
  /** Which column has the years. */
  at: number;
  /** Why they are taken for the years; and the column that came close. */
  evidence?: Evidence[];
  runnerUp?: number;
  /** The sheet has only counts, which have been numbered from 0. */
  isNumbered?: boolean;
  /** As they stand in the sheet: the row of headings, which is empty if there is none, and those below it. */
  written: { above: string[]; rows: Row[] };
}

export const ROWS_SEARCHED = 100;

export function down(sheet: Sheet, first: number, at: number): ByYear {
  const rows = sheet.rows.slice(first);
  const above = sheet.rows[first - 1]?.cells ?? [];
  const width = Math.max(...rows.slice(0, ROWS_SEARCHED).map(({ cells }) => cells.length));
  // A title has only one cell.
  const given = above.filter(Boolean).length > 1 || above[0] === '' ? above : [];
  const headings = Array.from({ length: width }, (_, i) => given[i] || `#${i + 1}`);
  return { sheet, headings, rows, at, written: { above: given, rows } };
}

/** @param first Where the rows of counts start, if that is above the years. */
export function across(sheet: Sheet, top: number, isDated: (cell: string) => boolean, first = top): ByYear {
  const { cells: above } = sheet.rows[top];
  const times = [...above.keys()].filter((i) => isDated(above[i]));
  const labels = [...above.keys()].filter((i) => i < times[0]);
  const corner = labels.length === 1 && headsTimes(above[0]) ? above[0] : undefined;
  const written = { above, rows: sheet.rows.slice(first).filter((row) => row !== sheet.rows[top]) };
  let years = above;
  const rows = written.rows.flatMap(({ line, cells }) => {
    // A long series may go on below itself, under more years.
    if (corner && cells[0] === corner) years = cells;
    const dated = years === cells ? [] : [...years.keys()].filter((i) => i >= times[0] && isDated(years[i]));
    return dated.map((time) => ({
      line,
      cells: [...labels.map((i) => cells[i] ?? ''), years[time], cells[time] ?? ''],
    }));
  });
  const headings = [
    ...labels.map((i) => (corner || first < top ? 'Row' : above[i] || 'Row')),
    corner ?? 'Year',
    'Count',
  ];
  return { sheet, headings, rows, at: labels.length, written };
}

/** A cell at either end of a list in code, such as `n <- c(4, 9, 12)`. */
const unbracketed = (cell: string): string =>
  cell.replace(/^(.*<- ?)?c?[([](?=\d)|[)\]]$/g, (bracket) =>
    /\p{L}{2}/u.test(cell.replace(/.*<-/, '')) ? bracket : '',
  );

/** One column or one row of counts, with no years. */
export function numbered(sheet: Sheet): ByYear | undefined {
  const isRow = sheet.rows.length <= 2 && sheet.rows.slice(0, -1).every(({ cells }) => cells.length === 1);
  const all = sheet.rows.flatMap(({ line, cells }) =>
    isRow ? cells.map((cell) => ({ line, cells: [unbracketed(cell)] })) : { line, cells },
  );
  const first = all.findIndex(({ cells }) => holdsNumber(cells[0]));
  const counts = all.slice(Math.max(first, 0));
  const heading = all[first - 1]?.cells[0] ?? '#1';
  const isOfTimes = headsTimes(heading) || cluesIn(counts.map(({ cells }) => cells[0])).length === 3;
  if (first < 0 || counts.length < 3 || isOfTimes || counts.some(({ cells }) => cells.slice(1).some(Boolean)))
    return undefined;
  // A blank line is a year in which nobody counted, unless there is one after every count.
  const spacing = Math.min(...counts.slice(1, ROWS_SEARCHED).map(({ line }, i) => line - counts[i].line));
  const rows = counts.map(({ line, cells }, i) => ({
    line,
    cells: [cells[0], String(isRow ? i : Math.round((line - counts[0].line) / spacing))],
  }));
  return {
    sheet,
    headings: [heading, 't'],
    rows,
    at: 1,
    written: { above: [], rows: [] },
    isNumbered: true,
    evidence: [],
  };
}

/** A series that goes on beside itself, under the same headings and for other years, is one series. */
export function stacked(table: ByYear, names: Names): ByYear {
  const { headings, rows, at, sheet } = table;
  // R and pandas number a heading that comes again: Year.1.
  const keys = headings.map((heading) => folded(heading).replace(/\.+\d+$/, ''));
  const period = keys.indexOf(keys[at], at + 1) - at;
  const hasNumbers = (i: number): boolean => rows.some(({ cells }) => holdsNumber(cells[i]));
  const repeats = period > 1 && keys.every((key, i) => key === keys[i % period] || !hasNumbers(i));
  const titles = sheet.rows[sheet.rows.indexOf(rows[0]) - 2]?.cells.filter((cell) => cell && !isYear(cell)) ?? [];
  if (!repeats || new Set(titles).size > 1 || headings.some((_, i) => i >= period && names.of([], i))) return table;
  const blocks = keys
    .flatMap((key, i) => (key === keys[at] ? [i - at] : []))
    .map((start) =>
      rows
        .map(({ line, cells }) => ({ line, cells: cells.slice(start, start + period) }))
        .filter(({ cells }) => cells.some(Boolean)),
    );
  const years = blocks.flatMap((block) => [
    ...new Set(block.map(({ cells }) => cells[at]).filter((cell) => isTime(cell))),
  ]);
  return new Set(years).size < years.length
    ? table
    : { ...table, headings: headings.slice(0, period), rows: blocks.flat() };
}

/** Where the comma is the decimal mark, lines such as "9,6" and "18,3" are one column, unless they start with times. */
export function withDecimalCommas(sheet: Sheet, thousands: Thousands): Sheet {
  const { rows, separator } = sheet;
  const isSplit = ({ cells }: Row, i: number): boolean =>
    (i === 0 && cells.length === 1) || /^\d+(,\d+)?$/.test(cells.join());
  const clues = cluesIn(rows.map(({ cells }) => cells[0]));
  if (
    thousands === ',' ||
    separator !== ',' ||
    !rows.every(isSplit) ||
    clues.includes('steps') ||
    clues.includes('size') ||
    rows.some(({ cells }) => cells[1]?.length > 2)
  )
    return sheet;
  return { ...sheet, separator: ';', rows: rows.map(({ line, cells }) => ({ line, cells: [cells.join()] })) };
}
