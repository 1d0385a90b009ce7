export { longRun, mixtures } from './long-run.js';
export { type Frame, type Run, simulate } from './simulation.js';
export type * from './types.js';
