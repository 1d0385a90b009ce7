// Of a table by year, the rows of one population.
import { InputError } from '../../input/errors.js';
import type { Row } from '../../input/grid/delimited.js';
import { parseNumber } from '../../input/number.js';
import { folded } from '../../input/text.js';
import { groupBy } from '../../runtime/arrays.js';
import { isTotal, says } from '../labels/words.js';
import { unflagged } from '../layout/cells.js';
import type { ByYear } from '../layout/year-table.js';
import type { Names } from '../roles/authors-names.js';
import { type Key, ROWS_JUDGED, namesNoCounts } from '../roles/counts-by-year.js';
import type { TableData } from '../table-data.js';
import { type Term, fit, withPair } from './terms.js';
import { totalAmong } from './totals.js';
import { clearest, listed } from './where.js';

/** Refuses rows that are all labelled as growth, unless the author has said that they are counts. */
export function checkCounted(
  rows: Row[],
  keys: Key[],
  counted: number,
  { headings }: ByYear,
  names: Names,
  { options }: TableData,
): void {
  const cells = (): string[] => rows.map((row) => row.cells[counted] ?? '');
  const labels = keys.flatMap((key) => (key.role === 'place' || valuesIn(rows, key)[1] ? [] : valuesIn(rows, key)));
  const text = labels.find((label) => label.length > 1 && namesNoCounts(label, cells));
  if (text && !names.of([headings[counted]], counted))
    throw new InputError('noCounts', {
      wording: 'ratesNotCounts',
      text,
      columns: withPair(options.columns, ['population', headings[counted]]),
    });
}

/** Each label once, however its case and accents were typed. */
function valuesIn(rows: Row[], { at }: Key): string[] {
  const texts = [...new Set(rows.map(({ cells }) => cells[at] ?? ''))].filter(Boolean);
  return [...new Map(texts.map((text) => [folded(text), text])).values()];
}

/** Gives a way to find the rows that have a label. */
function byLabel(rows: Row[], { at }: Key): (text: string) => Row[] {
  const groups = groupBy(rows, ({ cells }) => folded(cells[at] ?? ''));
  return (text) => groups.get(folded(text)) ?? [];
}

export function asking(name: string, values: string[], data: TableData): InputError {
  data.choices.push({ name, values, chosen: null });
  const where = withPair(data.options.where, [name, values[0]]);
  return new InputError('severalGroups', { column: name, choices: listed(values), text: values[0], where });
}

function answering(rows: Row[], keys: Key[], term: Term, data: TableData): Row[] {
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
function remarkOnLabels(rows: Row[], keys: Key[], data: TableData): void {
  for (const key of keys) {
    const [values, rowsWith] = [valuesIn(rows, key), byLabel(rows, key)];
    if (values.length > 1 && values.every((value) => rowsWith(value).length > 1))
      data.remarks.push({ key: 'onePopulation', details: { column: key.name, choices: listed(values) } });
  }
}

/** The rows that `where` asks for. If they are still of several populations it takes their total, or else asks. */
export function rowsOfOne(
  all: Row[],
  keys: Key[],
  [time, counted]: number[],
  where: readonly Term[],
  data: TableData,
): Row[] {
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
  const rowsWith = byLabel(rows, key);
  const countsOf = (label: string): number[] =>
    rowsWith(label).flatMap(({ cells }) => parseNumber(unflagged(cells[counted] ?? ''), data.options.thousands) || []);
  // Places are counted in different years, so each is judged by its largest count.
  const total = totalAmong(key, (label) => ({
    sizes: [countsOf(label).reduce((a, b) => Math.max(a, b), 0)],
    cells: 1,
  }));
  if (total === undefined || !isTotal(total)) throw asking(key.name, key.values, data);
  data.remarks.push({ key: 'chosen', details: { column: key.name, text: total } });
  return rowsOfOne(rows, keys, [time, counted], [[key.name, total]], data);
}
