import type { Matrix, Vector } from '../../numerics/vectors.js';
import type { TimeUnit } from '../../tables/labels/ages.js';

/** The matrix as the author gave it, in whichever way. */
export interface Source {
  kind: 'matrix' | 'lists' | 'stages' | 'flow' | 'pre' | 'post';
  matrix: Matrix;
  /** Null where births cannot be told from survival. */
  births: Matrix | null;
  labels?: readonly string[];
  /** For classes that are ages: their width, and where the first starts. */
  width?: number;
  firstAge?: number;
  /** The unit of those ages, if it is not the year. */
  timeUnit?: TimeUnit;
  start?: Vector;
  isLifeTable?: boolean;
  /** The lines of a sheet that it was taken from, if others have numbers too. */
  lines?: [first: number, last: number];
  /** Whether its table may count sons too, so that `female-share` applies. */
  countsSons?: boolean;
}
