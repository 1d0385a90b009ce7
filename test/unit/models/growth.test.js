import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { lateSizes } from '../../../dist/esm/models/growth/long-run.js';
import { growth } from '../../../dist/esm/models/index.js';
import { between, forAll } from '../support/arbitraries.js';
import { close, within } from '../support/close.js';
import { range, solveByOdex } from '../support/references.js';

const { equilibria, fit, longRun, maximumYield, sizesAt } = growth;

const of = (model, more) => ({ model, r: 0.4, capacity: 1000, alleeThreshold: 200, quota: 0, effort: 0, ...more });

describe('the size over time', () => {
  it('agrees with another integrator, under any harvest', () =>
    forAll(
      fc.constantFrom('exponential', 'logistic', 'allee'),
      fc.constantFrom(0, 5, 30),
      fc.constantFrom(0, 0.1, 0.4),
      between(500, 1500),
      (model, quota, effort, initial) => {
        const crowding = (N) => (model === 'exponential' ? 1 : 1 - N / 1000) * (model === 'allee' ? N / 200 - 1 : 1);
        const [expected] = solveByOdex(([N]) => [0.4 * N * crowding(N) - quota - effort * N], [initial], 3);
        close(sizesAt(of(model, { quota, effort }), initial, [1, 3])[1], expected, 1e-7);
      },
    ));

  it('reaches 0 when the closed form does, and stays there', () => {
    // N′ = −(r/K)((N − K/2)² + w²), so N − K/2 follows a tangent.
    const w = Math.sqrt((120 * 1000) / 0.4 - 500 ** 2);
    const end = (2 * Math.atan(500 / w)) / (0.0004 * w);
    const [before, after, later] = sizesAt(of('logistic', { quota: 120 }), 1000, [end - 0.001, end + 0.001, 500]);
    within(before, 0.12, 1e-3);
    assert.deepEqual([after, later], [0, 0]);
  });

  it('takes a map’s harvest after its growth', () => {
    const [next] = sizesAt(of('ricker', { quota: 7, effort: 0.25 }), 500, [1]);
    close(next, 0.75 * 500 * Math.exp(0.2) - 7);
  });

  it('is the logistic’s at whole years, for Beverton and Holt', () =>
    close(sizesAt(of('beverton-holt'), 10, [12]), [1000 / (1 + 99 * Math.exp(-4.8))]));

  it('stays on an unstable equilibrium', () => {
    assert.deepEqual(sizesAt(of('allee'), 200, [1000]), [200]);
    assert.deepEqual(sizesAt(of('ricker', { r: 3 }), 1000, [1000]), [1000]);
  });
});

describe('equilibria', () => {
  it('under a quota are the roots of a quadratic, which meet at rK/4 and then vanish', () => {
    const zero = { size: 0, stable: true };
    close(equilibria(of('logistic', { quota: 64 })), [zero, { size: 200, stable: false }, { size: 800, stable: true }]);
    close(equilibria(of('logistic', { quota: 100 })), [zero, { size: 500, stable: false }]);
    assert.deepEqual(equilibria(of('logistic', { quota: 100.001 })), [zero]);
  });

  it('under an effort are at K(1 − E/r), until that is 0', () => {
    close(equilibria(of('logistic', { effort: 0.1 })), [
      { size: 0, stable: false },
      { size: 750, stable: true },
    ]);
    assert.deepEqual(equilibria(of('logistic', { effort: 0.4 })), [{ size: 0, stable: true }]);
  });

  it('of Ricker’s map lose their stability at r = 2', () =>
    assert.deepEqual(
      [2, 2.001].map((r) => equilibria(of('ricker', { r }))[1].stable),
      [true, false],
    ));

  it('give each model’s maximum yield', () => {
    const root = Math.exp(0.2);
    const peak = (1200 + Math.sqrt(1200 ** 2 - 3 * 200 * 1000)) / 3;
    close(maximumYield(of('logistic', { quota: 50 })), 100);
    close(maximumYield(of('beverton-holt')), (1000 * (root - 1)) / (root + 1));
    close(maximumYield(of('allee')), 0.4 * peak * (1 - peak / 1000) * (peak / 200 - 1));
    // From SciPy's minimize_scalar.
    close(maximumYield(of('ricker', { r: 1.5 })), 583.866452582445);
    assert.equal(maximumYield(of('exponential')), null);
  });
});

describe('Ricker’s map in the long run', () => {
  // The mean of r(1 − x) + ln|1 − rx| over two million years, in Python.
  for (const [r, exponent] of [
    [5, 0.433],
    [5.5, 0.389],
    [6, 0.314],
  ])
    it(`has a Lyapunov exponent at r = ${r}, where it all but crashes`, () =>
      within(longRun(of('ricker', { r }), 300).lyapunovExponent, exponent, 0.02));

  it('has no exponent once the harvest takes everything', () =>
    assert.equal(longRun(of('ricker', { effort: 1.5 }), 300).lyapunovExponent, null));

  const at = (r, more) => longRun(of('ricker', { r, ...more }), 300);

  // May (1974), table 1, and May and Oster (1976): 2.000, 2.526, 2.656, 2.685, chaos from 2.692, and three years from 3.102.
  it('doubles its period where May found', () => {
    const periods = [1.999, 2, 2.001, 2.525, 2.528, 2.655, 2.658, 2.683, 2.686, 2.75, 3.1, 3.104].map(
      (r) => at(r).period,
    );
    assert.deepEqual(periods, [1, 1, 2, 2, 4, 4, 8, 8, 16, null, null, 3]);
  });

  it('has the exponent ln|1 − r| at a stable K, and one above 0 in chaos', () => {
    close(at(1.5).lyapunovExponent, Math.log(0.5));
    assert.ok(at(2.8).lyapunovExponent > 0.1);
  });

  it('dies out where a crash falls under the quota', () => assert.equal(at(3.5, { quota: 20 }).kind, 'extinct'));
});

describe('a fit', () => {
  /** Carlson's yeast (1913), hour by hour. The expected values are those of SciPy's least_squares. */
  const YEAST = [
    9.6, 18.3, 29, 47.2, 71.1, 119.1, 174.6, 257.3, 350.7, 441, 513.3, 559.7, 594.8, 629.4, 640.8, 651.1, 655.9, 659.6,
    661.8,
  ];
  const logistic = { r: 0.546994729, capacity: 663.021991, initial: 9.13551708 };

  for (const [known, expected, count = 19] of [
    [{ model: 'logistic' }, logistic],
    [{ model: 'beverton-holt' }, logistic],
    [
      { model: 'logistic', capacity: 700 },
      { r: 0.47912452, capacity: 700, initial: 13.94280598 },
    ],
    [{ model: 'ricker' }, { r: 0.486740793, capacity: 656.851973, initial: 12.1657455 }],
    [
      { model: 'allee', alleeThreshold: 5 },
      { r: 0.0112885354, capacity: 633.161323, initial: 59.2498553 },
    ],
    [{ model: 'exponential' }, { r: 0.44359615, initial: 12.36312649 }, 7],
  ])
    it(`of ${JSON.stringify(known)} agrees with SciPy`, () =>
      close(fit(known, range(count), YEAST.slice(0, count)), { ...expected, unsettled: [] }, 1e-4));

  it('finds the r of chaotic counts', () => {
    let size = 300;
    const counts = range(15, (year) => (year ? (size *= Math.exp(2.9 * (1 - size / 1000))) : size));
    close(fit({ model: 'ricker' }, range(15), counts), { r: 2.9, capacity: 1000, initial: 300 }, 1e-6);
  });

  /** Chaos from r = 3.3, counted in whole animals. */
  const rounded = (years) => {
    let size = 300;
    return range(years, (year) => Math.round(year ? (size *= Math.exp(3.3 * (1 - size / 1000))) : size));
  };

  it('finds it when they are rounded', () =>
    close(fit({ model: 'ricker' }, range(20), rounded(20)), { r: 3.3, capacity: 1000, unsettled: [] }, 1e-2));

  it('gives no false r when it cannot keep in step with chaos', () => {
    const counts = rounded(200).map((count, year) => count * (1 + 0.05 * Math.sin(year * year)));
    const { r, unsettled } = fit({ model: 'ricker' }, range(200), counts);
    assert.ok(unsettled.includes('r') || Math.abs(r - 3.3) < 0.35, String(r));
  });

  it('names what the counts leave open', () => {
    const unsettled = (counts) => fit({ model: 'logistic' }, range(counts.length), counts).unsettled;
    assert.deepEqual(unsettled([10, 19, 41, 80, 170, 360]), ['capacity']);
    assert.deepEqual(unsettled([50, 50, 50, 50, 50]), ['r']);
  });
});

it('a bifurcation diagram has the carrying capacity alone below r = 2, however slowly that is neared', () => {
  for (const model of ['ricker', 'beverton-holt'])
    for (const r of [0.01, 1.999]) close(lateSizes(of(model, { r }), 50, 4), [1000, 1000, 1000, 1000]);
});

it('a bifurcation diagram starts at r = 0, where the population stays as it was', () =>
  close(lateSizes(of('ricker', { r: 0 }), 50, 2), [50, 50]));
