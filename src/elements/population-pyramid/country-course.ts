// A country's years: the UN's estimates, and then a projection that is the UN's for as long as the rates are.
import type { Given } from '../../figure/definition.js';
import type { Country, Rates } from '../../input/countries/country.js';
import { GROUP_YEARS as WIDTH, POPULATION_AGES } from '../../input/countries/format.js';
import type { Pairs } from '../../input/pairs.js';
import { type Conditions, type Step, impliedMigration, project } from '../../models/projection/cohort-component.js';
import type { Pyramid } from '../../models/projection/pyramid.js';
import { lifeExpectancy } from '../../models/schedules/life-table.js';
import { totalFertility } from '../../models/schedules/schedule.js';
import { clamp, tabulate } from '../../numerics/vectors.js';
import { lazy, memoEach } from '../../runtime/memo.js';
import { mapInSteps } from '../../runtime/steps.js';
import { task } from '../../runtime/task.js';
import { femaleShareOf, yearAsked } from '../shared/people/country-year.js';
import { type Inputs, conditionsFor } from './conditions.js';
import { type Course, checkYear, frameOf } from './course.js';
import type { Dated } from './source.js';
import { type Curved, type UnCourse, departureIn, followsUn } from './un-course.js';

/** The UN's conditions for each step, with the migrants that its populations imply, and what comes of them. */
const stepsOfUn = memoEach((country: Country) =>
  memoEach((year: number): { conditions: Conditions; step: Step } => {
    const { mortality, fertility, femaleShare } = country.ratesIn(year, WIDTH);
    const rates = { mortalityMale: mortality('male'), mortalityFemale: mortality('female'), fertility, femaleShare };
    const [from, to] = [country.peopleIn(year), country.peopleIn(year + WIDTH)];
    const conditions = { ...rates, migration: impliedMigration(from, to, rates) };
    return { conditions, step: project(from, 1, () => conditions)[0] };
  }),
);

const curvesOf = memoEach(({ ratesIn, firstYear, lastYear }: Country): UnCourse['curves'] => {
  const curve = (places: number, of: (rates: Rates) => number): ((year: number) => number) =>
    memoEach((year: number) => Number(of(ratesIn(clamp(Math.round(year), firstYear, lastYear))).toFixed(places)));
  return {
    tfr: curve(2, ({ fertility }) => totalFertility(fertility)),
    lifeExpectancy: curve(
      1,
      ({ mortality }) => (lifeExpectancy(mortality('male')) + lifeExpectancy(mortality('female'))) / 2,
    ),
  };
});

const always = <T>(value: T): Dated<T>[] => [{ year: null, read: () => value }];

/** The UN's conditions for one step, with the values that are given in their place. Women keep the lead that they have. */
function altered(country: Country, un: Conditions, year: number, values: Inputs, given: Given): Conditions {
  const { mortalityMale, mortalityFemale, fertility, migration } = un;
  const [men, women] = [mortalityMale, mortalityFemale].map((one) => lifeExpectancy(one));
  const sexGap = given.originOf('sexGap') === 'default' ? women - men : values.sexGap;
  const rates = {
    mortality: { male: always(mortalityMale), female: always(mortalityFemale) },
    fertility: always(fertility),
    migration: { male: always([...(migration?.male ?? [])]), female: always([...(migration?.female ?? [])]) },
  };
  const grouping = { width: WIDTH, groups: POPULATION_AGES.length, unit: 1 };
  const bent = (name: Curved, own: number): Inputs[Curved] => {
    const path = values[name];
    if (typeof path !== 'object' || !followsUn(values, name)) return path;
    return own * departureIn(year + WIDTH / 2, path, curvesOf(country)[name]);
  };
  const stepValues = {
    ...values,
    sexGap,
    femaleShare: femaleShareOf(given, values, un),
    tfr: bent('tfr', totalFertility(fertility)),
    lifeExpectancy: bent('lifeExpectancy', (men + women) / 2),
  };
  return conditionsFor(stepValues, rates, grouping)(year);
}

/** The UN's pyramid for a year within a step, moved by a share of the departures from the UN at the step's two ends. */
function departing(country: Country, year: number, from: number, ends: [Pyramid, Pyramid]): Pyramid {
  const [un, ...unEnds] = [year, from, from + WIDTH].map(country.peopleIn);
  const part = (year - from) / WIDTH;
  const of = (sex: 'male' | 'female'): number[] =>
    un[sex].map((count, x) => {
      const [before, after] = ends.map((end, i) => end[sex][x] - unEnds[i][sex][x]);
      return Math.max(count + before + part * (after - before), 0);
    });
  return { width: WIDTH, male: of('male'), female: of('female') };
}

/** @param alter Gives the conditions of a step from the present on. Without it the course is the UN's own. */
function courseOf(
  country: Country,
  [startYear, endYear, present]: number[],
  alter?: (un: Conditions, year: number) => Conditions,
): Course {
  const { firstYear, lastYear } = country;
  const stepStartOf = (year: number): number => Math.min(year - ((year - firstYear) % WIDTH), lastYear - WIDTH);
  const conditionsOf = memoEach((year: number): Conditions => {
    const { conditions } = stepsOfUn(country)(year);
    return alter && year >= present ? alter(conditions, year) : conditions;
  });
  const future = lazy(() =>
    project(country.peopleIn(present), (lastYear - present) / WIDTH, (step) => conditionsOf(present + step * WIDTH)),
  );
  const stepFrom = (year: number): Step =>
    alter && year >= present ? future()[(year - present) / WIDTH] : stepsOfUn(country)(year).step;
  const pyramidIn = (year: number): Pyramid => {
    const from = stepStartOf(year);
    return alter && year > present
      ? departing(country, year, from, [stepFrom(from - WIDTH).pyramid, stepFrom(from).pyramid])
      : country.peopleIn(year);
  };
  // Only whole steps, since the years within one do not all grow alike.
  const firstStep = firstYear + WIDTH * Math.ceil((startYear - firstYear) / WIDTH);
  return {
    kind: 'projected',
    startYear,
    endYear,
    width: WIDTH,
    conditionsIn: (year) => conditionsOf(stepStartOf(Math.floor(year))),
    start: () => pyramidIn(startYear),
    frames: task(() =>
      mapInSteps(
        tabulate(endYear - startYear + 1, (i) => startYear + i),
        (year) => frameOf(year, pyramidIn(year)),
      ),
    ),
    firstStep,
    isWholeSteps: true,
    steps: task(() =>
      mapInSteps(
        tabulate(Math.floor((endYear - firstStep) / WIDTH), (i) => firstStep + i * WIDTH),
        stepFrom,
        1,
      ),
    ),
  };
}

export function countryCourse(
  country: Country,
  values: Inputs & { where?: Pairs },
  given: Given,
): Course & { un: UnCourse } {
  const { firstYear, lastEstimate, lastYear } = country;
  const startYear = checkYear('start-year', values.startYear ?? firstYear, firstYear, lastYear);
  const endYear = checkYear('end-year', values.endYear ?? lastYear, startYear, lastYear);
  const present = firstYear + WIDTH * Math.ceil((lastEstimate - firstYear) / WIDTH);
  const years = [startYear, endYear, present];
  const isAltered =
    [values.tfr, values.lifeExpectancy, values.meanAge, values.migration].some((path) => path !== undefined) ||
    [values.fertilityScale, values.mortalityScale, values.migrationScale].some((scale) => scale !== 1) ||
    given.originOf('femaleShare') !== 'default';
  const own = courseOf(country, years);
  const departs = isAltered && endYear > present;
  return {
    ...(departs ? courseOf(country, years, (un, year) => altered(country, un, year, values, given)) : own),
    un: {
      country,
      present,
      opening: checkYear(
        'where',
        yearAsked(country, values.where) ?? clamp(present, startYear, endYear),
        startYear,
        endYear,
      ),
      own: departs ? own : undefined,
      curves: curvesOf(country),
    },
  };
}
