import { mortalityFromPersonYears, rateFromSurvival } from '../models/schedules/conversions.js';
import { type Schedule, scaleRates } from '../models/schedules/schedule.js';
import { memoEach } from '../numerics/memo.js';
import { findLastIndex } from '../numerics/search.js';
import type { Data } from './account.js';
import { nonNegative, startAtBirth, widthsOf } from './cells.js';
import { InputError } from './errors.js';
import type { Quantity } from './labels/meaning.js';
import { holdsNothing } from './observations/cells.js';
import { HIGHEST_RATE, isAtFertileAges, largestIn, largestRate } from './roles/shapes.js';
import { type Cell, type Series, cellsOf, outlineOf, sharesSetting } from './series.js';

function atMost(limit: number, cell: Cell): number {
  if (nonNegative(cell) > limit) throw new InputError('rateTooHigh', { text: cell.text }, cell.place);
  return cell.value();
}

/** The share of each group that reaches the next, from qₓ, pₓ or lₓ. With lₓ the last group has none. */
export function survivalOf({ quantity }: Series, cells: Cell[]): number[] {
  if (quantity === 'qx') return cells.map((cell) => 1 - atMost(1, cell));
  if (quantity === 'survival') return cells.map((cell) => atMost(1, cell));
  return cells.slice(1).map((cell, i) => {
    const before = nonNegative(cells[i]);
    if (nonNegative(cell) > before) throw new InputError('survivorsRise', { text: cell.text }, cell.place);
    return before && cell.value() / before;
  });
}

/** The models of people take ages in years. */
export function checkInYears({ panel, timeUnit, name, observations }: Series): void {
  if (panel.axis.areStages) throw new InputError('notAge', { text: observations()[0].label }, observations()[0].place);
  if (timeUnit) throw new InputError('notYears', {}, { name });
}

/** Another column of the same life table. */
export function columnBeside(data: Data, series: Series, quantity: Quantity): Series | undefined {
  const isBeside = (other: Series): boolean =>
    other.quantity === quantity &&
    other.sex === series.sex &&
    other.panel === series.panel &&
    sharesSetting(series, other);
  const found = data.series.filter(isBeside);
  return found.find(({ rows }) => rows === series.rows) ?? (found.length === 1 ? found[0] : undefined);
}

/** The death rate that continues the trend of the last two. */
export function nextRate(rates: readonly number[]): number {
  const [last = 1, before = last] = rates.slice(-2).reverse();
  return last * Math.min(Math.max(last / before || 1, 1), 2);
}

/** The open group's death rate, which qₓ and lₓ do not give: 1/eₓ if the table has that, else the trend continued. */
function openRate(series: Series, rates: number[], data: Data): number {
  const ex = columnBeside(data, series, 'ex');
  const left = ex && outlineOf(ex).numbers[rates.length];
  if (ex && left && left > 0) {
    data.used.add(ex);
    return 1 / left;
  }
  const age = cellsOf(series)[rates.length].from;
  // Among people, enough live to these ages for it to change the life expectancy.
  if (age >= 60 && age < 100 && !columnBeside(data, series, 'Lx'))
    data.remarks.push({ key: 'openGroup', details: { age } });
  return nextRate(rates);
}

/**
 * Death rates that give just a table's Lₓ.
 * @param openFrom An unmarked last group is open from this age on, or if it has more years than a closed one could.
 */
export function mortalityFromLived(series: Series, data: Data, openFrom: number): Schedule {
  const all = reachedCells(series);
  startAtBirth(all);
  const cells = all.slice(0, findLastIndex(all, (cell) => nonNegative(cell) > 0) + 1);
  if (cells.length < 3) throw new InputError('notTable', {}, { name: series.name });
  const [widths, years] = [widthsOf(cells), cells.map(nonNegative)];
  const rises = (i: number, slack: number): boolean => years[i] / widths[i] > (slack * years[i - 1]) / widths[i - 1];
  // Years lived per year of age cannot rise, beyond rounding. The open group has no width.
  const last = cells.length - 1;
  const rising = cells.find((_, i) => i > 0 && i < last && (rises(i, 1.01) || !years[i]));
  if (rising) throw new InputError('survivorsRise', { text: rising.text }, rising.place);

  const lx = columnBeside(data, series, 'lx');
  const [level, born] = [years[0] / widths[0], lx ? outlineOf(lx).numbers[0] : NaN];
  const radix = level <= born && level > born / 3 ? born : 10 ** Math.ceil(Math.log10(level));
  const isOpen = cells[last].open || rises(last, 1) || cells[last].from >= openFrom;
  return mortalityFromPersonYears(
    cells.map(({ from }) => from),
    years.map((lived) => lived / radix),
    isOpen ? undefined : cells[last].from + widths[last],
  );
}

/** The fit takes long, and depends only on the series and the columns beside it, which are always the same. */
const fittedToLived = memoEach((series: Series, data: Data) => mortalityFromLived(series, data, 70));

function deathRates(series: Series, cells: Cell[], data: Data, human: boolean): number[] {
  if (series.quantity === 'mortality') {
    return cells.map((cell) => atMost(!human || cell.from >= 100 ? 50 : cell.from < 80 ? 1.5 : HIGHEST_RATE, cell));
  }
  const widths = widthsOf(cells);
  // Nobody survives the open group, which some tables leave unsaid.
  const isUnsaid = series.quantity !== 'lx' && cells.length > 2 && holdsNothing(cells[cells.length - 1].text);
  const survival = survivalOf(series, isUnsaid ? cells.slice(0, -1) : cells);
  const closed = survival.at(-1) === 0 && survival.length === cells.length ? survival.slice(0, -1) : survival;
  const rates = closed.map((share, i) => rateFromSurvival(share, widths[i]));
  return rates.length < cells.length ? [...rates, openRate(series, rates, data)] : rates;
}

/** At ages that nobody reached, tables have no value and, just before, rates of 0. */
export function reachedCells(series: Series): Cell[] {
  const all = cellsOf(series);
  const { numbers } = outlineOf(series);
  const isUnreached = ({ from, text }: Cell, i: number): boolean => {
    const isBlank =
      (text === '.' || numbers.slice(i).every(Number.isNaN)) &&
      Number.isNaN(numbers[i]) &&
      (holdsNothing(text) || /^0/.test(text));
    const isNil = series.quantity === 'mortality' && (/^0[.,]0{5,}$/.test(text) || (from >= 100 && !numbers[i]));
    return from >= 90 && (isBlank || isNil);
  };
  const unreached = all.findIndex(isUnreached);
  return unreached > 0 ? all.slice(0, unreached) : all;
}

export function mortalityFrom(series: Series, data: Data, human = true): Schedule {
  if (human) checkInYears(series);
  const cells = reachedCells(series);
  startAtBirth(cells);
  if (series.quantity === 'Lx') return fittedToLived(series, data);
  const rates = deathRates(series, cells, data, human);
  if (!rates[rates.length - 1]) throw new InputError('neverDie', {}, cells[cells.length - 1].place);
  return { ages: cells.map(({ from }) => from), rates };
}

/** Birth rates as they are written. In a table that covers all of life, they may be left blank in childhood and old age. */
export function fertilityFrom(series: Series, human = true, cells = cellsOf(series)): Schedule {
  if (human) checkInYears(series);
  const widths = widthsOf(cells);
  const given = cells.map(({ text }) => !holdsNothing(text));
  const [first, last] = [given.indexOf(true), given.lastIndexOf(true)];
  const rates = cells.map((cell, i) => {
    const { from, open, text } = cell;
    // We know when women can have children. For other species only a blank or a dash means none.
    const isNone = !human && !/[\p{L}#?]/u.test(text);
    const isChild = i < first && (human ? from + widths[i] <= 15 : isNone || from === 0);
    const isOld = i > last && (human ? from >= 50 || (from >= 45 && (open || widths[i] > 5)) : isNone);
    return isChild || isOld ? 0 : atMost(human ? 1 : 1e9, cell);
  });
  if (!rates.some(Boolean)) throw new InputError('noBirths', {}, { name: series.name, column: series.heading });
  const ages = cells.map(({ from }) => from);
  // Offices give the rate for mothers "under 20" per woman of 15–19, not per girl from birth.
  if (human && cells[0].under && ages[1] > 10 && rates[0]) ages[0] = ages[1] - 5;
  return { ages: [...ages, ages[ages.length - 1] + widths[widths.length - 1]], rates: [...rates, 0] };
}

/** Whether a woman's yearly birth rates can only be per 1,000. Per cent would give at most about 40. */
const isPerThousand = (series: Series): boolean =>
  !series.per && isAtFertileAges(series) && largestIn(series) > 45 && largestIn(series) < 600;

/** No woman has more daughters a year than this, at any age, so a higher number is for a whole age group. */
export const MOST_DAUGHTERS = 0.2;

/** Women's births of both sexes a year, whether the table gives those, the same per 1,000, or daughters. */
export function womensFertility(series: Series, data: Data, femaleShare: number): Schedule {
  const details = { text: series.heading };
  const isScaled = series.quantity !== 'offspring' && isPerThousand(series);
  if (isScaled) {
    data.remarks.push({ key: 'perThousand', details });
    data.units.set(series, 0.001);
  }
  const [width] = widthsOf(cellsOf(series)).slice(-2);
  const isByGroup = series.quantity === 'offspring' && width > 1 && largestRate(series) > MOST_DAUGHTERS;
  if (series.quantity === 'offspring') data.remarks.push({ key: isByGroup ? 'perGroup' : 'perYear', details });
  const fertility = fertilityFrom(
    isScaled || isByGroup ? { ...series, per: isScaled ? 1000 : width * (series.per ?? 1) } : series,
  );
  if (!series.daughters && series.quantity !== 'offspring') return fertility;
  data.remarks.push({ key: 'allDaughters', details });
  return scaleRates(fertility, 1 / femaleShare);
}
