// Written out, not taken from the source, so that a figure that drops out of the kit fails the tests.
export const FIGURES = [
  'demo-transition',
  'growth-vs-b',
  'leslie-matrix',
  'critical-fertility',
  'age-transition',
  'population-pyramid',
];
