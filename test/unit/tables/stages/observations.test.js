// The second stage alone: a sheet's numbers take the labels round them.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { panelsOf } from '../../../../dist/esm/tables/layout/panels.js';
import { run } from './steps.js';

/** No heading means anything here, so the ages must be found by their values. */
const read = (rows) =>
  run(panelsOf({ separator: ',', rows: rows.map((cells, i) => ({ line: i + 1, cells })) }, () => ({ isNamed: false })));
const panelsIn = (text) => read(text.split(' / ').map((line) => line.split(','))).value;
const cellsOf = ({ rows }) => rows.map(({ cells }) => cells.join());

it('a column takes every line of headings that spans it', () => {
  const [panel] = panelsIn('A title / ,P,,Q, / ,a,b,a,b / 0-4,1,2,3,4 / 5-9,5,6,7,8 / A note');
  assert.deepEqual([panel.axis.runs, panel.axis.at, panel.titles, panel.notes], ['down', 0, ['A title'], ['A note']]);
  assert.deepEqual(
    panel.fields.map(({ heading }) => heading),
    ['', 'P a', 'P b', 'Q a', 'Q b'],
  );
  assert.deepEqual(cellsOf(panel), ['0-4,1,2,3,4', '5-9,5,6,7,8']);
});

it('ages may run across', () => {
  const [panel] = panelsIn(',0-4,5-9,10+ / a,11,22,33 / b,44,55,66');
  assert.deepEqual([panel.axis.runs, panel.axis.at, cellsOf(panel)], ['across', 0, ['a,11,22,33', 'b,44,55,66']]);
});

it('a row takes the caption of its block', () => {
  const [{ rows }] = panelsIn('k,v / North / 0-4,1 / 5-9,2 / South / 0-4,3 / 5-9,4');
  assert.deepEqual(
    rows.map(({ captions }) => [...captions.values()].join()),
    ['North', 'North', 'South', 'South'],
  );
});

it('numbers with no ages make no panel', () => assert.deepEqual(panelsIn('a,b / 310,7.5 / 12,900'), []));

it('a long sheet is read in steps, and no row is lost between them', () => {
  const rows = Array.from({ length: 10_000 }, (_, i) => [
    `p${Math.floor(i / 20)}`,
    `${5 * (i % 20)}-${5 * (i % 20) + 4}`,
    '1.5',
  ]);
  const { value, pauses } = read([['k', 'l', 'v'], ...rows]);
  assert.equal(value[0].rows.length, rows.length);
  assert.ok(pauses > 50);
});
