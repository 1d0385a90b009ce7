// Written by scripts/write-lists.mjs at every build. Do not edit.
/** The elements that can stand alone. */
export const FIGURES = ['demo-transition', 'growth-vs-b', 'leslie-matrix', 'critical-fertility', 'age-transition', 'extinction-risk', 'life-table', 'population-growth', 'population-model', 'population-pyramid'];
export const TAKE_TABLES = ['age-transition', 'critical-fertility', 'extinction-risk', 'leslie-matrix', 'life-table', 'population-growth', 'population-model', 'population-pyramid'];
