import type { Remark } from '../../../i18n/remarks.js';
import { mixed } from '../../../models/life-table/making.js';
import { aliveAt } from '../../../models/life-table/table.js';
import { mergeAges, ratesAt } from '../../../models/schedules/schedule.js';
import { findLast } from '../../../runtime/arrays.js';
import { memoEach } from '../../../runtime/memo.js';
import { choiceWith, placesIn, rechosen } from '../../../tables/choosing/elsewhere.js';
import { checkUsed, deathsIn, sexesToChoose } from '../../../tables/rates/births-and-deaths.js';
import { missingColumn } from '../../../tables/read-by-age.js';
import type { Series } from '../../../tables/series.js';
import type { TableData } from '../../../tables/table-data.js';
import type { Sex } from '../../shared/people/sex.js';
import type { Cohort, Source } from '../source.js';
import { causeOf } from './cause.js';
import { cohortFrom } from './cohort.js';

/** The cause's share at each age among women and men together, who die in the numbers that their tables give. */
function mixedCause(women: Cohort, men: Cohort, femaleShare: number): Cohort['cause'] {
  if (!women.cause || !men.cause) return undefined;
  const ages = mergeAges([women.table.ages, men.table.ages]);
  const [hers, his] = [women, men].map(({ table }) =>
    ages.map((age, i) => aliveAt(table, age) - (ages[i + 1] ? aliveAt(table, ages[i + 1]) : 0)),
  );
  const [ofWomen, ofMen] = [ratesAt(women.cause, ages), ratesAt(men.cause, ages)];
  const weights = hers.map(
    (dying, i) => (femaleShare * dying) / (femaleShare * dying + (1 - femaleShare) * his[i]) || 0,
  );
  return { ages, rates: ofMen.map((share, i) => share + weights[i] * (ofWomen[i] - share)) };
}

/**
 * @param without A cause of death.
 * @param isOther It is not the author's own choice from the tables, and so is not in their reading.
 */
export function fromTables(whole: TableData, femaleShare: number, without?: string, isOther = false): Source {
  whole.irrelevant = ['population', 'exposure', 'migration'];
  const cause = without ? causeOf(whole, without) : undefined;
  const data = cause?.rest ?? whole;
  const sexes = sexesToChoose(data);
  const usualSex = (['female', 'both', 'male'] as const).find((sex) => sexes.includes(sex));
  const deathsOf = memoEach((sex: Sex) => deathsIn(data, [sex === 'both' ? undefined : sex]));
  // Only the sexes that are asked for count as used.
  const all = deathsIn({ ...data, used: new Set(), remarks: [] }, [usualSex === 'both' ? undefined : usualSex]);
  if (!all.length) {
    checkUsed(data, 'mortality');
    throw missingColumn(data, 'mortality');
  }
  const years = all.flatMap(({ year }) => year ?? []);

  // The reading has what is to be said of the first table. Others are read later, when they are shown.
  let isFirst = !isOther;
  const read = memoEach((deaths: Series): Cohort => {
    const remarks: Remark[] = isFirst ? data.remarks : [];
    isFirst = false;
    const cohort = cohortFrom(deaths, { ...data, remarks }, femaleShare);
    const isNew = (remark: Remark): boolean => isOther || !data.remarks.some(({ key }) => key === remark.key);
    return { ...cohort, cause: cause?.sharesBeside(deaths), remarks: remarks.filter(isNew) };
  });

  function cohort(sex: Sex | undefined, year = 0): Cohort {
    const own = deathsOf(sexes.length && sex ? sex : 'both');
    const deaths = findLast(own, (one) => (one.year ?? year) <= year) ?? own[0];
    if (deaths) return { ...read(deaths), sex };
    if (sex !== 'both') throw missingColumn(data, `mortality ${sex}`);
    const [women, men] = [cohort('female', year), cohort('male', year)];
    const remarks: Remark[] = [...(women.remarks ?? []), { key: 'girlsShare', details: { value: 100 * femaleShare } }];
    const table = mixed(women.table, men.table, femaleShare);
    return { ...women, sex, table, cause: mixedCause(women, men, femaleShare), renewal: undefined, remarks };
  }

  const places = placesIn(data);
  const name = places.name || all[0].labels.find(({ role }) => role === 'place')?.text;
  return {
    sexes,
    usualSex,
    years,
    usualYear: years[years.length - 1],
    cohort: memoEach(cohort as (sex: Sex, year: number) => Cohort, (...given) => given.join()),
    nameIn: () => name,
    causes: cause?.others,
    places: places.others,
    columnOf: (text) => choiceWith(data, text)?.name,
    elsewhere(text) {
      const choice = choiceWith(data, text);
      return choice && fromTables(rechosen(data, choice, text), femaleShare, undefined, true);
    },
  };
}
