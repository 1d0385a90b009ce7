import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { projection } from '../../../../dist/esm/models/index.js';
import { PLACES, peopleOf } from '../../countries/made-up.js';
import { between } from '../../support/arbitraries.js';
import { range, sum } from '../../support/references.js';
import { isTrend, near, nearShare, sample, sweep } from './claims.js';

/** The people under any age, and what follows from that. */
function censusOf(year, counts, width) {
  const under = (age) => sum(counts.map((count, x) => count * Math.min(Math.max(age / width - x, 0), 1)));
  return { year, counts, under, people: under(999), dependants: 100 * (under(999) / (under(65) - under(15)) - 1) };
}

/** The censuses that a made-up table has, in its own numbers. */
function observed(table, unit) {
  const rows = table
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));
  const countsIn = (year) => rows.filter(([one]) => one === year).map(([, , ...sexes]) => unit * sum(sexes));
  return [...new Set(rows.map(([year]) => year))].map((year) => censusOf(year, countsIn(year), rows[1][1]));
}

function projected({ start, startYear, endYear, width, conditionsIn }, unit) {
  const steps = projection.project(start(), Math.ceil((endYear - startYear) / width), (step) =>
    conditionsIn(startYear + step * width),
  );
  return [start(), ...steps.map(({ pyramid }) => pyramid)].map(({ male, female }, step) =>
    censusOf(
      startYear + step * width,
      male.map((men, x) => unit * (men + female[x])),
      width,
    ),
  );
}

/** The made-up country's own numbers; or, once its rates are changed, the counts that are drawn. */
function ofCountry(name, isAltered, { frames }) {
  const place = Object.values(PLACES).find((one) => one.name === name);
  const own = (year, x) => sum(['Male', 'Female'].map((sex) => peopleOf(place, year, 5 * x, sex)));
  return frames().map(({ year, pyramid: { male, female } }) =>
    censusOf(
      year,
      male.map((men, x) => (isAltered && year > 2025 ? men + female[x] : own(year, x))),
      5,
    ),
  );
}

/** The population by year. Between two steps or censuses, its counts go in a straight line. */
function factsOf({ table, country, tfr, 'count-unit': unit = 1 }, { solution, time }) {
  const { startYear, endYear, width } = solution;
  const whole = country
    ? ofCountry(country, tfr, solution)
    : solution.kind === 'observed'
      ? observed(table, unit)
      : projected(solution, unit);
  const at = (year) => {
    assert.ok(year >= startYear && year <= endYear, `${year} is not shown`);
    const [from, to = from] = whole.slice(whole.findLastIndex((one) => one.year <= year));
    const part = (year - from.year) / (to.year - from.year) || 0;
    return censusOf(
      year,
      from.counts.map((count, x) => count + part * (to.counts[x] - count)),
      width,
    );
  };
  const path = [at(startYear), ...whole.filter(({ year }) => year > startYear && year < endYear), at(endYear)];
  const growthIn = (from, to) => (to.people - from.people) / (to.year - from.year) / ((from.people + to.people) / 2);
  const bounds = country ? path.filter(({ year }) => year % 5 === 0) : path;
  const growth = bounds.slice(1).map((to, i) => growthIn(bounds[i], to));
  return { table, tfr, endYear, path, at, now: at(time), growth, growthIn: (from, to) => growthIn(at(from), at(to)) };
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

/** A table of counts by year and age, each of them drawn at random. */
const tableOf = (years, sexes) =>
  fc.constantFrom(5, 1).chain((width) => {
    const places = years.flatMap((year) => range(90 / width + 1, (x) => [year, x * width]));
    const counts = fc.array(fc.integer({ min: 0, max: 900 }), { minLength: sexes.length, maxLength: sexes.length });
    return fc
      .tuple(...places.map(() => counts))
      .map((all) => [['year', 'age', ...sexes], ...places.map((place, i) => [...place, ...all[i]])].join('\n'));
  });

const CENSUSES = [1990, 2001, 2011, 2020];

const CASES = [
  ...sample(
    {
      table: tableOf([2000], ['male', 'female']),
      tfr: pathOf(1, 6),
      'count-unit': fc.constantFrom(1, 1000),
      'end-year': fc.constantFrom(2002, 2043, 2100),
      year: fc.constantFrom(2000, 2001),
    },
    12,
  ),
  ...sample({ table: tableOf([2000], ['population']), tfr: between(1, 6) }, 2),
  ...[['male', 'female'], ['male'], ['female']].flatMap((sexes) =>
    sample(
      {
        table: tableOf(CENSUSES, sexes),
        year: fc.constantFrom(1990, 2005, 2011),
        'end-year': fc.constantFrom(2015, 2020),
      },
      5,
    ),
  ),
  { tfr: '2000: 1.5; 2050: 6', 'end-year': 2022, year: 2022 },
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
  { country: 'Japan' },
  { country: 'Japan', 'start-year': 1952, 'end-year': 2023, year: 1960 },
  { country: 'Chad', 'start-year': 2031, 'end-year': 2077, year: 2044 },
  ...sample(
    { country: fc.constantFrom('Chad', 'Japan'), tfr: between(1, 7), year: fc.constantFrom(1950, 2024, 2063) },
    4,
  ),
  { preset: 'chad', tfr: 2 },
  { tfr: 2, migration: -1e7, year: 2050, 'start-year': 2000 },
];

test('every sentence of <population-pyramid> is true of its projection', () => {
  sweep('population-pyramid', CASES, factsOf, {
    'In # there are # people, half of them under #.': ({ at }, year, people, median) => {
      near(people, at(year).people, 0.5);
      halfUnder(at(year), median);
    },
    ...Object.fromEntries(
      Object.entries({ 'men and boys': 'male', 'women and girls': 'female' }).map(([who, heading]) => [
        `#: There are # ${who}, half of them under #.`,
        ({ at, table }, year, people, median) => {
          assert.ok(table.startsWith(`year,age,${heading}\n`));
          near(people, at(year).people, 0.5);
          halfUnder(at(year), median);
        },
      ]),
    ),
    ...Object.fromEntries(
      ['Chad', 'Japan'].flatMap((name) => [
        [`${name}: the UN’s estimates to 2023, then its projection.`, ({ tfr }) => assert.equal(tfr, undefined)],
        [`${name}: the UN’s figures to 2025, then a projection with other rates.`, ({ tfr }) => assert.ok(tfr)],
      ]),
    ),
    'Japan: the UN’s estimates.': ({ endYear }) => assert.ok(endYear <= 2023),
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
    'Growth is fastest in #–#, at # a year.': ({ growth, growthIn }, from, to, rate) => {
      near(growthIn(from, to), Math.max(...growth), 1e-9);
      near(rate, growthIn(from, to), 6e-5);
    },
    'The population never grows. It shrinks fastest in #–#, by # a year.': ({ growth, growthIn }, from, to, rate) => {
      assert.ok(growth.every((one) => !(one > 0)));
      near(growthIn(from, to), Math.min(...growth.filter(Number.isFinite)), 1e-9);
      near(-rate, growthIn(from, to), 6e-5);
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
