import { rateFromSurvival, ratesFromPersonYears } from '../models/schedules/conversions.js';
import type { Schedule } from '../models/schedules/schedule.js';
import { type Data, nonNegative, startAtBirth, widthsOf } from './data.js';
import { InputError } from './errors.js';
import type { Quantity } from './headings.js';
import { isMissing } from './number.js';
import { type Cell, HIGHEST_RATE, type Series } from './series.js';

/** The columns that can give death rates, best first. */
export const MORTALITY: readonly Quantity[] = ['mortality', 'qx', 'lx', 'Lx', 'survival'];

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

/** The open group's death rate, which qₓ and lₓ do not give: 1/eₓ if the table has that, else the trend continued. */
function openRate(series: Series, rates: number[], data: Data): number {
  const isBeside = ({ name, year, sex }: Series): boolean =>
    name === series.name && year === series.year && sex === series.sex;
  const ex = data.find((other) => other.quantity === 'ex' && isBeside(other))?.cells()[rates.length];
  if (ex && !isMissing(ex.text) && ex.value() > 0) return 1 / ex.value();
  const [before = 0, last = 1] = rates.slice(-2);
  return last * Math.min(Math.max(last / before || 1, 1), 2);
}

function deathRates(series: Series, cells: Cell[], data: Data, human: boolean): number[] {
  const widths = widthsOf(cells);
  if (series.quantity === 'mortality') {
    return cells.map((cell) => atMost(!human || cell.from >= 100 ? 50 : cell.from < 80 ? 1.5 : HIGHEST_RATE, cell));
  }
  if (series.quantity === 'Lx') {
    if (cells.length < 3) throw new InputError('notTable', {}, { name: series.name });
    const years = cells.map(nonNegative);
    // Years lived per year of age cannot rise, beyond rounding. The open group has no width.
    const rising = cells.slice(1, -1).find((_, i) => years[i + 1] / widths[i + 1] > (1.01 * years[i]) / widths[i]);
    if (rising) throw new InputError('survivorsRise', { text: rising.text }, rising.place);
    return ratesFromPersonYears(years, widths, 10 ** Math.ceil(Math.log10(years[0] / widths[0])));
  }
  const survival = survivalOf(series, cells);
  const closed = survival.at(-1) === 0 && survival.length === cells.length ? survival.slice(0, -1) : survival;
  const rates = closed.map((share, i) => rateFromSurvival(share, widths[i]));
  return rates.length < cells.length ? [...rates, openRate(series, rates, data)] : rates;
}

export function mortalityFrom(series: Series, data: Data, human = true): Schedule {
  const all = series.cells();
  // At ages that nobody reached, the Human Mortality Database has "." and, just before, rates of 0.
  const unreached = all.findIndex(
    (cell) =>
      cell.from >= 90 && (cell.text === '.' || (series.quantity === 'mortality' && /^0[.,]0{5,}$/.test(cell.text))),
  );
  const cells = unreached > 0 ? all.slice(0, unreached) : all;
  startAtBirth(cells);
  const rates = deathRates(series, cells, data, human);
  if (!rates[rates.length - 1]) throw new InputError('neverDie', {}, cells[cells.length - 1].place);
  return { ages: cells.map(({ from }) => from), rates };
}

/** In a table that covers all of life, birth rates may be left blank in childhood and old age. */
export function fertilityFrom(series: Series, human = true): Schedule {
  const cells = series.cells();
  const widths = widthsOf(cells);
  const given = cells.map(({ text }) => !isMissing(text));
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
