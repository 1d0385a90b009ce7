import type { Data } from '../input/account.js';
import type { Quantity } from '../input/labels/meaning.js';
import type { Expected } from '../input/roles/context.js';
import { type Part, onDemand } from '../numerics/on-demand.js';
import { tableReader } from './table-reader.js';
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
  const plain = tableReader(reader, [own], expected, alwaysReplaced);
  const { read } = plain;
  return {
    ...plain,
    replaced(tables, values, thousands) {
      const data = Array.isArray(tables) && tables.length && names.length ? read(tables, values, thousands) : undefined;
      return [...alwaysReplaced, ...names.filter((name) => !data || data.fault || gives(data, byColumn[name]))];
    },
  };
}
