import { regroup } from '../../input/counts.js';
import { type Data, missingColumn, pick } from '../../input/data.js';
import type { Sex } from '../../input/headings.js';
import { MORTALITY, fertilityFrom, mortalityFrom } from '../../input/rates.js';
import type { Series } from '../../input/series.js';
import type { Conditions } from '../../models/projection/cohort-component.js';
import { type Path, migrantAges, valueAt } from '../../models/projection/paths.js';
import { withLifeExpectancy } from '../../models/schedules/life-table.js';
import { modelFertility, modelMortality } from '../../models/schedules/model-schedules.js';
import { type Schedule, scaleRates, totalFertility, withTotal } from '../../models/schedules/schedule.js';
import { steady } from '../../numerics/lazy.js';
import { scaled } from '../../numerics/vectors.js';
import type { Values } from '../../widget/parameter.js';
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

export function rateTablesIn(data: Data): RateTables {
  const bySex = (quantities: Series['quantity'][], name: string): Record<Sex, Series[]> => {
    const [male, female] = [pick(data, quantities, 'male'), pick(data, quantities, 'female')];
    if (!male.length !== !female.length) throw missingColumn(data, `${name}_${male.length ? 'female' : 'male'}`);
    return { male, female };
  };
  return {
    mortality: bySex([...MORTALITY], 'mortality'),
    fertility: pick(data, ['fertility'], 'female'),
    migration: bySex(['migration'], 'migration'),
  };
}

/** Each series read once, as a function of the year: it holds from its own until the next, and the first before that. */
function inForce<T>(series: Series[], read: (one: Series) => T): (year: number) => T | undefined {
  const values = series.map(read);
  return (year) =>
    values[
      Math.max(
        series.findLastIndex((one) => (one.year ?? -Infinity) <= year),
        0,
      )
    ];
}

/** The conditions for the step that starts in a year. Paths are read at its middle. */
export function conditionsFor(
  values: Inputs,
  data: Data,
  tables: RateTables,
  width: number,
  groups: number,
): (year: number) => Conditions {
  const { femaleShare, sexGap, fertilityScale, mortalityScale, migrationScale } = values;
  const along = (path: Path | number | undefined, year: number): number | undefined =>
    path === undefined ? path : valueAt(path, year + width / 2);

  const [mortalityMale, mortalityFemale] = (['male', 'female'] as const).map((sex) => {
    const table = inForce(tables.mortality[sex], (series) => mortalityFrom(series, data));
    const lead = sex === 'female' ? sexGap / 2 : -sexGap / 2;
    const rates = steady((own?: Schedule, years?: number) => {
      if (!own) return scaleRates(modelMortality((years ?? ASSUMED.lifeExpectancy) + lead, sex), mortalityScale);
      return scaleRates(years === undefined ? own : withLifeExpectancy(own, years + lead), mortalityScale);
    });
    return (year: number): Schedule => rates(table(year), along(values.lifeExpectancy, year));
  });

  const fertilityTable = inForce(tables.fertility, (series) => fertilityFrom(series));
  const pattern = steady(modelFertility);
  const fertility = steady((own?: Schedule, tfr?: number, meanAge?: number) =>
    withTotal(
      own && meanAge === undefined ? own : pattern(meanAge ?? ASSUMED.meanAge),
      fertilityScale * (tfr ?? (own ? totalFertility(own) : ASSUMED.tfr)),
    ),
  );

  const ages = migrantAges(width, groups);
  const [migrantMen, migrantWomen] = (['male', 'female'] as const).map((sex) => {
    const table = inForce(tables.migration[sex], (series) =>
      scaled(regroup(series, width, groups), series.sex ? 1 : 0.5),
    );
    const counts = steady((own?: number[], yearly?: number) =>
      scaled(yearly === undefined ? (own ?? []) : scaled(ages, (yearly * width) / 2), migrationScale),
    );
    return (year: number): number[] => counts(table(year), along(values.migration, year));
  });

  const conditions = steady(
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
