// Numbers that can be read, but can hardly be right.
import { median } from '../../input/grid/delimited.js';
import type { LifeTable } from '../../models/life-table/table.js';
import { type Schedule, totalFertility } from '../../models/schedules/schedule.js';
import { sum } from '../../numerics/vectors.js';
import { type Quantity, meaningOf } from '../labels/meaning.js';
import { says } from '../labels/words.js';
import { naming } from '../read-by-age.js';
import { givenNumbers } from '../roles/shapes.js';
import { type Series, outlineOf } from '../series.js';
import type { TableData } from '../table-data.js';

/** Above the UN's highest projection for 2100. */
const MOST_PEOPLE = 15e9;
const LIFE_EXPECTANCY = [12, 100];
const CHILDREN = [0.3, 12];
const rounded = (value: number): number => Number(value.toPrecision(3));

export function doubtHumanDeaths(series: Series, { lived }: LifeTable, data: TableData): void {
  const { ages } = outlineOf(series);
  // The chance of dying in the last group is 1. A rate is so only by chance.
  const isUnsure = series.quantity === 'mortality' && !series.named && !series.symbol && !says(series.heading, 'rate');
  const rates = givenNumbers(series).map((rate) => rate / (series.per ?? 1));
  if (isUnsure && rates.findIndex((rate) => rate >= 1) === rates.length - 1 && rates.at(-1) === 1)
    data.remarks.push({
      key: 'rateOrChance',
      level: 'warning',
      details: { text: series.heading, columns: naming(data, 'qx', series) },
    });
  const years = sum(lived);
  // A table that stops with the fertile ages says nothing of the old.
  const [first, last] = [ages[0], ages[ages.length - 1]];
  const isOdd = first
    ? first < 90 && last >= 80 && first + years > LIFE_EXPECTANCY[1] + 10
    : years < LIFE_EXPECTANCY[0] || (last >= 60 && years > LIFE_EXPECTANCY[1]);
  if (isOdd)
    data.remarks.push({ key: 'oddLife', level: 'warning', details: { text: series.heading, value: rounded(years) } });
}

export function doubtOffspring(series: Series, lifetime: number, [least, most]: number[], data: TableData): void {
  if (lifetime < least || lifetime > most)
    data.remarks.push({
      key: 'oddBirths',
      level: 'warning',
      details: { text: series.heading, value: rounded(lifetime) },
    });
}

export function doubtHumanBirths(series: Series, fertility: Schedule, data: TableData): void {
  if (series.per === 100 && Math.abs(sum(givenNumbers(series)) - 100) < 0.3)
    data.remarks.push({ key: 'sharesOfBirths', level: 'warning', details: { text: series.heading } });
  doubtOffspring(series, totalFertility(fertility), CHILDREN, data);
}

export function doubtPeople(series: Series, people: number, data: TableData): void {
  if (people > MOST_PEOPLE)
    data.remarks.push({ key: 'oddPopulation', level: 'warning', details: { text: series.heading } });
}

/** What a column's heading and its numbers both say, if the author has named it for the opposite: deaths for survival. */
export function oppositeOfHeading(series: Series): Quantity | undefined {
  const { quantity: headed, symbol } = meaningOf(series.heading);
  const [isDying, isNamedDying] = [headed, series.quantity].map((one) =>
    one === 'survival' ? false : one === 'qx' || one === 'mortality' || undefined,
  );
  const areSmall = median(givenNumbers(series)) / (series.per ?? 1) < 0.5;
  return !symbol && isDying === areSmall && isNamedDying === !isDying ? headed : undefined;
}

/** Single ages that stop near 20, and dwindle as the old do, are more likely the numbers of five-year groups. */
export function doubtAges(series: Series, data: TableData): void {
  const { ages, numbers } = outlineOf(series);
  const age = ages[ages.length - 1];
  const dwindles = Math.abs(numbers[age]) < 0.5 * Math.abs(numbers[3]) && Math.abs(numbers[3]) > 50;
  if (age >= 14 && age <= 21 && ages.length === age + 1 && dwindles)
    data.remarks.push({ key: 'numberedGroups', level: 'warning', details: { age } });
}
