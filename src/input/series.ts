import { lazy } from '../numerics/lazy.js';
import { type AgeGroup, isTotal, readAge } from './ages.js';
import { InputError, type Place, within } from './errors.js';
import { type Grid, type Row, readGrid } from './grid.js';
import { type Quantity, type Sex, meaningOf, sexIn } from './headings.js';
import { type Thousands, readNumber, thousandsAmong } from './number.js';
import { type Column, type Pairs, type Table, holdsValues, readTable } from './table.js';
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

const grids = new WeakMap<TableText, Grid>();

export function gridOf(table: TableText): Grid {
  const grid = grids.get(table) ?? within({ name: table.name }, () => readGrid(table.text));
  grids.set(table, grid);
  return grid;
}

const distinct = (rows: Row[], { index }: Column): string[] => [
  ...new Set(rows.map(({ cells }) => cells[index] ?? '')),
];

function columnCalled({ columns }: Table, name: string): Column | undefined {
  const quantity = meaningOf(name)?.quantity;
  return (
    columns.find(({ heading }) => folded(heading) === folded(name)) ??
    columns.find(
      (column) =>
        quantity && column.quantity === quantity && !holdsValues(column) && !/variant|code/i.test(column.heading),
    )
  );
}

function rowsWhere(table: Table, where: Pairs): Row[] {
  return where.reduce((rows, [name, wanted]) => {
    const column = columnCalled(table, name);
    if (!column) return rows;
    const choices = distinct(rows, column);
    const matches = (text: string): boolean =>
      folded(text) === folded(wanted) || (column.quantity === 'year' && String(parseInt(text)) === wanted);
    const chosen = new Set(choices.filter(matches));
    if (!chosen.size)
      throw new InputError(
        'noRows',
        { column: column.heading, text: wanted, choices: choices.slice(0, 9).join(', ') },
        { name: 'where' },
      );
    return rows.filter(({ cells }) => chosen.has(cells[column.index]));
  }, table.rows);
}

function several(column: Column, rows: Row[], row: Row): InputError {
  const choices = distinct(rows, column);
  const details = { column: column.heading, choices: choices.slice(0, 5).join(', '), text: choices[0] };
  return new InputError('severalGroups', details, { row: row.line });
}

interface Group {
  year: number | null;
  sex?: Sex;
  rows: Row[];
}

function sexOf(text: string, mIsFemale: boolean): Sex | undefined {
  // 1 and 2 are the codes of ISO/IEC 5218, which censuses use.
  const sex = text === '1' ? 'male' : text === '2' || (mIsFemale && /^m$/i.test(text)) ? 'female' : sexIn(text);
  if (!sex && !isTotal(text) && !/^[039tb]$/i.test(text)) throw new InputError('notSex', { text });
  return sex;
}

/** A year, or the first of a period such as 2020-2025. */
function yearOf(text: string): number {
  const year = /^(-?\d{1,5})([.,]0+|\+|年|\s*[-–/]\s*\d{2,4})?$/.exec(text)?.[1];
  if (!year) throw new InputError('notYear', { text });
  return Number(year);
}

function groupsOf({ columns }: Table, rows: Row[]): Group[] {
  const [year, sex] = ['year', 'sex'].map((wanted) => columns.find(({ quantity }) => quantity === wanted));
  const mIsFemale =
    !!sex &&
    /^h,m$/i.test(
      String(
        distinct(rows, sex)
          .filter((text) => /^[hmf]$/i.test(text))
          .sort(),
      ),
    );
  const groups = new Map<string, Group>();
  for (const row of rows) {
    const [yearText, sexText] = [year, sex].map((column) => (column && row.cells[column.index]) ?? '');
    // Where a border moved, the Human Mortality Database gives a year twice: "1959-" before and "1959+" after.
    if (/^\d+-$/.test(yearText)) continue;
    const key = `${yearText}\n${sexText}`;
    const group = groups.get(key) ?? {
      year: year ? within({ row: row.line, column: year.heading }, () => yearOf(yearText)) : null,
      sex: sex && within({ row: row.line, column: sex.heading }, () => sexOf(sexText, mIsFemale)),
      rows: [],
    };
    group.rows.push(row);
    groups.set(key, group);
  }
  return [...groups.values()];
}

/** The rows by rising age, once they are known to cover each age just once. */
function byAge({ columns }: Table, rows: Row[]): (AgeGroup & { row: Row })[] {
  const { index, heading } =
    columns.find(({ quantity, named }) => quantity === 'age' && named) ??
    columns.filter(({ quantity }) => quantity === 'age')[0];
  const placeOf = (row: Row): Place => ({ row: row.line, column: heading });
  const groups = rows.map((row) => ({ row, ...within(placeOf(row), () => readAge(row.cells[index] ?? '')) }));
  groups.sort((a, b) => a.from - b.from);
  groups.slice(1).forEach(({ from, row }, i) => {
    const before = groups[i];
    const details = { text: row.cells[index], before: before.row.cells[index] };
    if (from === before.from && details.text === details.before) {
      const differs = (column: Column): boolean => row.cells[column.index] !== before.row.cells[column.index];
      const labels = columns.filter((column) => !holdsValues(column) && differs(column));
      const column =
        labels.find((label) => /\p{L}/u.test(row.cells[label.index])) ?? labels.find((label) => label.heading);
      throw column ? several(column, rows, row) : new InputError('repeatedAge', details, placeOf(row));
    }
    const meets =
      before.to === undefined ? from > before.from : [0, 1].includes(from - before.to) && from > before.from;
    if (before.open || !meets) throw new InputError('agesDoNotMeet', details, placeOf(row));
  });
  return groups;
}

function seriesOf(source: TableText, table: Table, { where, thousands }: TableOptions): Series[] {
  const rows = rowsWhere(table, where);
  if (!rows.length) throw new InputError('notTable');
  const places = table.columns.filter(({ quantity, heading }) => quantity === 'place' && !/variant/i.test(heading));
  const mixed = places.find(
    (column) =>
      distinct(rows, column).filter(Boolean).length > 1 && rows.some(({ cells }) => /\p{L}/u.test(cells[column.index])),
  );
  if (mixed)
    throw several(mixed, rows, rows.find(({ cells }) => cells[mixed.index] !== rows[0].cells[mixed.index]) ?? rows[0]);

  const values = table.columns.filter(holdsValues);
  const textsIn = ({ index }: Column): string[] => rows.slice(0, 2000).map(({ cells }) => cells[index] ?? '');
  const usual = thousandsAmong(
    values.flatMap(textsIn),
    gridOf(source).separator === ',' && !source.text.includes('"') ? ',' : thousands,
  );
  const marks = values.map((column) => thousandsAmong(textsIn(column), usual));
  return groupsOf(table, rows).flatMap(({ year, sex, rows: own }) => {
    const groups = byAge(table, own);
    return values.map((column, c): Series => {
      const { name } = source;
      const per = column.quantity === 'population' || column.quantity === 'migration' ? 1 : (column.per ?? 1);
      const cells = lazy(() =>
        groups.map(({ row, ...group }): Cell => {
          const text = row.cells[column.index] ?? '';
          const place = { name, row: row.line, column: column.heading };
          const value = lazy(() => within(place, () => readNumber(text, marks[c])) / (/[%‰]/.test(text) ? 1 : per));
          return { ...group, text, place, value };
        }),
      );
      return {
        ...column,
        quantity: column.quantity as Quantity,
        name,
        year,
        sex: column.sex ?? sex,
        unit: table.unit,
        cells,
      };
    });
  });
}

/** Every series in some tables by age. */
export function readSeries(sources: readonly TableText[], options: TableOptions): Series[] {
  const tables = sources.map((source) =>
    within({ name: source.name }, () => readTable(gridOf(source), options.columns)),
  );
  const columns = tables.flatMap((table) => table.columns);
  const unknown = (name: string, text: string): InputError =>
    new InputError('noSuchColumn', { text, choices: columns.map(({ heading }) => heading).join(', ') }, { name });
  for (const [name] of options.where)
    if (!tables.some((table) => columnCalled(table, name))) throw unknown('where', name);
  for (const pair of options.columns) {
    const used = columns.some(({ named, heading }) => named && pair.some((name) => folded(name) === folded(heading)));
    if (!used) throw unknown('columns', pair.join(': '));
  }
  return sources.flatMap((source, i) => {
    const series = within({ name: source.name }, () => seriesOf(source, tables[i], options));
    const headings = tables[i].columns.map(({ heading }) => heading).join(', ');
    if (!series.length) throw new InputError('noKnownColumn', { text: headings }, { name: source.name });
    return series;
  });
}
