import assert from 'node:assert/strict';
import { test } from 'node:test';
import { criticalFertility as model, schedules } from '../../../dist/esm/models/index.js';
import { between, forAll } from '../support/arbitraries.js';
import { close, within } from '../support/close.js';
import { range } from '../support/references.js';

const { criticalFertility, momentum, outlook, simulate, stablePopulation } = model;
const { modelFertility, modelMortality } = schedules;

const systemOf = (years, ...meanAges) => ({
  mortality: modelMortality(years),
  patterns: meanAges.map(modelFertility),
  femaleShare: 0.488,
});
const HUMANS = systemOf(60, 28);

// With a constant death rate and births spread evenly over a decade, Shi's g = ∫h·k·l has a closed form.
const decade = (from) => ({ ages: [from, from + 10], rates: [1, 0] });
const g = (from, mu = 0.005) => (0.5 * (Math.exp(-mu * from) - Math.exp(-mu * (from + 10)))) / (10 * mu);
const plain = (starts, mu = 0.005) => ({
  mortality: { ages: [0], rates: [mu] },
  patterns: starts.map(decade),
  femaleShare: 0.5,
});

test('β_cr is 1/∫h·k·l (theorem 1)', () => {
  close(criticalFertility(plain([20])), 1 / g(20));
});

test('with three birth orders, β_cr is 2 + (1 − g₁ − g₂)/g₃ (theorem 2)', () => {
  close(criticalFertility(plain([20, 25, 30])), 2 + (1 - g(20) - g(25)) / g(30));
});

test('β_cr may fall within an earlier order, or far into the last', () => {
  close(criticalFertility({ ...plain([20, 25, 30]), femaleShare: 1 }), 1 + (1 - 2 * g(20)) / (2 * g(25)));
  close(criticalFertility(plain([20, 30], 0.05)), 1 + (1 - g(20, 0.05)) / g(30, 0.05));
});

test('equal patterns for every order give theorem 1 (remark 1)', () => {
  forAll(between(25, 90), between(18, 42), (years, age) => {
    close(criticalFertility(systemOf(years, age, age, age)), criticalFertility(systemOf(years, age)));
  });
});

test('later births raise β_cr (remark 2)', () => {
  forAll(between(25, 90), between(18, 30), between(0.5, 8), (years, age, gap) => {
    const early = criticalFertility(systemOf(years, age));
    assert.ok(criticalFertility(systemOf(years, age, age + gap, age + 2 * gap)) > early);
    assert.ok(criticalFertility(systemOf(years, age + gap)) > early);
  });
});

test('deaths after the last fertile age leave β_cr alone, and deaths before it do not (remark 3)', () => {
  const { ages, rates } = HUMANS.mortality;
  const worseFrom = (age) =>
    criticalFertility({
      ...HUMANS,
      mortality: { ages, rates: rates.map((rate, i) => (ages[i] >= age ? 5 * rate : rate)) },
    });
  close(worseFrom(50), criticalFertility(HUMANS), 1e-14);
  assert.ok(worseFrom(45) > criticalFertility(HUMANS));
});

test('model schedules come within 3% of β_cr from the UN’s tables (World Population Prospects 2024)', () => {
  const chad = { ...systemOf(56.3, 29.3), femaleShare: 0.49 };
  const india = { ...systemOf(72.4, 27.6), femaleShare: 0.482 };
  const japan = systemOf(87.6, 31.9);
  close([chad, india, japan].map(criticalFertility), [2.56, 2.17, 2.06], 0.03);
});

test('the population is bounded up to β_cr, and no further', () => {
  const at = (factor) => outlook(plain([20]), factor / g(20));
  within(at(1), { bounded: true, netReproductiveRate: 1, growthRate: 0 }, 1e-12);
  assert.deepEqual(
    [0, 0.999, 1.001].map((factor) => at(factor).bounded),
    [true, true, false],
  );
});

test('if nobody lives to give birth, there is no β_cr and no momentum', () => {
  close(outlook(plain([20], 100), 5), { criticalFertility: null, bounded: true, growthRate: null });
  assert.equal(momentum(plain([20], 100), [1]), null);
});

test('at β_cr the total levels off at the momentum, and does not drift in 10,000 years', () => {
  // The last has births from age 0, and groups that the yearly steps cut through.
  const uneven = {
    mortality: { ages: [0, 0.3, 33.3], rates: [0.3, 0.01, 0.05] },
    patterns: [{ ages: [0, 17.5, 41.2], rates: [1, 3, 0] }],
    femaleShare: 0.5,
  };
  for (const system of [HUMANS, systemOf(40, 22, 27, 33), uneven]) {
    const start = range(60, (x) => 100 - x);
    const frames = simulate(system, criticalFertility(system), start, 10_000, 2000).slice(1);
    for (const { logTotal } of frames) close(Math.exp(logTotal), momentum(system, start), 1e-9);
  }
});

test('a stationary population has momentum 1, a young one more and an old one less', () => {
  const after = (factor) => momentum(HUMANS, stablePopulation(HUMANS, factor * criticalFertility(HUMANS)));
  close(after(1), 1);
  assert.ok(after(2) > 1.3 && after(0.7) < 0.9);
});

test('a simulation ends at Lotka’s growth rate and stable ages', () => {
  for (const beta of [1, 6]) {
    const [before, last] = simulate(HUMANS, beta, [1], 2000, 100).slice(-2);
    close((last.logTotal - before.logTotal) / 100, outlook(HUMANS, beta).growthRate, 1e-3);
    within(last.shares, stablePopulation(HUMANS, beta), 2e-5);
  }
});

test('with no births, a cohort moves along its characteristic and decays', () => {
  const last = simulate(plain([20]), 0, [0, 0, 1], 30).at(-1);
  close(last, { time: 30, logTotal: -0.005 * 30 });
  close(last.shares[32], 1);
});

test('a negative β, a pattern with no births and an empty start are refused', () => {
  assert.throws(() => outlook(HUMANS, -1), RangeError);
  assert.throws(() => criticalFertility({ ...HUMANS, patterns: [{ ages: [20, 30], rates: [0, 0] }] }), RangeError);
  assert.throws(() => simulate(HUMANS, 2, [0, 0], 10), RangeError);
});

test('if first births just replace a woman, β_cr is 1 even though nobody lives to a second', () => {
  const mortality = { ages: [0, 30], rates: [0, 100] };
  const patterns = [{ ages: [20, 21], rates: [1, 0] }, decade(40)];
  assert.equal(criticalFertility({ mortality, patterns, femaleShare: 1 }), 1);
});

test('with no births, the stable ages are those of the life table', () => {
  const ages = stablePopulation(plain([20]), 0);
  close([ages[0], ages[100]], [1 - Math.exp(-0.005), Math.exp(-0.5)]);
});

test('if births fall faster than the oldest die, only the oldest remain', () => {
  // At half of replacement, births fall by about ln 2/25 a year, which is between the two death rates.
  const system = { ...plain([20]), mortality: { ages: [0, 50, 60], rates: [0.005, 0.5, 0.01] } };
  close(
    stablePopulation(system, 0.5 / g(20)),
    range(101, (x) => Number(x === 100)),
  );
});

test('a simulation keeps every year unless told otherwise', () => {
  assert.deepEqual(
    simulate(HUMANS, 2, [1], 3).map(({ time }) => time),
    [0, 1, 2, 3],
  );
});

test('the first frame is the start, as shares of a total of 1', () => {
  const [{ shares, logTotal }] = simulate(HUMANS, 2, [30, 10], 0);
  close([shares.slice(0, 3), logTotal], [[0.75, 0.25, 0], 0]);
});
