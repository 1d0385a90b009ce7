// Written by scripts/write-lists.mjs at every build. Do not edit.
export * from '../elements/age-adjustment/index.js';
export * from '../elements/age-transition/index.js';
export * from '../elements/critical-fertility/index.js';
export * from '../elements/demo-transition/index.js';
export * from '../elements/extinction-risk/index.js';
export * from '../elements/growth-vs-b/index.js';
export * from '../elements/leslie-matrix/index.js';
export * from '../elements/lexis-diagram/index.js';
export * from '../elements/life-table/index.js';
export * from '../elements/model-question/index.js';
export * from '../elements/model-step/index.js';
export * from '../elements/model-task/index.js';
export * from '../elements/model-value/index.js';
export * from '../elements/mortality-forecast/index.js';
export * from '../elements/population-growth/index.js';
export * from '../elements/population-model/index.js';
export * from '../elements/population-pyramid/index.js';
