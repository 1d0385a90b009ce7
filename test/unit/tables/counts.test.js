// Rates that are worked out from counts of events and of the people at risk.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { cellsOf, outlineOf, sharesSetting } from '../../../dist/esm/tables/series.js';
import { birthsIn, checkUsed, deathsIn } from '../../../dist/esm/tables/rates/births-and-deaths.js';
import { close } from '../support/close.js';
import { dataIn, refuses } from './reading.js';

/** A slash ends a row. */
const read = (...texts) => dataIn(texts.map((text) => text.replaceAll(' / ', '\n')));
const ratesOf = (series) => series.map((one) => cellsOf(one).map((cell) => cell.value()));
const deathRates = (...texts) => ratesOf(deathsIn(read(...texts), [undefined]));

describe('deaths', () => {
  const deaths = (year) => `year,age,deaths / ${year},0,10 / ${year},50,40`;
  const people = (year, heading) => `year,age,${heading} / ${year},0,1000 / ${year},50,500`;

  it('of several years are divided by their exposure, but not by one year’s population', () => {
    close(deathRates(deaths('2010-2014'), people(2010, 'exposure')), [[0.01, 0.08]]);
    assert.deepEqual(deathRates(deaths('2010-2014'), people(2010, 'population')), []);
  });

  it('are divided by a population with no date, but not by that of a distant year', () => {
    close(deathRates(deaths(2010), 'age,population / 0,1000 / 50,500'), [[0.01, 0.08]]);
    assert.deepEqual(deathRates(deaths(2010), people(2000, 'population')), []);
  });

  it('of everyone are not divided by the women of another table', () => {
    assert.deepEqual(deathRates('age,deaths / 0,10 / 50,40', 'age,female population / 0,1000 / 50,500'), []);
  });

  it('with nobody at risk are refused below 100, and give no rate from 100 on', () => {
    const table = (age) => `age,deaths,exposure / 0,10,1000 / 50,40,500 / ${age},1,0`;
    refuses(() => deathRates(table(99)), 'notAbove', { row: 4, least: 0 });
    assert.deepEqual(outlineOf(deathsIn(read(table(100)), [undefined])[0]).numbers, [0.01, 0.08, NaN]);
  });
});

describe('births', () => {
  it('to mothers "under 20" are divided by the women of 15 to 19', () => {
    const women = Array.from({ length: 30 }, (_, age) => `${age},100`).join(' / ');
    const data = read('age,births / Under 20,10 / 20-24,50 / 25-29,100', `age,female population / ${women}`);
    close(ratesOf(birthsIn(data)), [[0.02, 0.1, 0.2]]);
  });

  it('are divided by a population of no stated sex, with a remark that it is taken as women', () => {
    const data = read('age,births,population / 20-24,50,500 / 25-29,80,400');
    close(ratesOf(birthsIn(data)), [[0.1, 0.2]]);
    assert.deepEqual(data.remarks[0], { key: 'mothersAreAll', details: { text: 'population' } });
  });
});

it('counts that give no rates are refused by their heading, and an unused population is let through', () => {
  const check = (heading) => () => checkUsed(read(`age,${heading} / 0,10 / 50,40`), 'mortality');
  refuses(check('Number of deaths'), 'countsNotRates', { text: 'Number of deaths' });
  assert.doesNotThrow(check('population'));
});

it('columns are for the same people only within one table and one year', () => {
  const { series } = read(
    'year,age,deaths,exposure / 2000,0,1,90 / 2000,50,2,80 / 2010,0,3,70 / 2010,50,4,60',
    'year,age,population / 2000,0,90 / 2000,50,80',
  );
  const find = (quantity, year) => series.find((one) => one.quantity === quantity && one.year === year);
  const others = [find('exposure', 2000), find('exposure', 2010), find('population', 2000)];
  assert.deepEqual(
    others.map((other) => sharesSetting(find('deaths', 2000), other)),
    [true, false, false],
  );
});
