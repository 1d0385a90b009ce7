import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lifeTable } from '../../../dist/esm/models/index.js';
import { between, forAll, listOf } from '../support/arbitraries.js';
import { close, within } from '../support/close.js';
import { integral, range, sum } from '../support/references.js';

const { aliveAt, contributions, fromRates, fromSurvivors, remainingYears, renewalByAge, renewalByRate, summary } =
  lifeTable;

const AGES = [0, 1, 5, 20, 60, 85];
const rates = listOf(between(0.001, 0.3), AGES.length);
const hazardTo = (mu, age) =>
  sum(mu.map((rate, i) => rate * Math.max(Math.min(age, AGES[i + 1] ?? Infinity) - AGES[i], 0)));

test('a constant death rate gives the exponential’s measures, however the ages are grouped', () => {
  for (const ages of [[0], AGES]) {
    const table = fromRates({ ages, rates: ages.map(() => 0.04) });
    const expected = {
      lifeExpectancy: 25,
      infantMortality: 1 - Math.exp(-0.04),
      medianLifespan: 25 * Math.LN2,
      lifeDisparity: 25,
    };
    close(summary(table), expected, 1e-9);
    for (const age of [0.5, 33.3, 140])
      close([aliveAt(table, age), remainingYears(table, age)], [Math.exp(-0.04 * age), 25], 1e-9);
  }
});

test('survivors that fall in a straight line give de Moivre’s measures', () => {
  const table = fromSurvivors([0, 2, 10, 86, 90], [86, 84, 76, 0, 0]);
  close(
    summary(table),
    { lifeExpectancy: 43, infantMortality: 1 / 86, medianLifespan: 43, lifeDisparity: 86 / 4 },
    1e-9,
  );
  close(remainingYears(table, 30), 28, 1e-9);
  assert.deepEqual([aliveAt(table, 86), remainingYears(table, 86)], [0, null]);
});

test('the years left at any age are the area beyond it, over those alive', () =>
  forAll(rates, between(0, 84), (mu, age) => {
    const alive = (x) => Math.exp(-hazardTo(mu, x));
    const area = integral(alive, age, 85, 2000) + alive(85) / mu[5];
    close(remainingYears(fromRates({ ages: AGES, rates: mu }), age), area / alive(age), 1e-4);
  }));

test('scaling a table’s deaths is the same as scaling its rates', () =>
  forAll(rates, between(0.1, 3), (mu, factor) => {
    const scaled = lifeTable.withMortalityScaled(fromRates({ ages: AGES, rates: mu }), factor);
    close(scaled, fromRates({ ages: AGES, rates: mu.map((rate) => factor * rate) }), 1e-6);
  }));

test('contributions are Arriaga’s direct and indirect terms, and add up to the difference', () =>
  forAll(rates, rates, (...both) => {
    const [two, one] = both.map((mu) => fromRates({ ages: AGES, rates: mu }));
    const terms = range(AGES.length, (x) => {
      const direct = one.alive[x] * (two.lived[x] / two.alive[x] - one.lived[x] / one.alive[x]);
      const later = sum(two.lived.slice(x + 1));
      return direct + (later && later * (one.alive[x] / two.alive[x] - one.alive[x + 1] / two.alive[x + 1]));
    });
    within(contributions(two, one), terms, 1e-8);
    within(sum(terms), sum(two.lived) - sum(one.lived), 1e-8);
  }));

test('Connell’s barnacles have the growth that SciPy’s brentq finds', () => {
  const table = fromSurvivors(range(10), [1e6, 62, 34, 20, 15.5, 11, 6.5, 2, 2, 0]);
  const renewal = renewalByAge(table, range(9), [0, 4600, 8700, 11600, 12700, 12700, 12700, 12700, 12700]);
  close(renewal, {
    netReproductiveRate: 1.2829,
    growthRate: 0.0847120430261,
    generationTime: Math.log(1.2829) / 0.0847120430261,
  });
});

test('at replacement the generation time is the mean age of mothers, and with no births there is none', () => {
  const table = fromSurvivors([0, 1, 3, 4], [1, 0.5, 0.25, 0]);
  within(renewalByAge(table, [1, 3], [1, 2]), { netReproductiveRate: 1, growthRate: 0, generationTime: 2 }, 1e-9);
  close(renewalByAge(table, [1], [0]), { netReproductiveRate: 0, growthRate: null, generationTime: null });
});

test('birth rates meet Lotka’s equation', () => {
  const table = fromRates({ ages: AGES, rates: AGES.map(() => 0.01) });
  const { netReproductiveRate, growthRate } = renewalByRate(table, { ages: [15, 45], rates: [0.08, 0] });
  const discounted = (r) => (0.08 * (Math.exp(-15 * (r + 0.01)) - Math.exp(-45 * (r + 0.01)))) / (r + 0.01);
  close([netReproductiveRate, discounted(growthRate)], [discounted(0), 1], 1e-9);
});

test('survivors that rise, or never reach 0, are refused', () => {
  assert.throws(() => fromSurvivors([0, 1, 2], [1, 2, 0]), { name: 'RangeError', message: /fall from 1/ });
  assert.throws(() => fromSurvivors([0, 1], [2, 1]), { name: 'RangeError', message: /down to 0/ });
});
