import { latticeOf, meanRates, newbornPerBirth } from '../schedules/lattice.js';
import type { Schedule } from '../schedules/schedule.js';
import { type LifeCycle, leslie } from './leslie.js';

/** What a human Leslie matrix is made from. */
export interface BirthFlow {
  mortality: Schedule;
  /** Births of both sexes per woman per year. */
  fertility: Schedule;
  femaleShare: number;
  /** The width of a class and the length of a step, in years. */
  width: number;
  /** The number of classes, the last being open. */
  classes: number;
}

/** The matrix for births all year round: survival Lₓ₊ₙ/Lₓ, and first row k·L₀(fₓ + sₓfₓ₊ₙ)/2. */
export function birthFlow({ mortality, fertility, femaleShare: k, width, classes }: BirthFlow): LifeCycle {
  const lattice = latticeOf(mortality, width, classes);
  const f = meanRates(lattice, fertility);
  const s = lattice.survival;
  const newborn = k * newbornPerBirth(lattice, k * f[0]);
  const firstRow = f.map((fx, x) => (newborn * (fx + s[x] * f[Math.min(x + 1, classes - 1)])) / 2);
  return leslie(firstRow, s);
}
