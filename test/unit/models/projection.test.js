import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { matrix, projection, schedules } from '../../../dist/esm/models/index.js';
import { between, forAll, listOf } from '../support/arbitraries.js';
import { close, within } from '../support/close.js';
import { integral, range, shares, sum } from '../support/references.js';

const { momentum, project, stablePyramid, total } = projection;
const { modelFertility, modelMortality, withTotal } = schedules;

const conditionsOf = (tfr, years, gap = 4) => ({
  mortalityMale: modelMortality(years - gap, gap ? 'male' : 'female'),
  mortalityFemale: modelMortality(years),
  fertility: withTotal(modelFertility(28), tfr),
  femaleShare: 0.488,
});
const even = (counts, width = 5) => ({ width, male: counts, female: counts });
const YOUNG = even(range(21, (x) => 100 - 4.9 * x));
const cycleOf = ({ mortalityFemale: mortality, fertility, femaleShare }, { width, female }) =>
  matrix.birthFlow({ mortality, fertility, femaleShare, width, classes: female.length });

test('people are conserved, and none are negative, whatever the rates and migration', () => {
  const counts = (low, high) => listOf(between(low, high), 21);
  const changes = listOf(fc.tuple(between(0, 8), between(25, 90), counts(-80, 40), counts(-80, 40)), 4);
  forAll(counts(0, 100), counts(0, 100), changes, (male, female, given) => {
    let before = { width: 5, male, female };
    const steps = project(before, 4, (i) => ({
      ...conditionsOf(given[i][0], given[i][1]),
      migration: { male: given[i][2], female: given[i][3] },
    }));
    steps.forEach(({ pyramid, births, deaths, migrants, shortfall }, i) => {
      within(total(pyramid), total(before) + births - deaths + migrants, 1e-9);
      within(migrants - shortfall, sum(given[i][2]) + sum(given[i][3]), 1e-9);
      assert.ok([...pyramid.male, ...pyramid.female, births, deaths, shortfall].every((count) => count >= 0));
      before = pyramid;
    });
  });
});

test('one step matches the arithmetic done by hand', () => {
  const [s, sMale] = [Math.exp(-0.1), Math.exp(-0.2)];
  const [{ pyramid, births }] = project({ width: 10, male: [10, 20, 30], female: [40, 50, 60] }, 1, () => ({
    mortalityMale: { ages: [0], rates: [0.02] },
    mortalityFemale: { ages: [0], rates: [0.01] },
    fertility: { ages: [10, 20], rates: [0.2, 0] },
    femaleShare: 0.4,
    migration: { male: [1, 2, 3], female: [0, 4, 0] },
  }));
  const yearly = (0.2 * (50 + 40 * s + 4)) / 2;
  close(births, 10 * yearly);
  close(pyramid.female, [(0.4 * yearly * (1 - s)) / 0.01, 40 * s + 4, 110 * s]);
  close(pyramid.male, [(0.6 * yearly * (1 - sMale)) / 0.02 + 1, 10 * sMale + 2, 50 * sMale + 3]);
});

test('emigrants beyond a cohort’s size are reported, and leave it empty', () => {
  const immortal = { ages: [0, 100], rates: [0, 1] };
  const conditions = { ...conditionsOf(0, 70), mortalityMale: immortal, migration: { male: [0, -25], female: [] } };
  const [step] = project(even([10, 0, 0]), 1, () => conditions);
  close(step, { migrants: -10, shortfall: 15, pyramid: { male: [0, 0, 0] } });
});

for (const [width, groups] of [
  [5, 21],
  [1, 101],
]) {
  const start = even(
    range(groups, (x) => groups - x),
    width,
  );

  test(`in ${width}-year steps, constant rates converge on the Leslie matrix’s growth and stable ages`, () => {
    const conditions = conditionsOf(4, 60);
    const [before, last] = project(start, 2000 / width, () => conditions)
      .slice(-2)
      .map((step) => step.pyramid);
    const { lambda, stable } = matrix.analyse(cycleOf(conditions, start).matrix);
    close(total(last) / total(before), lambda);
    close(shares(last.female), stable.distribution, 1e-8);
    const { male, female } = stablePyramid(conditions, width, groups);
    within(shares([...last.male, ...last.female]), [...male, ...female], 2e-4);
  });

  test(`in ${width}-year steps, momentum is where a long projection at replacement ends`, () => {
    const conditions = conditionsOf(6, 55);
    const replacement = conditionsOf(6 / matrix.netReproductiveRate(cycleOf(conditions, start)), 55);
    const { pyramid } = project(start, 2000 / width, () => replacement).at(-1);
    close(momentum(start, conditions), total(pyramid) / total(start), 1e-9);
  });
}

test('with the sexes alike, momentum agrees with the matrix model, even if the open group gives birth', () => {
  const conditions = { ...conditionsOf(6, 55, 0), femaleShare: 0.5 };
  for (const start of [YOUNG, even(YOUNG.male.slice(0, 8))]) {
    close(momentum(start, conditions), matrix.momentum(cycleOf(conditions, start), start.female));
  }
});

test('with no births there is no stable pyramid and no momentum', () => {
  assert.deepEqual([stablePyramid(conditionsOf(0, 70), 5, 21), momentum(YOUNG, conditionsOf(0, 70))], [null, null]);
});

test('the median age and dependency take each group as evenly spread', () => {
  const pyramid = even([4, 3, 2, 2, 1, 1, 2, 1], 10);
  close(projection.medianAge(pyramid), 25);
  close(projection.dependency(pyramid), { young: 5.5 / 8.5, old: 2 / 8.5 });
});

test('an empty pyramid has no median age, and one that is open before 65 no dependency', () => {
  assert.equal(projection.medianAge(even([0, 0])), null);
  assert.equal(projection.dependency(even(range(13, () => 1))), null);
});

test('a path is straight between its points and level outside them', () => {
  const path = [
    [1950, 6],
    [2050, 2],
  ];
  close(
    [1900, 1950, 1975, 2050, 2100].map((year) => projection.valueAt(path, year)),
    [6, 6, 5, 2, 2],
  );
  assert.equal(projection.valueAt(3, 2000), 3);
});

test('migrants’ shares sum to 1, peak in the early twenties and stop at 75', () => {
  const ages = projection.migrantAges(5, 21);
  close([sum(ages), ages.indexOf(Math.max(...ages)), sum(ages.slice(15))], [1, 4, 0]);
});

test('men add to the present size, but only women to the final one', () => {
  const conditions = conditionsOf(4, 60);
  const fewMen = { ...YOUNG, male: range(21, () => 1) };
  close(momentum(fewMen, conditions) * total(fewMen), momentum(YOUNG, conditions) * total(YOUNG));
});

test('migrants’ shares are the areas under a Rogers-Castro curve', () => {
  const curve = (x) => 0.02 * Math.exp(-0.1 * x) + 0.06 * Math.exp(-0.1 * (x - 20) - Math.exp(-0.4 * (x - 20)));
  close(projection.migrantAges(1, 75), shares(range(75, (x) => integral(curve, x, x + 1, 100))), 0.002);
});
