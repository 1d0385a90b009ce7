import { tabulate } from '../numerics/vectors.js';
import { nonNegative, startAtBirth, widthsOf } from './data.js';
import { InputError } from './errors.js';
import { median } from './grid.js';
import type { Series } from './series.js';

/** The width that most of a series' age groups have. */
export function usualWidth(series: Series): number {
  return Number(median(widthsOf(series.cells())).toPrecision(12));
}

/** Counts shared out among groups of one width, the last being open. Each is taken as even within its own group. */
export function regroup(series: Series, width: number, groups: number): number[] {
  const cells = series.cells();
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

/** The width and number of a population's age groups. Narrower groups, such as 0 and 1–4, merge into the usual ones. */
export function groupsOf(series: Series): { width: number; groups: number } {
  const cells = series.cells();
  startAtBirth(cells);
  const width = usualWidth(series);
  const widths = widthsOf(cells).slice(0, -1);
  const odd = widths.findIndex((own, i) => (cells[i].from % width) + own > width);
  if (odd >= 0 || !widths.length || width % 1 || width > 15) {
    throw new InputError('unevenGroups', { age: cells[Math.max(odd, 0)].from }, cells[Math.max(odd, 0)].place);
  }
  return { width, groups: Math.floor(cells[cells.length - 1].from / width) + 1 };
}
