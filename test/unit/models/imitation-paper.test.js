import assert from 'node:assert/strict';
import { test } from 'node:test';
import { imitation } from '../../../dist/esm/models/index.js';
import { close, within } from '../support/close.js';
import { shares, sum } from '../support/references.js';

// Sections 4 and 5 of Bacaër, Inaba and Moussaoui (2020). A rounded figure is held to half its last digit.
const RATES = { a1: 0.1, a2: 0.04, c: 0.05, m: 0.02 };
const at = (b) => imitation.longRun({ ...RATES, b });

test('large families alone grow by 3% a year, and small ones by 0.62%', () => {
  close(at(0.035).lambda1, 0.03);
  within(at(0.035).lambda2, 0.0062, 0.00005);
});

test('the thresholds are 3% and 3.9% a year', () => {
  close(imitation.thresholds(RATES).b1, 0.03);
  within(imitation.thresholds(RATES).b2, 0.039, 0.0005);
});

test('below the first threshold, half are young and there are 50 births per 1,000', () => {
  close(at(0.025), { regime: 'none', growthRate: 0.03, youngShare: 0.5, birthRate: 0.05, lowFertilityShare: 0 });
});

test('above the second, 34% are young and there are 26 births per 1,000', () => {
  close(at(0.05), { regime: 'complete', lowFertilityShare: 1 });
  within(at(0.05).youngShare, 0.34, 0.005);
  within(at(0.05).birthRate, 0.026, 0.0005);
});

test('a life lasts 50 years, childhood 20, and the young are 14.3 on average', () => {
  // Each is the inverse of a rate of flow out of one young person, or one adult.
  const [leavingYouth, maturing] = imitation.derivative({ ...RATES, b: 0 }, [1, 0, 0, 0]);
  const [, dying] = imitation.derivative({ ...RATES, b: 0 }, [0, 1, 0, 0]);
  close([-1 / dying, 1 / maturing], [50, 20]);
  within(-1 / leavingYouth, 14.3, 0.05);
});

test('Côte d’Ivoire at 2.4% and the Central African Republic at 2.2% lie between the thresholds', () => {
  for (const [growthRate, b] of [
    [0.024, 0.003 / 0.094],
    [0.022, 0.003 / 0.092],
  ]) {
    close(imitation.imitationForGrowth(RATES, growthRate), b);
    close(at(b), { regime: 'partial', growthRate });
  }
});

test('no b gives Chad’s 3.3%, nor any other rate outside (λ₂, λ₁)', () => {
  for (const rate of [0.033, 0.03, 0.006, -0.07, -1]) assert.equal(imitation.imitationForGrowth(RATES, rate), null);
});

test('the mixed solution at b = 3.5% is that of proposition 1', () => {
  const { a1, a2, c, m } = RATES;
  const [b, d] = [0.035, a1 - a2];
  close(at(b), {
    growthRate: c * (d / b - 1) - m,
    equilibrium: [
      (a1 / d) * (1 - b / d - (a2 * b ** 2) / (c * d ** 2)),
      c / b - c / d - (a2 * b) / d ** 2,
      (a2 / d) * (b / d - 1 + (a1 * b ** 2) / (c * d ** 2)),
      c / d - c / b + (a1 * b) / d ** 2,
    ],
  });
  within(at(b).convergenceTime, 650, 5);
});

test('in figure 1, μ₂ meets λ₁ at b₁ and μ₁ meets λ₂ at b₂', () => {
  const { b1, b2, lambda1, lambda2 } = at(0);
  close([at(b1).mu2, at(b2).mu1], [lambda1, lambda2]);
});

test('a slider that lands on a threshold gives the outer regime, and no convergence time', () => {
  close(at(0.03), { regime: 'none', convergenceTime: null });
  close(at(at(0).b2), { regime: 'complete', convergenceTime: null });
});

for (const [panel, b] of Object.entries({ a: 0.025, b: 0.035, c: 0.05 })) {
  test(`in figure 2${panel}, the rescaled counts level off at the exponential solution`, () => {
    const { growthRate, equilibrium } = at(b);
    const path = imitation.trajectory({ ...RATES, b }, [1, 1, 1, 1], 20_000);
    const [before, last] = path.slice(-2).map((state) => imitation.rescaled(state, growthRate));
    close(sum(last), sum(before), 1e-6);
    within(shares(last), equilibrium, 1e-7);
  });
}
