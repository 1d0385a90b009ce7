// Of a table by year, the one column of counts and the rows of one population.
import type { Data } from '../account.js';
import { type Term, fit, withPair } from '../choosing/terms.js';
import { clearest, listed } from '../choosing/where.js';
import { InputError } from '../errors.js';
import type { Concept } from '../labels/lexicon.js';
import { roleOf } from '../labels/meaning.js';
import { isTotal, says, without } from '../labels/words.js';
import { holdsNothing, holdsNumber } from '../observations/cells.js';
import type { Names } from '../roles/names.js';
import type { Label } from '../series.js';
import type { Row } from '../sheets/delimited.js';
import { folded, spelling } from '../text.js';
import type { ByYear } from './layout.js';

const ROWS_JUDGED = 2000;

/** A column of labels. */
export interface Key extends Omit<Label, 'text'> {
  at: number;
}

/** The columns beside the years, as labels and numbers. */
export function columnsOf({ headings, rows, at: time }: ByYear, names: Names, data: Data): [Key[], number[]] {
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

/** The author's choice; or the only column of numbers; or the only one that says just that it counts, or is a total. */
export function countsAmong(numbers: number[], { headings }: ByYear, names: Names, data: Data): number {
  const ways = [
    (at: number) => !!names.of([headings[at]], at),
    () => true,
    (at: number) => saysJust(headings[at], 'population') || /^n$/i.test(headings[at]),
    (at: number) => saysJust(headings[at], 'total'),
    (at: number) => saysJust(headings[at], 'value'),
  ];
  const [at] = ways.map((way) => numbers.filter(way)).find(({ length }) => length === 1) ?? [];
  const [text, other] = numbers.map((one) => headings[one]);
  if (!text) throw new InputError('noCounts');
  if (at === undefined) {
    const isTwice = headings.lastIndexOf(text) > numbers[0];
    const others = data.options.columns.filter((pair) => !isTwice || !pair.includes(text));
    const columns = withPair(others, ['population', isTwice ? `#${numbers[0] + 1}` : text]);
    throw new InputError('twoColumns', { wording: 'whichCounts', text, other, columns });
  }
  if (numbers.length > 1 && !ways[0](at))
    data.remarks.push({ key: 'takenFor.population', details: { text: headings[at] } });
  return at;
}

/** Each label once, however its case and accents were typed. */
function valuesIn(rows: Row[], { at }: Key): string[] {
  const texts = [...new Set(rows.map(({ cells }) => cells[at] ?? ''))].filter(Boolean);
  return [...new Map(texts.map((text) => [folded(text), text])).values()];
}

/** Gives a way to find the rows that have a label. */
function byLabel(rows: Row[], { at }: Key): (text: string) => Row[] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const label = folded(row.cells[at] ?? '');
    if (!groups.has(label)) groups.set(label, []);
    groups.get(label)?.push(row);
  }
  return (text) => groups.get(folded(text)) ?? [];
}

export function asking(name: string, values: string[], data: Data): InputError {
  data.choices.push({ name, values, chosen: null });
  const where = withPair(data.options.where, [name, values[0]]);
  return new InputError('severalGroups', { column: name, choices: listed(values), text: values[0], where });
}

function answering(rows: Row[], keys: Key[], term: Term, data: Data): Row[] {
  const all = keys.map((key) => ({ ...key, values: valuesIn(rows, key) }));
  const fits = all.flatMap((key) => key.values.map((text) => ({ key, text, score: fit({ ...key, text }, term) })));
  const best = fits.reduce((one, other) => (other.score > one.score ? other : one), fits[0]);
  if (!best?.score) {
    const { name = '', values = [] } = clearest(all) ?? {};
    const details = {
      column: name,
      text: term[1],
      choices: listed(values, term[1]),
      ...(!name && { wording: 'noLabels' }),
    };
    throw new InputError('noRows', details, { name: 'where' });
  }
  data.choices.push({ name: best.key.name, values: best.key.values, chosen: best.text });
  return byLabel(rows, best.key)(best.text);
}

const namesPopulations = ({ name, role }: Key): boolean => role === 'place' || role === 'sex' || says(name, 'kind');

/** Says so if a label changes from some years to others, as it would between populations. */
function remarkOnLabels(rows: Row[], keys: Key[], data: Data): void {
  for (const key of keys) {
    const [values, rowsWith] = [valuesIn(rows, key), byLabel(rows, key)];
    if (values.length > 1 && values.every((value) => rowsWith(value).length > 1))
      data.remarks.push({ key: 'onePopulation', details: { column: key.name, choices: listed(values) } });
  }
}

/** The rows that `where` asks for. If they are still of several populations it takes their total, or else asks. */
export function rowsOfOne(all: Row[], keys: Key[], time: number, where: readonly Term[], data: Data): Row[] {
  const rows = where.reduce((some, term) => answering(some, keys, term, data), all);
  const yearsRepeat = new Set(rows.map(({ cells }) => cells[time])).size < rows.length;
  const open = keys
    .map((key) => ({ ...key, values: valuesIn(rows, key) }))
    .filter((key) => key.values.length > 1 && (yearsRepeat || namesPopulations(key)));
  // Notes differ from row to row, and tell no populations apart.
  const splits = ({ at }: Key): boolean =>
    new Set(rows.map(({ cells }) => `${cells[at]} ${cells[time]}`)).size === rows.length;
  const key = clearest(open.filter((one) => splits(one) && one.values.length < rows.length)) ?? clearest(open);
  if (!key) {
    remarkOnLabels(rows.slice(0, ROWS_JUDGED), keys, data);
    return rows;
  }
  const totals = key.values.filter(isTotal);
  if (totals.length !== 1) throw asking(key.name, key.values, data);
  data.remarks.push({ key: 'chosen', details: { column: key.name, text: totals[0] } });
  return rowsOfOne(rows, keys, time, [[key.name, totals[0]]], data);
}
