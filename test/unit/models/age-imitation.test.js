import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ageImitation, criticalFertility, schedules } from '../../../dist/esm/models/index.js';
import { close, within } from '../support/close.js';
import { range, sum, times } from '../support/references.js';

const { longRun, mixtures, simulate } = ageImitation;
const pattern = schedules.modelFertility(29);
const PEOPLE = {
  mortality: schedules.modelMortality(60),
  fertilityHigh: schedules.withTotal(pattern, 6),
  fertilityLow: schedules.withTotal(pattern, 1.8),
  femaleShare: 0.49,
};
const bands = (imitatorAges, imitatedAges, b = 0) => ({ imitatorAges, imitatedAges, b });
const adults = (b) => bands([15, 50], [15, 50], b);
const finalShare = (imitation, initialShare, years, step = 1, people = PEOPLE) =>
  simulate(people, imitation, { initialShare, years, step, stride: years }).at(-1).lowFertilityShare;

test('a b that is exactly that of an unstable mixture is bistable, as are its neighbours', () => {
  const turning = (b) => bands([0, 10], [30, 50], b);
  const { b } = mixtures(PEOPLE, turning(0))[1];
  for (const near of [b - 1e-9, b, b + 1e-9]) assert.equal(longRun(PEOPLE, turning(near)).regime, 'bistable');
});

test('thresholds, the mixed solution and a path agree with SciPy', () => {
  const fertile = range(8, (i) => 15 + 5 * i);
  const people = {
    mortality: {
      ages: [0, 1, ...range(20, (i) => 5 + 5 * i)],
      rates: [
        0.04323, 0.01678, 0.001697, 0.001474, 0.001561, 0.0017, 0.001919, 0.002262, 0.0028, 0.003644, 0.004968,
        0.007043, 0.0103, 0.0154, 0.02341, 0.03597, 0.05566, 0.08655, 0.135, 0.211, 0.3301, 0.5169,
      ],
    },
    fertilityHigh: { ages: fertile, rates: [0.08689, 0.3044, 0.4883, 0.3586, 0.1206, 0.01856, 0.001308, 0] },
    fertilityLow: { ages: fertile, rates: [0.0159, 0.07421, 0.1586, 0.1552, 0.06953, 0.01426, 0.001339, 0] },
    femaleShare: 0.49,
  };
  const imitation = bands([15, 30], [20, 45], 0.241631);
  const expected = {
    b1: 0.187496,
    b2: 0.295766,
    lambda1: 0.0388544,
    lambda2: 0.00092419,
    regime: 'partial',
    growthRate: 0.0127563,
    lowFertilityShare: 0.729341,
  };
  close(longRun(people, imitation), expected, 1e-4);
  within(finalShare(imitation, 0.1, 200, 0.5, people), 0.42749, 0.003);
});

const FLAT = { ...PEOPLE, mortality: { ages: [0], rates: [0.01] } };
for (const [what, regime, imitation, people = PEOPLE] of [
  ['weak imitation', 'none', adults(0.08)],
  ['middling imitation', 'partial', adults(0.15)],
  ['strong imitation', 'complete', adults(0.3)],
  ['imitation within weeks', 'complete', adults(20)],
  ['bands that end within a year of age', 'partial', bands([15.3, 33.7], [20.2, 44.9], 0.27)],
  ['bands that reach past the table', 'partial', bands([0, 150], [0, 130], 0.036)],
  ['many people in the open class, just past the imitators', 'partial', bands([30, 100], [0, 100], 0.3), FLAT],
]) {
  test(`formulas and simulation agree for ${what}`, () => {
    const expected = longRun(people, imitation);
    const [before, last] = simulate(people, imitation, { initialShare: 0.5, years: 3000, stride: 100 }).slice(-2);
    assert.equal(expected.regime, regime);
    within(last.lowFertilityShare, expected.lowFertilityShare, 1e-3);
    within((last.logTotal - before.logTotal) / 100, expected.growthRate, 3e-5);
  });
}

test('a rare kind of family spreads on one side of its threshold, and fades on the other', () => {
  const { b1, b2 } = longRun(PEOPLE, adults(0));
  const trend = (b, start) => Math.sign(finalShare(adults(b), start, 800) - finalShare(adults(b), start, 400));
  assert.deepEqual([trend(0.99 * b1, 1e-300), trend(1.01 * b1, 1e-300)], [-1, 1]);
  assert.deepEqual([trend(0.99 * b2, 1 - 1e-6), trend(1.01 * b2, 1 - 1e-6)], [-1, 1]);
});

test('halving the step quarters the error', () => {
  const { lowFertilityShare } = longRun(PEOPLE, adults(0.15));
  const [coarse, middle, fine] = [1, 0.5, 0.25].map(
    (step) => finalShare(adults(0.15), 0.6, 4000, step) - lowFertilityShare,
  );
  within([coarse / middle, middle / fine], [4, 4], 0.3);
});

test('on the way to the long run too, the error is of second order', () => {
  const [a, b, c] = [0.5, 0.25, 0.125].map((step) => finalShare(adults(0.3), 0.1, 100, step));
  within((a - b) / (b - c), 4, 0.3);
});

test('with b = 0 the two kinds are separate Lotka populations', () => {
  const frames = simulate(PEOPLE, adults(0), { initialShare: 0.25, years: 200, step: 1 });
  const system = { mortality: PEOPLE.mortality, patterns: [pattern], femaleShare: 0.49 };
  const counts = (values, logTotal) => times(values, Math.exp(logTotal));
  for (const [kind, beta] of Object.entries({ high: 6, low: 1.8 })) {
    const start = frames[0][kind];
    const alone = criticalFertility.simulate(system, beta, start, 200).at(-1);
    close(counts(frames[200][kind], frames[200].logTotal), counts(times(alone.shares, sum(start)), alone.logTotal));
  }
});

test('a general kernel that is b within the bands gives the banded path', () => {
  const kernel = (x, y) => (x >= 15 && x < 30 && y >= 20 && y < 45 ? 0.25 : 0);
  const run = { initialShare: 0.1, years: 100, step: 1, stride: 50 };
  close(simulate(PEOPLE, kernel, run), simulate(PEOPLE, bands([15, 30], [20, 45], 0.25), run));
});

test('when imitation starts too late there is no b₂, and no b completes the transition', () => {
  const late = bands([30, 60], [15, 50], 5);
  const run = longRun(PEOPLE, late);
  close(run, { b2: null, regime: 'partial' });
  within(finalShare(late, 0.99, 2000, 0.25), run.lowFertilityShare, 0.003);
});

test('when converts are too old to be imitated or to give birth, there is no b₁ either', () => {
  close(longRun(PEOPLE, bands([60, 80], [15, 50], 20)), { b1: null, b2: null, regime: 'none' });
});

test('when the young imitate the old, b₂ is below b₁ and the start decides', () => {
  const { b1, b2 } = longRun(PEOPLE, bands([10, 20], [40, 80]));
  assert.ok(b2 < b1);
  const imitation = bands([10, 20], [40, 80], (b1 + b2) / 2);
  close(longRun(PEOPLE, imitation), { regime: 'bistable', growthRate: null, lowFertilityShare: null });
  within(
    [0.02, 0.9].map((start) => finalShare(imitation, start, 3000)),
    [0, 1],
    1e-3,
  );
});

test('a branch that turns is bistable below b₁, between large families and a mixture', () => {
  const imitation = bands([0, 10], [30, 50], 0.367);
  const { b1, b2, regime } = longRun(PEOPLE, imitation);
  assert.ok(imitation.b < b1 && b1 < b2);
  assert.equal(regime, 'bistable');
  const [few, many] = [0.001, 0.6].map((start) => finalShare(imitation, start, 10_000));
  assert.ok(few < 0.001 && many > 0.2 && many < 0.6, `${few} and ${many}`);
});

test('the branch of mixtures runs from large families at b₁ to small ones at b₂, without a jump', () => {
  const { b1, b2, lambda1, lambda2 } = longRun(PEOPLE, adults(0));
  const branch = mixtures(PEOPLE, adults(0), 1000);
  for (const one of branch.slice(0, 2)) within(one, { b: b1, growthRate: lambda1, lowFertilityShare: 0 }, 0.003);
  for (const one of branch.slice(-2)) within(one, { b: b2, growthRate: lambda2, lowFertilityShare: 1 }, 0.003);
});

test('only the frames asked for are kept', () => {
  const frames = simulate(PEOPLE, adults(0.15), { initialShare: 0.1, years: 250, stride: 100 });
  assert.deepEqual(
    frames.map(({ time }) => time),
    [0, 100, 200, 250],
  );
});

test('backward bands, a negative b or kernel, and kinds in the wrong order are refused', () => {
  const run = { initialShare: 0.1, years: 1 };
  assert.throws(() => longRun(PEOPLE, bands([50, 15], [15, 50])), RangeError);
  assert.throws(() => longRun({ ...PEOPLE, fertilityLow: PEOPLE.fertilityHigh }, adults(0.1)), RangeError);
  assert.throws(() => simulate(PEOPLE, adults(-1), run), RangeError);
  assert.throws(() => simulate(PEOPLE, () => -1, run), RangeError);
});
