// The package's main entry. Importing it registers every element.
export { AgeTransition } from './elements/age-transition/index.js';
export { CriticalFertility } from './elements/critical-fertility/index.js';
export { DemoTransition } from './elements/demo-transition/index.js';
export { GrowthVsB } from './elements/growth-vs-b/index.js';
export { LeslieMatrix } from './elements/leslie-matrix/index.js';
export { ModelValue } from './elements/model-value/index.js';
export { PopulationPyramid } from './elements/population-pyramid/index.js';
export { registerLanguage } from './widget/register-language.js';
export type { Messages } from './languages/messages.js';
