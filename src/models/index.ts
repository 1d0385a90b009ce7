// The package's `demography-elements/models` entry: pure functions on plain data, with no DOM.
export * as ageImitation from './age-imitation/index.js';
export * as criticalFertility from './critical-fertility/index.js';
export * as extinction from './extinction/index.js';
export * as growth from './growth/index.js';
export * as imitation from './imitation/index.js';
export * as lifeTable from './life-table/index.js';
export * as matrix from './matrix/index.js';
export * as projection from './projection/index.js';
export * as schedules from './schedules/index.js';
export type { Complex } from '../numerics/complex.js';
export type { Matrix, Vector } from '../numerics/vectors.js';
