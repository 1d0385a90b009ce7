// The third stage alone: what each series holds, and whom it is for.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { understand } from '../../../../dist/esm/tables/roles/all-series.js';
import { ENGLISH, tablesOf } from '../reading.js';
import { run } from './steps.js';

function seriesIn(text, options) {
  const given = { columns: [], sexes: [], thousands: ENGLISH, expected: 'rates', ...options };
  const { series, fault } = run(understand(tablesOf(text.replaceAll(' / ', '\n')), given)).value;
  assert.equal(fault, undefined);
  return series;
}

const rolesIn = (...parts) =>
  seriesIn(...parts).map(({ quantity, sex, year }) => [quantity, sex, year].filter(Boolean).join(' '));

it('one heading may give a sex and a year', () => {
  assert.deepEqual(rolesIn('age,Males_2010,Frauen 2015 / 0-4,1,2 / 5+,3,4'), [
    'population male 2010',
    'population female 2015',
  ]);
});

it('columns of labels divide the rows into series', () => {
  const text = 'Qq,Ww,Zz,deaths / 2000,M,0-4,1 / 2000,M,5+,2 / 2000,F,0-4,3 / 2000,F,5+,4';
  assert.deepEqual(rolesIn(text), ['deaths male 2000', 'deaths female 2000']);
});

it('values speak where words do not', () => {
  assert.deepEqual(rolesIn('age,Qwerty / 0,1 / 1,0.6 / 2,0.2'), ['lx']);
  assert.deepEqual(rolesIn('age,Qwerty / 0,70 / 1,90 / 2,80', { expected: 'people' }), ['population']);
});

it('the rows’ numbers are no series, under any heading that names none', () => {
  for (const heading of ['', '№', 'č', 'Row'])
    assert.deepEqual(rolesIn(`${heading},age,mortality / 1,0,0.1 / 2,5,0.2 / 3,10,0.3`), ['mortality']);
  assert.deepEqual(rolesIn('people,age / 1,0-4 / 2,5-9 / 3,10+'), ['population']);
});

it('the author’s word outranks a heading', () => {
  assert.deepEqual(rolesIn('age,people / 0,0.1 / 5,0.2', { columns: [['mortality', 'people']] }), ['mortality']);
});

it('totals, broad groups and unknown ages are set aside', () => {
  const [series] = seriesIn('age,people / Total,10 / 0-9,3 / 0-4,1 / 5-9,2 / 10+,3 / Unknown,4');
  const { groups, asides } = series.tiling();
  assert.deepEqual(
    groups.map(({ number }) => number),
    [1, 2, 3],
  );
  assert.deepEqual(asides.map(({ reason }) => reason).sort(), ['subtotal', 'total', 'unknownAge']);
});
