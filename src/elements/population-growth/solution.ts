import { ticks } from 'd3-array';
import { checkCounts, countsIn } from '../../figure/data/takes-counts.js';
import type { Given } from '../../figure/definition.js';
import type { countries } from '../../i18n/messages/countries.js';
import type { counts } from '../../i18n/messages/counts.js';
import { InputError } from '../../input/errors.js';
import { type Harvest, growthAt, sizesAt, turnsOf } from '../../models/growth/course.js';
import { type Equilibrium, equilibria } from '../../models/growth/equilibria.js';
import { type Fit, type Fitted, type Known, fitInSteps, unknownsOf } from '../../models/growth/fit.js';
import { type Growth, MOST_RICKER_R, change, isMap } from '../../models/growth/laws.js';
import { type LongRun, longRun } from '../../models/growth/long-run.js';
import { valueAt } from '../../models/projection/paths.js';
import { tabulate } from '../../numerics/vectors.js';
import { lazy, memo } from '../../runtime/memo.js';
import { task } from '../../runtime/task.js';
import type { YearCounts } from '../../tables/read-by-year.js';
import { countsOfCountry } from '../shared/counts/by-year.js';
import type { CountryYear } from '../shared/people/country-year.js';
import type { SceneOf, ViewOf } from '../shared/scene.js';
import type { populationGrowth } from './messages.js';
import { type Inputs, MOST_YEARS, OF_THE_COUNTS } from './parameters.js';
import { countsOf } from './presets.js';

export interface Solution {
  /** With the harvest that it has in the end. */
  growth: Growth;
  /** A harvest that changes, and the time from which it no longer does. */
  changing?: { harvest: Harvest; until: number };
  initial: number;
  years: number;
  observed?: YearCounts;
  /** The country whose counts those are. */
  place?: CountryYear;
  /** The values that come from the counts. */
  fitted: (keyof Fitted)[];
  /** Those that the counts leave open under the model that was asked for, which has then given way to the exponential. */
  unsettled: (keyof Fitted)[];
  isThresholdAssumed: boolean;
  isCensus: boolean;
  /** The moments that are drawn, from 0, and the size at each. */
  times: number[];
  sizes(): number[];
  equilibria(): Equilibrium[];
  longRun(): LongRun;
}

type Messages = typeof countries & typeof counts & typeof populationGrowth;
export type Scene = SceneOf<Solution, Messages>;
export type View = ViewOf<Solution, Messages>;

const USUAL = { r: 0.3, capacity: 1000, initial: 50, years: 40 };

function checkRates({ model, r, capacity, alleeThreshold = 0 }: Known): void {
  const text = String(r);
  if (r !== undefined && r <= 0 && model !== 'exponential')
    throw new InputError('notAbove', { text, least: 0 }, { name: 'r' });
  if (r !== undefined && r > MOST_RICKER_R && model === 'ricker')
    throw new InputError('tooBig', { text, most: MOST_RICKER_R }, { name: 'r' });
  if (model === 'allee' && capacity !== undefined && capacity <= alleeThreshold) {
    const details = { text: String(capacity), other: 'allee-threshold', value: alleeThreshold };
    throw new InputError('mustExceed', details, { name: 'capacity' });
  }
}

/** The years of the counts, from the first. */
function timesOf({ years, counts, places }: YearCounts, known: Known, name?: string): number[] {
  const times = years.map((year) => year - years[0]);
  const odd = isMap(known) ? times.findIndex((time) => time % 1) : -1;
  if (odd >= 0) throw new InputError('notWhole', { text: String(years[odd]) }, { name, row: places?.[odd].row });
  if (times[times.length - 1] > MOST_YEARS)
    throw new InputError(
      'tooBig',
      { text: String(years[years.length - 1]), most: String(years[0] + MOST_YEARS) },
      { name },
    );
  if (!counts.some(Boolean)) throw new InputError('nobody', {}, { name });
  return times;
}

const TOO_FEW: Fit = { r: NaN, capacity: NaN, initial: NaN, unsettled: ['capacity'] };

type Fitter = (known: Known) => { model: Known['model']; values: Fitted; unsettled: (keyof Fitted)[] };

/**
 * Gives the values that the author has not. A reader's slider holds one of them, and the others are fitted again.
 * Counts that show no limit, or are too few to show one, get the curve that has none.
 */
function fitterOf(observed: YearCounts, name?: string): Fitter {
  const [asked, plain] = tabulate(2, () =>
    memo(
      (known: Known) => {
        const times = timesOf(observed, known, name);
        return task(() => fitInSteps(known, times, observed.counts));
      },
      (known) => Object.values(known),
    ),
  );
  return (known) => {
    checkCounts(observed, 2, name);
    const unknowns = unknownsOf(known);
    const { unsettled, ...values } = observed.counts.length < unknowns.length ? TOO_FEW : asked(known)();
    if (!unsettled.length) return { model: known.model, values, unsettled };
    const { unsettled: stillOpen, ...instead } = plain({ ...known, model: 'exponential' })();
    if (stillOpen.length) throw new InputError('noFit', { name: stillOpen.join(', ') }, { name });
    return { model: 'exponential', values: instead, unsettled };
  };
}

function checkSpan(growth: Growth, initial: number, years: number): void {
  if (isMap(growth) && years % 1) throw new InputError('notWhole', { text: String(years) }, { name: 'years' });
  const lasts = (690 - Math.log(initial)) / (growth.r - growth.effort);
  if (growth.model === 'exponential' && change(growth, initial) > 0 && years > lasts)
    throw new InputError('overflow', { text: String(Math.ceil(lasts)) }, { name: 'years' });
}

/** The paths among the two, by years from the `first`. */
function changingHarvest({ quota, effort, model }: Inputs, first = 0): Solution['changing'] {
  const [ofQuota, ofEffort] = [quota, effort].map((one) =>
    typeof one === 'number' ? undefined : one.map(([year, value]) => [year - first, value] as const),
  );
  const harvest = { quota: ofQuota, effort: ofEffort };
  const last = Math.max(0, ...turnsOf(harvest));
  if (last > MOST_YEARS)
    throw new InputError(
      'tooBig',
      { text: String(first + last), most: String(first + MOST_YEARS) },
      { name: ofQuota ? 'quota' : 'effort' },
    );
  return (ofQuota ?? ofEffort) && { harvest, until: isMap({ model }) ? Math.ceil(last) : last };
}

/** Round times, with the end and any `others` before it. */
function momentsIn(years: number, others: number[]): number[] {
  return [...new Set([...ticks(0, years, 120), ...others.filter((time) => time > 0 && time < years), years])].sort(
    (a, b) => a - b,
  );
}

export function solve(values: Inputs, given: Given): Solution {
  const { observed, place, fit } = given.independentOf(['model', 'effort', ...OF_THE_COUNTS], () => {
    const ofCountry = countsOfCountry(given, values);
    const found = ofCountry?.observed ?? countsIn(given) ?? countsOf(given.preset);
    const name = ofCountry ? 'year' : given.tables[0]?.name;
    return { observed: found, place: ofCountry?.place, fit: found && fitterOf(found, name) };
  });
  const changing = changingHarvest(values, observed?.years[0]);
  const [quota, effort] = [values.quota, values.effort].map((one) => valueAt(one, Infinity));
  const usual: Partial<Fitted> = observed ? {} : USUAL;
  const { r = usual.r, capacity = usual.capacity, initial = usual.initial } = values;
  const usualThreshold = observed ? Math.min(...observed.counts.filter(Boolean)) / 2 : (capacity ?? 0) / 5;
  const { alleeThreshold = usualThreshold } = values;
  const known = { model: values.model, r, capacity, initial, alleeThreshold };
  checkRates(known);
  const { model, values: fitted, unsettled } = fit?.(known) ?? { ...known, values: known as Fitted, unsettled: [] };
  const { initial: start, ...rates } = fitted;
  const growth = { ...rates, model, alleeThreshold, quota, effort };

  const { years = observed ? observed.years[observed.years.length - 1] - observed.years[0] : USUAL.years } = values;
  const { harvest, until = 0 } = changing ?? {};
  const turns = turnsOf(harvest ?? {});
  for (const time of [0, ...turns]) checkSpan(growthAt(growth, harvest ?? {}, time), start, years);
  const counted = observed?.years.map((year) => year - observed.years[0]) ?? [];
  const times = isMap(growth) ? tabulate(years + 1, (year) => year) : momentsIn(years, [...counted, ...turns]);
  return {
    growth,
    changing,
    initial: start,
    years,
    observed,
    place,
    fitted: observed ? unknownsOf({ ...known, model }) : [],
    unsettled,
    isThresholdAssumed: !!observed && values.model === 'allee' && values.alleeThreshold === undefined,
    isCensus: !!observed && !place && !given.tables.length,
    times,
    sizes: lazy(() => sizesAt(growth, start, times, harvest)),
    equilibria: lazy(() => equilibria(growth)),
    longRun: lazy(() =>
      longRun(growth, harvest ? Math.min(sizesAt(growth, start, [until], harvest)[0], 1e300) : start),
    ),
  };
}
