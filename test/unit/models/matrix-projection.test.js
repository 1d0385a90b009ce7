import assert from 'node:assert/strict';
import { test } from 'node:test';
import { matrix as model } from '../../../dist/esm/models/index.js';
import { forAll, positiveMatrix, sparseMatrix } from '../support/arbitraries.js';
import { close, within } from '../support/close.js';
import { multiply, range, sum, times } from '../support/references.js';

const { analyse, leslie, project } = model;
const countsIn = ({ shares, logTotal }) => times(shares, Math.exp(logTotal));

test('a projection is repeated multiplication', () => {
  forAll(sparseMatrix, (matrix) => {
    let counts = matrix.map((_, i) => i + 1);
    for (const frame of project(matrix, counts, 40)) {
      close(countsIn(frame), counts);
      counts = multiply(matrix, counts);
    }
  });
});

test('x(t)/λᵗ tends to c₁w (Fortin 1980, equation 8)', () => {
  forAll(positiveMatrix, (matrix) => {
    const start = matrix.map((_, i) => (i ? 0 : 7));
    const { lambda, stable } = analyse(matrix);
    const { shares, logTotal } = project(matrix, start, 10_000, 10_000).at(-1);
    within(model.distance(shares, stable.distribution), 0, 1e-9);
    close(Math.exp(logTotal - 10_000 * Math.log(lambda)), model.stableEquivalent(stable, start), 1e-7);
  });
});

test('frames are kept at the start, at each stride and at the end', () => {
  const stepsIn = (...timing) => project([[2]], [1], ...timing).map(({ step }) => step);
  assert.deepEqual(stepsIn(10, 4), [0, 4, 8, 10]);
  assert.deepEqual(stepsIn(0), [0]);
});

test('100,000 steps do not overflow', () => {
  close(project([[10]], [1], 100_000, 1000).at(-1), { shares: [1], logTotal: 100_000 * Math.LN10 });
});

test('a population that dies out has shares of 0 and a logarithm of −∞', () => {
  const frames = project(leslie([0, 0], [0.5]).matrix, [1, 1], 5);
  assert.deepEqual(frames.at(-1), { step: 5, shares: [0, 0], logTotal: -Infinity });
});

test('a large cyclic matrix, which is squared to save steps, keeps its phase and size', () => {
  // Everyone spreads evenly over the next of three groups of classes, and doubles.
  const matrix = range(90, (i) => range(90, (j) => (i % 3 === (j + 1) % 3 ? 2 / 30 : 0)));
  for (const { step, shares, logTotal } of project(
    matrix,
    range(90, (i) => Number(i === 0)),
    100_000,
    7001,
  )) {
    close(sum(shares.filter((_, i) => i % 3 === step % 3)), 1);
    close(logTotal, step * Math.LN2);
  }
});

test('a start of the wrong length, or a fraction of a step, is refused', () => {
  assert.throws(() => project([[1]], [1, 1], 3), RangeError);
  assert.throws(() => project([[1]], [1], 2.5), RangeError);
});

test('a large matrix whose square leaves the shares alone still alternates, in every frame asked for', () => {
  const matrix = range(90, (i) => range(90, (j) => ((i + j) % 2 ? 2 / 45 : 0)));
  const frames = project(
    matrix,
    range(90, (i) => Number(i === 0)),
    100_000,
    33_333,
  );
  close(
    frames.map(({ step, shares, logTotal }) => [step, sum(shares.filter((_, i) => i % 2)), logTotal]),
    [0, 33_333, 66_666, 99_999, 100_000].map((step) => [step, step % 2, step * Math.LN2]),
  );
});

test('the distance between two distributions is the share that would have to move (Keyfitz’s Δ)', () => {
  close([model.distance([0.5, 0.3, 0.2], [0.2, 0.4, 0.4]), model.distance([1, 0], [0, 1])], [0.3, 1]);
});
