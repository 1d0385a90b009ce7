export { type Environment, type Lognormal, type Matrices, fromCounts } from './environment.js';
export { type Futures, type Trial, simulate } from './futures.js';
export { type GrowthRates, growthRates } from './growth-rates.js';
