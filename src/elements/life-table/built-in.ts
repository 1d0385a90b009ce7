// The life tables that need no file of the author's: typical ones, presets and countries.
import type { Country } from '../../input/countries/country.js';
import { LIFE_TABLE_AGES } from '../../input/countries/format.js';
import { InputError } from '../../input/errors.js';
import { nameAmong } from '../../input/text.js';
import { renewalByAge, renewalByRate } from '../../models/life-table/births.js';
import { fromRates, fromSurvivors, mixed } from '../../models/life-table/making.js';
import type { LifeTable } from '../../models/life-table/table.js';
import { rateFromSurvival } from '../../models/schedules/conversions.js';
import { modelMortality } from '../../models/schedules/model-schedules.js';
import { scaleRates } from '../../models/schedules/schedule.js';
import { tabulate } from '../../numerics/vectors.js';
import { memoEach } from '../../runtime/memo.js';
import { type Country as CountryPreset, countryName } from '../shared/people/country-presets.js';
import { SEXES, type Sex } from '../shared/people/sex.js';
import type { Species } from './presets.js';
import { type Cohort, type Source } from './source.js';

/** Low enough to show that life expectancy is not the age at which people die. */
const USUAL_LIFE_EXPECTANCY = 35;

const tableFor = (sex: Sex, femaleShare: number, tableOf: (sex: 'female' | 'male') => LifeTable): LifeTable =>
  sex === 'both' ? mixed(tableOf('female'), tableOf('male'), femaleShare) : tableOf(sex);

/** Death rates that are typical of a life expectancy: a preset's for each sex, or else one for all. */
export function typicalSource(femaleShare: number, preset?: CountryPreset): Source {
  const { women = USUAL_LIFE_EXPECTANCY, men = women } = preset ?? {};
  const cohort = (sex: Sex): Cohort => {
    const typical = (years?: number): LifeTable =>
      tableFor(sex, femaleShare, (one) => fromRates(modelMortality(years ?? (one === 'male' ? men : women), one)));
    return { table: typical(), isHuman: true, sex, typical };
  };
  const cohortOf = memoEach(cohort);
  return {
    sexes: preset ? SEXES : [],
    years: [],
    usualSex: 'female',
    cohort: (sex = 'female') => cohortOf(sex),
    nameIn: (words) => preset && countryName(words, preset),
    credit: preset && 'credit.country',
  };
}

const hump = (age: number, middle: number, width: number): number => Math.exp(-(((age - middle) / width) ** 2));

/** Made-up shares of the deaths at each age. */
const CAUSES: Record<string, (age: number) => number> = {
  cancer: (age) => 0.03 + 0.36 * hump(age, 60, 20),
  heart: (age) => 0.02 + 0.42 / (1 + Math.exp((65 - age) / 10)),
  injuries: (age) => 0.03 + 0.5 * hump(age, 22, 16),
};

/** Rates that are only typical can have a cause that is made up. A country's or an animal's have none. */
export function withMadeUpCause(source: Source, text: string): Source {
  const causes = Object.keys(CAUSES);
  const name = nameAmong(causes, text);
  if (source.country ?? source.credit) throw new InputError('conflict', { wording: 'noCauses' }, { name: 'without' });
  if (!name) throw new InputError('notChoice', { text, choices: causes.join(', ') }, { name: 'without' });
  const cause = { ages: LIFE_TABLE_AGES, rates: LIFE_TABLE_AGES.map((age) => CAUSES[name](age + 2)) };
  const cohortOf = memoEach((sex: Sex): Cohort => ({ ...source.cohort(sex), cause }));
  return { ...source, causes, madeUpCause: name, cohort: (sex = 'female') => cohortOf(sex) };
}

export function speciesSource({ survivors, offspring, credit }: Species): Source {
  const ages = [...survivors.keys()];
  const rates = survivors.slice(1).map((count, age) => rateFromSurvival(count / survivors[age], 1));
  const cohort: Cohort = {
    table: survivors.includes(0) ? fromSurvivors(ages, survivors) : fromRates({ ages: ages.slice(0, -1), rates }),
    isHuman: false,
    radix: survivors[0],
    renewal: offspring && ((table) => renewalByAge(table, ages, offspring)),
  };
  return { sexes: [], years: [], cohort: () => cohort, credit };
}

/** @param givenShare Of girls among births, in place of the country's own. */
export function countrySource(country: Country, usualYear = country.lastEstimate, givenShare?: number): Source {
  function cohort(sex: Sex = 'female', year = usualYear): Cohort {
    const rates = country.ratesIn(year);
    const femaleShare = givenShare ?? rates.femaleShare;
    const daughters = scaleRates(rates.fertility, femaleShare);
    return {
      table: tableFor(sex, femaleShare, (one) => fromRates(rates.mortality(one), LIFE_TABLE_AGES)),
      isHuman: true,
      sex,
      period: String(year),
      renewal: sex === 'female' ? (table) => renewalByRate(table, daughters) : undefined,
    };
  }
  return {
    sexes: SEXES,
    usualSex: 'female',
    years: tabulate(country.lastYear - country.firstYear + 1, (i) => country.firstYear + i),
    usualYear,
    cohort: memoEach(cohort as (sex: Sex, year: number) => Cohort, (...given) => given.join()),
    nameIn: ({ language }) => country.nameIn(language),
    country,
  };
}
