export { type Harvest, sizesAt } from './course.js';
export { type Equilibrium, equilibria, maximumYield } from './equilibria.js';
export { type Fit, type Known, fit } from './fit.js';
export type { Growth } from './laws.js';
export { type LongRun, longRun } from './long-run.js';
