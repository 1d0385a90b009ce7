import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { outcomeOf } from '../../../dist/esm/figure/work-out.js';
import { sizesAt } from '../../../dist/esm/models/growth/index.js';
import { afterReader, resultsIn } from '../promises/figures.js';
import { close } from '../support/close.js';
import { drawn, growth, logistic, reopened, sentenceOf } from './comparing/support.js';

const finalSize = (attributes, more) => resultsIn(growth(attributes, more)).finalSize;

describe('a harvest that changes through time', () => {
  it('takes the area under its path from a stock that does not grow', () => {
    close(
      finalSize({ model: 'exponential', r: '0', initial: '500', years: '20', quota: '10: 0; 11: 12' }),
      500 - 6 - 9 * 12,
      1e-8,
    );
  });

  it('is not stepped over, however brief', () => {
    const rates = { model: 'exponential', r: 0, capacity: Infinity, alleeThreshold: 0, quota: 0, effort: 0 };
    close(
      sizesAt(rates, 500, [100], {
        quota: [
          [40, 0],
          [40.01, 1000],
          [40.02, 0],
        ],
      }),
      [490],
      1e-8,
    );
  });

  it('as an effort, lowers the rate of growth by its mean', () => {
    close(
      finalSize({ model: 'exponential', r: '0.1', years: '20', effort: '0: 0; 10: 20%' }),
      50 * Math.exp(2 - 1 - 2),
      1e-8,
    );
  });

  it('leaves the logistic curve as it is until it starts', () => {
    const { table } = drawn(growth({ quota: '15: 0; 16: 70' })).chart;
    const rows = Array.from({ length: table.length }, (_, i) => table.row(i));
    close(rows.find(([year]) => year === 15).slice(1, 3), [logistic({ r: 0.3 }, 15), 0], 1e-8);
    assert.equal(rows.at(-1)[2], 70);
  });

  it('in a map, is that of the year in which a step starts', () => {
    // With r = ln 2 and a vast capacity, the stock doubles: 100, 200, 400, and then 800 less 50.
    close(
      finalSize({
        model: 'beverton-holt',
        r: String(Math.LN2),
        capacity: '1e15',
        initial: '100',
        years: '3',
        quota: '1: 0; 2: 50',
      }),
      750,
    );
  });

  it('does not bring back a stock that it has ended', () => {
    const figure = growth({ initial: '1000', quota: '0: 400; 10: 400; 11: 0' });
    assert.equal(resultsIn(figure).finalSize, 0);
    assert.match(sentenceOf(figure), /dies out\. By year [34] it is gone\./);
  });

  it('has the equilibria of its last value, and the views of those say so', () => {
    const figure = growth({ initial: '1000', quota: '0: 0; 10: 48', view: 'rate' });
    // rN(1 − N/K) = 48 at 200 and 800.
    close(
      resultsIn(figure).equilibria.map(({ size }) => size),
      [0, 200, 800],
    );
    assert.match(outcomeOf(figure).notes.join(), /harvest from year 10 on/);
  });

  it('is in the calendar’s years beside counts, and one that misses them gets a warning', () => {
    const table = 'year,count\n2000,500\n2010,500\n2020,500';
    const flat = { model: 'exponential', r: '0', initial: '500' };
    close(finalSize({ ...flat, quota: '2010: 0; 2011: 12' }, { table }), 386, 1e-8);
    assert.match(
      outcomeOf(growth({ ...flat, quota: '10: 0; 11: 12' }, { table })).warnings.join(),
      /only outside the years that are drawn, 2000 to 2020/,
    );
  });

  it('is carried by a link', () => {
    const figure = afterReader(growth({}), { effort: '5: 0%; 9: 12.5%' });
    assert.deepEqual(resultsIn(reopened(figure)), resultsIn(figure));
  });
});
