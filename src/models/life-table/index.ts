export { renewalByAge, renewalByRate } from './births.js';
export { fromRates, fromSurvivors, withMortalityScaled } from './making.js';
export { type Summary, contributions, remainingYears, summary } from './measures.js';
export { type LifeTable, aliveAt } from './table.js';
