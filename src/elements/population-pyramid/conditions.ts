import type { Values } from '../../figure/parameter.js';
import type { Data } from '../../input/account.js';
import { regroup } from '../../input/counts.js';
import { pick } from '../../input/data.js';
import { doubtHumanDeaths, livedBeside } from '../../input/doubts.js';
import type { Sex } from '../../input/labels/sexes.js';
import { mortalityFrom } from '../../input/rates.js';
import type { Series } from '../../input/series.js';
import { birthsIn, deathsIn } from '../../input/vital.js';
import type { Conditions } from '../../models/projection/cohort-component.js';
import { type Path, migrantAges, valueAt } from '../../models/projection/paths.js';
import { withLifeExpectancy } from '../../models/schedules/life-table.js';
import { modelFertility, modelMortality } from '../../models/schedules/model-schedules.js';
import { type Schedule, scaleRates, totalFertility, withTotal } from '../../models/schedules/schedule.js';
import { memo } from '../../numerics/memo.js';
import { findLastIndex } from '../../numerics/search.js';
import { scaled } from '../../numerics/vectors.js';
import { fertilityOf } from '../shared/humans.js';
import type { parameters } from './parameters.js';

export type Inputs = Values<typeof parameters>;

/** What holds where neither an attribute nor a table says. */
export const ASSUMED = { tfr: 2.1, lifeExpectancy: 75, meanAge: 28, migration: 0 };

/** The tables' rates, each a list by year. */
export interface RateTables {
  mortality: Record<Sex, Series[]>;
  fertility: Series[];
  migration: Record<Sex, Series[]>;
}

export const NO_RATES: RateTables = {
  mortality: { male: [], female: [] },
  fertility: [],
  migration: { male: [], female: [] },
};

/** Migration that an attribute takes the place of is left unread. */
export function rateTablesIn(data: Data, values: Inputs): RateTables {
  const mortality = {
    male: deathsIn(data, ['male', undefined, 'female']),
    female: deathsIn(data, ['female', undefined, 'male']),
  };
  const [men, women] = [mortality.male[0], mortality.female[0]];
  if (men && men.sex === women.sex) data.remarks.push({ key: 'deathsOfOneSex', level: men.sex && 'standIn' });

  const migrants = (sex: Sex): Series[] =>
    values.migration === undefined ? pick(data, ['migration'], sex, undefined) : [];
  const migration = { male: migrants('male'), female: migrants('female') };
  if (!migration.male.length !== !migration.female.length)
    data.remarks.push({ key: 'migrantsOfOneSex', level: 'standIn' });
  return { mortality, fertility: birthsIn(data), migration };
}

export const hasMigration = ({ migration }: RateTables): boolean => migration.male.length + migration.female.length > 0;

/** Survival over a step is a ratio of Lₓ, so a table's own Lₓ is used where it has one. */
function mortalityOf(series: Series, data: Data): Schedule {
  const mortality = mortalityFrom(series, data);
  doubtHumanDeaths(series, mortality, data);
  const lived = livedBeside(series, data);
  return lived ? mortalityFrom(lived, data) : mortality;
}

/** Each series read once, as a function of the year: it holds from its own until the next, and the first before that. */
function inForce<T>(series: Series[], read: (one: Series) => T): (year: number) => T | undefined {
  const values = series.map(read);
  return (year) =>
    values[
      Math.max(
        findLastIndex(series, (one) => (one.year ?? -Infinity) <= year),
        0,
      )
    ];
}

/** The conditions for the step that starts in a year. Paths are read at its middle. */
export function conditionsFor(
  values: Inputs,
  data: Data,
  tables: RateTables,
  { width, groups, unit }: { width: number; groups: number; unit: number },
): (year: number) => Conditions {
  const { femaleShare, sexGap, fertilityScale, mortalityScale, migrationScale } = values;
  const along = (path: Path | number | undefined, year: number): number | undefined =>
    path === undefined ? path : valueAt(path, year + width / 2);

  const [mortalityMale, mortalityFemale] = (['male', 'female'] as const).map((sex) => {
    const table = inForce(tables.mortality[sex], (series) => mortalityOf(series, data));
    const lead = sex === 'female' ? sexGap / 2 : -sexGap / 2;
    const rates = memo((own?: Schedule, years?: number) => {
      if (!own) return scaleRates(modelMortality((years ?? ASSUMED.lifeExpectancy) + lead, sex), mortalityScale);
      return scaleRates(years === undefined ? own : withLifeExpectancy(own, years + lead), mortalityScale);
    });
    return (year: number): Schedule => rates(table(year), along(values.lifeExpectancy, year));
  });

  const fertilityTable = inForce(tables.fertility, (series) => fertilityOf(series, data, femaleShare));
  const pattern = memo(modelFertility);
  const fertility = memo((own?: Schedule, tfr?: number, meanAge?: number) =>
    withTotal(
      own && meanAge === undefined ? own : pattern(meanAge ?? ASSUMED.meanAge),
      fertilityScale * (tfr ?? (own ? totalFertility(own) : ASSUMED.tfr)),
    ),
  );

  const ages = migrantAges(width, groups);
  const [migrantMen, migrantWomen] = (['male', 'female'] as const).map((sex) => {
    const table = inForce(tables.migration[sex], (series) =>
      scaled(regroup(series, width, groups), ((series.sex ? 1 : 0.5) * (series.unit ?? unit)) / unit),
    );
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
