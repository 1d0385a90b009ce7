export { type Frame, momentum, simulate, stablePopulation } from './simulation.js';
export { type Outlook, type System, criticalFertility, fertilityAt, outlook } from './threshold.js';
