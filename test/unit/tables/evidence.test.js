import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { weigh } from '../../../dist/esm/tables/evidence.js';
import { SENSE_RULES } from '../../../dist/esm/tables/roles/senses.js';
import { close } from '../support/close.js';
import { outcomesOf } from './outcomes.js';

const offers = (text) => text.split(' ').map((one) => ({ reading: one[0], clue: one.slice(2) }));
const verdictOn = (text) => {
  const { reading, runnerUp, isTied } = weigh(offers(text));
  return isTied ? 'tie' : `${reading}${runnerUp ? `, or ${runnerUp}` : ''}`;
};

describe('the weighing of clues', () => {
  it('puts the author before arithmetic, arithmetic before headings, and headings before size', () => {
    const contests = [
      'a:arithmetic a:heading a:lifeCourse b:author',
      'a:heading a:size b:arithmetic',
      'a:size a:shape b:heading',
    ];
    assert.deepEqual(contests.map(verdictOn), ['b', 'b', 'b']);
  });

  it('names the runner-up of a narrow win, and calls a tie a tie', () => {
    assert.deepEqual(['a:shape b:shape b:habit', 'a:heading b:heading', 'a:habit'].map(verdictOn), [
      'b, or a',
      'tie',
      'a',
    ]);
  });

  it('counts a clue once, however often it is found', () =>
    assert.equal(verdictOn('a:size a:size a:size a:size b:steps'), 'b'));
});

const rolesIn = (tag, text, attributes, language) =>
  Object.fromEntries(
    outcomesOf(tag)
      .outcome(text, attributes, language)
      .reading.tables[0].columns.map(({ heading, role, reason }) => [heading, `${role}: ${reason}`]),
  );

it('the reading gives the reasons for each column', () => {
  assert.deepEqual(rolesIn('life-table', 'Věk,D,E,Váha\n0,3,150,4\n20,2,100,60\n60,2,40,70', { columns: 'age: Věk' }), {
    Věk: 'age: The author named it.',
    D: 'deaths: Its heading says so.',
    E: 'exposure: Its heading says so. It stands beside “D”.',
    Váha: 'other: Nothing says what it is.',
  });
  assert.deepEqual(rolesIn('extinction-risk', 'Herons,Season\n1900,2019\n1850,2020\n1990,2021'), {
    Herons: 'population: That is what this figure takes.',
    Season: 'year: It goes up in even steps. Its numbers rise or fall in that way.',
  });
});

it('the order of the rules changes no role', () => {
  const TABLES = [
    'x,Nx,S,mx,lxmx\n0,800,1,0,0\n1,400,0.5,2,1\n2,80,0.1,3,0.3',
    'age,n,N,D,E,Lx\n0,5,900,9,880,4700\n5,5,800,4,790,4500\n10,5,700,9,690,4300',
  ];
  const read = () => TABLES.map((text) => Object.values(rolesIn('life-table', text)).map((one) => one.split(':')[0]));
  const [usual, rules] = [read(), [...SENSE_RULES]];
  const holds = (order) => {
    SENSE_RULES.splice(0, Infinity, ...order);
    assert.deepEqual(read(), usual);
  };
  fc.assert(fc.property(fc.shuffledSubarray(rules, { minLength: rules.length }), holds), { seed: 1825, numRuns: 20 });
});

it('a tie is a question only for a figure that needs the column', () => {
  const text = 'age,men,LX\n0,5,800\n5,4,400\n10,2,200';
  assert.equal(outcomesOf('life-table').outcome(text).error.code, 'ambiguousColumn');
  assert.equal(outcomesOf('population-pyramid').accepted(text).results.population, 11);
});

it('one table has one life expectancy, in every element', () => {
  const AGES = [0, 1, 5, 15, 45, 65, 85];
  const [qx, ax] = [
    [0.1, 0.05, 0.03, 0.2, 0.4, 0.8, 1],
    [0.3, 1.5, 4, 17, 12, 11, 4],
  ];
  // Each group adds its width for those who pass it, and aₓ for those who die in it.
  const expected = AGES.reduceRight(
    (later, age, x) => qx[x] * ax[x] + (1 - qx[x]) * ((AGES[x + 1] ?? age) - age + later),
    0,
  );
  const text = `age,qx,ax\n${AGES.map((age, x) => [age, qx[x], ax[x]]).join('\n')}`;
  for (const tag of ['life-table', 'critical-fertility'])
    close(outcomesOf(tag).accepted(text).results.lifeExpectancy, expected, 1e-7);
  // In a Leslie matrix, the second class of five years over the first is the ratio of the years lived in them.
  const first = qx[0] * ax[0] + (1 - qx[0]) * (1 + qx[1] * ax[1] + (1 - qx[1]) * 4);
  const next = (1 - qx[0]) * (1 - qx[1]) * (qx[2] * ax[2] + (1 - qx[2]) * 10);
  const { lambda, stableDistribution: shares } = outcomesOf('leslie-matrix').accepted(text, {
    'step-years': '5',
  }).results;
  close((shares[1] * lambda + shares[2] * lambda ** 2) / shares[0], next / first, 1e-6);
});
