import { InputError } from '../../../input/errors.js';
import { type Pyramid, total } from '../../../models/projection/pyramid.js';
import { scaled, sum } from '../../../numerics/vectors.js';
import { lazy } from '../../../runtime/memo.js';
import { checkInYears } from '../../../tables/rates/mortality.js';
import { groupsOf, regroup } from '../../../tables/rates/populations.js';
import { doubtAges, doubtPeople } from '../../../tables/report/doubts.js';
import { givenNumbers, sizeOf } from '../../../tables/roles/shapes.js';
import { type Series, cellsOf } from '../../../tables/series.js';
import type { TableData } from '../../../tables/table-data.js';
import { type Counted, nobodyCounted } from '../source.js';
import { remarkOnLeftovers } from './leftovers.js';
import { fullYears, populationsIn } from './populations.js';

/** Shares are headed or marked as such, or are fractions that add up to 1 or 100, for each sex or for both. */
function holdShares(years: Series[][]): boolean {
  const [[first]] = years;
  if (first.per || cellsOf(first).some(({ text }) => /[%％]/.test(text))) return true;
  const isWhole = (size: number): boolean => [1, 100].some((whole) => Math.abs(size / whole - 1) < 0.011);
  const addsUp = (row: Series[]): boolean => isWhole(sum(row.map(sizeOf))) || row.map(sizeOf).every(isWhole);
  return !givenNumbers(first).every(Number.isInteger) && years.every(addsUp);
}

/** People are not counted in thousandths. Counts to three places are thousands, written to the person. */
function areThousands(series: Series): boolean {
  const places = givenNumbers(series).map((number) => String(number).split('.')[1]?.length ?? 0);
  const written = cellsOf(series).filter(
    ({ text }, i) => places[i] === 3 || (places[i] > 0 && /[.,]\d{3}$/.test(text)),
  );
  return Math.max(...places) <= 3 && 2 * written.length >= places.length;
}

/** Where only some counts state a unit, the others have the same or count persons, whichever makes them the more alike. */
function unitsAmong(all: Series[]): (series: Series) => number | undefined {
  const known = all.find(({ unit = 1 }) => unit > 1);
  return (series) => {
    if (series.unit || !known?.unit) return series.unit;
    return sizeOf(series) > Math.sqrt(known.unit) * sizeOf(known) ? 1 : known.unit;
  };
}

/** Warns where men and women do not add up to a total beside them. */
function checkSexes(data: TableData, [men, women]: Series[]): void {
  const isTheirs = (one: Series): boolean =>
    one.quantity === 'population' &&
    !one.sex &&
    !one.weak &&
    one.rows === men.rows &&
    one.rows === women.rows &&
    one.year === men.year;
  const totals = data.series.filter(isTheirs);
  const value = sizeOf(men) + sizeOf(women);
  if (totals.length === 1 && !men.weak && sizeOf(totals[0]) && Math.abs(sizeOf(totals[0]) / value - 1) > 0.02)
    data.remarks.push({
      key: 'totalDiffers',
      level: 'warning',
      details: { text: totals[0].heading, value, other: sizeOf(totals[0]) },
    });
}

/** The tables' populations by year, all in the age groups of the coarsest. */
export function censusesIn(data: TableData, countUnit?: number): Counted {
  const { male, female, both } = populationsIn(data);
  const columns = [male, female, both].filter((column) => column.length);
  if (!columns.length) return nobodyCounted(countUnit);
  const years = fullYears(data, columns);
  const [[first]] = years;
  checkInYears(first);
  doubtAges(first, data);
  const sexes = columns.length > 1 ? 'apart' : (first.sex ?? 'together');
  if (both.length && sexes === 'apart') data.remarks.push({ key: 'otherSex' });
  else if (sexes === 'apart') checkSexes(data, years[0]);
  remarkOnLeftovers(data, years[0]);

  const shapes = years.flat().map(groupsOf);
  const lastWidth = shapes.find((shape) => shape.lastWidth)?.lastWidth;
  const width = lastWidth ? 1 : Math.max(...shapes.map((shape) => shape.width));
  const groups = Math.min(...shapes.map((shape) => Math.floor(((shape.groups - 1) * shape.width) / width) + 1));
  if (lastWidth) data.remarks.push({ key: 'unequalGroups', details: { age: groups - 1 + lastWidth } });

  const unitOf = unitsAmong(years.flat());
  const stated = unitOf(first);
  const areShares = countUnit === undefined && !stated && holdShares(years);
  const isGuessed = countUnit === undefined && !stated && !areShares && areThousands(first);
  const unit = countUnit ?? stated ?? (isGuessed ? 1000 : 1);
  if (areShares || isGuessed) data.remarks.push({ key: areShares ? 'inShares' : 'inThousands' });
  for (const series of years.flat())
    data.units.set(series, areShares ? 1 / (series.per ?? 1) : (countUnit ?? unitOf(series) ?? unit));
  doubtPeople(
    first,
    unit * Math.max(...years.map((row) => (both.length ? sizeOf(row[row.length - 1]) : sum(row.map(sizeOf))))),
    data,
  );

  const countsOf = (series: Series): number[] =>
    scaled(regroup(series, width, groups), (unitOf(series) ?? 1) / (stated ?? 1));
  const censuses = years.map((row) => ({ year: row[0].year, pyramid: lazy(() => pyramidOf(row, width, countsOf)) }));
  return { censuses, sexes, unit, areShares, lastWidth };
}

function pyramidOf(row: Series[], width: number, countsOf: (series: Series) => number[]): Pyramid {
  const [male, female, both] = (['male', 'female', undefined] as const).map((sex) =>
    row
      .filter((one) => one.sex === sex)
      .map(countsOf)
      .at(0),
  );
  const rest = (other?: number[]): number[] => {
    const counts = both ? both.map((all, x) => (other ? all - other[x] : all / 2)) : scaled(other ?? [], 0);
    const short = counts.findIndex((count) => count < 0);
    if (short >= 0)
      throw new InputError(
        'tooSmall',
        { text: String(both?.[short]), least: other?.[short] ?? 0 },
        { name: row[0].name, column: row[1].heading },
      );
    return counts;
  };
  const pyramid = { width, male: male ?? rest(female), female: female ?? rest(male) };
  if (total(pyramid) === 0) throw new InputError('nobody', {}, { name: row[0].name });
  return pyramid;
}
