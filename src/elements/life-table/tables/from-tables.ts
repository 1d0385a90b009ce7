import type { Remark } from '../../../i18n/remarks.js';
import type { Data } from '../../../input/account.js';
import type { Excerpt } from '../../../input/choosing/sieve.js';
import { type Choice, fit, withChoice } from '../../../input/choosing/terms.js';
import { missingColumn, readData } from '../../../input/data.js';
import { InputError } from '../../../input/errors.js';
import type { Quantity } from '../../../input/labels/meaning.js';
import { isYear } from '../../../input/labels/years.js';
import { readPairs } from '../../../input/pairs.js';
import { DEATHS } from '../../../input/quantities.js';
import { mergeChoices } from '../../../input/reading.js';
import type { Series } from '../../../input/series.js';
import { checkUsed, deathsIn } from '../../../input/vital.js';
import { mixed } from '../../../models/life-table/making.js';
import { memoEach } from '../../../numerics/memo.js';
import { findLast } from '../../../numerics/search.js';
import type { Cohort, Sex, Source } from '../source.js';
import { cohortFrom } from './cohort.js';

/** The columns that can give survivors, most directly first. */
const BEST_FIRST: readonly Quantity[] = ['lx', 'qx', 'survival', 'mortality', 'Lx'];

/** The sexes that have deaths. Both together can be mixed from the two. */
function sexesIn({ series }: Data): Sex[] {
  const held = new Set(series.flatMap(({ quantity, sex }) => (DEATHS.includes(quantity as Quantity) ? [sex] : [])));
  const apart = (['female', 'male'] as const).filter((sex) => held.has(sex));
  return apart.length && held.size > 1 ? [...apart, 'both'] : apart;
}

const answers = (text: string, term: string): boolean =>
  !!fit({ name: '', text, from: 'column', role: isYear(text) ? 'year' : undefined }, ['', term]);

/** Of a long file, only the rows that `where` asks for have been kept. */
const isSiftedBy = ({ sources }: Data, { name }: Choice): boolean =>
  sources.some(({ choices }: Excerpt) => choices?.some((one) => one.name === name));

/** The same tables with another value for one of their choices. */
function rechosen(data: Data, choice: Choice, value: string): Data {
  if (isSiftedBy(data, choice)) throw new InputError('noRows', { wording: 'notKept', text: value });
  const where = readPairs(withChoice(data.options.where, choice, value));
  const other = readData(data.sources, { ...data.options, where });
  if (other.fault) throw other.fault;
  return other;
}

/** @param isOther It is not the author's own choice from the tables, and so is not in their reading. */
export function fromTables(data: Data, femaleShare: number, isOther = false): Source {
  data.irrelevant = ['population', 'exposure', 'migration'];
  const sexes = sexesIn(data);
  const usualSex = (['female', 'both', 'male'] as const).find((sex) => sexes.includes(sex));
  const deathsOf = memoEach((sex: Sex) => deathsIn(data, [sex === 'both' ? undefined : sex], BEST_FIRST));
  // Only the sexes that are asked for count as used.
  const all = deathsIn(
    { ...data, used: new Set(), remarks: [] },
    [usualSex === 'both' ? undefined : usualSex],
    BEST_FIRST,
  );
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
    elsewhere(text) {
      const choice = data.choices.find(({ values }) => values.some((value) => answers(value, text)));
      const value = choice?.values.find((one) => answers(one, text));
      return choice && value ? fromTables(rechosen(data, choice, value), femaleShare, true) : undefined;
    },
  };
}
