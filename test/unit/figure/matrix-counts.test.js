import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { outcomeOf } from '../../../dist/esm/figure/work-out.js';
import { TABLES } from '../../specimens.js';
import { afterReader, resultsIn } from '../promises/figures.js';
import { close } from '../support/close.js';
import { drawn, reopened, sentenceOf, written } from './comparing/support.js';

const COUNTS = 'year,count\n2010,100\n2012,380\n2013,810';

/** λ = 2, with two young to each adult. */
const DOUBLING = '1 2; 1 0';

const leslie = (attributes, ...texts) =>
  written('leslie-matrix', attributes, { tables: texts.map((text, i) => ({ name: `table ${i + 1}`, text })) });

function columnOf(figure, label) {
  const { table } = drawn(figure).chart;
  const at = table.columns.findIndex((column) => column.label === label);
  return Array.from({ length: table.length }, (_, row) => table.row(row)[at]);
}

describe('counts by year over a matrix’s projection', () => {
  it('start it, end it, and stand beside it in the table and the sentence', () => {
    const figure = leslie({ matrix: DOUBLING }, COUNTS);
    assert.deepEqual(
      [columnOf(figure, 'Year'), columnOf(figure, 'Counted')],
      [
        [2010, 2011, 2012, 2013],
        [100, null, 380, 810],
      ],
    );
    close(columnOf(figure, 'Total'), [100, 200, 400, 800]);
    assert.match(sentenceOf(figure), /In 2013 the matrix gives 800, and the count was 810\.$/);
    assert.deepEqual(outcomeOf(figure).warnings, []);
  });

  it('are drawn where they belong on either scale', () => {
    for (const [scale, height] of [
      ['linear', 380],
      ['log', Math.log(380)],
    ]) {
      const { shapes, toPixels } = drawn(leslie({ matrix: DOUBLING, scale }, COUNTS)).drawing;
      const [x, y] = toPixels([2012, height]);
      assert.ok(
        shapes.some(({ d }) => d.includes(`M${Math.round(10 * (x - 3.5)) / 10},${Math.round(10 * y) / 10}a`)),
        scale,
      );
    }
  });

  it('leave the author’s own start and steps, and say what is then left out', () => {
    const figure = leslie({ matrix: DOUBLING, initial: '20 10', steps: '2' }, COUNTS);
    close(columnOf(figure, 'Total'), [30, 60, 120]);
    assert.match(outcomeOf(figure).notes.join(), /not drawn: 1\./);
  });

  it('start from the stable shares of the matrix as it is scaled', () => {
    // λ² = 0.5 λ + 0.36 gives λ = 0.9.
    const figure = leslie({ matrix: '0 2; 0.3 0.5', 'fertility-scale': '60%' }, COUNTS);
    close(columnOf(figure, 'Total'), [100, 90, 81, 72.9]);
  });

  it('are placed by the length of a step', () => {
    assert.deepEqual(columnOf(leslie({ matrix: DOUBLING, 'step-years': '2' }, COUNTS), 'Year'), [2010, 2012, 2014]);
  });

  it('go with a matrix from a table, a life table, an example or a country', () => {
    for (const [attributes, ...others] of [
      [{}, '1 2\n1 0'],
      [{}, TABLES.byAge],
      [{ preset: 'loggerhead' }],
      [{ country: 'Chad', year: '2010' }],
    ]) {
      const figure = leslie(attributes, COUNTS, ...others);
      assert.equal(resultsIn(figure).lambda, resultsIn(leslie(attributes, ...others)).lambda);
      assert.equal(columnOf(figure, 'Counted')[0], 100);
    }
  });

  it('are known by their heading too, and across the page', () => {
    for (const text of ['Year,N\n0,100\n1,190\n2,380', '2010,2011,2012\n100,190,380'])
      assert.deepEqual(columnOf(leslie({ matrix: DOUBLING }, text), 'Counted'), [100, 190, 380]);
  });

  it('stay when the reader edits the matrix, and go into the link', () => {
    const figure = reopened(afterReader(leslie({ matrix: DOUBLING }, COUNTS), { matrix: '1 3; 1 0' }));
    assert.equal(columnOf(figure, 'Counted').at(-1), 810);
  });

  it('have their faults said in words, as in the other figures', () => {
    for (const language of ['en', 'fr'])
      for (const table of ['year,count\n2010,\n2011,\n2012,', 'year,a,b\n2010,5,6\n2011,6,7\n2012,7,8\n2013,7,9']) {
        const faultOf = (tag, attributes) => outcomeOf(written(tag, attributes, { table, language })).error.message;
        assert.equal(faultOf('leslie-matrix', { matrix: DOUBLING }), faultOf('population-growth', {}));
      }
  });

  it('are not drawn over the built-in example', () => {
    assert.match(outcomeOf(leslie({}, COUNTS)).error.message, /^table 1: these are counts by year, and need a matrix/);
  });

  it('are not seen in a worksheet that has a matrix, and its projection by year', () => {
    const [matrix, projection] = [
      'Projection matrix,,\n,Young,Old\nYoung,1,2\nOld,1,0\n',
      'Year,Young,Old\n0,2,1\n1,4,2\n2,8,4\n3,16,8\n',
    ];
    for (const [attributes, text] of [
      [{}, `${matrix}\n${projection}`],
      [{ preset: 'loggerhead' }, `${matrix}\n${projection}`],
      [{ where: 'Rates' }, `# sheet: Rates\n1,2\n1,0\n# sheet: Run\n${projection}`],
    ])
      close(resultsIn(leslie(attributes, text)).lambda, 2);
  });

  it('are not seen in a matrix with large numbers, or with years for its classes', () => {
    for (const text of ['1500 1800 2100\n0.001 0 0\n0 0.5 0', 'Year,Year 1,Year 2\nYear 1,0,2\nYear 2,0.5,0'])
      assert.equal(leslie({}, text).scene.solution.counted, undefined);
  });
});
