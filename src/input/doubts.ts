// Numbers that can be read, but can hardly be right.
import { lifeExpectancy, survivors } from '../models/schedules/life-table.js';
import { type Schedule, totalFertility } from '../models/schedules/schedule.js';
import { memoEach } from '../numerics/memo.js';
import { sum } from '../numerics/vectors.js';
import type { Data } from './account.js';
import { naming } from './data.js';
import { InputError } from './errors.js';
import { says } from './labels/words.js';
import { MORTALITY } from './quantities.js';
import { columnBeside, mortalityFrom } from './rates.js';
import { givenNumbers } from './roles/shapes.js';
import { type Series, outlineOf } from './series.js';

/** Above the UN's highest projection for 2100. */
const MOST_PEOPLE = 15e9;
const LIFE_EXPECTANCY = [12, 100];
const CHILDREN = [0.3, 12];
/** By how much two columns' shares of survivors may differ through rounding, and through their ways of averaging. */
const SLACK = 0.04;

const rounded = (value: number): number => Number(value.toPrecision(3));

/** Whether another column of a life table gives the same survivors. A column with faults of its own is no witness. */
function agrees(other: Series, mortality: Schedule, data: Data): boolean | undefined {
  try {
    const ages = outlineOf(other).ages.filter(
      (age) => age <= mortality.ages[mortality.ages.length - 1] && (other.quantity !== 'Lx' || age >= 10),
    );
    const [own, theirs] = [mortality, mortalityFrom(other, { ...data, used: new Set(), remarks: [] }, false)].map(
      (one) => survivors(one, ages),
    );
    return own.every((alive, i) => Math.abs(alive - theirs[i]) <= SLACK);
  } catch (fault) {
    if (fault instanceof InputError) return undefined;
    throw fault;
  }
}

/** The column beside a series that contradicts it. Its mortality and its neighbours are always the same. */
const contradicting = memoEach((series: Series, mortality: Schedule, data: Data): Series | undefined => {
  const others = MORTALITY.flatMap((quantity) =>
    quantity === series.quantity ? [] : (columnBeside(data, series, quantity) ?? []),
  );
  const ex = columnBeside(data, series, 'ex');
  const [published = NaN] = ex ? outlineOf(ex).numbers : [];
  const isOff = Math.abs(published - lifeExpectancy(mortality)) > Math.max(0.03 * published, 1);
  return others.find((other) => !other.weak && agrees(other, mortality, data) === false) ?? (isOff ? ex : undefined);
});

/** Warns where lₓ, qₓ, Lₓ, mₓ and eₓ do not tell the same story. */
function doubtAgreement(series: Series, mortality: Schedule, data: Data): void {
  const other = contradicting(series, mortality, data);
  if (other)
    data.remarks.push({
      key: 'columnsDisagree',
      level: 'warning',
      details: { text: series.heading, other: other.heading },
    });
}

/** The Lₓ of a series' life table, unless the author named the series or the two disagree. Steps of a model use it as it is. */
export function livedBeside(series: Series, data: Data, human = true): Series | undefined {
  if (series.quantity === 'Lx') return series;
  const lived = series.named ? undefined : columnBeside(data, series, 'Lx');
  if (!lived || !agrees(lived, mortalityFrom(series, data, human), data)) return undefined;
  data.used.add(lived);
  return lived;
}

export function doubtHumanDeaths(series: Series, mortality: Schedule, data: Data): void {
  doubtAgreement(series, mortality, data);
  // The chance of dying in the last group is 1. A rate is so only by chance.
  const isUnsure = series.quantity === 'mortality' && !series.named && !series.symbol && !says(series.heading, 'rate');
  if (
    isUnsure &&
    mortality.rates.findIndex((rate) => rate >= 1) === mortality.rates.length - 1 &&
    mortality.rates.at(-1) === 1
  )
    data.remarks.push({
      key: 'rateOrChance',
      level: 'warning',
      details: { text: series.heading, columns: naming(data, 'qx', series) },
    });
  const years = lifeExpectancy(mortality);
  // A table that stops with the fertile ages says nothing of the old.
  const isWhole = mortality.ages[mortality.ages.length - 1] >= 60;
  if (years < LIFE_EXPECTANCY[0] || (isWhole && years > LIFE_EXPECTANCY[1]))
    data.remarks.push({ key: 'oddLife', level: 'warning', details: { text: series.heading, value: rounded(years) } });
}

export function doubtOffspring(series: Series, lifetime: number, [least, most]: number[], data: Data): void {
  if (lifetime < least || lifetime > most)
    data.remarks.push({
      key: 'oddBirths',
      level: 'warning',
      details: { text: series.heading, value: rounded(lifetime) },
    });
}

export function doubtHumanBirths(series: Series, fertility: Schedule, data: Data): void {
  if (series.per === 100 && Math.abs(sum(givenNumbers(series)) - 100) < 0.3)
    data.remarks.push({ key: 'sharesOfBirths', level: 'warning', details: { text: series.heading } });
  doubtOffspring(series, totalFertility(fertility), CHILDREN, data);
}

export function doubtPeople(series: Series, people: number, data: Data): void {
  if (people > MOST_PEOPLE)
    data.remarks.push({ key: 'oddPopulation', level: 'warning', details: { text: series.heading } });
}
