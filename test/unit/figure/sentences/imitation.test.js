import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { imitation } from '../../../../dist/esm/models/index.js';
import { between } from '../../support/arbitraries.js';
import { sum } from '../../support/references.js';
import { isLogTrend, near, nearShare, sample, sweep, unfinished } from './claims.js';

const PAPER = { a1: 0.1, a2: 0.04, c: 0.05, m: 0.02, r1: 0.03, r2: 0.006 };
const AGES = 100_000;

const pathOf = (rates, start, years, intervals) =>
  (rates.model === 'one-class' ? imitation.oneClassTrajectory : imitation.trajectory)(rates, start, years, intervals);
const lowShare = ({ shares }) => sum(shares.slice(shares.length / 2));
const kindSizes = ({ logKinds, time }, rate) => logKinds.map((log) => log - rate * time);

/** Where a start has got to after a very long time, and how fast it is growing there. */
function endOf(rates, start) {
  const [before, last] = pathOf(rates, start, AGES, 20).slice(-2);
  return { before, last, low: lowShare(last), growth: (last.logTotal - before.logTotal) / (last.time - before.time) };
}

function factsOf(given, { solution }) {
  const rates = { ...PAPER, ...given };
  const mixed = rates.model === 'one-class' ? [1, 1] : [1, 1, 1, 1];
  const start = given.initial?.split(' ').map(Number) ?? solution.start ?? mixed;
  const at = (time) => pathOf(rates, start, time, 1)[1];
  return {
    rates,
    start,
    at,
    years: solution.years,
    ...endOf(rates, start),
    ofMixed: endOf(rates, mixed),
    lowUnder: (b) => endOf({ ...rates, b }, mixed).low,
  };
}

/** On a threshold the approach is slow, so the end of the path is only this near to the long run. */
const SLACK = { share: 0.004, rate: 1e-4 };

/** How far the counts with their growth divided out move in the last tenth of the chart, as a share of its height. */
function lateChange({ at, years, growth }) {
  const countsAt = (part) => {
    const { shares, logTotal, time } = at(part * years);
    return shares.map((share) => share * Math.exp(logTotal - growth * time));
  };
  const all = Array.from({ length: 21 }, (_, i) => countsAt(i / 20));
  return Math.max(...all[20].map((count, i) => Math.abs(count - all[18][i]))) / Math.max(...all.flat());
}

const levels =
  (lasting) =>
  ({ before, last, growth, at, years }, rate) => {
    near(rate, growth, 6e-5);
    assert.ok(lateChange({ at, years, growth }) < 0.0101, 'the curves have not levelled off');
    const [was, is] = [before, last].map((state) => kindSizes(state, growth));
    const isLeft = (kind) => is[kind] > Math.max(...is) - 12;
    assert.deepEqual([0, 1].filter(isLeft), lasting);
    for (const kind of lasting) near(was[kind], is[kind], 0.01, 0);
  };
const leads =
  (kind, isAtStart) =>
  ({ at }, year) => {
    const isAhead = ({ logKinds }) => logKinds[kind] > logKinds[1 - kind];
    assert.ok(isAhead(at(year)) && (!isAtStart || isAhead(at(0))));
  };
const perThousand = (shares, rates) => 1000 * sum(shares.map((share, i) => share * rates[i]));

const OF_BOTH = {
  'No transition: small families fade to a vanishing share, and the population TREND.': ({ low, growth }, trend) => {
    near(0, low, SLACK.share);
    isLogTrend(trend, growth, SLACK.rate);
  },
  'Partial transition: # end up in small families, and the population TREND.': ({ low, growth }, share, trend) => {
    nearShare(share, low);
    isLogTrend(trend, growth);
  },
  'Complete transition: everyone ends up in small families, and the population TREND.': ({ low, growth }, trend) => {
    near(1, low, SLACK.share, 0);
    isLogTrend(trend, growth, SLACK.rate);
  },
  'Imitation exactly offsets the extra births of large families, so the shares stay as they start.': ({ low, at }) =>
    near(lowShare(at(0)), low, 1e-9),
  'With # people in each box, these are the flows in a year: imitation moves # from large families to small ones.': (
    { rates },
    each,
    moved,
  ) => {
    // What the small families' adults gain by it, in a moment.
    const gain = (b) => {
      const { logTotal, shares } = pathOf(
        { ...rates, b },
        rates.model ? [each, each] : [each, each, each, each],
        1e-3,
        1,
      )[1];
      return Math.exp(logTotal) * shares.at(-1);
    };
    near(moved, 1000 * (gain(rates.b) - gain(0)), 1e-3);
  },
};

/** Those that take thousands of years to settle are left out, since the path would not show their end. */
const settling = (cases) =>
  cases.filter(
    (given) =>
      (given.model ? imitation.oneClassLongRun : imitation.longRun)({ ...PAPER, ...given }).convergenceTime < 2000,
  );

const RATES = settling([
  ...sample(
    { a1: between(0.08, 0.2), a2: between(0, 0.06), c: between(0.02, 0.2), m: between(0, 0.08), b: between(0, 0.12) },
    30,
  ),
  ...sample(
    { model: fc.constant('one-class'), r1: between(0.01, 0.05), r2: between(-0.02, 0.005), b: between(0, 0.06) },
    10,
  ),
  { b: 0.035 },
]);
const BALANCED = { model: 'one-class', r1: 0.03, r2: 0.01, b: 0.02 };

test('every sentence of <demo-transition> is true of its path', () => {
  const starts = ['90 90 1 1', '1 2 30 5', '5 0 0 1', '1 1 0 0', '0 0 1 1'];
  const cases = [
    ...RATES.map((rates, i) => ({
      ...rates,
      years: [50, 400, 2500][i % 3],
      ...(!rates.model && { initial: starts[i % 5] }),
    })),
    { b: 0.03 },
    { b: 0.035 },
    { b: 0.01, m: 0.05 },
    { b: 0.04 },
    { ...BALANCED, initial: '75 25' },
  ];
  sweep('demo-transition', cases, factsOf, {
    ...OF_BOTH,
    'Nobody starts in a small family, so there is no one to imitate: the population TREND.': (
      { low, growth },
      trend,
    ) => {
      assert.equal(low, 0);
      isLogTrend(trend, growth);
    },
    'Everyone starts in a small family, and large ones never appear: the population TREND.': (
      { low, growth },
      trend,
    ) => {
      near(1, low, 1e-12, 0);
      isLogTrend(trend, growth);
    },
    'With growth of # a year divided out, both kinds of family level off in the end.': levels([0, 1]),
    'With growth of # a year divided out, only large families are left in the end, and they level off.': levels([0]),
    'With growth of # a year divided out, only small families are left in the end, and they level off.': levels([1]),
    'Exactly on a threshold, growth nears # a year so slowly that the counts never quite level off.': (
      { growth },
      rate,
    ) => {
      near(rate, growth, 2 * SLACK.rate);
      assert.ok(Math.abs(rate - growth) * AGES > 0.1);
    },
    'With growth of # a year divided out, the counts are still changing in year #. They come to rest only beyond the chart.':
      (facts, rate, year) => {
        near(rate, facts.growth, 6e-5);
        assert.ok(year === facts.years && lateChange(facts) > 0.009);
      },
    ...unfinished(({ at }, year) => lowShare(at(year)), SLACK.share),
    'Large families are still the majority in year #.': leads(0, true),
    'Small families are still the majority in year #.': leads(1, true),
    'Large families become the majority by year #.': leads(0),
    'Small families become the majority by year #.': leads(1),
    'In the long run the population doubles every # years.': ({ growth }, years) =>
      near(Math.LN2 / years, growth, SLACK.rate),
    'In the long run the population halves every # years.': ({ growth }, years) =>
      near(-Math.LN2 / years, growth, SLACK.rate),
    'In the long run its growth comes to nothing.': ({ growth }) => near(0, growth, 1e-6),
    'Births go from # per 1,000 people to # in year #, while deaths stay at #.': (
      { rates: { a1, a2, m }, at },
      from,
      to,
      year,
      deaths,
    ) => {
      near(from, perThousand(at(0).shares, [0, a1, 0, a2]));
      near(to, perThousand(at(year).shares, [0, a1, 0, a2]));
      near(deaths, 1000 * m);
    },
    'Growth goes from # per 1,000 people to # in year #.': ({ at }, from, to, year) => {
      const slope = (time) => (at(time + 1e-3).logTotal - at(time).logTotal) * 1e6;
      near(from, slope(0), 0.01);
      near(to, slope(year), 0.01);
    },
    'Only one way of growing is stable: “…”, in which the population TREND.': (
      { ofMixed: { low, growth } },
      name,
      trend,
    ) => {
      assert.equal(name, low < 1e-6 ? 'Large families' : low > 1 - 1e-6 ? 'Small families' : 'Both kinds');
      isLogTrend(trend, growth);
    },
    // A stable one would have been reached to the last digit by now.
    'Exactly on a threshold, no way of growing is ahead of all its other eigenvalues.': ({ ofMixed: { low } }) =>
      assert.ok(low > 1e-6 && low < 1 - 1e-6),
    'Neither V nor W ever rises.': ({ rates, start }) => {
      const logs = pathOf(rates, start, 500, 50).map((state) => imitation.lyapunov(rates, state));
      for (const name of ['logV', 'logW']) assert.ok(logs.every((one, i) => !(one[name] > logs[i - 1]?.[name] + 1e-6)));
    },
    'In year #, V is at # of its start and W at #.': ({ rates, at }, year, v, w) => {
      const [first, last] = [0, year].map((time) => imitation.lyapunov(rates, at(time)));
      nearShare(v, Math.exp(last.logV - first.logV));
      nearShare(w, Math.exp(last.logW - first.logW));
    },
  });
});

test('every sentence of <growth-vs-b> is true of a path from both kinds of family', () => {
  const endsUp = ({ rates, low }, b, share) => {
    near(b, rates.b, 1e-9);
    nearShare(share, low);
  };
  sweep('growth-vs-b', [...RATES, BALANCED], factsOf, {
    ...OF_BOTH,
    'With b at # a year, # of people end up in small families.': endsUp,
    'With b at # a year, # of people end up in small families, and # of everyone are young.': (
      facts,
      b,
      share,
      young,
    ) => {
      endsUp(facts, b, share);
      nearShare(young, facts.last.shares[0] + facts.last.shares[2]);
    },
    'At # there is none.': ({ lowUnder }, b) => near(0, lowUnder(b), 1e-6),
    'At # it is partial.': ({ lowUnder }, b) => near(0.5, lowUnder(b), 0.4999, 0),
    'At # it is complete.': ({ lowUnder }, b) => near(1, lowUnder(b), 1e-6, 0),
    'With a₂ at # a year, a transition starts once b passes #, and is complete from #.': (
      { rates, lowUnder },
      a2,
      b1,
      b2,
    ) => {
      near(a2, rates.a2, 1e-9);
      const [under, over, short, past] = [b1 - 4e-4, b1 + 4e-4, b2 - 4e-4, b2 + 4e-4].map(lowUnder);
      assert.ok(under < 1e-4 && over > 1e-4 && short < 1 - 1e-4 && past > 1 - 1e-4, String([under, over, short, past]));
    },
  });
});
