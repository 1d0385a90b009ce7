import { InputError } from '../input/errors.js';
import type { CountData, YearCounts } from '../input/year-counts/read.js';
import { type Part, onDemand } from '../numerics/on-demand.js';
import { countReading } from './count-reading.js';
import type { Given } from './definition.js';
import { tableReader } from './table-reader.js';
import type { TableReader } from './tables.js';

const reader = onDemand(countReading);

/**
 * For an element whose table has counts by year.
 * @param replaced Parameters that a table gives another way.
 * @param own Any code of the element's that is to be here whenever a solve is given a table.
 */
export const takesCounts = (replaced: readonly string[], ...own: Part<unknown>[]): TableReader => ({
  ...tableReader(reader, own, 'people', replaced),
  isByYear: true,
});

/** The counts in such an element's table, if it has one. */
export const countsIn = (given: Given): YearCounts | undefined => (given.data() as CountData | undefined)?.byYear;

export function checkCounts({ counts }: YearCounts, least: number, name?: string): void {
  if (counts.length < least) throw new InputError('tooFewCounts', { count: counts.length, least }, { name });
}
