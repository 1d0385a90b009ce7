// The fourth stage alone: which of some series are used.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { oneForEachYear } from '../../../../dist/esm/tables/choosing/one-series.js';
import { seriesWhere } from '../../../../dist/esm/tables/choosing/where.js';
import { refuses } from '../reading.js';

const panel = { sheet: {} };

/** A series of counts for one place and year. */
const series = (place, year, numbers) => ({
  ...{ name: 'table', heading: 'people', handle: 'people', quantity: 'population', panel, rows: [{ line: 2 }], year },
  labels: [
    { name: 'Location', role: 'place', from: 'column', text: place },
    { name: 'Time', role: 'year', from: 'column', text: String(year) },
  ],
  tiling: () => ({ groups: numbers.map((number, from) => ({ number, age: { from } })), asides: [] }),
});

const ALL = [series('Sudan', 2000, [1, 2]), series('Sudan', 2020, [3, 4]), series('South Sudan', 2020, [5, 6])];
const accountOf = (all) => ({
  series: all,
  options: { where: [], columns: [] },
  used: new Set(),
  choices: [],
  remarks: [],
});

it('a bare value finds its own label, and only the whole of it', () => {
  assert.deepEqual(
    seriesWhere(
      ALL,
      [
        ['', 'sudan'],
        ['', '2020'],
      ],
      [],
    ),
    [ALL[1]],
  );
});

it('a name finds a label that means the same, and the choice is recorded', () => {
  const choices = [];
  assert.deepEqual(seriesWhere(ALL, [['Year', '2000']], choices), [ALL[0]]);
  assert.deepEqual(choices, [{ name: 'Time', values: ['2000', '2020'], chosen: '2000' }]);
});

it('a value that no series has is refused, with those that there are', () => {
  refuses(() => seriesWhere(ALL, [['', 'Chad']], []), 'noRows', { choices: 'Sudan, South Sudan' });
});

it('rivals are a question', () => {
  refuses(() => oneForEachYear(accountOf(ALL), ALL), 'severalGroups', { where: 'Location: Sudan' });
});

it('the sum of its rivals needs no asking for, and is noted', () => {
  const all = [series('A', 2020, [100, 200]), series('Z', 2020, [400, 700]), series('B', 2020, [300, 500])];
  const account = accountOf(all);
  assert.deepEqual(oneForEachYear(account, all), [all[1]]);
  assert.deepEqual(account.remarks, [{ key: 'chosen', details: { column: 'Location', text: 'Z' } }]);
});
