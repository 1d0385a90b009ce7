export { lyapunov } from './two-class.js';
export { oneClassLongRun, oneClassTrajectory } from './one-class.js';
export { rescaled, trajectory } from './trajectory.js';
export {
  derivative,
  exponentialSolutions,
  imitationForGrowth,
  jacobian,
  longRun,
  routhHurwitz,
  thresholds,
} from './two-class.js';
export type * from './types.js';
