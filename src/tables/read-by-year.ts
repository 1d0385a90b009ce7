// A table of one population's counts by year. Its years take the place of ages, and it has one series.
import { InputError, type Place, placed, within } from '../input/errors.js';
import type { Row } from '../input/grid/delimited.js';
import { lineOf } from '../input/grid/lines.js';
import { MOST_COUNTS } from '../input/limits.js';
import { isEitherWay, parseNumber, readNumber } from '../input/number.js';
import type { Pairs } from '../input/pairs.js';
import { findLastIndex } from '../runtime/arrays.js';
import { asking, checkCounted, rowsOfOne } from './choosing/counts-by-year.js';
import type { Excerpt } from './choosing/long-tables.js';
import { fit, withPair } from './choosing/terms.js';
import type { Evidence } from './evidence.js';
import { areYears, isDate, timeIn, wrapRound } from './labels/times.js';
import { multipleIn } from './labels/units.js';
import { holdsNothing, unflagged } from './layout/cells.js';
import { checkOverflow, datedRows } from './layout/year-rows.js';
import { type ByYear, withDecimalCommas } from './layout/year-table.js';
import { byYearOf } from './layout/years.js';
import type { ReadColumn, ReadTable } from './report/reading-types.js';
import { Names } from './roles/authors-names.js';
import { columnsNamed, columnsOf, countsAmong } from './roles/counts-by-year.js';
import { marksOf } from './roles/numbers.js';
import { type TableText, sheetsOf } from './sheets/sheet.js';
import type { TableData, TableOptions } from './table-data.js';

export interface YearCounts {
  /** Rising, each once. */
  years: number[];
  counts: number[];
  /** Where each count stands. */
  places?: Place[];
  /** The headings, where they say more than "year" and "count". */
  timeHeading?: string;
  countHeading?: string;
  /** The counts are in thousands or the like, as their heading says. */
  isInMultiples?: boolean;
}

export interface CountData extends TableData {
  byYear?: YearCounts;
  /** For each of those `wanted` that has a column. */
  byName?: Map<string, YearCounts>;
}

const CELLS_SHOWN = 6;

/** Whether a table plainly has years, and so is no matrix. */
export function hasYears(table: TableText, columns: Pairs = []): boolean {
  const sheets = sheetsOf(table);
  return sheets.some((sheet) => byYearOf(sheet, new Names(columns, [], sheets), false));
}

/** The sheet with years, and what is left of `where` once it has been picked. */
function sheetOf(source: TableText, names: Names, data: TableData): [ByYear, Pairs] {
  const all = sheetsOf(source).flatMap(
    (sheet) => byYearOf(withDecimalCommas(sheet, data.options.thousands), names, true) ?? [],
  );
  const { where } = data.options;
  const termFor = ({ sheet }: ByYear): Pairs[0] | undefined =>
    where.find((term) => fit({ name: 'Sheet', from: 'column', text: sheet.name ?? '' }, term));
  const [values, chosen] = [all.map(({ sheet }) => sheet.name ?? ''), all.find(termFor) ?? all[0]];
  if (!chosen) throw new InputError('noCounts');
  if (all.length > 1 && !termFor(chosen)) throw asking('Sheet', values, data);
  data.choices.push({ name: 'Sheet', values, chosen: chosen.sheet.name ?? '' });
  return [chosen, where.filter((term) => term !== termFor(chosen))];
}

function readingOf(
  { name, text }: TableText,
  table: ByYear,
  rows: Row[],
  counted: number[] = [],
  grounds?: Evidence[],
): ReadTable {
  const { headings, at } = table;
  const columns = headings.map((heading, i): ReadColumn => {
    const role = i === at ? 'year' : counted.includes(i) ? 'population' : 'other';
    const cells = rows.slice(0, CELLS_SHOWN).map((row) => row.cells[i] ?? '');
    return {
      heading,
      role,
      sex: null,
      unit: 1,
      used: role !== 'other',
      evidence: i === at ? table.evidence : counted.includes(i) ? grounds : undefined,
      cells,
    };
  });
  const count = table.rows.length - rows.length;
  const kept = (): string => [headings, ...rows.map(({ cells }) => cells)].map((cells) => lineOf(cells, ';')).join('');
  const leftOut = count ? [{ reason: 'notChosen' as const, count, labels: [] }] : [];
  return { name, ages: null, columns, leftOut, text: count ? kept().trimEnd() : text };
}

function countsIn(name: string, table: ByYear, rows: Row[], counted: number, data: TableData): YearCounts {
  const { headings, at, sheet } = table;
  const textOf = ({ cells }: Row): string => cells[counted] ?? '';
  const [given, empty] = [false, true].map((is) => rows.filter((row) => holdsNothing(textOf(row)) === is));
  if (given.length > MOST_COUNTS) throw new InputError('tooManyCounts', { count: given.length, most: MOST_COUNTS });
  const texts = given.map((row) => unflagged(textOf(row)));
  const { thousands, example: stated } = marksOf(texts, () => [texts], sheet.separator, data.options.thousands, true);
  // Counts that all have three decimals may well have been meant as whole numbers.
  const isDoubtful = (text: string): boolean => parseNumber(text, thousands) < 1000;
  const example = stated ?? (texts.every(isEitherWay) ? texts.find(isDoubtful) : undefined);
  const flagged = given.map(textOf).find((text, i) => text !== texts[i]);
  const gaps = empty.map(({ cells }) => cells[at]);
  if (example) {
    const details = { text: example, value: String(parseNumber(example, thousands)) };
    // Semicolons are used where the decimal mark is a comma.
    const mayGroup = sheet.separator === ';' && thousands !== '.' && example.includes('.');
    data.remarks.push(mayGroup ? { key: 'maybeThousands', level: 'warning', details } : { key: 'readAs', details });
  }
  if (flagged) data.remarks.push({ key: 'flags', details: { text: flagged } });
  if (gaps.length)
    data.remarks.push({ key: 'emptyYears', details: { text: gaps.slice(0, 6).join(', ') + (gaps[6] ? '…' : '') } });

  const entries = given.map(({ line, cells }, i) => {
    const [place, time] = [{ name, row: line, column: headings[counted] }, cells[at] ?? ''];
    const year = timeIn(time, headings[at], data.options.thousands);
    if (year === undefined) throw new InputError('notYear', { text: time }, { ...place, column: headings[at] });
    const count = within(place, () => readNumber(texts[i], thousands));
    if (count < 0) throw new InputError('tooSmall', { text: texts[i], least: 0 }, place);
    if (count > 1e15) throw new InputError('tooBig', { text: texts[i], most: 1e15 }, place);
    return { year, time, count, place };
  });
  const dated = entries.find(({ time }) => isDate(time));
  if (dated) data.remarks.push({ key: 'datesAsYears', details: { text: dated.time, year: String(dated.year) } });
  if (wrapRound(entries.map(({ year }) => year)))
    throw new InputError('notYear', { text: entries[0].time }, { ...entries[0].place, column: headings[at] });
  entries.sort((a, b) => a.year - b.year);
  const twice = entries.find(({ year }, i) => year === entries[i - 1]?.year);
  if (twice) throw new InputError('repeatedYear', { text: String(twice.year) }, { name, row: twice.place.row });
  return {
    years: entries.map(({ year }) => year),
    counts: entries.map(({ count }) => count),
    places: entries.map(({ place }) => place),
    timeHeading: areYears(
      headings[at],
      entries.map(({ time }) => time),
    )
      ? undefined
      : headings[at],
    countHeading: /^(#\d+|counts?|n|value)$/i.test(headings[counted]) ? undefined : headings[counted],
    isInMultiples: (multipleIn(headings[counted]) ?? 1) > 1,
  };
}

function readInto(data: CountData, source: Excerpt): void {
  if (source.fault) throw source.fault;
  if (data.options.sexes.length) data.remarks.push({ key: 'notUsed', level: 'warning', details: { text: 'sexes' } });
  const sheets = sheetsOf(source);
  const names = new Names(data.options.columns, [], sheets);
  const [found, where] = sheetOf(source, names, data);
  const { headings } = found;
  data.asRead = [readingOf(source, found, found.rows)];
  checkOverflow(found);
  const [labels, numbers] = columnsOf(found, names, data);
  if (names.unmatched)
    throw new InputError(
      'noSuchColumn',
      { text: names.unmatched.join(': '), choices: headings.join(', ') },
      { name: 'columns' },
    );
  const named = columnsNamed(found, numbers, data);
  const keys = labels.filter(({ at }) => ![...named.values()].includes(at));
  const [first] = named.values();
  const [counted, evidence]: [number, Evidence[]] = named.size
    ? [first, [{ clue: 'heading' }]]
    : countsAmong(numbers, found, names, data);
  const sole = data.options.wanted?.find(({ isSole }) => isSole);
  if (sole && !named.size) named.set(sole.name, counted);
  if (found.isNumbered) data.remarks.push({ key: 'yearsNumbered' });
  if (found.runnerUp !== undefined) {
    const [text, other] = [headings[found.at], headings[found.runnerUp]];
    data.remarks.push({
      key: 'yearsNarrowly',
      level: 'warning',
      details: { text, other, columns: withPair(data.options.columns, ['year', other]) },
    });
  }
  // Tables that stand side by side have years of their own.
  const nearest = findLastIndex(headings, (heading, i) => i < counted && heading === headings[found.at]);
  const table = { ...found, at: Math.max(nearest, found.at) };
  const rows = rowsOfOne(datedRows(table, numbers, counted), keys, [table.at, counted], where, data);
  data.asRead = [readingOf(source, table, rows, [counted, ...named.values()], evidence)];
  if (first === undefined) checkCounted(rows, keys, counted, table, names, data);
  const all = [...new Set([counted, ...named.values()])].map((at) => countsIn(source.name, table, rows, at, data));
  data.byYear = all[0];
  data.byName = new Map([...named.keys()].map((name, i) => [name, all[i]]));
}

export function readByYear(sources: readonly Excerpt[], options: TableOptions): CountData {
  const data: CountData = {
    ...{ options, sources, tables: [], series: [], asRead: [], choices: [], remarks: [] },
    ...{ used: new Set(), takenFor: new Map(), units: new Map() },
  };
  try {
    if (sources[1]) throw new InputError('conflict', { other: sources[0].name }, { name: sources[1].name });
    readInto(data, sources[0]);
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    data.fault = placed({ name: sources[0].name }, fault);
  }
  return data;
}
