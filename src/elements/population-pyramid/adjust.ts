// Which controls suit a pyramid's source.
import type { Adjustment } from '../../figure/definition.js';
import type { SliderRange } from '../../figure/parameter.js';
import { total } from '../../models/projection/pyramid.js';
import { countryAdjustment } from '../shared/people/country-year.js';
import { ASSUMED, hasMigration } from './conditions.js';
import type { Scene, Solution } from './solution.js';
import { type UnCourse, pathOfUn } from './un-course.js';
import { cohortOf, measureOf, outlineOf } from './views/pyramid.js';

/** Up to about 1% of the starting population a year, either way. */
function migrationSlider({ start }: Solution): SliderRange {
  const reach = Number((total(start()) / 100).toPrecision(1));
  return [-reach, reach, 10 ** Math.floor(Math.log10(reach / 20))];
}

function forAnySource(scene: Scene): Record<string, Adjustment> {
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
    startRates: { ...onlyModel, hidden: true },
    followUn: { idle: true },
    baseline: { hidden: true },
    stepYears: onlyModel,
    countUnit: { hidden: true, value: solution.unit },
    measure: { value: measureOf(scene), first: observed, hidden: solution.areShares },
    year: { hidden: isStill },
    outline: {
      hidden: isStill,
      value: outlineOf(scene),
      // Counts alone have no rates to give a stable shape.
      idle: observed && scene.look.outline === 'stable',
      options: observed ? (['start', 'none'] as const).map((one) => [one, scene.words.t(`outline.${one}`)]) : undefined,
    },
    cohort: {
      first: observed,
      hidden: isStill || !!solution.lastWidth,
      value: cohortOf(scene),
      slider: [startYear - 80, endYear, 1],
    },
  };
}

/** A country's paths start as the UN's, and its migration is scaled, since it has a pattern by age and year. */
function forCountry(
  { solution: { values, against }, words }: Scene,
  un: UnCourse,
  usual: Record<string, Adjustment>,
): Record<string, Adjustment> {
  return {
    against: { first: true, text: against?.nameIn(words.language) },
    tfr: { value: pathOfUn(un, 'tfr') },
    lifeExpectancy: { value: pathOfUn(un, 'lifeExpectancy') },
    fertilityScale: { first: false },
    mortalityScale: { first: false },
    migration: { ...usual.migration, hidden: values.migration === undefined, value: undefined },
    migrationScale: { hidden: values.migration !== undefined },
    meanAge: { hidden: values.meanAge === undefined },
    sexGap: { hidden: true, idle: values.lifeExpectancy === undefined },
    femaleShare: { hidden: true },
    endYear: { ...usual.endYear, slider: [un.country.firstYear, un.country.lastYear, 5] },
    countUnit: { idle: true },
    followUn: { hidden: true },
    baseline: { idle: true },
  };
}

export function adjust(scene: Scene): Record<string, Adjustment> {
  const { un } = scene.solution;
  const usual = { ...forAnySource(scene), country: countryAdjustment(scene, un?.country), against: { idle: true } };
  return un ? { ...usual, ...forCountry(scene, un, usual) } : usual;
}
