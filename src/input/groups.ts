import { type AgeGroup, isTotal, readAge } from './ages.js';
import { type Column, type Pairs, holdsValues } from './columns.js';
import { InputError, type Place, within } from './errors.js';
import type { Row } from './grid.js';
import { type Sex, meaningOf, sexIn } from './headings.js';
import { MOST_CLASSES } from './limits.js';
import type { Table } from './table.js';
import { folded } from './text.js';

/** The rows of one year, sex and indicator. */
export interface Group {
  year: number | null;
  sex?: Sex;
  indicator: string;
  rows: Row[];
}

const distinct = (rows: Row[], { index }: Column): string[] => [
  ...new Set(rows.map(({ cells }) => cells[index] ?? '')),
];

/** The column with this heading; or else those of the same meaning, so that "Year" finds "Time". */
export function columnsCalled({ columns }: Table, name: string): Column[] {
  const exact = columns.filter(({ heading }) => folded(heading) === folded(name));
  const meant = meaningOf(name)?.quantity;
  return exact.length ? exact : columns.filter((column) => meant && column.quantity === meant && !holdsValues(column));
}

/** The rows that match every filter for which the table has a column. */
export function rowsWhere(table: Table, where: Pairs): Row[] {
  return where.reduce((rows, [name, wanted]) => {
    const columns = columnsCalled(table, name);
    for (const column of columns) {
      const matches = (text: string): boolean =>
        folded(text) === folded(wanted) || (column.quantity === 'year' && String(parseInt(text)) === wanted);
      const chosen = new Set(distinct(rows, column).filter(matches));
      if (chosen.size) return rows.filter(({ cells }) => chosen.has(cells[column.index] ?? ''));
    }
    if (!columns.length) return rows;
    const choices = distinct(rows, columns[0]).slice(0, 9).join(', ');
    throw new InputError('noRows', { column: columns[0].heading, text: wanted, choices }, { name: 'where' });
  }, table.rows);
}

function several(column: Column, rows: Row[]): InputError {
  const choices = distinct(rows, column);
  const second = rows.find(({ cells }) => cells[column.index] === choices[1]);
  const details = { column: column.heading, choices: choices.slice(0, 5).join(', '), text: choices[0] };
  return new InputError('severalGroups', details, { row: second?.line });
}

/** Of the columns that tell rows apart, one in words is the easiest to choose from. */
const clearest = (columns: Column[], { cells }: Row): Column | undefined =>
  columns.find(({ index }) => /\p{Ll}/u.test(cells[index] ?? '')) ?? columns[0];

function checkOnePlace({ columns }: Table, rows: Row[]): void {
  const varies = (column: Column): boolean => new Set(distinct(rows, column).map(folded)).size > 1;
  const mixed = clearest(
    columns.filter((column) => column.quantity === 'place' && varies(column)),
    rows[0],
  );
  if (mixed) throw several(mixed, rows);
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

export function groupsOf(table: Table, rows: Row[]): Group[] {
  checkOnePlace(table, rows);
  const keys = ['year', 'sex', 'indicator'].map((wanted) => table.columns.find(({ quantity }) => quantity === wanted));
  const [year, sex] = keys;
  const sexes = sex ? distinct(rows, sex).map(folded) : [];
  // Beside H, for hombres or homens, M is for women. With 0 and 1 alone, either could be the men.
  const mIsFemale = sexes.includes('h') && !sexes.includes('f');
  if (sexes.includes('0') && !sexes.includes('2'))
    throw new InputError('notSex', { text: '0' }, { column: sex?.heading });

  const groups = new Map<string, Group>();
  for (const row of rows) {
    const texts = keys.map((column) => (column && row.cells[column.index]) ?? '');
    const [yearText, sexText, indicator] = texts;
    // Where a border moved, the Human Mortality Database gives a year twice: "1959-" before and "1959+" after.
    if (/^\d+-$/.test(yearText)) continue;
    const key = `${yearText}\n${sexText}\n${indicator}`.toLowerCase();
    const group = groups.get(key) ?? {
      year: year ? within({ row: row.line, column: year.heading }, () => yearOf(yearText)) : null,
      sex: sex && within({ row: row.line, column: sex.heading }, () => sexOf(sexText, mIsFemale)),
      indicator,
      rows: [],
    };
    group.rows.push(row);
    groups.set(key, group);
  }
  return [...groups.values()];
}

/** An age that comes twice most often means several scenarios or regions, which some other column tells apart. */
function checkEachAgeOnce({ columns, age }: Table, rows: Row[]): void {
  const seen = new Map<string, Row>();
  for (const row of rows) {
    const text = row.cells[age.index];
    const before = seen.get(text);
    seen.set(text, row);
    if (!before) continue;
    const differs = (column: Column): boolean => row.cells[column.index] !== before.cells[column.index];
    const column = clearest(
      columns.filter((one) => one.heading && !holdsValues(one) && differs(one)),
      row,
    );
    throw column ? several(column, rows) : new InputError('repeatedAge', { text }, { row: row.line });
  }
  if (rows.length > MOST_CLASSES) throw new InputError('tooManyClasses', { count: rows.length, most: MOST_CLASSES });
}

/** A group's rows by rising age, once they are known to cover each age just once. */
export function byAge(table: Table, rows: Row[]): (AgeGroup & { row: Row })[] {
  const { index, heading } = table.age;
  const placeOf = (row: Row): Place => ({ row: row.line, column: heading });
  const ageOf = (row: Row): AgeGroup => within(placeOf(row), () => readAge(row.cells[index] ?? ''));
  // Past the limit there is a fault for certain, and no need to read on.
  const ages = rows.slice(0, MOST_CLASSES).map((row) => ({ row, ...ageOf(row) }));
  checkEachAgeOnce(table, rows);
  ages.sort((a, b) => a.from - b.from);
  ages.slice(1).forEach(({ from, row }, i) => {
    const before = ages[i];
    // Both 0-4, 5-9 and 0-5, 5-10 are in use.
    if (from > before.from && !before.open && [0, 1].includes(from - (before.to ?? from))) return;
    throw new InputError('agesDoNotMeet', { text: row.cells[index], before: before.row.cells[index] }, placeOf(row));
  });
  return ages;
}
