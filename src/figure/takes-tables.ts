import { tables as tableMessages } from '../i18n/messages/tables.js';
import type { Data, TableOptions } from '../input/account.js';
import type { Quantity } from '../input/labels/meaning.js';
import type { Expected } from '../input/roles/context.js';
import { type Part, onDemand } from '../numerics/on-demand.js';
import { type TableValues, tableParameters, tableValuesIn } from './table-parameters.js';
import { tableReading } from './table-reading.js';
import type { TableReader } from './tables.js';

const reader = onDemand(tableReading);

/** Counts of deaths or births give rates only beside those at risk of them. */
function gives({ series }: Data, quantities: readonly Quantity[]): boolean {
  const held = new Set(series.map(({ quantity }) => quantity));
  const hasPeople = held.has('population') || held.has('exposure');
  return quantities.some(
    (quantity) => held.has(quantity) && (hasPeople || (quantity !== 'deaths' && quantity !== 'births')),
  );
}

/**
 * @param own The element's code that takes its rates from tables. It is here whenever a solve is given any.
 * @param expected What a column of numbers most likely is, if nothing says.
 * @param alwaysReplaced Parameters that any table gives another way.
 * @param byColumn Parameters that a table gives only if it has one of these columns.
 */
export function takesTables(
  own: Part<unknown>,
  expected: Expected,
  alwaysReplaced: readonly string[],
  byColumn: Record<string, readonly Quantity[]> = {},
): TableReader {
  const names = Object.keys(byColumn);
  const optionsOf = (
    { where = [], columns = [], sexes = [] }: Partial<TableValues>,
    thousands: string,
  ): TableOptions => ({ where, columns, sexes, thousands, expected });
  const read: TableReader['read'] = (tables, values, thousands) =>
    reader().readData(tables, optionsOf(values, thousands));
  return {
    parts: [reader, own],
    messages: () => (reader.isHere ? reader().messages : { tables: tableMessages }),
    parameters: tableParameters,
    alwaysReplaced,
    replaced(tables, values, thousands) {
      const data = Array.isArray(tables) && tables.length && names.length ? read(tables, values, thousands) : undefined;
      return [...alwaysReplaced, ...names.filter((name) => !data || data.fault || gives(data, byColumn[name]))];
    },
    read,
    prepare: (tables, values, thousands) => reader().prepare(tables, optionsOf(values, thousands)),
    valuesIn: tableValuesIn,
    review: (data) => reader().review(data),
  };
}
