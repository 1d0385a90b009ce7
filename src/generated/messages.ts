// Written by scripts/write-lists.mjs at every build. Do not edit.
import type { ageTransition } from '../elements/age-transition/messages.js';
import type { criticalFertility } from '../elements/critical-fertility/messages.js';
import type { demoTransition } from '../elements/demo-transition/messages.js';
import type { growthVsB } from '../elements/growth-vs-b/messages.js';
import type { leslieMatrix } from '../elements/leslie-matrix/messages.js';
import type { populationPyramid } from '../elements/population-pyramid/messages.js';

export type ElementMessages = {
  ageTransition: typeof ageTransition;
  criticalFertility: typeof criticalFertility;
  demoTransition: typeof demoTransition;
  growthVsB: typeof growthVsB;
  leslieMatrix: typeof leslieMatrix;
  populationPyramid: typeof populationPyramid;
};
