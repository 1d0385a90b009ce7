import { memo, memoEach } from '../numerics/memo.js';
import { type Steps, finish, sharedSteps } from '../numerics/steps.js';
import type { Data, TableOptions } from './account.js';
import { offerFor } from './choosing/offers.js';
import { oneForEachYear, question } from './choosing/rivals.js';
import type { Excerpt } from './choosing/sieve.js';
import { withPair } from './choosing/terms.js';
import { seriesWhere, valuesOf } from './choosing/where.js';
import { InputError } from './errors.js';
import type { Quantity } from './labels/meaning.js';
import type { Sex } from './labels/sexes.js';
import { type RoleOptions, type Understanding, understand } from './roles/tables.js';
import { type Series, isCount, labelOf, outlineOf } from './series.js';

/** A table with more series than this has yet to be chosen from. */
const MOST_PREPARED = 3000;

const isKnown = ({ quantity }: Series): boolean => !!quantity && quantity !== 'other' && quantity !== 'ex';

/** The text of `columns` that would name a series. */
export const naming = ({ options }: Pick<Data, 'options'>, ours: string, { handle }: Series): string =>
  withPair(options.columns, [ours, handle]);

/** The details of a fault in some series: their headings, and the mend if one of them could be what is wanted. */
function lacking(
  code: string,
  wanted: string,
  series: readonly Series[],
  options: TableOptions,
): InputError['details'] {
  const text = [...new Set(series.map(({ heading }) => heading))].join(', ');
  const offer = offerFor(wanted, series);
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
): Pick<Data, 'series' | 'choices' | 'fault'> {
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
    series = seriesWhere(all, options.where, choices);
    checkKnown(series, options);
    return { series, choices };
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    return { series, choices, fault: thrown };
  }
}

/** For each list of tables, what was last made of it. Options are new objects each time, so they are compared as text. */
const readerOf = memoEach((sources: readonly Excerpt[]) => ({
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
export function readData(sources: readonly Excerpt[], options: TableOptions): Data {
  const reader = readerOf(sources);
  const understanding = finish(reader.understanding(options)());
  const { series, choices, fault } = reader.narrowed(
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

/** Does beforehand, in small steps, what `readData` and a pyramid would otherwise do at once. */
export function* prepare(sources: readonly Excerpt[], options: TableOptions): Steps {
  yield* readerOf(sources).understanding(options)();
  yield;
  const { series } = readData(sources, options);
  for (const one of options.expected === 'people' ? series.slice(0, MOST_PREPARED) : []) {
    yield;
    outlineOf(one);
  }
}

export const has = ({ series }: Data, quantities: readonly Quantity[]): boolean =>
  series.some(({ quantity }) => quantities.includes(quantity as Quantity));

const preferring = (test: (series: Series) => boolean, list: Series[]): Series[] =>
  list.some(test) ? list.filter(test) : list;

/** The fourth stage of reading: one of some series for each year, in order, of the first quantity that they have. */
export function choose(data: Data, candidates: Series[], quantities: readonly Quantity[]): Series[] {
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
  for (const series of chosen) data.used.add(series);
  return chosen;
}

/** The same, for the first of these sexes that the tables have. `undefined` is for both together. */
export function pick(data: Data, quantities: readonly Quantity[], ...sexes: (Sex | undefined)[]): Series[] {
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
export function oneYear(data: Data, series: Series[]): Series | undefined {
  if (series.length < 2) return series[0];
  const dated = series.filter(({ year }) => year !== null);
  const { name } = dated[0].labels.find(({ role }) => role === 'year') ?? { name: 'Year' };
  const [first, last] = [dated[0], dated[dated.length - 1]];
  const values = valuesOf([...dated].reverse(), name);
  throw question(data, name, values, series[1], first === last ? labelOf(first, name) : `${first.year}–${last.year}`);
}

/** @param wanted What would do for the column, if that is more than its name says. */
export function missingColumn({ series, options }: Data, name: string, wanted = name): InputError {
  const details = { name, ...lacking('missingColumn', wanted, series, options) };
  return new InputError('missingColumn', details, { name: series[0]?.name });
}
