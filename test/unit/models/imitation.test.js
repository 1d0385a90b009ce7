import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { imitation } from '../../../dist/esm/models/index.js';
import { between, forAll, listOf } from '../support/arbitraries.js';
import { close, sameRoots, within } from '../support/close.js';
import { eigenvaluesByMlMatrix, range, shares, solveByOdex, sum, times, transposed } from '../support/references.js';

const { longRun, thresholds, trajectory } = imitation;
const PAPER = { a1: 0.1, a2: 0.04, c: 0.05, m: 0.02, b: 0.035 };

/** Rates whose b is this far along from b₁ to b₂. */
const ratesAt = (place) =>
  fc
    .tuple(between(0.02, 0.2), between(0.05, 0.9), between(0.01, 0.3), between(0, 0.05), place)
    .map(([a1, ratio, c, m, along]) => {
      const { b1, b2 } = thresholds({ a1, a2: a1 * ratio, c });
      return { a1, a2: a1 * ratio, c, m, b: Math.max(b1 + along * (b2 - b1), 0) };
    });
const anyRates = ratesAt(between(-1.9, 3.1));
const mixedRates = ratesAt(between(0.01, 0.99));
const anyStart = listOf(between(0.01, 10), 4);

/** Equations 1 and 2. */
const fieldOf =
  ({ a1, a2, c, m, b }) =>
  ([X1, Y1, X2, Y2]) => {
    const I = (b * Y1 * Y2) / (Y1 + Y2);
    return [a1 * Y1 - (c + m) * X1, c * X1 - m * Y1 - I, a2 * Y2 - (c + m) * X2, c * X2 - m * Y2 + I];
  };

test('every exponential solution has sum 1 and satisfies F(z) = λz', () => {
  forAll(anyRates, (rates) => {
    for (const { shares: z, growthRate } of imitation.exponentialSolutions(rates)) {
      close(sum(z), 1);
      within(fieldOf(rates)(z), times(z, growthRate), 1e-13);
    }
  });
});

test('the derivative is that of the paper, and the Jacobian is its slope', () => {
  forAll(anyRates, anyStart, (rates, z) => {
    within(imitation.derivative(rates, z), fieldOf(rates)(z), 1e-14);
    const nudged = (j, by) => fieldOf(rates)(z.with(j, z[j] + by));
    const columns = range(4, (j) => nudged(j, 1e-6).map((value, i) => (value - nudged(j, -1e-6)[i]) / 2e-6));
    within(imitation.jacobian(rates, z), transposed(columns), 1e-7);
  });
});

test('with no adults, nobody imitates', () => {
  close(imitation.derivative(PAPER, [1, 0, 2, 0]), [-0.07, 0.05, -0.14, 0.1]);
});

test('the eigenvalues in closed form agree with ml-matrix on the Jacobian', () => {
  forAll(anyRates, (rates) => {
    for (const { shares: z, growthRate, otherEigenvalues } of imitation.exponentialSolutions(rates)) {
      const expected = eigenvaluesByMlMatrix(imitation.jacobian(rates, z));
      sameRoots([{ re: growthRate, im: 0 }, ...otherEigenvalues], expected, 1e-7);
    }
  });
});

test('just one exponential solution is stable, and it names the regime (proposition 2)', () => {
  forAll(anyRates, (rates) => {
    const { solutions, regime } = longRun(rates);
    const stable = solutions.filter((one) => one.otherEigenvalues.every(({ re }) => re < one.growthRate));
    assert.deepEqual(
      stable.map((one) => one.regime),
      [regime],
    );
  });
});

test('the mixed solution meets the Routh-Hurwitz conditions, and its growth gives b back', () => {
  forAll(mixedRates, (rates) => {
    const {
      routhHurwitz: { k2, k1, k0 },
      growthRate,
    } = longRun(rates);
    assert.ok([k2, k1, k0, k1 * k2 - k0].every((value) => value > 0));
    close(imitation.imitationForGrowth(rates, growthRate), rates.b);
  });
});

test('the thresholds merge at a₁ − a₂ as c grows', () => {
  forAll(anyRates, (rates) => {
    const pairs = [1, 1e3, 1e6, 1e9].map((c) => thresholds({ ...rates, c }));
    const gaps = pairs.map(({ b1, b2 }) => b2 - b1);
    assert.ok(gaps.every((gap, i) => gap > 0 && (i === 0 || gap < gaps[i - 1] / 100)));
    close(pairs.at(-1), { b1: rates.a1 - rates.a2, b2: rates.a1 - rates.a2 }, 1e-9);
  });
});

test('at c = 10⁹, growth rates keep their digits, and midway between the thresholds half are in small families', () => {
  const rates = { ...PAPER, c: 1e9 };
  const { b1, b2 } = thresholds(rates);
  const run = longRun({ ...rates, b: (b1 + b2) / 2 });
  close(run, { lambda1: 0.08, lambda2: 0.02 }, 1e-9);
  close(run, { regime: 'partial', growthRate: 0.05, lowFertilityShare: 0.5 }, 1e-4);
});

test('small families with no children last only by imitation', () => {
  close(longRun({ ...PAPER, a2: 0, b: 0.2 }), { b2: 0.1, regime: 'complete', growthRate: -0.02, youngShare: 0 });
  const rates = { ...PAPER, a2: 0, b: 0.07 };
  within(trajectory(rates, [1, 1, 1, 1], 5000).at(-1).shares, longRun(rates).equilibrium, 1e-7);
});

test('paths agree with odex', () => {
  forAll(anyRates, anyStart, (rates, start) => {
    close(
      imitation.rescaled(trajectory(rates, start, 100, 4).at(-1), 0),
      solveByOdex(fieldOf(rates), start, 100),
      1e-6,
    );
  });
});

test('a positive start stays positive', () => {
  forAll(anyRates, anyStart, (rates, start) => {
    assert.ok(trajectory(rates, start, 1000, 20).every((state) => state.shares.every((share) => share > 0)));
  });
});

test('multiplying the start multiplies the whole path', () => {
  forAll(anyRates, anyStart, between(-200, 200), (rates, start, power) => {
    const [one, many] = [1, 10 ** power].map((factor) => trajectory(rates, times(start, factor), 200, 4).at(-1));
    within(many, { shares: one.shares, logTotal: one.logTotal + power * Math.LN10 }, 1e-7);
  });
});

test('V and W start as the paper defines them, and never rise (propositions 3 and 4)', () => {
  forAll(anyRates, anyStart, (rates, start) => {
    const [X1, Y1, X2, Y2] = start;
    const values = trajectory(rates, start, 300, 30).map((state) => imitation.lyapunov(rates, state));
    close(Math.exp(values[0].logV), (X1 ** 2 + (rates.a1 / rates.c) * Y1 ** 2) / 2);
    close(Math.exp(values[0].logW), (X2 ** 2 + (rates.a2 / rates.c) * Y2 ** 2) / 2);
    values
      .slice(1)
      .forEach(({ logV, logW }, i) => assert.ok(logV <= values[i].logV + 1e-7 && logW <= values[i].logW + 1e-7));
  });
});

test('a minority of 10⁻³⁰⁰ grows at the rate μ₂, and takes over', () => {
  const rates = { ...PAPER, b: 0.05 };
  const mu2 = Math.sqrt(0.1 ** 2 + 4 * 0.04 * 0.05) / 2 - 0.02;
  const path = trajectory(rates, [1, 1, 1e-300, 1e-300], 100_000, 100);
  close((path[30].logKinds[1] - path[10].logKinds[1]) / 20_000, mu2, 1e-7);
  within(path.at(-1).shares, longRun(rates).equilibrium, 1e-7);
});

test('a kind of family that is absent stays absent', () => {
  const last = trajectory({ ...PAPER, b: 1000 }, [1, 1, 0, 0], 1000).at(-1);
  close(last, { shares: [0.5, 0.5, 0, 0], logTotal: Math.log(2) + 30 }, 1e-8);
});

test('extreme rates reach their long run in 100,000 years', () => {
  for (const change of [{ c: 1e9 }, { c: 1e9, b: 1000 }, { b: 1000 }, { b: 1000, a2: 0 }, { a1: 1000 }, { b: 0 }]) {
    const rates = { ...PAPER, ...change };
    const [before, last] = trajectory(rates, [1, 1, 1e-9, 0], 100_000).slice(-2);
    within(last.shares, longRun(rates).equilibrium, 1e-6);
    close((last.logTotal - before.logTotal) / 500, longRun(rates).growthRate, 1e-6);
  }
});

test('with one class, paths agree with odex, on the threshold too', () => {
  forAll(
    fc.oneof(between(0, 0.08), fc.constant(0.024), between(0.0239999, 0.0240001)),
    listOf(between(0.01, 10), 2),
    (b, start) => {
      const field = ([P1, P2]) => [0.03 * P1 - (b * P1 * P2) / (P1 + P2), 0.006 * P2 + (b * P1 * P2) / (P1 + P2)];
      const expected = solveByOdex(field, start, 100);
      const last = imitation.oneClassTrajectory({ r1: 0.03, r2: 0.006, b }, start, 100).at(-1);
      close(last.shares, shares(expected), 1e-8);
      within(last.logTotal, Math.log(sum(expected)), 1e-8);
    },
  );
});

test('with one class, the only threshold is r₁ − r₂', () => {
  const at = (b) => imitation.oneClassLongRun({ r1: 0.03, r2: 0.006, b });
  close(at(0.02), { b1: 0.024, b2: 0.024, regime: 'none', growthRate: 0.03, convergenceTime: 250 });
  close(at(0.034), { regime: 'complete', growthRate: 0.006, convergenceTime: 100 });
});

test('rates and starts with no meaning are refused', () => {
  for (const change of [{ a2: 0.1 }, { c: 0 }, { b: -1 }, { m: NaN }]) {
    assert.throws(() => longRun({ ...PAPER, ...change }), RangeError);
  }
  for (const start of [
    [0, 0, 0, 0],
    [1, 1, 1],
    [1, 1, 1, -1],
  ])
    assert.throws(() => trajectory(PAPER, start, 10), RangeError);
});

test('with one class, the winning kind is everyone in the end', () => {
  const at = (b) => imitation.oneClassLongRun({ r1: 0.03, r2: 0.006, b });
  close(at(0.02), { equilibrium: [1, 0], lowFertilityShare: 0 });
  close(at(0.034), { equilibrium: [0, 1], lowFertilityShare: 1 });
});

test('the other eigenvalues come with the largest real part first', () => {
  forAll(anyRates, (rates) => {
    for (const { otherEigenvalues } of imitation.exponentialSolutions(rates)) {
      const [first, second, third] = otherEigenvalues.map(({ re }) => re);
      assert.ok(first >= second && second >= third);
    }
  });
});

test('an absent class counts 0 even when the others overflow', () => {
  const state = { shares: [0.5, 0.5, 0, 0], logTotal: 1000, time: 0 };
  assert.deepEqual(imitation.rescaled(state, 0), [Infinity, Infinity, 0, 0]);
});
