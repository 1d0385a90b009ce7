import { test } from 'node:test';
import { eigenvaluesOf as inSteps } from '../../../dist/esm/numerics/eigenvalues.js';
import { finish } from '../../../dist/esm/runtime/steps.js';
import { between, forAll, squareOf } from '../support/arbitraries.js';
import { sameRoots, within } from '../support/close.js';
import { eigenvaluesByMlMatrix, range, ring, sum, times } from '../support/references.js';

const eigenvaluesOf = (...similar) => finish(inSteps(...similar));
const reals = (values) => values.map((re) => ({ re, im: 0 }));
// Its eigenvalues are 2 and 2 ± √2.
const CHAIN = [
  [2, 1, 0],
  [1, 2, 1],
  [0, 1, 2],
];
const CHAIN_ROOTS = [2 - Math.SQRT2, 2, 2 + Math.SQRT2];

test('eigenvalues agree with ml-matrix', () => {
  forAll(squareOf(between(-3, 3), 12), (matrix) =>
    sameRoots(eigenvaluesOf(matrix), eigenvaluesByMlMatrix(matrix), 1e-6),
  );
});

test('eigenvalues sum to the trace', () => {
  forAll(squareOf(between(-3, 3), 12), (matrix) => {
    within(sum(eigenvaluesOf(matrix).map(({ re }) => re)), sum(matrix.map((row, i) => row[i])), 1e-11);
  });
});

test('a cyclic shift, on which the usual QR shifts stall, has the roots of unity', () => {
  for (const n of [2, 3, 4, 7, 64]) {
    const shift = range(n, (i) => range(n, (j) => Number(i === (j + 1) % n)));
    sameRoots(eigenvaluesOf(shift), ring(n, 1), 1e-12);
  }
});

test('a Jordan block and a zero matrix have one repeated eigenvalue', () => {
  sameRoots(
    eigenvaluesOf([
      [3, 1, 0],
      [0, 3, 1],
      [0, 0, 3],
    ]),
    reals([3, 3, 3]),
    1e-14,
  );
  sameRoots(
    eigenvaluesOf([
      [0, 0],
      [0, 0],
    ]),
    reals([0, 0]),
    0,
  );
});

test('a change of units for each class leaves the eigenvalues alone', () => {
  const units = [1e-40, 1, 1e50];
  const matrix = CHAIN.map((row, i) => row.map((cell, j) => (cell * units[i]) / units[j]));
  sameRoots(eigenvaluesOf(matrix), reals(CHAIN_ROOTS), 1e-13);
});

test('cells whose squares overflow or vanish are no trouble', () => {
  for (const unit of [1e170, 1e-170]) {
    sameRoots(eigenvaluesOf(CHAIN.map((row) => times(row, unit))), reals(times(CHAIN_ROOTS, unit)), 1e-13 * unit);
  }
});
