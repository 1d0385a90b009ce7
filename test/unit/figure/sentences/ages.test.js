import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { ageImitation, criticalFertility, schedules } from '../../../../dist/esm/models/index.js';
import { ratesAt } from '../../../../dist/esm/models/schedules/schedule.js';
import { between } from '../../support/arbitraries.js';
import { range, sum } from '../../support/references.js';
import { isLogTrend, near, nearShare, rateTable, sample, sweep, unfinished } from './claims.js';

const growthOf = (frames) =>
  (frames.at(-1).logTotal - frames.at(-2).logTotal) / (frames.at(-1).time - frames.at(-2).time);

/** A step of a year puts growth out by this much. */
const STEP_ERROR = 5e-5;

const tables = fc
  .record({ width: fc.constantFrom(1, 5), frailty: between(0.5, 4), children: between(1, 7) })
  .map(rateTable);

function medianOf(shares) {
  const age = shares.findIndex((_, x) => sum(shares.slice(0, x + 1)) >= 0.5);
  return age + (0.5 - sum(shares.slice(0, age))) / shares[age];
}

test('every sentence of <critical-fertility> is true of its path', () => {
  const young = range(50, () => 1);
  const growthUnder = (system, beta, start = young) =>
    growthOf(criticalFertility.simulate(system, beta, start, 3000, 1000));
  const replaces = (system, critical, rounding = 0.006) =>
    assert.ok(growthUnder(system, critical - rounding) < 0 && growthUnder(system, critical + rounding) > 0);
  const factsOf = (_, { solution: { system, beta, frames } }) => {
    const ages = range(1000, (i) => (i + 0.5) / 10);
    const rates = ratesAt(criticalFertility.fertilityAt(system, beta || 1), ages);
    const kept = sum(schedules.survivors(system.mortality, ages).map((alive, i) => alive * rates[i])) / sum(rates);
    const [last] = criticalFertility.simulate(system, beta, frames()[0].shares, 900, 900).slice(-1);
    return { system, beta, frames: frames(), kept, last, growth: growthUnder(system, beta, frames()[0].shares) };
  };
  const grows = ({ growth, beta }, said, trend) => {
    near(said, beta, 0.0051, 0);
    isLogTrend(trend, growth, STEP_ERROR);
  };
  const diesOut = ({ last }) => assert.ok(last.logTotal < -40);
  const gap =
    (sign) =>
    ({ system, beta }, said, size, trend) => {
      replaces(system, beta - sign * size);
      grows({ beta, growth: growthUnder(system, beta) }, said, trend);
    };
  const usual = {
    mortality: schedules.modelMortality(70),
    patterns: [schedules.modelFertility(28)],
    femaleShare: 0.488,
  };
  const critical = criticalFertility.criticalFertility(usual);
  const cases = [
    ...sample(
      {
        beta: between(0.5, 8),
        'life-expectancy': between(25, 95),
        'mean-age': between(20, 40),
        'female-share': between(0.4, 0.6),
        initial: fc.constantFrom('young', 'old', 'stable', '5 0 3'),
      },
      16,
    ),
    ...sample({ table: tables }, 5),
    ...sample({ table: tables, beta: between(1, 5) }, 3),
    ...sample(
      {
        country: fc.constantFrom('Chad', 'Nigeria'),
        year: fc.constantFrom(1960, 2023),
        years: fc.constantFrom(20, 150),
      },
      4,
    ),
    { beta: 1.9, years: 20 },
    { beta: critical, years: 20, initial: 'old' },
    { beta: 2.5, 'parity-ages': '22 27 33' },
    { beta: critical },
    { beta: critical + 1e-3 },
    { beta: 0, years: 110 },
    { beta: 0, years: 5000 },
    { beta: 4, initial: '0 0 0 0 0 0 0 0 0 0 0 100' },
  ];
  sweep('critical-fertility', cases, factsOf, {
    'Replacement takes # children per woman.': ({ system }, said) => replaces(system, said),
    'With #, the population TREND in the long run, without bound.': (facts, ...said) => {
      grows(facts, ...said);
      assert.ok(facts.growth > 0);
    },
    'With #, the population TREND in the long run.': grows,
    'With just that, the population levels off.': ({ growth }) => near(0, growth, 1e-7),
    'With about that, the population almost levels off.': ({ growth }) => near(0, growth, 2e-4),
    'With none, the population dies out.': diesOut,
    'In year # it still grows.': ({ frames }, year) => assert.ok(year === frames.at(-1).time && growthOf(frames) > 0),
    'In year # it still shrinks.': ({ frames }, year) => assert.ok(year === frames.at(-1).time && growthOf(frames) < 0),
    'But nobody here is young enough to give birth, so the population dies out.': diesOut,
    '# children per woman is # above replacement: a stable population TREND.': gap(1),
    '# children per woman is # below replacement: a stable population TREND.': gap(-1),
    '# children per woman is just about replacement: a stable population TREND.': (facts, said, trend) =>
      gap(0)(facts, said, 0, trend),
    '# of girls live to #, when births end. Earlier deaths take away # of the births that they would have had.': (
      { system, kept },
      alive,
      age,
      lost,
    ) => {
      nearShare(alive, schedules.survivors(system.mortality, [age])[0]);
      assert.deepEqual(ratesAt(criticalFertility.fertilityAt(system, 9), [age - 0.5, age]).map(Boolean), [true, false]);
      nearShare(lost, 1 - kept);
    },
    'The median age goes from # at the start to # in year #.': ({ frames }, from, to, year) => {
      near(from, medianOf(frames[0].shares));
      near(to, medianOf(frames.find(({ time }) => time === year).shares));
    },
    'The median age goes from # at the start to #+ in year #.': ({ frames }, from, to, year) => {
      near(from, medianOf(frames[0].shares));
      assert.ok(medianOf(frames.find(({ time }) => time === year).shares) >= to);
    },
    'By year # nobody is left.': ({ frames }, year) =>
      near(0, Math.exp(frames.find(({ time }) => time === year).logTotal), 1e-10),
    'Putting every birth off by # years would take replacement from # to # children per woman.': (
      { system },
      delay,
      from,
      to,
    ) => {
      replaces(system, from, 0.001);
      replaces(
        {
          ...system,
          patterns: system.patterns.map(({ ages, rates }) => ({ ages: ages.map((age) => age + delay), rates })),
        },
        to,
        0.001,
      );
    },
    '# newborn girls go on to have # children, of whom # are girls.': (
      { system, beta, kept },
      girls,
      births,
      daughters,
    ) => {
      near(births, girls * beta * kept);
      near(daughters, girls * beta * kept * system.femaleShare);
    },
  });
});

test('every sentence of <age-transition> is true of its path', () => {
  const factsOf = (_, { solution: { population, imitation, initialShare, years } }) => {
    const run = (more, b = imitation.b) =>
      ageImitation.simulate(
        population,
        { ...imitation, b },
        { initialShare, years: 6000, step: b > 1 ? 0.5 : 1, stride: 500, ...more },
      );
    const endOf = (frames) => ({ low: frames.at(-1).lowFertilityShare, growth: growthOf(frames) });
    return {
      run,
      years,
      b: imitation.b,
      ...endOf(run()),
      endFrom: (share, b) => endOf(run({ initialShare: share, ...(b && { years: 1500 }) }, b)),
    };
  };
  const ends =
    (expected) =>
    ({ low, growth }, ...said) => {
      nearShare(expected ?? said[0], low, 0.01);
      isLogTrend(said.at(-1), growth, STEP_ERROR);
    };
  const lasts =
    (isRight) =>
    ({ endFrom, b }, said, trend) => {
      const { low, growth } = endFrom(0.5);
      near(said, b, 1e-9);
      assert.ok(isRight(low), String(low));
      isLogTrend(trend, growth, STEP_ERROR);
    };
  const parts = ({ endFrom }) => assert.ok(endFrom(0.999).low - endFrom(0.001).low > 0.3);
  const cases = [
    ...sample(
      {
        b: fc.constantFrom(0.02, 0.15, 0.6),
        'tfr-high': between(5.5, 6.5),
        'tfr-low': between(1.5, 2),
        'initial-share': between(0.05, 0.95),
        year: fc.integer({ min: 2, max: 400 }),
      },
      6,
    ),
    ...sample(
      { table: tables, b: fc.constantFrom(0.02, 0.6), 'tfr-high': between(5.5, 6.5), 'tfr-low': between(1.5, 2) },
      3,
    ),
    { 'initial-share': 0 },
    { 'initial-share': 1, b: 0.6 },
    { preset: 'bistable' },
    { years: 2000 },
    ...[0.02, 0.6].map((b) => ({ b, years: 20, 'initial-share': 0.3, year: 10 })),
    ...[0.02, 0.6].map((b) => ({ country: 'Chad', 'tfr-low': 3.5, b })),
    { 'imitator-ages': '35 60', b: 0.5 },
    { 'imitator-ages': '60 80' },
    { 'tfr-low': 0.1, 'imitator-ages': '0 15', 'imitated-ages': '0 15', b: 1.2, years: 1000 },
  ];
  sweep('age-transition', cases, factsOf, {
    'No transition: small families fade to a vanishing share, and the population TREND.': ends(0),
    'Partial transition: # end up in small families, and the population TREND.': ends(),
    'Complete transition: everyone ends up in small families, and the population TREND.': ends(1),
    'Nobody starts in a small family, so there is no one to imitate: the population TREND.': ends(0),
    'Everyone starts in a small family, and large ones never appear: the population TREND.': ends(1),
    'Bistable: the start decides. Two outcomes can last; from #, small families are at # after # years.': (
      facts,
      start,
      end,
      years,
    ) => {
      parts(facts);
      const frames = facts.run({ years });
      nearShare(start, frames[0].lowFertilityShare);
      nearShare(end, frames.at(-1).lowFertilityShare);
    },
    'No amount of imitation completes the transition, since large families have too many children before they change.':
      ({ endFrom }) => assert.ok(endFrom(0.99, 20).low < 0.9),
    'No amount of imitation starts a transition, since those who change have no children and sway no one.': ({
      endFrom,
    }) => near(0, endFrom(0.5, 20).low, 1e-6),
    'The share in small families has not settled: it still swings between # and #.': ({ run, years }, least, most) => {
      const late = run({ years, stride: 1 })
        .slice(years / 2)
        .map((frame) => frame.lowFertilityShare);
      nearShare(least, Math.min(...late), 0.005);
      nearShare(most, Math.max(...late), 0.005);
    },
    'With b at # a year, the state that lasts has only large families, and it TREND.': lasts((low) => low < 0.001),
    'With b at # a year, the state that lasts has both kinds of family, and it TREND.': lasts(
      (low) => low > 0.001 && low < 0.999,
    ),
    'With b at # a year, the state that lasts has only small families, and it TREND.': lasts((low) => low > 0.999),
    'With b at # a year, two states can last, and the start decides between them.': parts,
    'In year #, # of newborns are in small families, and # of everyone.': ({ run }, years, newborns, everyone) => {
      const { high, low } = run({ years }).at(-1);
      nearShare(newborns, low[0] / (high[0] + low[0]));
      nearShare(everyone, sum(low));
    },
    ...unfinished(({ run }, years) => run({ years }).at(-1).lowFertilityShare, 0.01),
    'The share of everyone is heading for #.': ({ low }, share) => nearShare(share, low, 0.01),
    'In year #, imitation moves # of every # people from large families to small ones.': (
      { run },
      year,
      moved,
      people,
    ) => {
      // Without converts the two kinds of a cohort would die alike, and its share in large families would hold.
      const [before, now, after] = run({ years: year + 1, stride: 1 }).slice(-3);
      const lost = (from, to) => {
        const shift = from.high.length > 150 ? 2 : 1;
        const share = ({ high, low }, x) => high[x] / (high[x] + low[x]);
        return sum(
          from.high
            .slice(0, -shift - 1)
            .map((_, x) => (now.high[x] + now.low[x]) * (share(from, x) - share(to, x + shift))),
        );
      };
      near(moved, (people * (lost(before, now) + lost(now, after))) / 2, 0.01, 0.08);
    },
  });
});
