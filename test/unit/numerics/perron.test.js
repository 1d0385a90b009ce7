import assert from 'node:assert/strict';
import { test } from 'node:test';
import { factorShifted, solveInPlace } from '../../../dist/esm/numerics/linear.js';
import * as perron from '../../../dist/esm/numerics/perron.js';
import { finish } from '../../../dist/esm/runtime/steps.js';
import { between, forAll, listOf, positiveMatrix, sparseMatrix } from '../support/arbitraries.js';
import { close, within } from '../support/close.js';
import { eigenvaluesByMlMatrix, multiply, range } from '../support/references.js';

const spectralRadius = (matrix) => finish(perron.blocksOf(matrix))[0].radius;
const logPerronVector = (...given) => finish(perron.logPerronVector(...given));

const radiusByMlMatrix = (matrix) => Math.max(...eigenvaluesByMlMatrix(matrix).map(({ re, im }) => Math.hypot(re, im)));

test('the spectral radius agrees with ml-matrix', () => {
  forAll(positiveMatrix, (matrix) => close(spectralRadius(matrix), radiusByMlMatrix(matrix), 1e-12));
  // ml-matrix smears a repeated eigenvalue into a ring.
  forAll(sparseMatrix, (matrix) => within(spectralRadius(matrix), radiusByMlMatrix(matrix), 0.01));
});

test('units that differ by 120 orders of magnitude leave the radius alone', () => {
  forAll(positiveMatrix, listOf(between(-60, 60), 8), (matrix, powers) => {
    const similar = matrix.map((row, i) => row.map((cell, j) => cell * 10 ** (powers[i] - powers[j])));
    close(spectralRadius(similar), radiusByMlMatrix(matrix), 1e-12);
  });
});

test('a cycle grows by the geometric mean of its rates, though its eigenvector outruns floating point', () => {
  const cycle = range(100, (i) => range(100, (j) => (i === (j + 1) % 100 ? (j < 50 ? 1 : 1e-16) : 0)));
  close(spectralRadius(cycle), 1e-8, 1e-12);
  const logs = logPerronVector(cycle, 0);
  close(logs[50] - logs[0], 400 * Math.LN10, 1e-12);
});

test('σI − A can be factored just when σ is above the radius, and the factors solve it', () => {
  forAll(positiveMatrix, (matrix) => {
    const radius = radiusByMlMatrix(matrix);
    assert.equal(factorShifted(0.999 * radius, matrix), null);
    const sigma = 1.001 * radius;
    const x = matrix.map((_, i) => i + 1);
    const image = multiply(matrix, x).map((entry, i) => sigma * x[i] - entry);
    close(solveInPlace(factorShifted(sigma, matrix), image), x, 1e-9);
  });
});
