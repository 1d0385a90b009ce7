import { InputError } from '../../input/errors.js';
import { median } from '../../input/grid/delimited.js';
import { tabulate } from '../../numerics/vectors.js';
import { findLastIndex } from '../../runtime/arrays.js';
import { holdsNothing } from '../layout/cells.js';
import { type Cell, type Series, cellsOf, nonNegative, startAtBirth, widthsOf } from '../series.js';

/** The width that most of a series' age groups have. */
export function usualWidth(series: Series): number {
  return Number(median(widthsOf(cellsOf(series))).toPrecision(12));
}

/** Tables of several years leave the oldest ages blank where a year does not go so far. */
function countedCells(series: Series): Cell[] {
  const cells = cellsOf(series);
  const last = findLastIndex(cells, ({ from, text }) => from <= 80 || !holdsNothing(text));
  return last < 0 ? cells : cells.slice(0, last + 1);
}

/** Counts shared out among groups of one width, the last being open. Each is taken as even within its own group. */
export function regroup(series: Series, width: number, groups: number): number[] {
  const cells = countedCells(series);
  const widths = widthsOf(cells);
  const counts = tabulate(groups, () => 0);
  // To draw a pyramid in a spreadsheet, people make one sex negative.
  const isMirrored = series.sex && cells.every((cell) => cell.value() <= 0);
  cells.forEach((cell, i) => {
    const count = series.quantity === 'migration' ? cell.value() : isMirrored ? 0 - cell.value() : nonNegative(cell);
    const end = cell.from + widths[i];
    for (let from = cell.from; from < end;) {
      const group = Math.floor(from / width + 1e-9);
      const to = group + 1 < groups ? Math.min((group + 1) * width, end) : end;
      counts[Math.min(group, groups - 1)] += count * ((to - from) / widths[i]);
      from = to;
    }
  });
  return counts;
}

export interface Groups {
  width: number;
  groups: number;
  /** For unequal groups, which are cut into single years: how many years the last one stands for. */
  lastWidth?: number;
}

/** The width and number of a population's age groups. Narrower groups, such as 0 and 1–4, merge into the usual ones. */
export function groupsOf(series: Series): Groups {
  const cells = countedCells(series);
  startAtBirth(cells);
  const all = widthsOf(cells);
  const [widths, last] = [all.slice(0, -1), cells[cells.length - 1]];
  const width = Number(median(all).toPrecision(12));
  const odd = widths.findIndex((own, i) => (cells[i].from % width) + own > width);
  if (odd < 0 && widths.length && width % 1 === 0 && width <= 15)
    return { width, groups: Math.floor(last.from / width) + 1 };

  // Among bare ages, one wide group between usual ones is more likely a row that is missing.
  const isGap =
    odd >= 0 &&
    cells[odd].to === undefined &&
    widths[odd] % width === 0 &&
    all[odd + 1] === width &&
    (odd === 0 || widths[odd - 1] === width) &&
    widths.filter((own) => own > width).length < 3;
  if (isGap || !widths.length || cells.some(({ from }) => from % 1))
    throw new InputError('unevenGroups', { age: cells[Math.max(odd, 0)].from }, cells[Math.max(odd, 0)].place);
  return {
    width: 1,
    groups: last.from + 1,
    lastWidth: last.to === undefined ? Math.max(100 - last.from, 5) : all[all.length - 1],
  };
}
