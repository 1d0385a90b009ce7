import type { Data, TableOptions } from '../input/account.js';
import { prepare, readData } from '../input/data.js';
import type { Quantity } from '../input/labels/meaning.js';
import { review } from '../input/review.js';
import type { Expected } from '../input/roles/context.js';
import { type TableValues, tableParameters, tableValuesIn } from './table-parameters.js';
import type { TableReader } from './tables.js';

/** Counts of deaths or births give rates only beside those at risk of them. */
function gives({ series }: Data, quantities: readonly Quantity[]): boolean {
  const held = new Set(series.map(({ quantity }) => quantity));
  const hasPeople = held.has('population') || held.has('exposure');
  return quantities.some(
    (quantity) => held.has(quantity) && (hasPeople || (quantity !== 'deaths' && quantity !== 'births')),
  );
}

/**
 * @param expected What a column of numbers most likely is, if nothing says.
 * @param alwaysReplaced Parameters that any table gives another way.
 * @param byColumn Parameters that a table gives only if it has one of these columns.
 */
export function takesTables(
  expected: Expected,
  alwaysReplaced: readonly string[],
  byColumn: Record<string, readonly Quantity[]> = {},
): TableReader {
  const names = Object.keys(byColumn);
  const optionsOf = (
    { where = [], columns = [], sexes = [] }: Partial<TableValues>,
    thousands: string,
  ): TableOptions => ({ where, columns, sexes, thousands, expected });
  const read: TableReader['read'] = (tables, values, thousands) => readData(tables, optionsOf(values, thousands));
  return {
    parameters: tableParameters,
    alwaysReplaced,
    replaced(tables, values, thousands) {
      const data = Array.isArray(tables) && names.length ? read(tables, values, thousands) : undefined;
      return [...alwaysReplaced, ...names.filter((name) => !data || data.fault || gives(data, byColumn[name]))];
    },
    read,
    prepare: (tables, values, thousands) => prepare(tables, optionsOf(values, thousands)),
    valuesIn: tableValuesIn,
    review,
  };
}
