// Of a table by year, the columns of labels and the one column of counts.
import { InputError } from '../../input/errors.js';
import { parseNumber } from '../../input/number.js';
import { spelling } from '../../input/text.js';
import { sum } from '../../numerics/vectors.js';
import { withPair } from '../choosing/terms.js';
import { type Evidence, type Offer, type Verdict, weigh } from '../evidence.js';
import type { Concept } from '../labels/lexicon.js';
import { roleOf } from '../labels/meaning.js';
import { says, saysOnly, without } from '../labels/words.js';
import { holdsNothing, holdsNumber } from '../layout/cells.js';
import type { ByYear } from '../layout/year-table.js';
import type { Label } from '../series.js';
import type { TableData } from '../table-data.js';
import { Names } from './authors-names.js';
import { addsUp } from './tiling.js';

export const ROWS_JUDGED = 2000;

/** A column of labels. */
export interface Key extends Omit<Label, 'text'> {
  at: number;
}

/** The columns beside the years, as labels and numbers. */
export function columnsOf({ headings, rows, at: time }: ByYear, names: Names, data: TableData): [Key[], number[]] {
  const [keys, numbers]: [Key[], number[]] = [[], []];
  for (const [at, name] of headings.entries()) {
    const named = names.of([name], at);
    const given = rows.slice(0, ROWS_JUDGED).flatMap(({ cells }) => (holdsNothing(cells[at]) ? [] : cells[at]));
    const role = named ? named.role : roleOf(name);
    const isAskedFor = data.options.where.some(([wanted]) => spelling(wanted) === spelling(name));
    const isNumeric = named?.quantity ?? 2 * given.filter(holdsNumber).length > given.length;
    // R numbers the rows of the files that it writes.
    const isIndex = name === '#1' && given.every((cell, i) => Number(cell) - Number(given[0]) === i);
    if (at === time || named?.quantity === 'other' || (isIndex && !named)) continue;
    if (isNumeric && !role && !isAskedFor) numbers.push(at);
    else if (given.length) keys.push({ at, name, role: role === 'label' ? undefined : role, from: 'column' });
  }
  return [keys, numbers];
}

/** "Total count" says no more than that it counts. "Total rainfall" does. */
const saysJust = (heading: string, concept: Concept): boolean =>
  says(heading, concept) &&
  !/\p{L}/u.test(without(heading, 'population', 'size', 'total', 'value', 'thousand', 'million'));

/** Whether a label is that of growth, such as λ, "r", "N(t+1)/N(t)" or "Change (%)"; of a logarithm; or of per cent and no more. */
export function namesNoCounts(label: string, cells: () => string[]): boolean {
  const isOfGrowth = says(label, 'growing', 'change');
  const isOnlyThat = isOfGrowth && !/\p{L}/u.test(without(label, 'growing', 'change', 'population', 'size'));
  // "Growth" may head a culture's size, which rises far beyond any λ.
  const areFactors = (): boolean => says(label, 'change') || cells().every((cell) => !(parseNumber(cell) > 3));
  return (
    /^r$|^n.*\/ ?n/i.test(label) ||
    says(label, 'lambda') ||
    saysOnly(label, 'percent', 'rate') ||
    saysOnly(label, 'rate') ||
    (isOfGrowth && says(label, 'rate', 'percent')) ||
    (isOnlyThat && areFactors())
  );
}

/** The column of counts, and why it is taken for them. */
export function countsAmong(
  numbers: number[],
  { headings, rows }: ByYear,
  names: Names,
  data: TableData,
): [at: number, evidence: Evidence[]] {
  const isNamed = (at: number): boolean => !!names.of([headings[at]], at);
  const candidates = numbers.filter(
    (at) => isNamed(at) || !namesNoCounts(headings[at], () => rows.map(({ cells }) => cells[at] ?? '')),
  );
  const fixFor = (at: number): string => {
    const isTwice = headings.lastIndexOf(headings[at]) > headings.indexOf(headings[at]);
    const others = data.options.columns.filter((pair) => !isTwice || !pair.includes(headings[at]));
    return withPair(others, ['population', isTwice ? `#${at + 1}` : headings[at]]);
  };
  if (!numbers.length) throw new InputError('noCounts');
  if (!candidates.length)
    throw new InputError('noCounts', {
      wording: 'ratesNotCounts',
      text: headings[numbers[0]],
      columns: fixFor(numbers[0]),
    });

  const totals = candidates.filter((at) => saysJust(headings[at], 'total')).slice(0, 5);
  const sizeOf = (at: number): number =>
    sum(rows.slice(0, ROWS_JUDGED).map(({ cells }) => parseNumber(cells[at] ?? '', data.options.thousands) || 0));
  const isSum = (at: number): boolean =>
    candidates.length > 2 && addsUp(sizeOf(at), sum(candidates.map(sizeOf)) - sizeOf(at), rows.length);
  const verdict = weigh<Offer<number>>(
    candidates.map((reading) => {
      const heading = headings[reading];
      const isOfPeople = saysJust(heading, 'population') || /^n$/i.test(heading);
      return [
        { reading, clue: isNamed(reading) ? 'author' : 'habit' },
        (isOfPeople || totals.includes(reading)) && { reading, clue: 'heading' },
        (isOfPeople || saysJust(heading, 'value')) && { reading, clue: 'need' },
        totals.includes(reading) &&
          isSum(reading) && {
            reading,
            clue: 'arithmetic',
            witness: candidates
              .filter((at) => at !== reading)
              .map((at) => headings[at])
              .slice(0, 3)
              .join(' + '),
          },
      ];
    }),
  ) as Verdict<Offer<number>>;
  const { reading: at, runnerUp, grounds } = verdict;
  const text = headings[at];
  if (runnerUp !== undefined)
    throw new InputError('twoColumns', {
      wording: 'whichCounts',
      text,
      other: headings[runnerUp],
      columns: fixFor(at),
    });
  if (isNamed(at)) return [at, grounds.slice(0, 1)];
  if (numbers.length > 1) data.remarks.push({ key: 'takenFor.population', details: { text } });
  if (says(text, 'percent') || rows.some(({ cells }) => cells[at]?.includes('%')))
    data.remarks.push({ key: 'sharesAsCounts', level: 'warning', details: { text } });
  return [at, grounds.length > 1 ? grounds.slice(0, -1) : [{ clue: 'need' }]];
}

/** For a model with variables of its own: the column of each that a heading names. "Hares" names a `Hare` too. */
export function columnsNamed(table: ByYear, numbers: number[], data: TableData): Map<string, number> {
  const { headings, at: time, sheet, rows } = table;
  // The row next to the counts may hold only their units.
  const higher = sheet.rows[sheet.rows.indexOf(rows[0]) - 2]?.cells ?? [];
  const { wanted = [] } = data.options;
  const found = new Map<string, number>();
  const stem = (heading: string): string => spelling(heading.replace(/\s[([].*/, '')).replace(/(\p{L}{3})s$/u, '$1');
  // Those that are exact have the first choice, since `N` and `n` may both be there.
  for (const formOf of [String, stem])
    for (const { name, headings: own } of wanted) {
      const isFree = (at: number): boolean => at !== time && ![...found.values()].includes(at);
      const fits = (heading: string, at: number): boolean =>
        own.some((one) => one === `#${at + 1}` || [heading, higher[at] ?? ''].map(formOf).includes(formOf(one)));
      const at = headings.findIndex((heading, i) => isFree(i) && fits(heading, i));
      if (at >= 0 && !found.has(name)) found.set(name, at);
    }
  const choices = headings.filter((_, at) => at !== time).join(', ');
  const missing = wanted.find(({ name, isStated }) => isStated && !found.has(name));
  if (missing)
    throw new InputError(
      'noSuchColumn',
      { text: `${missing.name}: ${missing.headings[0]}`, choices },
      { name: 'columns' },
    );
  if (wanted.length && !found.size && !wanted.some(({ isSole }) => isSole)) {
    const columns = withPair(data.options.columns, [wanted[0].name, headings[numbers[0]] ?? '…']);
    throw new InputError('noNamedColumn', {
      choices,
      names: [...new Set(wanted.flatMap((one) => one.headings))].join(', '),
      columns,
    });
  }
  const unused = numbers.filter((at) => found.size && ![...found.values()].includes(at)).map((at) => headings[at]);
  if (unused.length) data.remarks.push({ key: 'notUsed', level: 'warning', details: { text: unused.join(', ') } });
  return found;
}
