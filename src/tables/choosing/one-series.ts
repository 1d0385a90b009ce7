import { InputError } from '../../input/errors.js';
import { sum } from '../../numerics/vectors.js';
import { groupBy } from '../../runtime/arrays.js';
import { isTotal, says } from '../labels/words.js';
import { asSexes } from '../report/fixes.js';
import { sizeOf } from '../roles/shapes.js';
import { addsUp } from '../roles/tiling.js';
import { type Label, type Series, isCount, labelOf, outlineOf, tilingOf } from '../series.js';
import type { TableData } from '../table-data.js';
import { afterPairs, sexesText, withPair } from './terms.js';
import { totalAmong } from './totals.js';
import { clearest, listed, valuesOf } from './where.js';

/** A label in which rival series differ. */
interface Difference extends Omit<Label, 'text'> {
  values: string[];
}

/** Whether two columns say the same: but for rounding, for the sign of a pyramid's men, and for a life table's radix. */
function agree(one: Series, other: Series): boolean {
  const [first, second] = [one, other].map((series) => {
    const { numbers } = outlineOf(series);
    const scale = /^[lL]x$/.test(series.quantity ?? '')
      ? numbers[0]
      : isCount(series)
        ? 1 / (series.unit ?? 1)
        : (series.per ?? 1);
    return numbers.map((number) => (series.quantity === 'population' ? Math.abs(number) : number) / scale);
  });
  // Only columns that are written to different scales have been rounded apart.
  const slack =
    one.per !== other.per || (one.quantity === 'lx' && outlineOf(one).numbers[0] !== outlineOf(other).numbers[0])
      ? 0.006 * Math.max(...first)
      : 0;
  const isClose = (number: number, i: number): boolean =>
    Object.is(number, second[i]) || Math.abs(number - second[i]) <= slack + 1e-9 * Math.abs(number);
  return first.length > 0 && first.length === second.length && first.every(isClose);
}

function differencesAmong(rivals: Series[]): Difference[] {
  const labels = new Map(
    rivals.slice(0, 50).flatMap((series) => series.labels.map((label) => [label.name, label] as const)),
  );
  const isOneTable = rivals.every(({ name }) => name === rivals[0].name);
  return [...labels.values()]
    .map(({ name, role, from }) => ({
      name,
      role,
      from,
      values: [...new Set(rivals.map((one) => labelOf(one, name)))],
    }))
    .filter(({ values, from }) => values.length > 1 && (isOneTable || from !== 'column' || !values.includes('')));
}

/** The value of a label that stands for all the others, if one does. */
function totalOf({ name, values }: Difference, rivals: Series[]): string | undefined {
  const byValue = groupBy(rivals, (one) => labelOf(one, name));
  const sizesOf = (value: string): { sizes: number[]; cells: number } => {
    const numbers =
      byValue.get(value)?.map((one) => outlineOf(one).numbers.map((number) => Math.abs(number) * (one.unit ?? 1))) ??
      [];
    return { sizes: [sum(numbers.flat()), sum(numbers.map(([youngest]) => youngest))], cells: numbers[0]?.length ?? 0 };
  };
  const areCounts =
    isCount(rivals[0]) && rivals[0].quantity !== 'migration' && rivals.length <= 2000 && !rivals.some(({ per }) => per);
  return totalAmong({ name, values }, areCounts ? sizesOf : undefined);
}

/** The values that need no asking for: a total, the medium variant, a heading with nothing added, or a whole run of years. */
function usualIn(difference: Difference, rivals: Series[], all: Series[]): string[] {
  const { name, role, from, values } = difference;
  if (from === 'table' || from === 'title' || role === 'year') return [];
  const total = totalOf(difference, rivals);
  if (total !== undefined && isTotal(total)) return [total];
  const medium =
    role === 'variant' || values.some((text) => says(text, 'variant'))
      ? values.filter((text) => says(text, 'medium'))
      : [];
  const shortest = medium.filter(
    (text) => text.length === Math.min(...medium.map(({ length }) => length)) || /^estimates$/i.test(text),
  );
  if (shortest.length && shortest.length < values.length) return shortest;
  if (shortest.length === 2) return shortest.slice(0, 1);
  if (total !== undefined) return [total];
  if (from !== 'heading' || role) return [];
  // The same people in fewer groups are no rival, and nor are groups that overlap.
  const [finest, ...coarser] = [...rivals].sort((a, b) => tilingOf(b).groups.length - tilingOf(a).groups.length);
  const repeats = (one: Series, count = tilingOf(one).groups.length): boolean =>
    !count || (count < tilingOf(finest).groups.length && addsUp(sizeOf(finest), sizeOf(one), count));
  if (isCount(finest) && coarser.every((one) => repeats(one))) return [labelOf(finest, name)];
  const byValue = groupBy(all, (one) => labelOf(one, name));
  const long = values.filter((text) => byValue.get(text)?.[1]);
  return long.length === 1 ? long : values.filter((text) => !text && rivals[0].sex);
}

/** Asks which of some values to use, and keeps them for a menu. */
export function question(
  data: TableData,
  name: string,
  values: string[],
  series: Series,
  choices = listed(values),
): InputError {
  data.choices.push({ name, values, chosen: null });
  const [text] = values;
  const details = { column: name, choices, text, where: withPair(data.options.where, [name, text]) };
  return new InputError('severalGroups', details, { name: series.name, row: series.rows[0].line });
}

/** Asks about a label. If its two values may be the sexes, in words that we lack, says how to name them too. */
function questionOf(data: TableData, { name, role }: Difference, rivals: Series[], all: Series[]): InputError {
  const differing = rivals.find((series) => labelOf(series, name) !== labelOf(rivals[0], name)) ?? rivals[1];
  const error = question(data, name, valuesOf(role === 'year' ? rivals : all, name), differing);
  const couldBeSexes = !role && !differing.sex && differing.quantity === 'population';
  const [male, female] = ((couldBeSexes && asSexes(rivals)) || []).map((series) => labelOf(series, name));
  if (!male || !female || !/^(column|block)$/.test(differing.labels.find((one) => one.name === name)?.from ?? ''))
    return error;
  const details = { ...error.details, wording: 'twoGroups', sexes: sexesText(male, female) };
  return new InputError(error.code, details, error.place);
}

function undecided(data: TableData, differences: Difference[], rivals: Series[], all: Series[]): InputError {
  const [one, other] = rivals;
  const among = (...places: Label['from'][]): Difference | undefined =>
    clearest(
      differences.filter(
        ({ from, name, values }) => places.includes(from) && name !== 'Column' && values.some(Boolean),
      ),
    );
  const isOneColumn = one.handle === other.handle;
  const label =
    among('column', 'block', 'heading') ??
    (one.name === other.name || isOneColumn ? (among('sheet') ?? among('title')) : undefined) ??
    (isOneColumn ? among('table') : undefined);
  if (label) return questionOf(data, label, rivals, all);
  if (isOneColumn)
    return new InputError(
      'repeatedAge',
      { text: other.observations()[0].label },
      { name: other.name, row: other.rows[0].line },
    );

  const values = valuesOf(rivals, 'Column');
  if (values.length > 1) data.choices.push({ name: 'Column', values, chosen: null });
  const ours = [one.quantity === 'birth_order' ? `birth_${one.order}` : one.quantity, one.sex]
    .filter(Boolean)
    .join(' ');
  const others = data.options.columns.filter((pair) => !rivals.some(({ handle }) => pair.includes(handle)));
  const details = {
    text: one.heading,
    other: other.heading,
    name: one.quantity ?? '',
    columns: withPair(others, [ours, one.handle]),
  };
  const couldBeSexes = rivals.length === 2 && one.quantity === 'population' && !one.sex && one.panel === other.panel;
  const [men, women] = asSexes(rivals) ?? rivals;
  const both = afterPairs(others, sexesText(men.handle, women.handle));
  if (couldBeSexes) return new InputError('twoPopulations', { ...details, both }, { name: one.name });
  return new InputError('twoColumns', details, { name: other.name });
}

/** Rows of different places never make one series, even where their years or their quantities differ. */
function checkOnePlace(data: TableData, series: Series[]): void {
  for (const name of new Set(series.map((one) => one.name))) {
    const all = [...data.used, ...series].filter(
      (one) => one.name === name && one.panel.sheet === series.find((other) => other.name === name)?.panel.sheet,
    );
    const place = clearest(
      differencesAmong(all).filter(({ role, values }) => role === 'place' && !values.includes('')),
    );
    if (place)
      throw question(
        data,
        place.name,
        valuesOf(data.series, place.name),
        all.find((one) => labelOf(one, place.name) === place.values[1]) ?? all[0],
      );
  }
}

/** Leaves one series for each year. Two that agree are one; two that disagree are a question, unless one is the usual. */
export function oneForEachYear(data: TableData, candidates: Series[]): Series[] {
  const years = groupBy(candidates, ({ year }) => year);
  const rivals = [...years.values()].find(([first, ...others]) => !others.every((other) => agree(first, other)));
  if (!rivals) {
    const chosen = [...years.values()].map(([first]) => first);
    checkOnePlace(data, chosen);
    return chosen.sort((a, b) => (a.year ?? 0) - (b.year ?? 0));
  }

  const differences = differencesAmong(rivals);
  // A total in words is looked for before the same in codes, so that the note is in words.
  const inWords = clearest(differences);
  for (const difference of new Set([inWords ?? [], differences].flat())) {
    const { name, values } = difference;
    const usual = usualIn(difference, rivals, candidates);
    if (!usual.length) continue;
    if (usual[0]) data.choices.push({ name, values: valuesOf(candidates, name), chosen: usual[0] });
    const heading = rivals.find((one) => labelOf(one, name) === usual[0])?.heading ?? '';
    data.remarks.push(
      name === 'Column'
        ? { key: 'chosenColumn', details: { text: usual[0] || heading } }
        : { key: 'chosen', details: { column: name, text: usual[0] } },
    );
    return oneForEachYear(
      data,
      candidates.filter((one) => usual.includes(labelOf(one, name)) || !values.includes(labelOf(one, name))),
    );
  }
  throw undecided(data, differences, rivals, candidates);
}
