import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { close } from '../support/close.js';
import { range } from '../support/references.js';
import { outcomesOf } from './outcomes.js';

const growth = outcomesOf('population-growth');
const risk = outcomesOf('extinction-risk');

/** Each table has 1,500 that double every two years. */
const DOUBLING = { r: Math.LN2 / 2, finalSize: 12_000 };
const PLAIN = 'year,count\n2000,1500\n2002,3000\n2004,6000\n2006,12000';
const TWO = `species,year,count\n${['heron', 'egret'].flatMap((name, k) => range(4, (i) => [name, 2000 + 2 * i, k ? 7 + i : 1500 * 2 ** i])).join('\n')}`;
const COLUMNS = 'year,herons,egrets\n2000,1500,7\n2002,3000,8\n2004,6000,9\n2006,12000,10';
const read = (text, attributes, language) => growth.accepted(text, { model: 'exponential', ...attributes }, language);

describe('counts by year are read', () => {
  for (const [layout, text, attributes, language] of [
    ['plain', PLAIN],
    ['with no headings', '2000 1500\n2002 3000\n2004 6000\n2006 12000'],
    ['from time 0', '0,1500\n2,3000\n4,6000\n6,12000'],
    ['latest first, and the counts on the left', 'N,Year\n12000,2006\n6000,2004\n3000,2002\n1500,2000'],
    ['with a title, a total and a note', `Herons of the marsh\n\n${PLAIN}\nTotal,22500\nSource: made up`],
    ['with R’s row numbers', '"","year","n"\n"1",2000,1500\n"2",2002,3000\n"3",2004,6000\n"4",2006,12000'],
    ['with a column of notes', 'year,count,observer\n2000,1500,A\n2002,3000,B\n2004,6000,B\n2006,12000,C'],
    ['with grouped thousands', 'year\tcount\n2000\t1,500\n2002\t3,000\n2004\t6,000\n2006\t12,000'],
    ['in German', 'Jahr;Bestand\n2000;1.500\n2002;3.000\n2004;6.000\n2006;12.000', {}, 'de'],
    ['in a language that is not known', 'rok,počet\n2000,1500\n2002,3000\n2004,6000\n2006,12000'],
    ['by winters', 'season,count\n2000/01,1500\n2002/03,3000\n2004/05,6000\n2006/07,12000'],
    ['across', 'year,2000,2002,2004,2006\ncount,1500,3000,6000,12000'],
    [
      'across, for several places',
      'Country,Code,2000,2002,2004,2006\nSudria,SU,1,2,3,4\nNorland,NO,1500,3000,6000,12000',
      { where: 'Norland' },
    ],
    ['by dates', 'date,count\n2000-05-01,1500\n2002-05-03,3000\n2004-04-30,6000\n2006-05-02,12000'],
    ['before our era', 'year,people\n4 BC,1500\n2 BC,3000\n0,6000\nAD 2,12000'],
    ['before our era, in Spanish', 'año;n\n2006 a. C.;1500\n2004 a. C.;3000\n2002 a. C.;6000\n2000 a. C.;12000'],
    ['with a site in two cases', 'year,site,n\n2000,FEN,1500\n2002,Fen,3000\n2004,Fen,6000\n2006,Fen,12000'],
    ['in years ago', 'Years ago,people\n100,12000\n102,6000\n104,3000\n106,1500'],
    ['from before the years look like years', '1498 1500\n1500 3000\n1502 6000\n1504 12000'],
    ['beside a total of something else', 'year,total rainfall,N\n2000,7,1500\n2002,8,3000\n2004,5,6000\n2006,9,12000'],
    [
      'from the second of two tables side by side',
      'year,count,year,count\n1990,5,2000,1500\n1991,6,2002,3000\n1992,7,2004,6000\n,,2006,12000',
      { columns: 'population: #4' },
    ],
    ['as JSON', JSON.stringify(range(4, (i) => ({ year: 2000 + 2 * i, count: 1500 * 2 ** i })))],
    ['from one sheet', `# sheet: Egrets\nyear,count\n2000,1\n2001,2\n# sheet: Herons\n${PLAIN}`, { where: 'Herons' }],
  ])
    it(layout, () => {
      const { results, warnings } = read(text, attributes, language);
      close(results, DOUBLING, 1e-7);
      assert.equal(warnings, '');
    });

  it('with gaps, which are stated', () => {
    const { results, notes } = read(`${PLAIN}\n2001,NA\n2003,\n2005`);
    close(results, DOUBLING, 1e-7);
    assert.match(notes, /no counts are left out: 2001, 2003, 2005/);
  });

  it('when they look like years themselves', () =>
    close(read('0,1600\n1,1760\n2,1936\n3,2129.6').results.r, Math.log(1.1), 1e-7));

  for (const [text, note] of [
    ['hour,cells\n0,1\n1,2\n2,4', /time is “hour”/],
    ['Time (s),cells\n0,1\n1,2\n2,4', /time is “Time \(s\)”/],
    ['year,n\n2000,1.500\n2001,3.000\n2002,6.000', /“1.500” are read as 1.5/],
    ['count\n1\n2\n4', /has no years/],
    ['Runde,Zellen\n0,1\n1,2\n2,4', /time is “Runde”/],
    ['year,Population (millions)\n2000,1\n2001,2\n2002,4', /counts “Population \(millions\)”/],
    ['date,n\n1.5.2000,1\n1.5.2001,2\n1.5.2002,4', /“1.5.2000” are taken as their year, 2000/],
    ['year,bird,n\n2000,heron,1\n2001,heron,2\n2002,egret,4\n2003,egret,8', /one population: heron, egret/],
  ])
    it(`with a note: ${note.source}`, () => assert.match(read(text).notes, note));

  it('and the reading shows what was taken', () => {
    const [{ columns, text }] = read(TWO, { where: 'heron' }).reading.tables;
    assert.deepEqual(
      columns.map(({ role }) => role),
      ['other', 'year', 'population'],
    );
    close(read(text, { where: 'heron' }).results, DOUBLING, 1e-7);
  });
});

describe('a table of several populations asks, and its mend works', () => {
  for (const [text, code] of [
    [TWO, 'severalGroups'],
    [COLUMNS, 'twoColumns'],
    [COLUMNS.replace('egrets', 'count of nests'), 'twoColumns'],
    [COLUMNS.replace('egrets', 'herons'), 'twoColumns'],
    [TWO.replaceAll('egret,200', 'egret,201'), 'severalGroups'],
  ])
    it(`${code}: ${text.slice(0, 30)}`, () => {
      const [, name, value] = /(where|columns)="(.*)"/.exec(growth.refused(text, {}, code, /heron/));
      close(read(text, { [name]: value }).results, DOUBLING, 1e-7);
    });
});

describe('bad input names its cause', () => {
  const ONE = '0 2; 0.5 0.5';
  for (const [{ refused }, text, attributes, code, message] of [
    [growth, 'name,colour\nheron,grey', {}, 'noCounts', /“year” and “count”/],
    [growth, `${PLAIN}\n2004,5`, {}, 'repeatedYear', /2004 comes twice/],
    [growth, `${PLAIN}\n2008,many`, {}, 'notNumber', /row 6, column count: “many”/],
    [growth, `${PLAIN}\n2008,-4`, {}, 'tooSmall', /row 6/],
    [growth, `${PLAIN}\n2008,24,000`, {}, 'rowLength', /row 6: .*2 values, not 3/],
    [growth, 'year,2000,2001,2002\ncount,900,1,010,1,200', {}, 'rowLength', /row 2: .*4 values, not 6/],
    [growth, 'year count\n2000 9 000\n2001 10 500\n2002 11 200', {}, 'rowLength', /row 2: .*2 values, not 3/],
    [growth, 'year nests count\n2000 4 9\n2001 12\n2002 6 14\n2003 7 15', {}, 'rowLength', /row 3: .*3 values, not 2/],
    [growth, 'year,count\n98,1\n99,2\n00,4\n01,8', {}, 'notYear', /“98” is not a year/],
    [growth, `${PLAIN}\nEgrets\n2008,5\n2009,6`, {}, 'notYear', /row 6: “Egrets”/],
    [growth, 'weight,length\n3,5\n4,9\n7,12\n8,13', {}, 'noCounts', /“year” and “count”/],
    [growth, 'year,n\n0,0\n1,0\n2,0\n3,50', {}, 'noFit', /does not converge/],
    [growth, 'year,count\n2000,4', {}, 'tooFewCounts', /At least 2/],
    [growth, `year,count\n${range(1001, (i) => [i, 5]).join('\n')}`, {}, 'tooManyCounts', /1,001.*1,000/],
    [
      growth,
      [],
      { model: 'allee', capacity: '100', 'allee-threshold': '100' },
      'mustExceed',
      /capacity: .*allee-threshold/,
    ],
    [growth, [], { r: '-0.1' }, 'notAbove', /r: /],
    [growth, [], { model: 'ricker', years: '2.5' }, 'notWhole', /years: /],
    [growth, [], { model: 'exponential', r: '1', years: '1000' }, 'overflow', /too large to count/],
    [risk, `${PLAIN}\n2008,0`, {}, 'zeroCount', /row 6.*2008 is zero/],
    [risk, [], { matrices: `${ONE} | ${ONE}`, weights: '1 2 3' }, 'listLength', /weights: .*2, not 3/],
    [risk, [], { matrices: `${ONE} | ${ONE}`, weights: '0 0' }, 'notAbove', /weights: /],
    [risk, [], { matrices: `${ONE} | 1.1` }, 'wrongSize', /matrices 2: .*one size/],
    [risk, [], { matrices: `${ONE} | 0 x; 1 1` }, 'notNumber', /matrices 2, row 1, column 2/],
    [risk, [',a,b\na,0,2\nb,1,0', ',b,a\nb,0,1\na,2,0'], {}, 'wrongSize', /table 2: .*another order/],
    [risk, '0,2\n1,0\n\n0,x\n1,0', {}, 'notNumber', /table 1 \(2\), row 1, column 2/],
    [risk, [], { matrices: ONE, initial: '1 2 3' }, 'listLength', /initial: /],
    [risk, [], { matrices: ONE, mean: '0.1' }, 'conflict', /mean: .*matrices/],
    [risk, [], { runs: '100001' }, 'tooBig', /runs: .*100,000/],
    [risk, [], { years: '1001' }, 'tooBig', /years: .*1,000/],
    [risk, [], { runs: '20000', years: '1000' }, 'tooBig', /runs: .*limit is 10,000/],
  ])
    it(`${code}: ${message.source}`, () => void refused(text, attributes, code, message));
});

describe('a fit to counts', () => {
  it('of the censuses is that of R’s nls', () =>
    close(growth.accepted([], { preset: 'us-census' }).results, { r: 0.0246282, capacity: 315_544_700 }, 1e-5));

  it('holds what the author gives, and leaves the harvest out', () => {
    const { results, notes } = read(PLAIN, { initial: '1500', effort: '0.1' });
    close(results, { r: DOUBLING.r, finalSize: 12_000 * Math.exp(-0.6) }, 1e-7);
    assert.match(notes, /least squares: r\. .*no harvest/);
  });
});

it('matrices may be a table each, or the sheets or blocks of one', () => {
  const [good, bad] = ['0,2\n0.5,0.5', '0,1\n0.25,0.25'];
  // The mean of the two is three quarters of the first, whose λ solves λ² − λ/2 − 1 = 0.
  const expected = Math.log((0.75 * (0.5 + Math.sqrt(4.25))) / 2);
  for (const texts of [
    [good, bad],
    `# sheet: Good\n${good}\n# sheet: Bad\n${bad}`,
    `${good}\n\n${bad}`,
    `Good\n${good}\n,\nBad\n${bad}`,
  ])
    close(risk.accepted(texts).results.meanGrowthRate, expected);
});
