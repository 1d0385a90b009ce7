// Written by scripts/write-lists.mjs at every build. Do not edit.
import { definition as ageAdjustment } from '../elements/age-adjustment/definition.js';
import { definition as ageTransition } from '../elements/age-transition/definition.js';
import { definition as criticalFertility } from '../elements/critical-fertility/definition.js';
import { definition as demoTransition } from '../elements/demo-transition/definition.js';
import { definition as extinctionRisk } from '../elements/extinction-risk/definition.js';
import { definition as growthVsB } from '../elements/growth-vs-b/definition.js';
import { definition as leslieMatrix } from '../elements/leslie-matrix/definition.js';
import { definition as lexisDiagram } from '../elements/lexis-diagram/definition.js';
import { definition as lifeTable } from '../elements/life-table/definition.js';
import { definition as mortalityForecast } from '../elements/mortality-forecast/definition.js';
import { definition as populationGrowth } from '../elements/population-growth/definition.js';
import { definition as populationModel } from '../elements/population-model/definition.js';
import { definition as populationPyramid } from '../elements/population-pyramid/definition.js';
import type { AnyDefinition } from '../figure/definition.js';

export const definitions = [ageAdjustment, ageTransition, criticalFertility, demoTransition, extinctionRisk, growthVsB, leslieMatrix, lexisDiagram, lifeTable, mortalityForecast, populationGrowth, populationModel, populationPyramid] as AnyDefinition[];
