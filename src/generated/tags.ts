// Written by scripts/write-lists.mjs at every build. Do not edit.
/** The elements that can stand alone. */
export const FIGURES = ['demo-transition', 'growth-vs-b', 'leslie-matrix', 'critical-fertility', 'age-transition', 'population-pyramid'];
export const TAKE_TABLES = ['age-transition', 'critical-fertility', 'leslie-matrix', 'population-pyramid'];
