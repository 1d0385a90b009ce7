import assert from 'node:assert/strict';
import { test } from 'node:test';
import { schedules } from '../../../dist/esm/models/index.js';
import { MORTALITY_FIT } from '../../../dist/esm/models/schedules/mortality-fit.js';
import { close } from '../support/close.js';
import { range, shares } from '../support/references.js';

const { modelFertility, modelMortality } = schedules;

test('in the middle of the fertile ages, model fertility is the symmetric beta(3.3, 3.3)', () => {
  const density = range(35, (year) => ((year + 0.5) * (34.5 - year)) ** 2.3);
  close(modelFertility(32.5).rates, [...shares(density), 0], 1e-8);
});

for (const sex of ['female', 'male']) {
  test(`${sex} death rates follow the fitted cubic in (life expectancy − 60)/30, held at its ends of 25 and 92`, () => {
    for (const [years, z] of [
      [10, -35 / 30],
      [30, -1],
      [60, 0],
      [75, 0.5],
      [110, 32 / 30],
    ]) {
      const fitted = MORTALITY_FIT[sex].map(([a, b, c, d]) => Math.exp((a + b * z + c * z ** 2 + d * z ** 3) / 100));
      close(shares(modelMortality(years, sex).rates), shares(fitted));
    }
  });

  test(`${sex} death rates rise with age from 25 on, at life expectancies from 45 to 90`, () => {
    for (const years of range(10, (i) => 45 + 5 * i)) {
      const { ages, rates } = modelMortality(years, sex);
      for (let i = ages.indexOf(30); i < ages.length; i++)
        assert.ok(rates[i] > rates[i - 1], `at age ${ages[i]}, with ${years} years`);
    }
  });
}
