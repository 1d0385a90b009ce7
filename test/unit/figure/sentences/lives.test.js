import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { between } from '../../support/arbitraries.js';
import { integral, range } from '../../support/references.js';
import { lifeExpectancyOf } from '../../countries/made-up.js';
import { near, nearShare, sample, sweep } from './claims.js';

const AGES = [0, 1, 5, 20, 40, 60, 80];

/** A course of life, from its survivors alone. */
function lifeOf(alive, end, tail = 0) {
  const beyond = (age) => integral(alive, age, end, 3000) + tail;
  const rateAt = (age) => Math.log(alive(age) / alive(age + 1e-6)) / 1e-6;
  return { alive, beyond, rateAt, left: (age) => beyond(age) / alive(age) };
}

function fromRates(rates, scale = 1, ages = AGES) {
  const within = (age, i) => Math.max(Math.min(age, ages[i + 1] ?? Infinity) - ages[i], 0);
  const alive = (age) => Math.exp(-scale * rates.reduce((hazard, rate, i) => hazard + rate * within(age, i), 0));
  return lifeOf(alive, 150, alive(150) / (scale * rates.at(-1)));
}

const ratesOf = ({ young, old }) =>
  AGES.map((age) => young * Math.exp(-age) + 0.001 + old * Math.exp(0.08 * (age - 80)));

test('every sentence of <life-table> is true of its rates', () => {
  const pattern = fc.record({ young: between(0.002, 0.4), old: between(0.03, 0.3) }).map(ratesOf);
  const drawn = sample(
    { women: pattern, men: pattern, age: fc.integer({ min: 0, max: 100 }), scale: between(0.5, 2) },
    24,
  );
  const [flat, steep] = [AGES.map(() => 0.02), ratesOf({ young: 0.4, old: 0.1 })];
  const lives = new Map();
  const people = [
    ...drawn,
    { women: flat, men: flat, age: 0, scale: 1 },
    { women: steep, men: steep.with(6, 0.4), age: 5, scale: 1 },
  ].map(({ women, men, age, scale }, i) => {
    const table = ['age,mortality female,mortality male', ...AGES.map((from, x) => [from, women[x], men[x]])].join(
      '\n',
    );
    lives.set(table, { own: fromRates(women, scale), other: fromRates(men), ages: AGES });
    return { table, age, 'mortality-scale': scale, ...(i % 3 || i >= drawn.length ? { against: 'male' } : {}) };
  });
  const straight = 'x,nx\n0,100\n1,75\n2,50\n3,25\n4,0';
  const line = lifeOf((age) => Math.max(1 - age / 4, 0), 4);
  // A group's rate is its deaths over its years lived.
  lives.set(straight, { own: { ...line, rateAt: (age) => 0.25 / line.alive(Math.floor(age) + 0.5) }, ages: range(4) });

  // The cause makes a tenth of the deaths in the first group, two tenths in the next, and so on.
  const counts = AGES.map((age, x) => [age, 1e5, 1e5 * steep[x], 1e4 * (x + 1) * steep[x]]);
  const withCause = ['age,exposure,deaths,fever', ...counts].join('\n');
  const spared = fromRates(steep.map((rate, x) => rate * (0.9 - x / 10)));
  lives.set(withCause, { own: fromRates(steep), spared, ages: AGES });

  const fives = range(18, (x) => 5 * x);
  const byLaw = fives.map((age) => 2e-4 * Math.exp(0.08 * age));
  const gompertz = ['age,mortality', ...fives.map((age, x) => [age, byLaw[x]])].join('\n');
  lives.set(gompertz, { own: fromRates(byLaw, 1, fives), ages: fives });

  const gains = ({ own, other }, age) =>
    age ? other.alive(age) * own.left(age) - other.beyond(age) : own.left(0) - other.left(0);
  const addsMost = (facts, from, to, said) => {
    const stages = [0, 5, 20, 40, 60, 80];
    const sign = Math.sign(gains(facts, 0));
    const parts = stages.map(
      (age, i) => sign * (gains(facts, age) - (stages[i + 1] ? gains(facts, stages[i + 1]) : 0)),
    );
    near(said, Math.max(...parts), 0.002);
    assert.deepEqual(
      [from, to],
      [0, 1].map((next) => stages[parts.indexOf(Math.max(...parts)) + next]),
    );
  };
  // A made-up country has one death rate for all ages, which its file rounds.
  const ofCountry = (year) => {
    const [own, other] = ['Female', 'Male'].map((sex) =>
      fromRates(AGES.map(() => Math.exp(Math.round(-1000 * Math.log(lifeExpectancyOf(year, sex))) / 1000))),
    );
    return { own, other, slack: 1e-3, ages: [0, 1, ...range(20, (i) => 5 * (i + 1))] };
  };
  const cases = [
    { country: 'Japan', year: 1980, age: 30, against: 'male' },
    ...people,
    { table: gompertz, age: 50 },
    { table: withCause, without: 'fever', age: 20 },
    ...[1, 2.5, 4].map((age) => ({ table: straight, age })),
  ];
  sweep(
    'life-table',
    cases,
    ({ table, year, age, 'mortality-scale': scale = 1 }) => ({ ...(lives.get(table) ?? ofCountry(year)), age, scale }),
    {
      'Females.': ({ other, scale }) => assert.ok(other && scale === 1),
      'Females, altered.': ({ other, scale }) => assert.ok(other && scale !== 1),
      '# of those born reach age #.': ({ own }, share, age) => nearShare(share, own.alive(age)),
      'On average they live # years more, to #.': ({ own, age }, left, end) => {
        near(left, own.left(age));
        near(end, age + own.left(age));
      },
      'Life expectancy at birth is # years.': ({ own }, said) => near(said, own.left(0)),
      'Nobody reaches age #.': ({ own }, age) => assert.equal(own.alive(age), 0),
      'Life expectancy, # years, is an average: # die within # years of it, # earlier and # later.': (
        { own },
        said,
        close,
        reach,
        before,
        after,
      ) => {
        const mean = own.left(0);
        near(said, mean);
        nearShare(before, 1 - own.alive(Math.max(mean - reach, 0)));
        nearShare(after, own.alive(mean + reach));
        nearShare(close, own.alive(Math.max(mean - reach, 0)) - own.alive(mean + reach));
      },
      'At age # the death rate is # per 1,000. It is lowest from age #, at # per 1,000.': (
        { own, ages },
        age,
        rate,
        safest,
        least,
      ) => {
        near(rate, 1000 * own.rateAt(age));
        near(least, 1000 * own.rateAt(safest));
        near(least, 1000 * Math.min(...ages.map(own.rateAt)));
      },
      'From age # the rate doubles every # years, on average.': ({ own }, from, years) => {
        assert.equal(from, 30);
        near(years, (40 * Math.LN2) / Math.log(own.rateAt(70) / own.rateAt(30)));
      },
      '…: # of those born die of it. Without it, life expectancy would be # years, a gain of # years.': (
        { own, spared: without },
        name,
        share,
        mean,
        gain,
      ) => {
        const dying = AGES.map((age, x) => ((x + 1) / 10) * (own.alive(age) - own.alive(AGES[x + 1] ?? 1e6)));
        assert.equal(name, 'Fever');
        nearShare(
          share,
          dying.reduce((a, b) => a + b),
        );
        near(mean, without.left(0));
        near(gain, without.left(0) - own.left(0));
      },
      'The death rate is the same at every age: # per 1,000.': ({ own, ages }, rate) =>
        ages.forEach((age) => near(rate, 1000 * own.rateAt(age))),
      'Those who reach age # have even more left: # years.': ({ own }, age, left) => {
        near(left, own.left(age));
        assert.ok(own.left(age) > own.left(0));
      },
      'Those who reach age # have # years left.': ({ own }, age, left) => near(left, own.left(age)),
      'Both have about the same life expectancy, # years.': ({ own, other }, said) =>
        [own, other].forEach(({ left }) => near(said, left(0))),
      'Life expectancy is # years longer for “…” than for “…”.': (facts, gap, ahead, behind) => {
        near(gap, Math.abs(gains(facts, 0)), 0.002);
        const names = [facts.scale === 1 ? 'Females' : 'Females, altered', 'Males'];
        assert.deepEqual([ahead, behind], gains(facts, 0) > 0 ? names : names.reverse());
      },
      'Ages # to # add the most, # years.': addsMost,
      'Ages from # on add the most, # years.': (facts, from, said) => addsMost(facts, from, undefined, said),
      'Of # born, # reach age #, and # die in that age group.': ({ own, ages, slack = 0 }, born, alive, age, dying) => {
        near(alive, born * own.alive(age), 0.51, slack);
        near(dying, born * (own.alive(age) - own.alive(ages[ages.indexOf(age) + 1] ?? 1e6)), 0.51, slack);
      },
      'Of # born, # die before age #, and # reach age #.': ({ own }, born, early, young, late, old) => {
        near(early, born * (1 - own.alive(young)));
        near(late, born * own.alive(old), 1e-6);
      },
    },
  );
});
