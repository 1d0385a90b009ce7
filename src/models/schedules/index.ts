export { type Renewal, lifeExpectancy, renewal, survivors, withLifeExpectancy } from './life-table.js';
export { modelFertility, modelMortality } from './model-schedules.js';
export { type Schedule, meanAge, totalFertility, withTotal } from './schedule.js';
