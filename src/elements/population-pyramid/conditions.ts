import type { Values } from '../../figure/parameter.js';
import type { Sex } from '../../input/sex-words.js';
import type { Conditions } from '../../models/projection/cohort-component.js';
import { type Path, migrantAges, valueAt } from '../../models/projection/paths.js';
import { withLifeExpectancy } from '../../models/schedules/life-table.js';
import { modelFertility, modelMortality } from '../../models/schedules/model-schedules.js';
import { type Schedule, scaleRates, totalFertility, withTotal } from '../../models/schedules/schedule.js';
import { scaled } from '../../numerics/vectors.js';
import { findLastIndex } from '../../runtime/arrays.js';
import { memo, memoEach } from '../../runtime/memo.js';
import type { parameters } from './parameters.js';
import type { Dated, Grouping, RateTables } from './source.js';

export type Inputs = Values<typeof parameters>;

/** What holds where neither an attribute nor a table says. */
export const ASSUMED = { tfr: 2.1, lifeExpectancy: 75, meanAge: 28, migration: 0 };

export const hasMigration = ({ migration }: RateTables): boolean => migration.male.length + migration.female.length > 0;

/** While another slider moves, the same life expectancies come again at each of its steps. */
const typicalMortality = memoEach(
  (sex: Sex, years: number) => modelMortality(years, sex),
  (...given) => given.join(),
);

/** Each series read once, as a function of the year: it holds from its own until the next, and the first before that. */
function inForce<T>(series: Dated<T>[], grouping: Grouping): (year: number) => T | undefined {
  const values = series.map(({ read }) => read(grouping));
  return (year) =>
    values[
      Math.max(
        findLastIndex(series, (one) => (one.year ?? -Infinity) <= year),
        0,
      )
    ];
}

/** The conditions for the step that starts in a year. Paths are read at its middle. */
export function conditionsFor(values: Inputs, tables: RateTables, grouping: Grouping): (year: number) => Conditions {
  const { width, groups } = grouping;
  const { femaleShare, sexGap, fertilityScale, mortalityScale, migrationScale } = values;
  const along = (path: Path | number | undefined, year: number): number | undefined =>
    path === undefined ? path : valueAt(path, year + width / 2);

  const [mortalityMale, mortalityFemale] = (['male', 'female'] as const).map((sex) => {
    const table = inForce(tables.mortality[sex], grouping);
    const lead = sex === 'female' ? sexGap / 2 : -sexGap / 2;
    const rates = memo((own?: Schedule, years?: number) => {
      if (!own) return scaleRates(typicalMortality(sex, (years ?? ASSUMED.lifeExpectancy) + lead), mortalityScale);
      return scaleRates(years === undefined ? own : withLifeExpectancy(own, years + lead), mortalityScale);
    });
    return (year: number): Schedule => rates(table(year), along(values.lifeExpectancy, year));
  });

  const fertilityTable = inForce(tables.fertility, grouping);
  const pattern = memo(modelFertility);
  const fertility = memo((own?: Schedule, tfr?: number, meanAge?: number) =>
    withTotal(
      own && meanAge === undefined ? own : pattern(meanAge ?? ASSUMED.meanAge),
      fertilityScale * (tfr ?? (own ? totalFertility(own) : ASSUMED.tfr)),
    ),
  );

  const ages = migrantAges(width, groups);
  const [migrantMen, migrantWomen] = (['male', 'female'] as const).map((sex) => {
    const table = inForce(tables.migration[sex], grouping);
    const counts = memo((own?: number[], yearly?: number) =>
      scaled(yearly === undefined ? (own ?? []) : scaled(ages, (yearly * width) / 2), migrationScale),
    );
    return (year: number): number[] => counts(table(year), along(values.migration, year));
  });

  const conditions = memo(
    (men: Schedule, women: Schedule, births: Schedule, male: number[], female: number[]): Conditions => ({
      mortalityMale: men,
      mortalityFemale: women,
      fertility: births,
      femaleShare,
      migration: { male, female },
    }),
  );
  return (year) =>
    conditions(
      mortalityMale(year),
      mortalityFemale(year),
      fertility(fertilityTable(year), along(values.tfr, year), along(values.meanAge, year)),
      migrantMen(year),
      migrantWomen(year),
    );
}
