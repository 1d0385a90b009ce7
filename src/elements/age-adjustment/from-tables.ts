// The people and the deaths of a place, from tables that may hold several.
import { InputError } from '../../input/errors.js';
import { readPairs } from '../../input/pairs.js';
import type { Sex as OneSex } from '../../input/sex-words.js';
import { type Population, ageApart, pooled } from '../../models/age-adjustment/standardise.js';
import { sum } from '../../numerics/vectors.js';
import { findLast } from '../../runtime/arrays.js';
import { memoEach } from '../../runtime/memo.js';
import { choiceWith, placesIn, rechosen, valueFor } from '../../tables/choosing/elsewhere.js';
import { BIRTHS, MORTALITY } from '../../tables/quantities.js';
import { checkUsed, deathsIn, exposedTo, partnerOf, sexesToChoose } from '../../tables/rates/births-and-deaths.js';
import { atMost, checkInYears } from '../../tables/rates/mortality.js';
import { deathRatesIn } from '../../tables/rates/surfaces.js';
import { missingColumn } from '../../tables/read-by-age.js';
import { HIGHEST_RATE } from '../../tables/roles/shapes.js';
import { type Series, cellsOf, nonNegative, outlineOf, widthsOf } from '../../tables/series.js';
import type { TableData } from '../../tables/table-data.js';
import type { Sex } from '../shared/people/sex.js';
import { withPlaces } from './places.js';
import type { Source } from './source.js';

/** From this age on, a group that nobody is in may have no rate. It then keeps that of the group before. */
const VERY_OLD = 90;

function ratesOf(deaths: Series, data: TableData): number[] {
  const { numbers } = outlineOf(deaths);
  const ofLifeTable = deaths.quantity === 'mortality' ? undefined : deathRatesIn(deaths, data).rates;
  let rate = 0;
  return cellsOf(deaths).map((cell, i) => {
    if (ofLifeTable) return (rate = ofLifeTable[i] ?? rate);
    if (!Number.isNaN(numbers[i]))
      return (rate = atMost(cell.from < 80 ? 1.5 : cell.from < 100 ? HIGHEST_RATE : 50, cell));
    if (cell.from >= VERY_OLD) return rate;
    // A count of 0 gives no rate only where nobody was at risk.
    if (/^[0.,]+$|^[-–—]$/.test(cell.text))
      throw new InputError('notAbove', { wording: 'nobodyAged', age: cell.label }, cell.place);
    return cell.value();
  });
}

/** The people are added up into the groups of the deaths. */
function populationOf(deaths: Series, atRisk: Series, data: TableData): Population {
  checkInYears(deaths);
  const [cells, counts] = [cellsOf(deaths), cellsOf(atRisk)];
  const last = cells[cells.length - 1];
  const end = last.open || last.to === undefined ? Infinity : last.from + widthsOf(cells)[cells.length - 1];
  const people = cells.map(({ from, label, place }, i) => {
    const within = counts.filter((count) => count.from >= from && count.from < (cells[i + 1]?.from ?? end));
    if (within[0]?.from !== from) throw new InputError('agesDiffer', { text: label, other: atRisk.heading }, place);
    return (
      (atRisk.unit ?? 1) *
      sum(within.map((count) => (count.from >= VERY_OLD && !/\d/.test(count.text) ? 0 : nonNegative(count))))
    );
  });
  if (!sum(people)) throw new InputError('nobody', {}, { name: atRisk.name, column: atRisk.heading });
  return { ages: cells.map(({ from }) => from), end, people, rates: ratesOf(deaths, data) };
}

/** Each year that has both deaths and people. */
function pairsIn(data: TableData, sex?: OneSex): { year: number | null; read(): Population }[] {
  const all = deathsIn(data, [sex], ['mortality', ...MORTALITY]);
  const people = all.length ? exposedTo(all, data) : [];
  if (all.length && !people.length) throw missingColumn(data, 'population');
  const pairs = all.flatMap((deaths) => {
    const atRisk = partnerOf(deaths, people, all.length === 1);
    return atRisk ? { year: deaths.year ?? atRisk.year, read: () => populationOf(deaths, atRisk, data) } : [];
  });
  if (all.length && !pairs.length) throw new InputError('noRows', { wording: 'noCommonYear' }, { name: all[0].name });
  return pairs;
}

/** Of just two places, nobody need say which: it is the one that `against` does not name. */
function withPlaceChosen(data: TableData, against = ''): void {
  const trial: TableData = { ...data, used: new Set(), remarks: [], choices: [] };
  try {
    for (const sex of [undefined, 'female'] as const) pairsIn(trial, sex);
  } catch (fault) {
    const asked = trial.choices.find(({ chosen }) => chosen === null);
    if (!(fault instanceof InputError) || asked?.values.length !== 2) return;
    const named = readPairs(against).map(([, term]) => valueFor(asked, term));
    Object.assign(data, rechosen(data, asked, asked.values.find((value) => !named.includes(value)) ?? asked.values[0]));
  }
}

/** @param account That of the whole figure, if `data` are only of the place that it is compared with. */
function sourceOf(own: TableData, account = own): Source {
  const data = { ...own, used: own === account ? own.used : new Set<Series>(), remarks: account.remarks };
  const sexes = sexesToChoose(data);
  const pairsOf = memoEach((sex: Sex) => {
    const pairs = pairsIn(data, sex === 'both' ? undefined : sex);
    for (const series of data.used) account.used.add(series);
    return pairs;
  });
  const dated = pairsIn({ ...data, used: new Set(), remarks: [] }, sexes[0] === 'both' ? undefined : sexes[0]);
  if (!dated.length) {
    checkUsed({ ...data, used: new Set() }, 'mortality');
    throw missingColumn(data, 'mortality');
  }
  const years = dated.flatMap(({ year }) => year ?? []);

  function population(sex: Sex = sexes.length === 1 ? sexes[0] : 'both', year = 0): Population {
    const pairs = pairsOf(sex);
    const pair = findLast(pairs, (one) => (one.year ?? year) <= year) ?? pairs[0];
    if (pair) return pair.read();
    if (sex !== 'both') throw missingColumn(data, `deaths ${sex}`);
    const [women, men] = [population('female', year), population('male', year)];
    const age = ageApart(women, men);
    if (age !== undefined)
      throw new InputError('agesDiffer', { wording: 'sexesDiffer', age }, { name: data.series[0].name });
    return pooled([women, men]);
  }

  const places = placesIn(data);
  const name = places.name || data.series[0].labels.find(({ role }) => role === 'place')?.text;
  return {
    sexes,
    years,
    usualYear: years[years.length - 1],
    population: memoEach(population as (sex: Sex, year: number) => Population, (...given) => given.join()),
    nameIn: () => name,
    places: places.others,
    columnOf: (text) => choiceWith(data, text)?.name,
    elsewhere(text) {
      const choice = choiceWith(data, text);
      const other = choice && rechosen(data, choice, text);
      if (other) account.series = [...new Set([...account.series, ...other.series])];
      return other && sourceOf(other, account);
    },
  };
}

function fromTables(data: TableData, against?: string): Source {
  withPlaceChosen(data, against);
  data.irrelevant = ['migration', ...BIRTHS];
  data.comparesPlaces = true;
  return sourceOf(data);
}

export const ownTables = { fromTables, withPlaces };
