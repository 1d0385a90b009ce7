// Independent answers: two outside libraries, and arithmetic too plain to share a fault with the source.
import { EigenvalueDecomposition } from 'ml-matrix';
import odex from 'odex';

export const range = (length, f = (index) => index) => Array.from({ length }, (_, index) => f(index));
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const times = (values, factor) => values.map((value) => value * factor);
export const shares = (values) => times(values, 1 / sum(values));
export const multiply = (matrix, vector) => matrix.map((row) => sum(row.map((cell, j) => cell * vector[j])));
export const transposed = (matrix) => matrix.map((_, j) => matrix.map((row) => row[j]));

export function eigenvaluesByMlMatrix(matrix) {
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(matrix);
  return realEigenvalues.map((re, i) => ({ re, im: imaginaryEigenvalues[i] }));
}

export function solveByOdex(field, start, duration) {
  const solver = new odex.Solver(start.length);
  solver.absoluteTolerance = solver.relativeTolerance = 1e-12;
  const { y, outcome } = solver.solve((_, state) => field(state), 0, start, duration);
  if (outcome !== odex.Outcome.Converged) throw new Error('odex did not converge.');
  return y;
}

/** The n numbers whose n-th power is radiusⁿ. */
export const ring = (n, radius) =>
  range(n, (k) => ({ re: radius * Math.cos((2 * Math.PI * k) / n), im: radius * Math.sin((2 * Math.PI * k) / n) }));

/** The midpoint rule. */
export const integral = (f, from, to, pieces = 20_000) =>
  (sum(range(pieces, (i) => f(from + ((to - from) * (i + 0.5)) / pieces))) * (to - from)) / pieces;
