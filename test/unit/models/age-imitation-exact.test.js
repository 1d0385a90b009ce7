// Cases of imitation by age that are simple enough to work out by hand.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ageImitation } from '../../../dist/esm/models/index.js';
import { close, within } from '../support/close.js';
import { integral } from '../support/references.js';

const { longRun, mixtures, simulate } = ageImitation;
const MU = 0.01;
const births = (rate) => ({ ages: [20, 40], rates: [rate, 0] });
const peopleOf = (high, low, mortality = { ages: [0], rates: [MU] }) => ({
  mortality,
  fertilityHigh: births(high),
  fertilityLow: births(low),
  femaleShare: 0.5,
});
const PEOPLE = peopleOf(0.3, 0.15);
const ADULTS = { imitatorAges: [15, 50], imitatedAges: [15, 50] };
const ONE_YEAR = { initialShare: 0.25, years: 1, step: 1 };
const highShareAt = ({ high, low }, x) => high[x] / (high[x] + low[x]);

test('with no births, a simulation starts from the stationary ages', () => {
  const [{ low }] = simulate(peopleOf(0, 0), () => 0, ONE_YEAR);
  close([low[0], low[100]], [0.25 * (1 - Math.exp(-MU)), 0.25 * Math.exp(-100 * MU)]);
});

test('a kernel is read at the middle of both age classes', () => {
  const [, after] = simulate(peopleOf(0, 0), (x, y) => (y < 1 ? x * y : 0), ONE_YEAR);
  // Those who pass from 9½ to 10½ are 10 on average, and follow infants of ½.
  const infants = 0.25 * (1 - Math.exp(-MU));
  close(highShareAt(after, 10), 0.75 * Math.exp(-10 * 0.5 * infants));
});

test('those born during a step imitate for half of it', () => {
  const [, after] = simulate(peopleOf(0.2, 0.2), (x) => (x < 1 ? 2 : 0), ONE_YEAR);
  close(highShareAt(after, 0), 0.75 * Math.exp((-2 * 0.25) / 2));
});

test('imitation that stops at 100 spares the open class, however far the life table goes', () => {
  const imitation = { imitatorAges: [90, 100], imitatedAges: [0, 100], b: 1 };
  const [short, long] = [
    { ages: [0], rates: [MU] },
    { ages: [0, 150], rates: [MU, MU] },
  ].map((mortality) => simulate(peopleOf(0.14, 0.1, mortality), imitation, { ...ONE_YEAR, years: 10 }).at(-1));
  close(short.lowFertilityShare, long.lowFertilityShare);
});

test('b₁ keeps its digits when the imitators neither die nor grow in number', () => {
  const lambda = 9e-6;
  const discount = (x) => Math.exp(-lambda * x);
  const daughters = 1 / integral(discount, 20, 40);
  const people = peopleOf(2 * daughters, daughters, { ages: [0, 70], rates: [0, 0.1] });
  const everyone = integral(discount, 0, 70) + discount(70) / (0.1 + lambda);
  // A child of x has imitated for x years. Converts of 10 years half replace themselves: ½ + ¼ + … = 1.
  const imitated = integral((x) => (x + 10) * discount(x), 0, 10);
  close(longRun(people, { imitatorAges: [0, 10], imitatedAges: [0, 10], b: 0 }).b1, everyone / imitated, 1e-8);
});

test('on a threshold, one kind of family is alone', () => {
  const { b1, b2 } = longRun(PEOPLE, { ...ADULTS, b: 0 });
  assert.deepEqual(
    [b1, b2].map((b) => longRun(PEOPLE, { ...ADULTS, b }).regime),
    ['none', 'complete'],
  );
});

test('the branch of mixtures has the steps asked for, from no force to one that leaves only small families', () => {
  const branch = mixtures(PEOPLE, ADULTS, 8);
  assert.equal(branch.length, 9);
  close([branch[0], branch[8]], [{ force: 0, lowFertilityShare: 0 }, { lowFertilityShare: 1 }]);
  const { force, growthRate } = branch[8];
  close(
    integral((x) => 0.15 * Math.exp(-(MU + growthRate) * x - force * (x - 15)), 20, 40),
    1,
    1e-7,
  );
});

test('there are no mixtures if converts are too old to be imitated or to give birth', () => {
  assert.deepEqual(mixtures(PEOPLE, { imitatorAges: [60, 80], imitatedAges: [15, 50] }), []);
});

test('if small families shrink faster than the oldest die, the branch stops short of them', () => {
  const branch = mixtures(peopleOf(0.3, 0.05), ADULTS);
  assert.ok(branch.length > 1);
  for (const { b, growthRate } of branch) assert.ok(b > 0 && b < Infinity && growthRate > -MU, `${b}, ${growthRate}`);
});

test('a billionth inside either threshold, the mixture is almost all of one kind', () => {
  const { b1, b2 } = longRun(PEOPLE, { ...ADULTS, b: 0 });
  within(
    [b1 * (1 + 1e-9), b2 * (1 - 1e-9)].map((b) => longRun(PEOPLE, { ...ADULTS, b })),
    [0, 1].map((lowFertilityShare) => ({ regime: 'partial', lowFertilityShare })),
    1e-6,
  );
});

test('where b₂ is below b₁, the thresholds themselves are bistable', () => {
  const bands = { imitatorAges: [10, 20], imitatedAges: [40, 80] };
  const { b1, b2 } = longRun(PEOPLE, { ...bands, b: 0 });
  assert.ok(b2 < b1);
  for (const b of [b1, b2]) assert.equal(longRun(PEOPLE, { ...bands, b }).regime, 'bistable');
});

test('a stride of three steps is three, though 0.3/0.1 is a little less', () => {
  const frames = simulate(PEOPLE, { ...ADULTS, b: 0 }, { initialShare: 0.1, years: 0.6, step: 0.1, stride: 0.3 });
  close(
    frames.map(({ time }) => time),
    [0, 0.3, 0.6],
  );
});
