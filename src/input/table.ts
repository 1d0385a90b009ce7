import { isTotal, looksLikeDate, parseAge } from './ages.js';
import {
  type Column,
  type Pairs,
  ageColumn,
  applyTitles,
  columnsOf,
  holdsValues,
  measureIn,
  peoplePerUnit,
} from './columns.js';
import { InputError } from './errors.js';
import type { Grid, Row } from './grid.js';
import { meaningOf } from './headings.js';
import { isNumber } from './number.js';

/** A table by age: its columns understood, and its titles, notes and totals set aside. */
export interface Table {
  columns: Column[];
  age: Column;
  rows: Row[];
  /** How many people one unit of population stands for. */
  unit: number;
}

const MOST_TITLES = 100;
const MOST_COLUMNS = 1000;

const isAge = (cell = ''): boolean => !!parseAge(cell) || looksLikeDate(cell);

/** Where a row of headings names the ages, or -1. A row that holds an age, or a number like one, is data. */
function ageIndex({ cells }: Row, names: Pairs): number {
  const couldHead = cells.length <= MOST_COLUMNS && cells.filter(Boolean).length > 1 && !cells.some(parseAge);
  return (couldHead ? ageColumn(columnsOf(cells, names))?.index : undefined) ?? -1;
}

/** The row of headings, or -1: the last to name an age column before ages come under it. Titles can name one too. */
export function headingRow({ rows }: Grid, names: Pairs): number {
  let [at, age] = [-1, -1];
  for (const [index, row] of rows.slice(0, MOST_TITLES).entries()) {
    const { cells } = row;
    const named = ageIndex(row, names);
    // Row numbers, or an age in several words, make a row longer than its headings.
    const extra = Math.max(cells.length - rows[at]?.cells.length || 0, 0);
    if (named >= 0) [at, age] = [index, named];
    else if (at >= 0 && cells.slice(age, age + 1 + extra).some(isAge) && cells.some(isNumber)) return at;
  }
  return -1;
}

/** Two lines of headings as one. A heading that spans several columns stands only over the first of them. */
function stacked(upper: string[], lower: string[]): string[] {
  let spanning = '';
  return (upper.length > lower.length ? upper : lower).map((_, i) => {
    const [above = '', below = ''] = [upper[i], lower[i]];
    spanning = above || (below && spanning);
    return spanning === below ? below : `${spanning} ${below}`.trim();
  });
}

/** Whether the line above the headings spans them, as "Males" and "Females" do, and is not a title. */
function spans(above: string[], own: string[], age: number): boolean {
  const filled = above.filter(Boolean);
  const namesTable = filled.length === 1 && !meaningOf(filled[0])?.bare && !!measureIn(filled[0]);
  return !namesTable && above.slice(0, age + 1).every((cell, i) => !cell || cell === own[i]);
}

/** The headings, with any line above or below that belongs to them: sexes, units, or the rest of their words. */
function headingsAt({ rows, separator }: Grid, at: number, age: number): { headings: string[]; body: Row[] } {
  const [above = [], own, below] = [at - 1, at, at + 1].map((index) => rows[index]?.cells);
  let [headings, body] = [own, rows.slice(at + 1)];
  if (separator !== ' ') {
    if (spans(above, own, age)) headings = stacked(above, own);
    const continues = !isAge(below[age]) && !below.some(isNumber) && below.slice(age + 1).some(Boolean);
    if (continues) [headings, body] = [stacked(headings, below), body.slice(1)];
  }
  // R and pandas number the rows, with no heading above the numbers.
  const start = Number(body[0]?.cells[0]);
  const isNumbered = ({ cells }: Row, i: number): boolean =>
    cells.length === own.length + 1 && cells[0] === String(start + i) && isAge(cells[age + 1]);
  return { headings: separator !== ',' && start <= 1 && body.every(isNumbered) ? ['', ...headings] : headings, body };
}

/** Between spaces, an age such as "15 to 19" or "85 and over" comes as several cells. */
function withAgeJoined(row: Row, age: number, width: number): Row {
  const { line, cells } = row;
  const end = age + 1 + cells.length - width;
  const text = end > age + 1 && cells.slice(age, end).join(' ');
  return text && parseAge(text) ? { line, cells: [...cells.slice(0, age), text, ...cells.slice(end)] } : row;
}

/** The rows that hold data. A row that could be data but has a fault is kept, so that the fault is reported. */
function dataRows(rows: Row[], columns: Column[], age: number): Row[] {
  const values = columns.filter(holdsValues);
  const numbersIn = (cells: string[]): number =>
    cells.length > age ? values.filter(({ index }) => index < cells.length && isNumber(cells[index])).length : 0;
  const last = rows.findLastIndex(({ cells }) => parseAge(cells[age] ?? '') && numbersIn(cells));
  return rows.filter(({ cells }, index) => {
    const text = cells[age] ?? '';
    const isBelow = index > last;
    // The first test spares long tables the second.
    if (/^\d+(-\d+)?$/.test(text) || parseAge(text)) {
      const mayBeFootnote = isBelow && text.length === 1 && cells.filter(Boolean).length !== columns.length;
      return !(mayBeFootnote && /\p{L} \p{L}/u.test(cells.join(' ')));
    }
    if (/^(#|(source|note)s?\b)/i.test(cells[0]) || isTotal(text) || (!text && cells.some(isTotal))) return false;
    const numbers = numbersIn(cells);
    const isNote = isBelow && !/\d/.test(text) && (numbers < values.length || cells.length > columns.length);
    return numbers > 0 && !isNote;
  });
}

function checkLengths(rows: Row[], expected: number, spaced: boolean): void {
  for (const { cells, line } of rows) {
    // With other separators, blanks at the end of a row may have been left out or added.
    const count = spaced ? cells.length : Math.max(cells.findLastIndex(Boolean) + 1, expected);
    if (count !== expected) throw new InputError('rowLength', { count, expected }, { row: line });
  }
}

/** Spreadsheets give a place, year or sex once, for all the rows under it. */
function filledDown(rows: Row[], columns: Column[]): Row[] {
  const labels = columns.filter((column) => column.quantity && column.quantity !== 'age' && !holdsValues(column));
  let above: string[] = [];
  return rows.map((row) => {
    const own = labels.every(({ index }) => row.cells[index]) ? row : { ...row, cells: [...row.cells] };
    for (const { index } of labels) own.cells[index] ||= above[index] ?? '';
    above = own.cells;
    return own;
  });
}

/** Tables side by side each have their own ages, and one column of ages must not speak for the other's numbers. */
function checkOneAge({ columns, age, rows }: Table): void {
  const differs = ({ index }: Column): boolean => rows.some(({ cells }) => cells[index] !== cells[age.index]);
  const isAgain = ({ heading }: Column): boolean => heading.split(' ').at(-1) === age.heading.split(' ').at(-1);
  const other = columns.find(
    (column) => column !== age && column.quantity === 'age' && isAgain(column) && differs(column),
  );
  if (other) throw new InputError('twoColumns', { text: age.heading, other: other.heading, name: 'age' });
}

export function readTable(grid: Grid, names: Pairs): Table {
  const at = headingRow(grid, names);
  if (at < 0) {
    const top = grid.rows.slice(0, MOST_TITLES);
    if (!top.length || top.some((row) => ageIndex(row, names) >= 0)) throw new InputError('notTable');
    const firstData = top.findIndex(({ cells }) => cells.filter(isNumber).length > 1);
    throw new InputError('noAgeColumn', { text: top[Math.max(firstData - 1, 0)].cells.join(', ') });
  }
  const { headings, body } = headingsAt(grid, at, ageIndex(grid.rows[at], names));
  const columns = columnsOf(headings.slice(0, MOST_COLUMNS), names);
  const age = ageColumn(columns);
  if (!age) throw new InputError('noAgeColumn', { text: headings.join(', ') });
  const titles = grid.rows.slice(0, at).map(({ cells }) => cells.join(' '));
  applyTitles(columns, titles);

  const spaced = grid.separator === ' ';
  const rows = dataRows(
    spaced ? body.map((row) => withAgeJoined(row, age.index, columns.length)) : body,
    columns,
    age.index,
  );
  checkLengths(rows, columns.length, spaced);
  const table = { columns, age, rows: filledDown(rows, columns), unit: peoplePerUnit(columns, titles) };
  checkOneAge(table);
  return table;
}
