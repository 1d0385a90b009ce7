import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { schedules } from '../../../dist/esm/models/index.js';
import { latticeOf } from '../../../dist/esm/models/schedules/lattice.js';
import { mortalityFromPersonYears, rateFromSurvival } from '../../../dist/esm/models/schedules/conversions.js';
import { between, forAll } from '../support/arbitraries.js';
import { close, within } from '../support/close.js';
import { integral, range, sum } from '../support/references.js';

const { lifeExpectancy, meanAge, modelFertility, modelMortality, renewal, totalFertility, withLifeExpectancy } =
  schedules;
const MORTALITY = { ages: [0, 1, 60], rates: [0.1, 0.005, 0.08] };
const alive = (x) =>
  Math.exp(-0.1 * Math.min(x, 1) - 0.005 * Math.min(Math.max(x - 1, 0), 59) - 0.08 * Math.max(x - 60, 0));

test('survivors fall exponentially within each age group', () => {
  const ages = [0, 0.5, 1, 30, 60, 200];
  close(schedules.survivors(MORTALITY, ages), ages.map(alive));
});

test('life expectancy is the area under the survivors, the open group included', () => {
  close(lifeExpectancy({ ages: [0], rates: [0.02] }), 50);
  close(lifeExpectancy({ ages: [0, 70], rates: [0, 0.1] }), 80);
  close(lifeExpectancy(MORTALITY), integral(alive, 0, 400), 1e-6);
});

test('the growth rate solves Lotka’s equation, from near extinction to explosion', () => {
  for (const rate of [1e-9, 0.02, 0.06, 50]) {
    const {
      growthRate: r,
      netReproductiveRate,
      generationTime,
    } = renewal(MORTALITY, { ages: [20, 40], rates: [rate, 0] });
    close(
      integral((x) => rate * alive(x) * Math.exp(-r * x), 20, 40),
      1,
      1e-6,
    );
    close(
      netReproductiveRate,
      integral((x) => rate * alive(x), 20, 40),
      1e-6,
    );
    close(Math.exp(r * generationTime), netReproductiveRate);
  }
});

test('at replacement, the generation time is the mean age of mothers', () => {
  const result = renewal({ ages: [0, 70], rates: [0, 0.1] }, { ages: [20, 40], rates: [0.05, 0] });
  within(result, { netReproductiveRate: 1, growthRate: 0, generationTime: 30 }, 1e-7);
});

test('with no births there is no growth rate', () => {
  assert.deepEqual(renewal(MORTALITY, { ages: [20, 40], rates: [0, 0] }), {
    netReproductiveRate: 0,
    growthRate: null,
    generationTime: null,
  });
});

test('total fertility and mean age weigh each group by its width', () => {
  const fertility = { ages: [15, 20, 40], rates: [0.2, 0.1, 0] };
  close([totalFertility(fertility), meanAge(fertility)], [3, (17.5 + 2 * 30) / 3]);
  close(schedules.withTotal(fertility, 6).rates, [0.4, 0.2, 0]);
});

test('model mortality gives the life expectancy asked for', () => {
  forAll(between(5, 130), fc.constantFrom('female', 'male'), (years, sex) =>
    close(lifeExpectancy(modelMortality(years, sex)), years),
  );
});

test('under model mortality, a longer life means more survivors at every age', () => {
  const ages = [1, 5, 15, 30, 50, 70, 90];
  for (const sex of ['female', 'male']) {
    const tables = range(111, (i) => schedules.survivors(modelMortality(10 + i, sex), ages));
    tables.slice(1).forEach((table, i) =>
      assert.ok(
        table.every((share, x) => share > tables[i][x]),
        `${sex}, ${11 + i} years`,
      ),
    );
  }
});

test('model fertility has total 1 and the mean age asked for, within ages 15 to 49', () => {
  forAll(between(17, 48), (mean) => {
    const { ages, rates } = modelFertility(mean);
    close([ages[0], ages.at(-1), sum(rates), sum(rates.map((rate, i) => rate * (ages[i] + 0.5)))], [15, 50, 1, mean]);
  });
});

test('death rates are scaled to a life expectancy, unless no scaling can reach it', () => {
  close(withLifeExpectancy({ ages: [0, 70], rates: [0, 0.1] }, 75).rates, [0, 0.2]);
  assert.throws(() => withLifeExpectancy({ ages: [0, 70], rates: [0, 0.1] }, 60), /first age at which anyone dies/);
});

test('a constant death rate is recovered from survival, and from person-years in uneven groups', () => {
  close(rateFromSurvival(Math.exp(-0.1), 5), 0.02);
  const ages = [0, 1, 5, 10, 15, 20, Infinity];
  const years = range(6, (i) => (1000 * (Math.exp(-0.02 * ages[i]) - Math.exp(-0.02 * ages[i + 1]))) / 0.02);
  const mortality = mortalityFromPersonYears(
    ages.slice(0, -1),
    years.map((lived) => lived / 1000),
  );
  close(
    schedules.survivors(mortality, [1, 5, 20, 30]),
    [1, 5, 20, 30].map((age) => Math.exp(-0.02 * age)),
    0.002,
  );
});

test('person-years come back exactly, however steep the deaths of infants, and where rounding leaves them level', () => {
  const years = [4.5164, 4.0179, 3.8603, 3.8603, 3.5625, 3.1];
  for (const end of [undefined, 30]) {
    const mortality = mortalityFromPersonYears(
      range(6, (i) => 5 * i),
      years,
      end,
    );
    close(latticeOf(mortality, 5, end ? 7 : 6).personYears.slice(0, 6), years, 1e-6);
  }
});

test('schedules with no meaning are refused', () => {
  for (const [ages, rates] of [
    [[0], [0]],
    [[5], [0.1]],
    [
      [0, 0],
      [0.1, 0.1],
    ],
    [
      [0, 5],
      [-0.1, 0.1],
    ],
    [[0, 5], [0.1]],
  ]) {
    assert.throws(() => lifeExpectancy({ ages, rates }), RangeError);
  }
  assert.throws(() => renewal(MORTALITY, { ages: [20], rates: [0.1] }), RangeError);
  assert.throws(() => modelMortality(200), RangeError);
  assert.throws(() => modelFertility(10), RangeError);
});

test('just above replacement, the generation time is still ln R₀/r', () => {
  const r = 5e-4;
  const rate = r / (Math.exp(-20 * r) - Math.exp(-40 * r));
  const result = renewal({ ages: [0, 70], rates: [0, 0.1] }, { ages: [20, 40], rates: [rate, 0] });
  close(result, { growthRate: r, generationTime: Math.log(20 * rate) / r }, 1e-8);
});
