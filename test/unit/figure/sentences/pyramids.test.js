import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { projection } from '../../../../dist/esm/models/index.js';
import { between } from '../../support/arbitraries.js';
import { sum } from '../../support/references.js';
import { isTrend, near, nearShare, sample, sweep } from './claims.js';

/** The projection by year, with the people under any age. */
function factsOf(_, { solution: { start, startYear, endYear, width, conditionsIn }, time }) {
  const steps = projection.project(start(), (endYear - startYear) / width, (step) =>
    conditionsIn(startYear + step * width),
  );
  const path = [start(), ...steps.map(({ pyramid }) => pyramid)].map(({ male, female }, step) => {
    const under = (age) => sum(male.map((men, x) => (men + female[x]) * Math.min(Math.max(age / width - x, 0), 1)));
    return {
      year: startYear + step * width,
      under,
      people: under(999),
      dependants: 100 * (under(999) / (under(65) - under(15)) - 1),
    };
  });
  const growth = steps.map(
    (_, i) => (path[i + 1].people - path[i].people) / width / ((path[i].people + path[i + 1].people) / 2),
  );
  const at = (year) => path.find((one) => one.year === year);
  return { path, at, now: at(time), growth, stepOf: (from) => (from - startYear) / width };
}

const halfUnder = ({ under, people }, age) =>
  assert.ok(under(age - 0.051) <= people / 2 && under(age + 0.051) >= people / 2);

const changes =
  (sign) =>
  ({ at, now }, people, year) => {
    near(people, at(year).people, 0.5);
    assert.equal(Math.sign(at(year).people - now.people), sign);
  };

function peaks({ at, path }, people, year) {
  near(people, at(year).people, 0.5);
  assert.ok(path.every((one) => one.people <= at(year).people * (1 + 1e-9)));
}

const flows =
  (sign) =>
  ({ at }, from, to, people) =>
    near(sign * people, (at(to).people - at(from).people) / (to - from), 0.5);

/** The shape that the rates lead to is one that they keep. */
const isStable = ({ path }) =>
  near(path[0].under(30) / path[0].people, path.at(-1).under(30) / path.at(-1).people, 0.005);

const pathOf = (low, high) =>
  fc.tuple(between(low, high), between(low, high)).map(([from, to]) => `2000: ${from}; 2050: ${to}`);

const CASES = [
  ...sample(
    {
      tfr: pathOf(0.8, 7),
      'life-expectancy': pathOf(30, 90),
      migration: fc.constantFrom(0, 4000, -3000),
      year: fc.constantFrom(2000, 2035, 2100),
      'step-years': fc.constantFrom(5, 5, 1),
    },
    20,
  ),
  {},
  { tfr: '2000: 1.8; 2050: 1' },
  { tfr: 3, 'step-years': 1 },
  { preset: 'china' },
  { preset: 'chad', tfr: 2 },
  { tfr: 2, migration: -1e7, year: 2050, 'start-year': 2000 },
];

test('every sentence of <population-pyramid> is true of its projection', () => {
  sweep('population-pyramid', CASES, factsOf, {
    'In # there are # people, half of them under #.': ({ at }, year, people, median) => {
      near(people, at(year).people, 0.5);
      halfUnder(at(year), median);
    },
    'Half of the people are under #.': ({ now }, median) => halfUnder(now, median),
    'China: where today’s rates would lead, not today’s people.': isStable,
    'Chad, altered: where these rates would lead, not today’s people.': isStable,
    'The population peaks at # in #.': peaks,
    'It peaks at # in #.': peaks,
    'It grows to # by #.': changes(1),
    'It falls to # by #.': changes(-1),
    'The population goes from # in # to # in #.': ({ at }, from, first, to, last) => {
      near(from, at(first).people, 0.5);
      near(to, at(last).people, 0.5);
    },
    'In # the population is # of its size in #.': ({ at }, year, share, first) =>
      nearShare(share, at(year).people / at(first).people),
    'Growth is fastest in #–#, at # a year.': ({ growth, stepOf }, from, _, rate) => {
      near(growth[stepOf(from)], Math.max(...growth), 1e-9);
      near(rate, growth[stepOf(from)], 6e-5);
    },
    'The population never grows. It shrinks fastest in #–#, by # a year.': ({ growth, stepOf }, from, _, rate) => {
      assert.ok(growth.every((one) => !(one > 0)));
      near(growth[stepOf(from)], Math.min(...growth.filter(Number.isFinite)), 1e-9);
      near(-rate, growth[stepOf(from)], 6e-5);
    },
    'From first to last, the population TREND.': ({ growth }, trend) =>
      growth.forEach((rate) => isTrend(trend, rate, 5e-5)),
    'In #, for every 100 people aged 15 to 64, there are # younger or older.': ({ at }, year, count) =>
      near(count, at(year).dependants, 0.5, 0),
    'In # nobody is aged 15 to 64.': ({ at }, year) => assert.equal(at(year).under(65), at(year).under(15)),
    'The ratio is lowest in #, at #.': ({ at, path }, year, count) => {
      near(count, at(year).dependants, 0.5, 0);
      assert.ok(path.every(({ dependants }) => !(dependants < at(year).dependants - 1e-9)));
    },
    'These are the flows in each year of #–#. Together they add # a year.': flows(1),
    'These are the flows in each year of #–#. Together they take away # a year.': flows(-1),
  });
});
