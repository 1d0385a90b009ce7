// Written by scripts/write-lists.mjs at every build. Do not edit.
import type { ageAdjustment } from '../elements/age-adjustment/messages.js';
import type { ageTransition } from '../elements/age-transition/messages.js';
import type { criticalFertility } from '../elements/critical-fertility/messages.js';
import type { demoTransition } from '../elements/demo-transition/messages.js';
import type { extinctionRisk } from '../elements/extinction-risk/messages.js';
import type { growthVsB } from '../elements/growth-vs-b/messages.js';
import type { leslieMatrix } from '../elements/leslie-matrix/messages.js';
import type { lexisDiagram } from '../elements/lexis-diagram/messages.js';
import type { lifeTable } from '../elements/life-table/messages.js';
import type { mortalityForecast } from '../elements/mortality-forecast/messages.js';
import type { populationGrowth } from '../elements/population-growth/messages.js';
import type { populationModel } from '../elements/population-model/messages.js';
import type { populationPyramid } from '../elements/population-pyramid/messages.js';

export type ElementMessages = {
  ageAdjustment: typeof ageAdjustment;
  ageTransition: typeof ageTransition;
  criticalFertility: typeof criticalFertility;
  demoTransition: typeof demoTransition;
  extinctionRisk: typeof extinctionRisk;
  growthVsB: typeof growthVsB;
  leslieMatrix: typeof leslieMatrix;
  lexisDiagram: typeof lexisDiagram;
  lifeTable: typeof lifeTable;
  mortalityForecast: typeof mortalityForecast;
  populationGrowth: typeof populationGrowth;
  populationModel: typeof populationModel;
  populationPyramid: typeof populationPyramid;
};
