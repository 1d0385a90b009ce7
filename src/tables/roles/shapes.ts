// What a series' numbers look like, whatever it is called.
import { median } from '../../input/grid/delimited.js';
import { dot, sum } from '../../numerics/vectors.js';
import { type Series, outlineOf } from '../series.js';

/** No rate for one person is above this, even the death rate of the very oldest. */
export const HIGHEST_RATE = 6;

export const givenNumbers = (series: Series): number[] =>
  outlineOf(series).numbers.filter((number) => !Number.isNaN(number));

export const largestIn = (series: Series): number => Math.max(0, ...givenNumbers(series));

/** The same for one person, where the heading says “per 1,000” or “%”. */
export const largestRate = (series: Series): number => largestIn(series) / (series.per ?? 1);

/** How many a series counts. A pyramid's men may be written below 0. */
export const sizeOf = (series: Series): number => sum(givenNumbers(series).map(Math.abs));

export const areWhole = (series: Series): boolean => givenNumbers(series).every(Number.isInteger);

export function neverRises(series: Series): boolean {
  return givenNumbers(series).every((number, i, all) => !i || number <= all[i - 1]);
}

/** Whether it falls from 1, 10, 100… as survivors do. */
export const fallsFromRadix = (series: Series): boolean =>
  /^10*$/.test(String(outlineOf(series).numbers[0])) && neverRises(series);

/** Whether it is above 0 only at the ages at which women have children. */
export function isAtFertileAges(series: Series): boolean {
  const { ages, numbers } = outlineOf(series);
  const fertile = ages.filter((_, i) => numbers[i] > 0);
  // The youngest mothers may be "under 20".
  const youngest =
    fertile[0] === 0 && fertile[1] >= 13 && series.tiling().groups[0].age.under ? fertile[1] : fertile[0];
  return !series.timeUnit && youngest >= 10 && youngest <= 25 && fertile[fertile.length - 1] <= 60;
}

/** Whether it spans a human life, low in youth and highest near the end. */
export function risesLikeDeaths(series: Series): boolean {
  const { ages, numbers } = outlineOf(series);
  const within = (from: number, to: number): number[] =>
    numbers.filter((number, i) => ages[i] >= from && ages[i] < to && !Number.isNaN(number));
  const [young, middle, old] = [within(5, 35), within(40, 60), within(70, 100)].map(
    (some) => some.reduce((a, b) => a + b, 0) / some.length,
  );
  const last = within(70, 100).at(-1) ?? NaN;
  return ages[0] === 0 && young >= 0 && young < middle && 4 * middle < old && last >= old;
}

/** Whether it loses nearly a year for each year of age from 10 to 40, as the years that people have left do. */
export function fallsLikeExpectancy(series: Series): boolean {
  const { ages, numbers } = outlineOf(series);
  const [young, middle] = [10, 40].map((age) => numbers[ages.indexOf(age)]);
  return (
    young < 90 && young - middle > 15 && young - middle <= 30 && numbers[numbers.length - 1] < 12 && !areWhole(series)
  );
}

/** The share of each group that reaches the next, as a column of lₓ, qₓ or pₓ has it. */
export function survivalIn(series: Series): number[] {
  const values = outlineOf(series).numbers.map((number) => number / (series.per ?? 1));
  if (series.quantity === 'lx') return values.slice(1).map((alive, i) => alive / values[i]);
  return values.slice(0, -1).map((value) => (series.quantity === 'qx' ? 1 - value : value));
}

/** Whether two columns tell the same story of survival, but for rounding. */
export function surviveAlike(one: Series, other: Series): boolean {
  const [first, second] = [survivalIn(one), survivalIn(other)];
  let [a, b] = [1, 1];
  return first.every((share, i) => {
    a *= share;
    b *= second[i];
    return !(Math.abs(a - b) > 0.02);
  });
}

/** Whether each number of one series is the sum of another's from that age on, as Tₓ is of Lₓ. */
export function sumsTail(whole: Series, part: Series, rowsLater = 0): boolean {
  const [sums, parts] = [outlineOf(whole).numbers, outlineOf(part).numbers.slice(rowsLater)];
  const fits = (i: number): boolean =>
    parts[i] > 0 && Math.abs(sums[i] - sums[i + 1] - parts[i]) <= 1e-3 * parts[i] + Number(parts[i] > 50);
  return sums.length > 2 && fits(0) && fits(1);
}

/** How far a death rate may be from the one that its survivors imply, as a factor. */
const TOLERANCE = { exactly: 1.05, roughly: 1.4 };

/** The base, such as 1 or 1,000, at which most of some rates are the deaths that a column of qₓ, pₓ or lₓ implies. */
export function baseOfDeaths(rates: Series, survival: Series, how: keyof typeof TOLERANCE): number | undefined {
  const { ages, numbers } = outlineOf(rates);
  const shares = survivalIn(survival);
  const matches = (base: number): boolean => {
    const agreeing = shares.filter((alive, i) => {
      const implied = rates.quantity === 'qx' ? 1 - alive : -Math.log(alive) / (ages[i + 1] - ages[i]);
      return Math.abs(Math.log(numbers[i] / base / implied)) < Math.log(TOLERANCE[how]);
    });
    // Two or three rows may agree by chance.
    return 2 * agreeing.length >= ages.length - 1 && (how === 'roughly' || agreeing.length > 3);
  };
  return (rates.per ? [rates.per] : largestIn(rates) > 1 ? [1, 100, 1000, 1e5] : [1]).find(matches);
}

/** Whether rates are, to within 2%, the shares that die. Only where over a tenth do can the two be told apart. */
export function isChanceOfDying(rates: Series, survival: Series): boolean {
  const { numbers } = outlineOf(rates);
  const errors = survivalIn(survival).flatMap((alive, i) =>
    alive > 0 && alive < 0.9 ? numbers[i] / (rates.per ?? 1) / (1 - alive) - 1 : [],
  );
  return errors.filter((error) => Math.abs(error) < 0.02).length > 0.7 * errors.length;
}

/** Whether chances of surviving are much nearer the ratios of Lₓ, to the next or from the last, than those of lₓ. */
export function isRatioOfLived(chances: Series, lived: Series, alive: Series): boolean {
  const [own, ofLived] = [survivalIn(chances), survivalIn({ ...lived, quantity: 'lx' })];
  const misfit = (ratios: number[]): number => median(own.map((share, i) => Math.abs(share - ratios[i]) || 0));
  return 2 * Math.min(misfit(ofLived), misfit([NaN, ...ofLived])) < misfit(survivalIn(alive));
}

/** Whether a column is lₓ·mₓ, for one newborn or for the whole cohort. */
export function isProductOf(product: Series, lx: Series, mx: Series): boolean {
  const [products, alive, young] = [product, lx, mx].map((one) => outlineOf(one).numbers.map((number) => number || 0));
  return [1, alive[0]].some((radix) => Math.abs((radix * sum(products)) / dot(alive, young) - 1) < 0.05);
}
