import { InputError } from '../../../input/errors.js';
import { usualWidth } from '../../../tables/rates/populations.js';
import { type Series, cellsOf, widthsOf } from '../../../tables/series.js';
import type { TableData } from '../../../tables/table-data.js';
import type { Source } from '../source.js';

export interface Options {
  census?: 'pre' | 'post';
  stepYears?: number;
  femaleShare: number;
  /** Whether the author gave `female-share`. */
  countsBothSexes: boolean;
}

/** One way of making a matrix from a table's two columns. */
export type Method = (deaths: Series, births: Series, data: TableData, options: Options) => Source;

/** The share of an ecologist's offspring that the matrix counts: all, and it says so, unless the author gives the share of females. */
export function daughtersAmong(
  { heading }: Series,
  data: TableData,
  { countsBothSexes, femaleShare }: Options,
): number {
  if (countsBothSexes) return femaleShare;
  data.remarks.push({ key: 'allDaughters', details: { text: heading } });
  return 1;
}

export function evenWidth(series: Series): number {
  const cells = cellsOf(series);
  const width = usualWidth(series);
  const odd = widthsOf(cells).findIndex((own, i) => i + 1 < cells.length && Math.abs(own - width) > 1e-6 * width);
  if (odd >= 0) throw new InputError('unevenGroups', { age: cells[odd].from }, cells[odd].place);
  return width;
}
