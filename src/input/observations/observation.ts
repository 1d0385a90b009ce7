import type { Place } from '../errors.js';
import type { AgeGroup } from '../labels/ages.js';

/** One cell of a table, with the label that should give its age. */
export interface Observation {
  label: string;
  age?: AgeGroup & { isLoose?: boolean };
  text: string;
  /** NaN where the cell has none. */
  number: number;
  place: Place;
}
