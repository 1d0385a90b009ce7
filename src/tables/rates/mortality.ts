import { InputError } from '../../input/errors.js';
import { mortalityFromPersonYears } from '../../models/schedules/conversions.js';
import type { Schedule } from '../../models/schedules/schedule.js';
import { findLastIndex } from '../../runtime/arrays.js';
import type { Quantity } from '../labels/meaning.js';
import { holdsNothing } from '../layout/cells.js';
import { largestRate, neverRises } from '../roles/shapes.js';
import {
  type Cell,
  type Series,
  cellsOf,
  nonNegative,
  outlineOf,
  sharesSetting,
  startAtBirth,
  tilingOf,
  widthsOf,
} from '../series.js';
import type { TableData } from '../table-data.js';

export function atMost(limit: number, cell: Cell): number {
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
export function columnBeside(data: TableData, series: Series, quantity: Quantity): Series | undefined {
  const isBeside = (other: Series): boolean =>
    other.quantity === quantity &&
    !other.isTied &&
    other.sex === series.sex &&
    other.panel === series.panel &&
    sharesSetting(series, other);
  const found = data.series.filter(isBeside);
  return found.find(({ rows }) => rows === series.rows) ?? (found.length === 1 ? found[0] : undefined);
}

/** An unmarked last group is open from this age on, or if it has more years than a closed one could. */
const OPEN_FROM = 70;

/** Death rates that give just a table's Lₓ. */
export function mortalityFromLived(series: Series, data: TableData): Schedule {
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
  const isOpen = cells[last].open || rises(last, 1) || cells[last].from >= OPEN_FROM;
  return mortalityFromPersonYears(
    cells.map(({ from }) => from),
    years.map((lived) => lived / radix),
    isOpen ? undefined : cells[last].from + widths[last],
  );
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
    const isAfterAllDied = series.quantity === 'lx' && numbers[i - 1] === 0;
    return (isBlank && isAfterAllDied) || (from >= 90 && (isBlank || isNil));
  };
  const unreached = all.findIndex(isUnreached);
  return unreached > 0 ? all.slice(0, unreached) : all;
}

/** Whether a column of deaths has a blank. The chance of dying in the last group may go unsaid. */
export function hasBlanks(series: Series): boolean {
  const numbers = outlineOf(series).numbers.slice(0, tilingOf(series).groups.length && reachedCells(series).length);
  return (series.quantity === 'qx' || series.quantity === 'survival' ? numbers.slice(0, -1) : numbers).some(
    Number.isNaN,
  );
}

/** The same, or survivors that rise, or a chance above 1. */
export const isFlawed = (series: Series): boolean =>
  hasBlanks(series) ||
  (series.quantity === 'lx'
    ? !neverRises(series)
    : /^(qx|survival)$/.test(series.quantity ?? '') && largestRate(series) > 1);
