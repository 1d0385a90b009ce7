import { InputError } from '../input/errors.js';
import type { Pairs } from '../input/pairs.js';
import type { Sex } from '../input/sex-words.js';
import { memo, memoEach } from '../runtime/memo.js';
import { type Steps, finish } from '../runtime/steps.js';
import { sharedSteps } from '../runtime/task.js';
import type { Excerpt } from './choosing/long-tables.js';
import { oneForEachYear, question } from './choosing/one-series.js';
import { withPair } from './choosing/terms.js';
import { seriesWhere, valuesOf } from './choosing/where.js';
import type { Quantity } from './labels/meaning.js';
import { fixFor } from './report/fixes.js';
import { type RoleOptions, type Understanding, understand } from './roles/all-series.js';
import { type Series, isCount, labelOf, outlineOf } from './series.js';
import type { TableData, TableOptions } from './table-data.js';

/** A table with more series than this has yet to be chosen from. */
const MOST_PREPARED = 3000;

const isKnown = ({ quantity }: Series): boolean => !!quantity && quantity !== 'other';

/** The text of `columns` that would name a series. */
export const naming = ({ options }: Pick<TableData, 'options'>, ours: string, { handle }: Series): string =>
  withPair(options.columns, [ours, handle]);

/** The details of a fault in some series: their headings, and the fix if one of them could be what is wanted. */
function lacking(
  code: string,
  wanted: string,
  series: readonly Series[],
  options: TableOptions,
): InputError['details'] {
  const text = [...new Set(series.map(({ heading }) => heading))].join(', ');
  const offer = fixFor(wanted, series);
  return offer ? { text, columns: withPair(options.columns, offer.pair) } : { text, wording: `${code}.noOffer` };
}

function checkKnown(series: readonly Series[], options: TableOptions): void {
  const wanted = options.expected === 'people' ? 'population' : 'rates';
  for (const name of new Set(series.map((one) => one.name))) {
    const own = series.filter((one) => one.name === name);
    if (!own.some(isKnown))
      throw new InputError('noKnownColumn', lacking('noKnownColumn', wanted, own, options), { name });
  }
}

function narrow(
  sources: readonly Excerpt[],
  { series: all, tables, fault }: Understanding,
  options: TableOptions,
): Pick<TableData, 'series' | 'choices' | 'fault'> {
  const choices = sources.flatMap((source) => source.choices ?? []);
  let series = all;
  try {
    const early = sources.find((source) => source.fault)?.fault ?? fault;
    if (early) throw early;
    const blank = sources.find(({ name }) => !all.some((one) => one.name === name));
    if (blank) {
      const text =
        tables
          .find(({ source }) => source === blank)
          ?.panel.fields.map(({ heading }) => heading)
          .join(', ') ?? '';
      throw new InputError('noKnownColumn', { text, wording: 'noKnownColumn.noOffer' }, { name: blank.name });
    }
    series = seriesWhere(options.relabelled?.(all) ?? all, options.where, choices);
    checkKnown(series, options);
    return { series, choices };
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    return { series, choices, fault: thrown };
  }
}

/** For each list of tables, what was last made of it. Options are new objects each time, so they are compared as text. */
const parserOf = memoEach((sources: readonly Excerpt[]) => ({
  understanding: memo(
    (options: RoleOptions) => sharedSteps(understand(sources, options)),
    ({ columns, sexes, thousands, expected }) => [JSON.stringify([columns, sexes]), thousands, expected],
  ),
  narrowed: memo(
    (understanding: Understanding, options: TableOptions) => narrow(sources, understanding, options),
    (understanding, { where }) => [understanding, JSON.stringify(where)],
  ),
}));

/** Reads tables by age, and starts an empty account of their use. */
export function readByAge(sources: readonly Excerpt[], options: TableOptions): TableData {
  const parser = parserOf(sources);
  const understanding = finish(parser.understanding(options)());
  const { series, choices, fault } = parser.narrowed(
    understanding,
    sources.length ? options : { ...options, where: [] },
  );
  return {
    options,
    sources,
    tables: understanding.tables,
    series,
    fault,
    used: new Set(),
    takenFor: new Map(),
    units: new Map(),
    choices: [...choices],
    remarks: sources.flatMap((source) => source.remarks ?? []),
  };
}

/** Does beforehand, in small steps, what `readByAge` and a pyramid would otherwise do at once. */
export function* prepare(sources: readonly Excerpt[], options: TableOptions): Steps {
  yield* parserOf(sources).understanding(options)();
  yield;
  const { series } = readByAge(sources, options);
  for (const one of options.expected === 'people' ? series.slice(0, MOST_PREPARED) : []) {
    yield;
    outlineOf(one);
  }
}

export const has = ({ series }: TableData, quantities: readonly Quantity[]): boolean =>
  series.some(({ quantity }) => quantities.includes(quantity as Quantity));

const preferring = (test: (series: Series) => boolean, list: Series[]): Series[] =>
  list.some(test) ? list.filter(test) : list;

export function ambiguous({ heading, handle, name }: Series, choices: Quantity[], columns: Pairs): InputError {
  const details = { text: heading, choices: choices.join(', '), columns: withPair(columns, [choices[0], handle]) };
  return new InputError('ambiguousColumn', details, { name });
}

/** The fourth stage of reading: one of some series for each year, in order, of the first quantity that they have. */
export function choose(data: TableData, candidates: Series[], quantities: readonly Quantity[]): Series[] {
  const surest = preferring(
    ({ weak }) => !weak,
    preferring(({ named }) => named, candidates),
  );
  const best = preferring((series) => !isCount(series) || !series.per, surest);
  const quantity = quantities.find((one) => best.some((series) => series.quantity === one));
  const chosen = oneForEachYear(
    data,
    best.filter((series) => series.quantity === quantity),
  );
  const tied = chosen.find(({ isTied }) => isTied);
  if (tied) throw ambiguous(tied, [tied.quantity, tied.runnerUp] as Quantity[], data.options.columns);
  for (const series of chosen) data.used.add(series);
  return chosen;
}

/** The same, for the first of these sexes that the tables have. `undefined` is for both together. */
export function pick(data: TableData, quantities: readonly Quantity[], ...sexes: (Sex | undefined)[]): Series[] {
  const wanted = data.series.filter(({ quantity }) => quantities.includes(quantity as Quantity));
  const preferred = preferring(
    ({ named }) => named,
    wanted.filter(({ sex }) => sexes.includes(sex)),
  );
  const sex = sexes.find((one) => preferred.some((series) => series.sex === one));
  return choose(
    data,
    preferred.filter((series) => series.sex === sex),
    quantities,
  );
}

/** The series of a model that knows no calendar. */
export function oneYear(data: TableData, series: Series[]): Series | undefined {
  if (series.length < 2) return series[0];
  const dated = series.filter(({ year }) => year !== null);
  const { name } = dated[0].labels.find(({ role }) => role === 'year') ?? { name: 'Year' };
  const [first, last] = [dated[0], dated[dated.length - 1]];
  const values = valuesOf([...dated].reverse(), name);
  throw question(data, name, values, series[1], first === last ? labelOf(first, name) : `${first.year}–${last.year}`);
}

/** @param wanted What would do for the column, if that is more than its name says. */
export function missingColumn({ series, options }: TableData, name: string, wanted = name): InputError {
  const details = { name, ...lacking('missingColumn', wanted, series, options) };
  return new InputError('missingColumn', details, { name: series[0]?.name });
}
