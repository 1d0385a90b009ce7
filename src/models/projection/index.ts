export { type Conditions, type Step, momentum, project, stablePyramid } from './cohort-component.js';
export { type Path, migrantAges, valueAt } from './paths.js';
export { type Pyramid, dependency, medianAge, total } from './pyramid.js';
