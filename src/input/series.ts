import { lazy } from '../numerics/lazy.js';
import type { AgeGroup } from './ages.js';
import { type Column, type Pairs, holdsValues, measureIn } from './columns.js';
import { InputError, type Place, within } from './errors.js';
import { type Grid, type Row, readGrid } from './grid.js';
import { type Group, byAge, columnsCalled, groupsOf, rowsWhere } from './groups.js';
import type { Quantity } from './headings.js';
import { MOST_STEPS } from './limits.js';
import { type Thousands, parseNumber, readNumber, thousandsAmong } from './number.js';
import { type Table, readTable } from './table.js';
import { folded } from './text.js';

/** A table's text, and what messages call it: its file's name, or its place among the children. */
export interface TableText {
  name: string;
  text: string;
}

export interface TableOptions {
  where: Pairs;
  columns: Pairs;
  thousands: Thousands;
}

export interface Cell extends AgeGroup {
  text: string;
  place: Place;
  /** Reads the number, in units of 1. Cells that no model asks for may hold anything. */
  value(): number;
}

/** One quantity by rising age, for one sex and year. */
export interface Series extends Column {
  quantity: Quantity;
  name: string;
  year: number | null;
  unit: number;
  cells(): Cell[];
}

/** No rate for one person is above this, even the death rate of the very oldest. */
export const HIGHEST_RATE = 6;

const grids = new WeakMap<TableText, Grid>();

export function gridOf(table: TableText): Grid {
  const grid = grids.get(table) ?? within({ name: table.name }, () => readGrid(table.text));
  grids.set(table, grid);
  return grid;
}

const headingsOf = (columns: Column[]): string => columns.map(({ heading }) => heading).join(', ');

/** Each column's mark for thousands: from its own numbers, or else the table's, or else the language. */
function thousandsIn(columns: Column[], rows: Row[], separator: string, language: Thousands): Thousands[] {
  const sample = rows.slice(0, 100_000 / columns.length);
  const texts = columns.map(({ index }) => sample.map(({ cells }) => cells[index] ?? ''));
  const isPlainCsv = separator === ',' && !texts.flat().some((text) => text.includes(','));
  const usual = thousandsAmong(texts.flat(), isPlainCsv ? ',' : language);
  return texts.map((own) => thousandsAmong(own, usual));
}

/** A column called just "Value" holds whatever the indicator beside it names. */
function inGroup(column: Column, { indicator, sex }: Group): Column {
  if (!indicator || !column.bare || column.named) return { ...column, sex: column.sex ?? sex };
  const meaning = measureIn(indicator);
  return { ...column, quantity: undefined, ...meaning, sex: column.sex ?? sex ?? meaning?.sex, heading: indicator };
}

function cellsOf(column: Column, ages: ReturnType<typeof byAge>, name: string, thousands: Thousands): Cell[] {
  const texts = ages.map(({ row }) => row.cells[column.index] ?? '');
  const isCount = column.quantity === 'population' || column.quantity === 'migration';
  const isRate = /^(mort|fert|birth|qx|mx)/.test(column.quantity ?? '');
  const implied = isRate && column.impliedPer && texts.some((text) => parseNumber(text, thousands) > HIGHEST_RATE);
  const per = isCount ? 1 : (column.per ?? (implied ? column.impliedPer : 1) ?? 1);
  return ages.map(({ row, ...group }, i) => {
    const text = texts[i];
    const place = { name, row: row.line, column: column.heading };
    const value = lazy(() => within(place, () => readNumber(text, thousands)) / (/[%‰％]/.test(text) ? 1 : per));
    return { ...group, text, place, value };
  });
}

function seriesOf(source: TableText, table: Table, { where, thousands }: TableOptions): Series[] {
  const values = table.columns.filter(holdsValues);
  if (!values.length) throw new InputError('noKnownColumn', { text: headingsOf(table.columns) });
  if (!table.rows.length) throw new InputError('notTable');
  const rows = rowsWhere(table, where);
  const groups = groupsOf(table, rows);
  const count = groups.length * values.length;
  if (count > MOST_STEPS) throw new InputError('tooManyClasses', { count, most: MOST_STEPS });

  const { name } = source;
  const marks = thousandsIn(values, rows, gridOf(source).separator, thousands);
  const series = groups.flatMap((group) => {
    const ages = byAge(table, group.rows);
    return values.flatMap((value, c): Series[] => {
      const column = inGroup(value, group);
      const { quantity } = column;
      const cells = lazy(() => cellsOf(column, ages, name, marks[c]));
      return quantity ? [{ ...column, quantity, name, year: group.year, unit: table.unit, cells }] : [];
    });
  });
  // Life expectancies only complete other columns.
  if (series.every(({ quantity }) => quantity === 'ex'))
    throw new InputError('noKnownColumn', { text: groups[0]?.indicator || headingsOf(table.columns) });
  return series;
}

/** Each name in `where` and `columns` must be that of a column in some table. */
function checkNames(tables: Table[], options: TableOptions): void {
  const columns = tables.flatMap((table) => table.columns);
  const unknown = (name: string, text: string): InputError =>
    new InputError('noSuchColumn', { text, choices: headingsOf(columns) }, { name });
  for (const [name] of options.where) {
    if (!tables.some((table) => columnsCalled(table, name).length)) throw unknown('where', name);
  }
  for (const pair of options.columns) {
    const isUsed = columns.some(({ named, heading }) => named && pair.map(folded).includes(folded(heading)));
    if (!isUsed) throw unknown('columns', pair.join(': '));
  }
}

/** Every series in some tables by age. */
export function readSeries(sources: readonly TableText[], options: TableOptions): Series[] {
  const tables = sources.map((source) =>
    within({ name: source.name }, () => readTable(gridOf(source), options.columns)),
  );
  checkNames(tables, options);
  return sources.flatMap((source, i) => within({ name: source.name }, () => seriesOf(source, tables[i], options)));
}
