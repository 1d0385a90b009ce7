import type { Given } from '../../figure/definition.js';
import type { countries } from '../../i18n/messages/countries.js';
import type { vitalRates } from '../../i18n/messages/vital-rates.js';
import { InputError, outsideSpan } from '../../input/errors.js';
import { type Postponement, agesReached, postponed } from '../../models/lexis/postponement.js';
import { type Surface, cohortTotal, wholeAgesOf, yearsOf } from '../../models/lexis/surface.js';
import { lazy, memo, memoEach } from '../../runtime/memo.js';
import { yearAsked } from '../shared/people/country-year.js';
import type { SceneOf, ViewOf } from '../shared/scene.js';
import { madeUpDeaths } from '../shared/surfaces/made-up.js';
import { RATES, sourceIn } from '../shared/surfaces/source.js';
import type { Source } from '../shared/surfaces/types.js';
import type { lexisDiagram } from './messages.js';
import type { Inputs } from './parameters.js';

export interface Solution {
  source: Source;
  surface: Surface;
  year: number;
  cohort: number;
  /** The ends of their sliders. */
  years: readonly [number, number];
  cohorts: readonly [number, number];
  /** With no data, for births. */
  model?: Postponement;
}

type Messages = typeof countries & typeof vitalRates & typeof lexisDiagram;
export type Scene = SceneOf<Solution, Messages>;
export type View = ViewOf<Solution, Messages>;

/** The ages of mothers may move so far in all. */
const SHIFTS = [-5, 25];

/** Two centuries of progress, with a war that strikes the young and an epidemic that strikes all. */
const exampleDeaths = lazy((): Source => ({
  ...madeUpDeaths({
    years: [1850, 2060],
    between: [38, 88],
    progress: (year) => 1 / (1 + Math.exp((1965 - year) / 32)),
    shock: (year, age) => (year === 1890 ? 1.8 : year >= 1930 && year < 1934 && age >= 15 && age < 40 ? 3.5 : 1),
  }),
  rates: RATES,
}));

function modelOf({ children_: children, postponement: pace, postponedYears: years }: Inputs): Postponement {
  const [span, shift] = [years[1] - years[0], pace * (years[1] - years[0])];
  if (span > 200) throw new InputError('tooBig', { text: String(span), most: 200 }, { name: 'postponed-years' });
  if (shift < SHIFTS[0] || shift > SHIFTS[1]) {
    const details = { wording: 'tooFarShifted', shift, least: SHIFTS[0], most: SHIFTS[1] };
    throw new InputError('tooBig', details, { name: 'postponement' });
  }
  return { children, pace, years };
}

/** The years that a postponement's slider runs over. A surface has ten more on either side, and so holds still. */
export const USUAL_YEARS = [1950, 2030];

/** Made-up births have no first year, but are not drawn farther than this from the postponement. */
const FARTHEST = 300;

const modelSource = (model: Postponement, first: number, last: number): Source => ({
  surface: postponed(model, first, last),
  rates: RATES,
  sexes: [],
  lastObserved: last,
});

function checkWithin(name: string, value: number, [first, last]: readonly number[]): void {
  if (value < first || value > last) throw outsideSpan(name, value, first, last);
}

/** The surface grows to hold any year or cohort that is asked for. */
function madeUpBirths(values: Inputs, sourceFor: typeof modelSource): Solution {
  const model = modelOf(values);
  const [[from, to], [youngest, end]] = [model.years, agesReached(model)];
  const { year = Math.round((from + to) / 2), cohort = Math.round((from + to) / 2) - 30 } = values;
  for (const [name, value] of Object.entries({ year, cohort }))
    checkWithin(name, value, [from - FARTHEST, to + FARTHEST]);
  const usual = [Math.min(USUAL_YEARS[0], from) - 10, Math.max(USUAL_YEARS[1], to) + 10];
  const isUsual = from >= USUAL_YEARS[0] - 30 && to <= USUAL_YEARS[1] + 30;
  const [early, late] = isUsual ? usual : [from - 40, to + 40];
  const source = sourceFor(model, Math.min(early, year, cohort + youngest), Math.max(late, year, cohort + end - 1));
  return {
    source,
    surface: source.surface,
    year,
    cohort,
    years: [early, late],
    cohorts: [early - youngest, late + 1 - end],
    model,
  };
}

/** The last cohort that was observed to its end; or else the first that is projected to; or else one in the middle. */
const usualCohort = memoEach(({ surface, lastObserved }: Source): number => {
  const [[first, last], ages] = [yearsOf(surface), wholeAgesOf(surface)];
  const [youngest, oldest] = [ages[0].age, ages[ages.length - 1].age];
  for (let cohort = Math.max(lastObserved - oldest, first - youngest); cohort >= first - youngest; cohort--)
    if (cohortTotal(surface, cohort) !== null) return cohort;
  return Math.round((first + last - youngest - oldest) / 2);
});

export function solve(values: Inputs, given: Given): Solution {
  const { rate, sex } = values;
  const { read, sourceFor } = given.independentOf(['year', 'cohort'], () => ({
    read: sourceIn(given, { rate, sex, leastYears: 2 }) ?? (rate === 'mortality' ? exampleDeaths : undefined),
    sourceFor: memo(modelSource, (_, first, last) => [first, last]),
  }));
  if (!read) return madeUpBirths(values, sourceFor);
  const source = read();
  const { surface, country, lastObserved, isMadeUp } = source;
  const [years, ages] = [yearsOf(surface), wholeAgesOf(surface)];
  const cohorts = [years[0] - ages[ages.length - 1].age, years[1] - ages[0].age] as const;
  const {
    year = (country && yearAsked(country, values.where)) ?? (isMadeUp ? 1950 : lastObserved),
    cohort = isMadeUp ? 1910 : usualCohort(source),
  } = values;
  checkWithin('year', year, years);
  checkWithin('cohort', cohort, cohorts);
  return { source, surface, year, cohort, years, cohorts };
}

export const isOfBirths = ({ surface }: Solution): boolean => surface.rate === 'fertility';
