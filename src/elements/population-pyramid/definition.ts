import { type Adjustment, defineFigure } from '../../figure/definition.js';
import type { SliderRange } from '../../figure/parameter.js';
import { takesTables } from '../../figure/takes-tables.js';
import { viewOnDemand } from '../../figure/view-on-demand.js';
import { BIRTHS, DEATHS } from '../../input/quantities.js';
import { total } from '../../models/projection/pyramid.js';
import { onDemand } from '../../numerics/on-demand.js';
import { humans } from '../shared/humans.js';
import { caveats, notes, warnings, withCountry } from './commentary.js';
import { ASSUMED, hasMigration } from './conditions.js';
import { populationPyramid } from './messages.js';
import { parameters, presets } from './parameters.js';
import { results } from './results.js';
import { type Scene, type Solution, check, solve, tableCode } from './solution.js';
import { dependency } from './views/dependency.js';
import { model } from './views/model.js';
import { population } from './views/population.js';
import { cohortOf, pyramid } from './views/pyramid.js';
import { rates } from './views/rates.js';

/** Up to about 1% of the starting population a year, either way. */
function migrationSlider({ start }: Solution): SliderRange {
  const reach = Number((total(start()) / 100).toPrecision(1));
  return [-reach, reach, 10 ** Math.floor(Math.log10(reach / 20))];
}

function adjust(scene: Scene): Record<string, Adjustment> {
  const { solution } = scene;
  const { kind, values, tables: given, startYear, endYear, width } = solution;
  const observed = kind === 'observed';
  const isStill = observed && startYear === endYear;
  // A component that comes from a table has a slider that scales it; any other has its number or path.
  const pair = (name: keyof typeof ASSUMED, inTable: boolean): [Adjustment, Adjustment] => {
    const isScaled = inTable && values[name] === undefined;
    return [
      { idle: observed, hidden: isScaled, value: observed || isScaled ? undefined : ASSUMED[name] },
      { idle: observed, hidden: !isScaled },
    ];
  };
  const [tfr, fertilityScale] = pair('tfr', given.fertility.length > 0);
  const [lifeExpectancy, mortalityScale] = pair('lifeExpectancy', given.mortality.male.length > 0);
  const [migration, migrationScale] = pair('migration', hasMigration(given));
  const onlyModel = { idle: kind !== 'model' };
  return {
    tfr,
    fertilityScale,
    lifeExpectancy,
    mortalityScale,
    migration: {
      ...migration,
      slider: migrationSlider(solution),
      suffix: solution.unit === 1 ? undefined : `× ${scene.words.exact(solution.unit)}`,
    },
    migrationScale,
    meanAge: pair('meanAge', given.fertility.length > 0)[0],
    sexGap: { idle: observed || lifeExpectancy.hidden },
    femaleShare: { idle: observed },
    startYear: { hidden: kind !== 'model', value: startYear },
    endYear: {
      hidden: observed,
      value: endYear,
      slider: [startYear + width, startYear + width * Math.ceil(300 / width), width],
    },
    initial: onlyModel,
    stepYears: onlyModel,
    countUnit: { hidden: true, value: solution.unit },
    measure: { first: observed, hidden: solution.areShares },
    year: { hidden: isStill },
    outline: { hidden: isStill },
    cohort: {
      first: observed,
      hidden: isStill || !!solution.lastWidth,
      value: cohortOf(scene),
      slider: [startYear - 80, endYear, 1],
    },
  };
}

/** The gap between frames, so that playing shows each. */
function timeline({ kind, frames, startYear, endYear, width }: Solution): { range: SliderRange; start: number } {
  const years = kind === 'observed' ? frames().map(({ year }) => year - startYear) : [width, endYear - startYear];
  return {
    range: [startYear, endYear, [10, 5].find((step) => years.every((year) => year % step === 0)) ?? 1],
    start: startYear,
  };
}

export const definition = defineFigure({
  tag: 'population-pyramid',
  title: 'Population pyramid',
  messages: { humans, populationPyramid },
  parameters,
  presets,
  example: { preset: 'transition', unless: ['tfr', 'lifeExpectancy'] },
  tables: takesTables(tableCode, 'people', ['startYear', 'endYear', 'year', 'countUnit'], {
    tfr: BIRTHS,
    meanAge: BIRTHS,
    lifeExpectancy: DEATHS,
    migration: ['migration'],
  }),
  solve,
  results,
  views: withCountry({
    pyramid,
    population,
    rates,
    dependency,
    model: viewOnDemand(onDemand(model), {
      timed: true,
      applies: ({ kind, areShares, startYear, endYear }) => kind !== 'observed' && !areShares && endYear > startYear,
    }),
  }),
  shown: {
    views: ['pyramid', 'population', 'rates', 'dependency', 'model'],
    controls: ['tfr', 'fertilityScale', 'lifeExpectancy', 'mortalityScale', 'migration', 'migrationScale'],
    readouts: ['medianAge', 'dependencyRatio'],
  },
  timeline,
  adjust,
  check,
  caveats,
  notes,
  warnings,
});
