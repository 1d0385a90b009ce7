import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { between } from '../../support/arbitraries.js';
import { range, sum } from '../../support/references.js';
import { TABLES } from '../../../specimens.js';
import { PLACES, totalOf } from '../../countries/made-up.js';
import { isTrend, near, nearShare, sample, sweep } from './claims.js';

/** A number that is said as a power of ten has two digits. */
const rounding = (size) => (size >= 1e15 || size < 1e-6 ? 0.05 : 0.01);

/** The laws written out again, and followed in plain steps. */
function lawOf(given, { solution }) {
  // What is fitted to counts is checked with the models. The sentence must be true of the curve that comes of it.
  const {
    model,
    r,
    capacity: K = 1000,
    quota = 0,
    effort = 0,
    initial,
  } = solution.observed ? { ...solution.growth, initial: solution.initial } : given;
  const [first = 0] = solution.observed?.years ?? [];
  const isMap = /ricker|holt/.test(model);
  const grown = {
    exponential: (N) => N + r * N,
    logistic: (N) => N + r * N * (1 - N / K),
    allee: (N) => N + r * N * (1 - N / K) * ((5 * N) / K - 1),
    ricker: (N) => N * Math.exp(r * (1 - N / K)),
    'beverton-holt': (N) => (Math.exp(r) * N) / (1 + (Math.expm1(r) * N) / K),
  }[model];
  const change = (N) => grown(N) - N - quota - effort * (isMap ? grown(N) : N);
  const next = (N) => {
    if (isMap) return Math.max((1 - effort) * grown(N) - quota, 0);
    // The midpoint rule, in hundredths of a year.
    return range(100).reduce((size) => size && Math.max(size + change(size + change(size) / 200) / 100, 0), N);
  };
  const from = (start, years) => range(years).reduce((sizes) => (sizes.push(next(sizes.at(-1))), sizes), [start]);
  const grid = range(4000, (i) => ((i + 1) * Math.min(K, 1e12)) / 2000);
  return {
    change,
    from,
    grid,
    grown,
    quota,
    initial,
    first,
    years: solution.years,
    counted: solution.observed?.counts.at(-1),
    path: from(initial, model === 'exponential' ? 150 : isMap ? 20_000 : 1500),
  };
}

test('every sentence of <population-growth> is true of its path', () => {
  const harvests = {
    quota: fc.constantFrom(0, 0, 20, 60, 400),
    effort: fc.constantFrom(0, 0, 0.1),
    initial: between(20, 1400),
  };
  const cases = [
    ...sample(
      {
        ...harvests,
        model: fc.constantFrom('exponential', 'logistic', 'allee', 'beverton-holt'),
        r: between(0.2, 0.9),
      },
      30,
    ),
    ...sample({ ...harvests, model: fc.constant('ricker'), r: between(0.5, 3.6) }, 20),
    { model: 'exponential', r: -0.2, initial: 100 },
    { model: 'logistic', r: 0.3, initial: 1000 },
    { model: 'ricker', r: 2.6922, initial: 300 },
    { model: 'ricker', r: 1.99, initial: 300 },
    { model: 'ricker', r: 2.05, initial: 990 },
    { model: 'ricker', r: 2.3, initial: 300, quota: 20 },
    { model: 'logistic', r: 0.3, initial: 1000, quota: 76 },
    { table: TABLES.byYear },
    { table: TABLES.byYear, model: 'ricker', years: 60 },
    { table: 'year,count\n2000,20\n2001,26\n2002,34\n2003,45\n2004,61' },
    { country: 'Chad' },
  ];
  const isOverTime = ({ view }) => view === 'size' || view === 'cobweb';
  const late = ({ path }) => path.slice(-8000);
  const swings = (facts, least, most) => {
    near(least, Math.min(...late(facts)), 0, 0.03);
    near(most, Math.max(...late(facts)), 0, 0.01);
  };
  const cycles = (facts, period, least, most) => {
    const [last, ...before] = facts.path.slice(-200).reverse();
    assert.equal(before.findIndex((size) => Math.abs(size - last) < 1e-7) + 1, period);
    swings(facts, least, most);
  };
  /** Whether the chart's last two years are at a size. */
  const isAt = ({ path, years }, size, slack = 0.02) =>
    path.slice(years - 1, years + 1).every((one) => Math.abs(one - size) <= slack * size);
  /** A population that is a little off a size comes back to it. */
  const holds = ({ from }, size) => Math.abs(from(1.001 * size, 3000).at(-1) / size - 1) < 0.006;
  const balances = ({ change }, size) =>
    assert.ok(change(0.994 * size) * change(1.006 * size) < 0, `nothing balances at ${size}`);
  const diesFrom = ({ from }, size) => near(0, from(0.99 * size, 1500).at(-1), 1e-6);
  const crossings = ({ change, grid }) =>
    grid.slice(1).filter((size, i) => change(size) > 0 !== change(grid[i]) > 0).length;
  /** How far two paths that start a hair apart come to differ. */
  const drift = ({ from, path }) => {
    const [one, other] = [1, 1 + 1e-9].map((nudge) => from(nudge * path.at(-1), 600));
    return Math.max(...one.map((size, i) => Math.abs(size - other[i])));
  };
  const changes = (sign) => (facts, year, size, net) => {
    near(size, facts.path[year - facts.first], 0, rounding(size));
    near(sign * net, facts.change(facts.path[year - facts.first]), 0.01, rounding(net));
  };
  sweep('population-growth', cases, lawOf, {
    'The population stays at #.': ({ path }, size) => path.forEach((one) => near(size, one)),
    'From #, the population settles at #.': (facts, start, size) => {
      near(start, facts.path[0]);
      late(facts)
        .slice(-2)
        .forEach((one) => near(size, one));
      assert.ok(!isOverTime(facts) || isAt(facts, size), 'the chart ends before that');
    },
    'From #, the population is still nearing #.': (facts, start, size) => {
      near(start, facts.path[0]);
      near(size, facts.path.at(-1));
      assert.ok(!isAt(facts, facts.path.at(-1), 0.0099));
    },
    'From #, the population dies out.': ({ path, years, view }) => {
      near(0, path.at(-1), 1e-6);
      assert.ok(!isOverTime({ view }) || path[years] <= 0.0101 * path[0], 'the chart ends before that');
    },
    'From #, the population is still dying out.': ({ path, years }) => assert.ok(path.at(-1) < 1e-6 && path[years] > 0),
    'The population is still nearing a cycle of # years, between # and #.': (facts, period, least, most) => {
      cycles(facts, period, least, most);
      const shown = facts.path.slice(facts.years - period + 1, facts.years + 1);
      assert.ok(Math.abs(Math.min(...shown) - least) + Math.abs(Math.max(...shown) - most) > 0.005 * most);
    },
    'From #, the population grows without limit.': ({ path }) => assert.ok(path.at(-1) > 1e6),
    'The population settles into a cycle of # years, between # and #.': cycles,
    'The population never settles: it is chaotic, between about # and #.': (facts, least, most) => {
      assert.ok(drift(facts) > 1);
      swings(facts, least, most);
    },
    'Starting below #, the population dies out.': (facts, size) => {
      balances(facts, size);
      assert.ok(facts.initial < size);
      near(0, facts.path.at(-1), 1e-6);
    },
    'In year # it is #.': ({ path, first }, year, size) => near(size, path[year - first], 1e-6, rounding(size)),
    'That is the model; the count was #.': ({ counted }, count) => near(count, counted, 1e-6, rounding(count)),
    'By year # it is gone.': ({ path }, year) => assert.equal(path[year], 0),
    'After one year it is #.': ({ path }, size) => near(size, path[1]),
    'Gains and losses balance at # and at #. The population can hold steady at #, and below # it dies out.': (
      facts,
      low,
      high,
      level,
      brink,
    ) => {
      for (const size of [low, high]) balances(facts, size);
      assert.ok(holds(facts, level));
      diesFrom(facts, brink);
    },
    'Gains and losses balance at # and at #, but both are unstable. Below # the population dies out.': (
      facts,
      low,
      high,
      brink,
    ) => {
      for (const size of [low, high]) balances(facts, size);
      assert.ok(!holds(facts, high));
      diesFrom(facts, brink);
    },
    'Gains and losses balance only at #, and below that the population dies out.': (facts, size) => {
      balances(facts, size);
      diesFrom(facts, size);
    },
    'Gains and losses balance only at #, but that is unstable: the least push sets the population swinging.': (
      facts,
      size,
    ) => {
      balances(facts, size);
      assert.ok(!holds(facts, size));
    },
    'The population can hold steady only at #.': (facts, size) => {
      balances(facts, size);
      assert.ok(crossings(facts) === 1 && holds(facts, size));
    },
    'The harvest is more than the growth at every size, so the population collapses.': ({ change, grid }) =>
      assert.ok(grid.every((size) => change(size) < 0)),
    'At most # a year can be taken for ever.': ({ grown, grid }, most) =>
      near(most, Math.max(...grid.map((size) => grown(size) - size))),
    'The two equilibria meet at a quota of #, and past it none is left.': ({ change, grid, quota }, said) =>
      near(said, Math.max(...grid.map(change)) + quota),
    'In year # the population is #, and its gains and losses balance.': ({ path, change, first }, year, size) => {
      near(size, path[year - first]);
      near(0, change(path[year - first]), 0.01);
    },
    'In year # the population is #, and is gaining # a year.': changes(1),
    'In year # the population is #, and is losing # a year.': changes(-1),
  });
});

test('every sentence of <extinction-risk> is true of its runs', () => {
  const common = { years: fc.constantFrom(10, 60, 300), threshold: fc.constantFrom(1, 10, 50), runs: fc.constant(200) };
  const cases = [
    ...sample({ ...common, mean: between(-0.08, 0.05), variance: between(0.001, 0.2) }, 16),
    ...sample({ ...common, good: between(1.02, 1.8), bad: between(0.4, 0.98) }, 8).map(({ good, bad, ...rest }) => ({
      ...rest,
      matrices: `${good} | ${bad}`,
    })),
    { years: 20, threshold: 10, runs: 200, matrices: '2 | 0' },
    { years: 20, threshold: 10, runs: 200, mean: 0.03, variance: 0 },
    {
      years: 20,
      threshold: 10,
      runs: 200,
      table: 'year,count\n2019,800\n2020,400\n2021,200\n2022,100',
      counts: [800, 400, 200, 100],
    },
    { years: 20, threshold: 10, runs: 200, country: 'Chad', counts: range(74, (i) => totalOf(PLACES.chad, 1950 + i)) },
  ];
  function factsOf({ counts, matrices, years, threshold, runs, ...given }, { solution }) {
    const steps = counts?.slice(1).map((count, i) => Math.log(count / counts[i]));
    const { mean = steps && sum(steps) / steps.length } = given;
    const { variance = steps && sum(steps.map((step) => (step - mean) ** 2)) / (steps.length - 1) } = given;
    const start = counts?.at(-1) ?? 100;
    const factors = matrices?.split('|').map(Number);
    const typical = factors ? sum(factors.map(Math.log)) / 2 : mean;
    const ofMean = factors ? Math.log(sum(factors) / 2) : mean + variance / 2;
    const paths = range(runs, (run) => range(years + 1, (year) => Math.exp(solution.futures().logSize(run, year))));
    const riskBy = (end) =>
      paths.filter((path) => path.slice(1, end + 1).some((size) => size < threshold)).length / runs;
    const ends = paths.map((path) => path[years]).sort((a, b) => a - b);
    return {
      typical,
      ofMean,
      riskBy,
      ends,
      years,
      threshold,
      runs,
      start,
      first: solution.firstYear,
      last: start * Math.exp(ofMean * years),
    };
  }
  const falls = (facts, years, risk, runs, threshold) => {
    assert.deepEqual([years, runs, threshold], [facts.years, facts.runs, facts.threshold]);
    nearShare(risk, facts.riskBy(years));
  };
  sweep('extinction-risk', cases, factsOf, {
    'The mean of all futures goes from # to #.': ({ start, last }, from, to) => {
      near(from, start);
      near(to, last, 0, rounding(last));
    },
    'Within # years, # of # runs fall below #.': falls,
    'Yet within # years, # of # runs fall below #.': (facts, ...said) => {
      falls(facts, ...said);
      assert.ok(facts.ofMean > 0 && facts.riskBy(facts.years) > 0.5);
    },
    'Within # years, none of # runs falls below #.': ({ riskBy }, years) => assert.equal(riskBy(years), 0),
    'Half have done so by year #.': ({ riskBy, first }, year) =>
      assert.ok(riskBy(year - first) >= 0.5 && riskBy(year - first - 1) < 0.5),
    'After # years the middle run is at #, and # of runs are below the mean, which is #.': (
      { ends, last },
      _,
      middle,
      share,
      mean,
    ) => {
      near(middle, ends[99], 0, rounding(middle));
      near(mean, last, 0, rounding(mean));
      nearShare(share, ends.filter((size) => size < last * (1 - 1e-6)).length / 200);
    },
    'In the long run a typical population TREND, and the mean of all TREND.': ({ typical, ofMean }, one, all) => {
      isTrend(one, Math.expm1(typical));
      isTrend(all, Math.expm1(ofMean));
    },
    'Sooner or later, some run of years leaves nobody alive.': ({ ends }) => assert.equal(ends.at(-1), 0),
  });
});
