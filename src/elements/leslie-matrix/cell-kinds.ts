import type { Solution } from './solution.js';

/** The row and the column of a cell, from its number along the rows. */
export const placeOf = (cell: number, size: number): [to: number, from: number] => [
  Math.floor(cell / size),
  cell % size,
];

/** What a cell's rate is made of. Undefined where births are not known. */
export function kindOf(
  { matrix, cycle }: Solution,
  to: number,
  from: number,
): 'births' | 'survival' | 'both' | undefined {
  const births = cycle?.births[to][from];
  if (births === undefined) return undefined;
  return births === matrix[to][from] ? 'births' : births ? 'both' : 'survival';
}
