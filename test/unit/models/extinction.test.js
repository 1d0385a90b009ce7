import assert from 'node:assert/strict';
import { test } from 'node:test';
import { extinction } from '../../../dist/esm/models/index.js';
import { close, within } from '../support/close.js';
import { range, sum } from '../support/references.js';

const { fromCounts, growthRates, simulate } = extinction;

const TRIAL = { initial: [100], threshold: 10, years: 100, runs: 20_000, seed: 1 };
const COIN = { matrices: [[[2]], [[0.5]]], weights: [1, 1] };

// The expected values for these are NumPy's, with 200,000 runs.
const THREE = {
  matrices: [
    [
      [0, 1.6],
      [0.55, 0.7],
    ],
    [
      [0, 0.9],
      [0.4, 0.6],
    ],
    [
      [0, 0.3],
      [0.25, 0.5],
    ],
  ],
  weights: [3, 3, 2],
};

test('the rates of matrices agree with NumPy', () => {
  const rates = growthRates(THREE);
  close(rates, { meanGrowthRate: 0.025487180348837714, approximateGrowthRate: -0.013548502877288475 });
  within(rates.stochasticGrowthRate, -0.01771, 0.002);
});

test('with one class, the stochastic rate is the mean logarithm', () =>
  close(growthRates({ matrices: [[[1.5]], [[0.5]]], weights: [1, 1] }), {
    stochasticGrowthRate: Math.log(0.75) / 2,
    meanGrowthRate: 0,
  }));

test('the stochastic rate is found where the mean matrix says little of it', () => {
  // Each class has its own good years, and the better of the two leads in the end.
  const apart = {
    matrices: [
      [
        [3, 0],
        [0, 0.5],
      ],
      [
        [0.2, 0],
        [0, 2.7],
      ],
    ],
    weights: [1, 1],
  };
  within(growthRates(apart), { stochasticGrowthRate: Math.log(0.5 * 2.7) / 2, approximateGrowthRate: null }, 0.002);
  assert.equal(growthRates({ matrices: [[[2]], [[0]]], weights: [9, 1] }).stochasticGrowthRate, null);
});

test('the risk of a fair coin is that of the reflection principle, and a size just at the threshold is not below it', () => {
  // To fall below 25 from 100 takes three more halvings than doublings. In 20 years, that is twice as likely as ending 4 or more down.
  const choose = (k) => range(k, (i) => (20 - i) / (i + 1)).reduce((a, b) => a * b, 1);
  const exact = (2 * sum(range(9, choose))) / 2 ** 20;
  const { risk, riskError } = simulate(COIN, { ...TRIAL, threshold: 25, years: 20 });
  within(risk[20], exact, 0.011);
  close(riskError, Math.sqrt((exact * (1 - exact)) / 20_000), 0.01);
  assert.equal(risk[2], 0);
});

test('risks agree with NumPy', () => {
  within(simulate({ mean: -0.03, variance: 0.1 }, TRIAL).risk[100], 0.7496, 0.01);
  within(simulate(THREE, { ...TRIAL, initial: [49.7, 50.3] }).risk[100], 0.64, 0.012);
});

test('the years are independent, so the variance grows in step with them', () => {
  for (const seed of [0, 1, 2]) {
    const { logSize } = simulate({ mean: 0, variance: 1 }, { ...TRIAL, initial: [1], seed });
    close(sum(range(20_000, (run) => logSize(run, 100) ** 2)) / 20_000, 100, 0.03);
  }
});

test('more runs, more years and another mean leave the luck as it was, and another seed does not', () => {
  const luck = (mean, more) =>
    simulate({ mean, variance: 0.1 }, { ...TRIAL, runs: 9, years: 9, ...more }).logSize(7, 9) - 9 * mean;
  close(
    [luck(0, { runs: 500 }), luck(0, { years: 50 }), luck(0.2)],
    range(3, () => luck(0)),
  );
  assert.notEqual(luck(0, { seed: 2 }), luck(0));
});

test('Yellowstone’s grizzlies have the mean and variance that the R package extr prints', () => {
  const bears = [
    44, 47, 46, 44, 46, 45, 46, 40, 39, 39, 42, 44, 41, 40, 33, 36, 34, 39, 35, 34, 38, 36, 37, 41, 39, 51, 47, 57, 47,
  ];
  close(
    fromCounts(
      range(29, (i) => 1959 + i),
      bears,
    ),
    { mean: 0.0023556, variance: 0.011273 },
    5e-5,
  );
});

test('a gap of several years counts for as many', () => {
  // Growths of 1 in one year and 1 in three: the mean is 1/2, and each is 1/2 away from its share of that.
  close(fromCounts([0, 1, 4], [1, Math.E, Math.E ** 2]), { mean: 0.5, variance: 0.25 + 0.25 / 3 });
});

test('what has no meaning is refused', () => {
  const refuses = (run, message) => assert.throws(run, { name: 'RangeError', message });
  refuses(() => growthRates({ ...COIN, weights: [1] }), /a weight for each matrix/);
  refuses(() => growthRates({ matrices: [[[1]], THREE.matrices[0]], weights: [1, 1] }), /one size/);
  refuses(() => fromCounts([0, 1, 2], [5, 0, 5]), /above 0/);
  refuses(() => simulate(THREE, TRIAL), /a count for each class/);
});
