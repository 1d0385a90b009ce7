// Written by scripts/write-lists.mjs at every build. Do not edit.
/** The elements that can stand alone. */
export const FIGURES = ['demo-transition', 'growth-vs-b', 'leslie-matrix', 'critical-fertility', 'age-transition', 'age-adjustment', 'extinction-risk', 'lexis-diagram', 'life-table', 'mortality-forecast', 'population-growth', 'population-model', 'population-pyramid'];
export const TAKE_TABLES = ['age-adjustment', 'age-transition', 'critical-fertility', 'extinction-risk', 'leslie-matrix', 'lexis-diagram', 'life-table', 'mortality-forecast', 'population-growth', 'population-model', 'population-pyramid'];
