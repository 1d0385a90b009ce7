import { clamp } from '../numerics/vectors.js';
import type { Domain } from './types.js';

/**
 * Maps one interval onto another, to no farther than `reach` beyond its ends.
 * d3-scale would add about 7 kB gzipped for this line, since it brings colour spaces and number formats along.
 */
export function linear([from, to]: Domain, [start, end]: Domain, reach = 0): (value: number) => number {
  return (value) => start + (end - start) * clamp((value - from) / (to - from), -reach, 1 + reach);
}
