import { test } from 'node:test';
import { mortalityFromPersonYears, rateFromSurvival } from '../../../dist/esm/models/schedules/conversions.js';
import { close } from '../support/close.js';

test('any survival down to one in a million gives its own rate, and none at all counts as that', () => {
  close(
    [1e-3, 1e-6, 0].map((share) => rateFromSurvival(share, 3)),
    [Math.LN10, 2 * Math.LN10, 2 * Math.LN10],
  );
});

test('past a closed last group, deaths go on at the rate of that group', () => {
  // Years lived per year of age fall to a quarter between the last two groups, whose middles are 5 years apart.
  const { ages, rates } = mortalityFromPersonYears([0, 1, 5, 10], [0.95, 3.6, 4, 1], 15);
  close([ages.at(-1), rates.at(-1)], [15, Math.log(4) / 5]);
});

test('if nobody dies in a closed last group, the rest live one more year on average', () => {
  close(mortalityFromPersonYears([0, 5, 10], [4.5, 4, 4], 15).rates.at(-1), 1);
});

test('more years than a group is wide count as its width', () => {
  close(mortalityFromPersonYears([0, 5, 10], [5.02, 4.5, 20]), mortalityFromPersonYears([0, 5, 10], [5, 4.5, 20]));
});
