import type { Remark } from '../../../i18n/remarks.js';
import { InputError } from '../../../input/errors.js';
import { readPairs } from '../../../input/pairs.js';
import { mixed } from '../../../models/life-table/making.js';
import { findLast } from '../../../runtime/arrays.js';
import { memoEach } from '../../../runtime/memo.js';
import type { Excerpt } from '../../../tables/choosing/long-tables.js';
import { type Choice, fit, withChoice } from '../../../tables/choosing/terms.js';
import type { Quantity } from '../../../tables/labels/meaning.js';
import { isYear } from '../../../tables/labels/years.js';
import { DEATHS } from '../../../tables/quantities.js';
import { checkUsed, deathsIn } from '../../../tables/rates/births-and-deaths.js';
import { missingColumn, readByAge } from '../../../tables/read-by-age.js';
import { mergeChoices } from '../../../tables/report/reading.js';
import type { Series } from '../../../tables/series.js';
import type { TableData } from '../../../tables/table-data.js';
import type { Cohort, Sex, Source } from '../source.js';
import { cohortFrom } from './cohort.js';

/** The sexes that have deaths. Both together can be mixed from the two. */
function sexesIn({ series }: TableData): Sex[] {
  const held = new Set(series.flatMap(({ quantity, sex }) => (DEATHS.includes(quantity as Quantity) ? [sex] : [])));
  const apart = (['female', 'male'] as const).filter((sex) => held.has(sex));
  return apart.length && held.size > 1 ? [...apart, 'both'] : apart;
}

const answers = (text: string, term: string): boolean =>
  !!fit({ name: '', text, from: 'column', role: isYear(text) ? 'year' : undefined }, ['', term]);

/** Of a long file, only the rows that `where` asks for have been kept. */
const isSiftedBy = ({ sources }: TableData, { name }: Choice): boolean =>
  sources.some(({ choices }: Excerpt) => choices?.some((one) => one.name === name));

/** The same tables with another value for one of their choices. */
function rechosen(data: TableData, choice: Choice, value: string): TableData {
  if (isSiftedBy(data, choice)) throw new InputError('noRows', { wording: 'notKept', text: value });
  const where = readPairs(withChoice(data.options.where, choice, value));
  const other = readByAge(data.sources, { ...data.options, where });
  if (other.fault) throw other.fault;
  return other;
}

/** @param isOther It is not the author's own choice from the tables, and so is not in their reading. */
export function fromTables(data: TableData, femaleShare: number, isOther = false): Source {
  data.irrelevant = ['population', 'exposure', 'migration'];
  const sexes = sexesIn(data);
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
    return { ...cohort, remarks: remarks.filter(isNew) };
  });

  function cohort(sex: Sex | undefined, year = 0): Cohort {
    const own = deathsOf(sexes.length && sex ? sex : 'both');
    const deaths = findLast(own, (one) => (one.year ?? year) <= year) ?? own[0];
    if (deaths) return { ...read(deaths), sex };
    if (sex !== 'both') throw missingColumn(data, `mortality ${sex}`);
    const [women, men] = [cohort('female', year), cohort('male', year)];
    const remarks: Remark[] = [...(women.remarks ?? []), { key: 'girlsShare', details: { value: 100 * femaleShare } }];
    return { ...women, sex, table: mixed(women.table, men.table, femaleShare), renewal: undefined, remarks };
  }

  const choiceWith = (text: string): Choice | undefined =>
    data.choices.find(({ values }) => values.some((value) => answers(value, text)));
  const places = mergeChoices(data.choices).filter(({ chosen }) => chosen && !isYear(chosen));
  const name =
    places.map(({ chosen }) => chosen).join(', ') || all[0].labels.find(({ role }) => role === 'place')?.text;
  return {
    sexes,
    usualSex,
    years,
    usualYear: years[years.length - 1],
    cohort: memoEach(cohort as (sex: Sex, year: number) => Cohort, (...given) => given.join()),
    nameIn: () => name,
    places: places.flatMap((one) => (isSiftedBy(data, one) ? [] : one.values.filter((value) => value !== one.chosen))),
    columnOf: (text) => choiceWith(text)?.name,
    elsewhere(text) {
      const choice = choiceWith(text);
      const value = choice?.values.find((one) => answers(one, text));
      return choice && value ? fromTables(rechosen(data, choice, value), femaleShare, true) : undefined;
    },
  };
}
