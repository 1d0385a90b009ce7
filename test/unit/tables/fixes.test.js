// Every attribute that a message offers is typed in as it stands, and must lead to the column or the rows that it names.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { counts } from '../../../dist/esm/i18n/messages/counts.js';
import { reading } from '../../../dist/esm/i18n/messages/reading.js';
import { tableFaults } from '../../../dist/esm/i18n/messages/table-faults.js';
import { tables } from '../../../dist/esm/i18n/messages/tables.js';
import { close } from '../support/close.js';
import { figure, tableOf } from './figures.js';

const [PYRAMID, CRITICAL, LESLIE] = ['population-pyramid', 'critical-fertility', 'leslie-matrix'];
const places = (first) =>
  `Place,Year,age,mortality\n${[first, 'Other'].flatMap((place, p) => [2010, 2020].map((year, y) => `"${place}",${year},0,${0.02 + 0.02 * p + 0.005 * y}`)).join('\n')}`;

const CHANCES = Array.from({ length: 100 }, (_, age) => [age, age ? (0.0001 * Math.exp(0.08 * age)).toFixed(6) : 0.01]);

// The message, the element, its tables, its attributes, and a result once every fix has been followed.
const CASES = [
  [
    'twoColumns',
    PYRAMID,
    'age,North men,North women,South men,South women\n0,1,2,30,40\n5,3,4,50,60',
    {},
    { population: 10 },
  ],
  [
    'twoColumns',
    CRITICAL,
    'Věk,Deaths per 1000: town,Deaths per 1000: country\n0,20,10',
    { columns: 'age: Věk' },
    { lifeExpectancy: 50 },
  ],
  ['twoColumns', CRITICAL, 'age,mortality,mortality\n0,0.02,0.01', {}, { lifeExpectancy: 50 }],
  ['twoPopulations', PYRAMID, 'Věk,Muži,Ženy\n0-4,1,2\n5+,3,4', {}, { population: 10 }],
  ['twoPopulations', PYRAMID, '0-4,1,2\n5-9,3,4\n10+,0,0', {}, { population: 10 }],
  ['twoPopulations', PYRAMID, 'age,Ženy,Muži\n0-4,100,105\n5+,0,0', {}, { population: 205, men: 105 }],
  [
    'twoGroups',
    PYRAMID,
    'Pohlaví,age,people\nŽeny,0,100\nŽeny,5,4\nMuži,0,105\nMuži,5,2',
    {},
    { population: 211, men: 107 },
  ],
  ['maybeSexes', PYRAMID, 'age,Muži,Ženy,Celkem\n0,105,100,205\n5,50,60,110', {}, { population: 315, men: 155 }],
  [
    'maybeSexes',
    PYRAMID,
    'Pohlaví,age,people\nCelkem,0,205\nCelkem,5,6\nMuži,0,105\nMuži,5,2\nŽeny,0,100\nŽeny,5,4',
    {},
    { population: 211, men: 107 },
  ],
  [
    'noKnownColumn',
    CRITICAL,
    'č,age,Počet,Úmrtnost\n1,0,70,0.02\n2,35,90,0.02\n3,70,80,0.04',
    {},
    { lifeExpectancy: 50 - 25 * Math.exp(-1.4) },
  ],
  ['noKnownColumn', LESLIE, 'age,Mláďata,Počet\n0,0,520\n1,8,260', {}, { lambda: 4 }],
  ['missingColumn', LESLIE, 'x,lx,Váha,Mláďata\n0,1,3,0\n1,0.5,40,8', {}, { lambda: 4 }],
  ['notKnown', CRITICAL, 'age,mortality,Váha,Plodnost\n0,0.02,0,0\n20,0.02,6000,100\n50,0.02,7000,0', {}, { beta: 3 }],
  ['severalGroups', CRITICAL, places('Chad'), {}, { lifeExpectancy: 40 }],
  ['severalGroups', CRITICAL, places('Zone 1: north; coast'), {}, { lifeExpectancy: 40 }],
  ['severalGroups', CRITICAL, 'age,mortality 1950,mortality 2020\n0,0.04,0.02', {}, { lifeExpectancy: 50 }],
  ['severalGroups', PYRAMID, ['age,people\n0,1\n5,2', 'age,people\n0,3\n5,4'], {}, { population: 3 }],
  ['severalGroups', LESLIE, '# sheet: wet\n0\t4\n1\t0\n# sheet: dry\n0\t1\n1\t0', {}, { lambda: 2 }],
  ['noAgeColumn', CRITICAL, 'Věk,mortality\n0,0.02\n35,0.02', {}, { lifeExpectancy: 50 }],
  ['noKnownColumn', CRITICAL, 'age,Úmrtnost\n0,0.02\n35,0.02', {}, { lifeExpectancy: 50 }],
  ['missingColumn', LESLIE, 'x,lx,Mláďata\n0,1,0\n1,0.5,8', {}, { lambda: 4 }],
  ['ambiguousColumn', CRITICAL, 'age,LX\n0,800\n10,400\n20,200', {}, { lifeExpectancy: 10 / Math.LN2 }],
  ['ambiguousColumn', LESLIE, 'x,Lx,mx\n0,530,0\n1,265,8', {}, { lambda: 4 }],
  ['notSex', PYRAMID, 'sex,age,people\nMuži,0,1\nMuži,5,2\nŽeny,0,3\nŽeny,5,4', {}, { population: 10 }],
  ['notSex', PYRAMID, 'sex,age,people\n0,0,1\n0,5,2\n1,0,3\n1,5,4', {}, { population: 10 }],
  ['notKnown', CRITICAL, 'age,mortality,Plodnost\n0,0.02,0\n20,0.02,0.1\n50,0.02,0', {}, { beta: 3 }],
  ['allOffspring', LESLIE, 'x,ax,Fx\n0,100,0\n1,50,200', {}, { netReproductiveRate: 100 }],
  [
    'notOffspring',
    'life-table',
    'x,lx,mx\n0,1,0.67\n1,0.5,0.86\n2,0.2,1.2\n3,0.05,2\n4,0,0',
    {},
    { netReproductiveRate: 1.44 },
  ],
  ['rateOrChance', LESLIE, 'age,mortality,offspring\n0,0.75,0\n1,0.5,8', {}, { netReproductiveRate: 2 }],
  // Nobody reaches 3, so the mean age at death is (0.5 × 2 + 1.5 × 5 + 2.5 × 3)/10.
  ['deathsAlone', 'life-table', 'age,deaths\n0,2\n1,5\n2,3\n3,0', {}, { lifeExpectancy: 1.6 }],
  [
    'narrowly',
    'life-table',
    `age,men,women\n${CHANCES.map(([age, q]) => [age, q, q]).join('\n')}`,
    {},
    { infantMortality: 0.01 },
  ],
  [
    'whichCounts',
    'extinction-risk',
    'year,hares,lynx\n2000,1,9\n2001,2,7\n2002,4,8',
    {},
    { stochasticGrowthRate: Math.LN2 },
  ],
  ['ratesNotCounts', 'extinction-risk', 'year,change\n2000,1\n2001,2\n2002,4', {}, { stochasticGrowthRate: Math.LN2 }],
  [
    'yearsNarrowly',
    'extinction-risk',
    'a,b\n1600,2001\n1750,2002\n2000,2005',
    {},
    { stochasticGrowthRate: Math.log(1.25) / 4 },
  ],
];

const MESSAGES = { ...tables, ...tableFaults, ...reading, ...counts };
const OFFER = /(where|columns|sexes)="([^"]*)"/;
const patternOf = (key) => new RegExp(MESSAGES[key].replace(/[.()?]/g, '\\$&').replace(/\{\w+\}/g, '.*'));

it('every message that offers a fix is among the cases', () => {
  const offering = Object.keys(MESSAGES).filter((key) => OFFER.test(MESSAGES[key]));
  assert.deepEqual(offering.sort(), [...new Set(CASES.map(([key]) => key))].sort());
});

for (const [key, tag, texts, attributes, expected] of CASES) {
  it(`the fix for ${key} works in ${JSON.stringify(texts).slice(0, 50)}`, () => {
    const messageOf = ({ error, warnings, notes }) => error?.message ?? warnings + notes;
    let [given, made] = [attributes, figure(tag, texts, attributes)];
    assert.match(messageOf(made), patternOf(key));
    // Choosing a place may lead to the question of a year.
    for (let turn = 0; turn < 2 && OFFER.test(messageOf(made)); turn++) {
      const [, name, text] = OFFER.exec(messageOf(made));
      given = { ...given, [name]: text };
      made = figure(tag, texts, given);
    }
    assert.equal(made.error, undefined);
    assert.doesNotMatch(messageOf(made), OFFER);
    const men = made.solution.frames?.()[0].pyramid?.male.reduce((sum, count) => sum + count);
    for (const [name, value] of Object.entries(expected)) close({ ...made.results, men }[name], value);
  });
}

describe('nothing is offered where no column could do', () => {
  const cases = [
    ['noKnownColumn', CRITICAL, 'age,Počet\n0,520\n20,300\n40,700'],
    ['missingColumn', CRITICAL, 'age,ex\n0,70\n20,\n40,'],
    ['missingColumn', LESLIE, 'x,lx,Váha\n0,1,3\n1,0.5,40'],
    ['missingColumn', 'age-transition', 'age,fertility\n15,0.1\n20,0.2\n25,0.1'],
    ['missingColumn', PYRAMID, 'age,sex,year,people\n0,male,2000,1\n5,male,2000,1\n0,female,2010,1\n5,female,2010,1'],
    ['noAgeColumn', CRITICAL, 'name,size\nfoo,1\nbar,2'],
  ];
  for (const [code, tag, text] of cases)
    it(`in ${JSON.stringify(text).slice(0, 50)}`, () => {
      const { error } = figure(tag, text);
      assert.equal(error.code, code);
      assert.doesNotMatch(error.message, /="|\{/);
    });
});

it('under headings that mean nothing, among idle columns in any order, the fixes lead to the same matrix', () => {
  const share = fc.integer({ min: 30, max: 90 });
  const table = fc.record({
    survival: fc.array(share, { minLength: 3, maxLength: 6 }),
    radix: fc.constantFrom(1, 1000, 8400),
    young: fc.integer({ min: 1, max: 5 }),
    order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
  });
  const property = fc.property(table, ({ survival, radix, young, order }) => {
    const alive = survival.reduce((all, percent) => [...all, (all.at(-1) * percent) / 100], [1]);
    const columns = [
      ['Živí', alive.map((one) => (one * radix).toFixed(9))],
      ['Mláďata', alive.map((_, x) => (x ? young : 0))],
      ['Váha', alive.map((_, x) => 12 + 30 * x)],
      ['Teplota', alive.map((_, x) => (x % 2 ? -3 : 0))],
    ];
    const text = tableOf({ age: alive.map((_, x) => x), ...Object.fromEntries(order.map((i) => columns[i])) });
    let made = figure(LESLIE, text);
    for (let turn = 0; turn < 2 && made.error; turn++)
      made = figure(LESLIE, text, { columns: OFFER.exec(made.error.message)[2] });
    close(made.results.netReproductiveRate, young * alive.slice(1).reduce((sum, one) => sum + one), 1e-6);
  });
  fc.assert(property, { seed: 1662, numRuns: 60 });
});

it('naming one year’s men draws that year, with its women', () => {
  const text = 'Age,Males_2010,Females_2010,Males_2015,Females_2015\n0,1,2,50,50\n5,3,4,50,50';
  const { results, solution } = figure(PYRAMID, text, { columns: 'population: Males_2010' });
  assert.deepEqual([solution.startYear, results.population], [2010, 10]);
});
