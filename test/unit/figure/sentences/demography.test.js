import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { between } from '../../support/arbitraries.js';
import { range } from '../../support/references.js';
import {
  LIFE_AGES,
  MOTHERS,
  birthsAt,
  byYearAndAge,
  deathsAt,
  expectancyOf,
  sum,
  yearsFrom,
} from '../../support/vital-rates.js';
import { near, nearShare, sample, sweep } from './claims.js';

const dot = (a, b) => sum(a.map((value, i) => value * b[i]));

test('every sentence of <age-adjustment> is true of its people and rates', () => {
  const four = (low, high) => fc.array(between(low, high), { minLength: 4, maxLength: 4 });
  const place = fc.record({ people: four(10, 1000), rates: four(0.001, 0.1) });
  const [old, young] = [
    { people: [10, 20, 30, 40], rates: [0.001, 0.002, 0.01, 0.1] },
    { people: [70, 20, 9, 1], rates: [0.002, 0.003, 0.02, 0.11] },
  ];
  const pairs = [
    ...sample({ A: place, B: place }, 20),
    { A: old, B: young },
    { A: old, B: { ...young, rates: old.rates } },
    { A: { ...old, people: [1, 1, 1, 1] }, B: { people: [1, 1, 1, 1], rates: [0.002, 0.003, 0.011, 0.097] } },
  ];
  const ages = [0, 15, 40, 65];
  const tables = new Map(
    pairs.map((pair) => {
      const rows = Object.entries(pair).flatMap(([name, { people, rates }]) =>
        ages.map((age, i) => [name, age, people[i], rates[i]]),
      );
      return [['place,age,population,death rate', ...rows].join('\n'), pair];
    }),
  );
  const cases = [{ country: 'Japan' }, ...[...tables.keys()].map((table) => ({ table }))];
  function factsOf({ table }, { solution, time }) {
    const pair = tables.get(table) ?? Object.fromEntries(solution.at(time).sides.map((side) => [side.year, side]));
    const [first, second] = table ? ['A', 'B'] : ['2023', '1950'];
    const shares = (name) => pair[name].people.map((count) => count / sum(pair[name].people));
    const rate = (ofAges, ofRates) => 1000 * dot(shares(ofAges), pair[ofRates].rates);
    const otherThan = (name) => (String(name) === first ? second : first);
    const adjusted = (name) => (rate(first, name) + rate(second, name)) / 2;
    const lowerIn = (name) => pair[name].rates.filter((one, i) => one < pair[otherThan(name)].rates[i]).length;
    return {
      shares,
      rate,
      otherThan,
      adjusted,
      lowerIn,
      first,
      second,
      starts: table ? ages : range(21, (i) => 5 * i),
    };
  }
  const crudes = (facts, said, other) => {
    const [own, others] = [facts.named, facts.otherThan(facts.named)].map((name) => facts.rate(name, name));
    near(said, own);
    near(other, others);
    return own - others;
  };
  sweep('age-adjustment', cases, factsOf, {
    '“…” has the lower death rate at every age.': (facts, name) => {
      assert.equal(facts.lowerIn((facts.named = name)), facts.starts.length);
    },
    '“…” has the lower death rate in # of # age groups.': (facts, name, groups, count) => {
      assert.deepEqual([groups, count], [facts.lowerIn((facts.named = name)), facts.starts.length]);
    },
    'Both have the same death rate at every age. Their crude rates are # and # per 1,000.': (facts, ...said) => {
      assert.equal(facts.lowerIn(facts.first) + facts.lowerIn(facts.second), 0);
      crudes({ ...facts, named: facts.first }, ...said);
    },
    'Yet its crude rate is higher: # against # per 1,000.': (...said) => assert.ok(crudes(...said) > 0),
    'Its crude rate is lower too: # against # per 1,000.': (...said) => assert.ok(crudes(...said) < 0),
    'The crude rates are about the same, # per 1,000.': (facts, said) => crudes(facts, said, said),
    'Those aged # and over are # of “…”, and # of “…”.': ({ shares, starts }, age, share, name, other, otherName) => {
      nearShare(share, sum(shares(name).slice(starts.indexOf(age))));
      nearShare(other, sum(shares(otherName).slice(starts.indexOf(age))));
    },
    'With the same ages, “…” has the lower rate: # against # per 1,000.': (facts, name, said, other) => {
      near(said, facts.adjusted((facts.named = name)));
      near(other, facts.adjusted(facts.otherThan(name)));
      assert.ok(said <= other);
    },
    'With the same ages, both have about the same rate, # per 1,000.': ({ adjusted, first, second }, said) =>
      [first, second].forEach((name) => near(said, adjusted(name))),
    'The crude rates say the opposite.': ({ rate, named, otherThan }) =>
      assert.ok(rate(named, named) > rate(otherThan(named), otherThan(named))),
    'The crude rate of “…” differs from that of “…” by … per 1,000: … from its ages, and … from its death rates.': (
      { rate, adjusted },
      name,
      other,
      ...said
    ) => {
      const [gap, ofRates] = [rate(name, name) - rate(other, other), adjusted(name) - adjusted(other)];
      [gap, gap - ofRates, ofRates].forEach((part, i) =>
        near(Number(String(said[i]).replace(/×.*/, 'e-9')), part, 1e-6),
      );
    },
    'The area under each line is its crude rate. “…” has # times the deaths that it would have at the rates of “…”.': (
      { rate },
      name,
      ratio,
      other,
    ) => near(ratio, rate(name, name) / rate(name, other), 0.005),
  });
});

test('every sentence of <lexis-diagram> is true of its rates', () => {
  const years = yearsFrom(1950, 2010).filter((year) => year !== 2005);
  const lives = yearsFrom(1900, 2010);
  const tables = new Map([
    ...[0.1, -0.1, 0].map((pace) => [byYearAndAge('year,age,ASFR', years, MOTHERS, birthsAt(pace)), birthsAt(pace)]),
    [byYearAndAge('year,age,mortality', lives, LIFE_AGES, (age, year) => deathsAt(age, year + 100)), undefined],
  ]);
  const picks = [
    [1975, 1945],
    [2005, 1990],
    [1960, 1960],
    [1955, 1925],
    [1951, 1980],
  ];
  const cases = [
    { country: 'Japan', year: 2000, cohort: 2000 },
    ...[...tables.keys()].flatMap((table) => picks.map(([year, cohort]) => ({ table, year, cohort }))),
  ];
  function factsOf({ table, country, year, cohort }, { solution: { surface } }) {
    const ofCountry = (age, when) => surface.periods[when - 1950].rates[Math.floor(age / 5) - 2];
    const known = (age, when) => (years.includes(when) ? tables.get(table)(age, when) : NaN);
    const [rate, ages] = country ? [ofCountry, yearsFrom(10, 54)] : [known, MOTHERS];
    const total = (when) => sum(ages.map((age) => rate(age, when(age))));
    const meanAge = (when) => sum(ages.map((age) => (age + 0.5) * rate(age, when))) / total(() => when);
    const life = (when) =>
      expectancyOf(
        range(81),
        range(81, (age) =>
          when(age) > 2010
            ? NaN
            : deathsAt(
                LIFE_AGES.findLast((from) => from <= age),
                when(age) + 100,
              ),
        ),
      );
    const of = country || tables.get(table) ? total : life;
    const tempo = () => (meanAge(year + 1) - meanAge(year - 1)) / 2;
    const deaths = (age, when) =>
      when > 2010
        ? NaN
        : Math.log(
            deathsAt(
              LIFE_AGES.findLast((from) => from <= age),
              when + 100,
            ),
          );
    const [height, drawn] = of === total ? [rate, ages] : [deaths, range(81)];
    const gapAt = (age) => Math.abs(height(age, year) - height(age, cohort + age)) || 0;
    const widest = () => Math.max(...drawn.map(gapAt));
    return { year, cohort, country, tempo, gapAt, widest, ofYear: of(() => year), ofCohort: of((age) => cohort + age) };
  }
  const ofYear = (facts, year, said) => (assert.equal(year, facts.year), near(said, facts.ofYear));
  const ofCohort = (facts, cohort, said) => (assert.equal(cohort, facts.cohort), near(said, facts.ofCohort));
  const moves = (sign) => (facts, year, said) => {
    assert.deepEqual([year, Math.sign(facts.tempo())], [facts.year, sign]);
    near(said, facts.ofYear / (1 - facts.tempo()));
  };
  sweep('lexis-diagram', cases, factsOf, {
    'The rates of # add up to # children per woman.': ofYear,
    'The rates of # give a life expectancy of # years.': ofYear,
    'Women born in # have #.': ofCohort,
    'Those born in # live # years, on average.': ofCohort,
    'The data lack some rates of #.': (facts) => assert.ok(Number.isNaN(facts.ofYear)),
    'Those born in # have no total, since the data lack some of their ages.': (facts) =>
      assert.ok(Number.isNaN(facts.ofCohort)),
    'The two lines are furthest apart at age #.': ({ gapAt, widest }, age) => assert.ok(gapAt(age) > widest() - 1e-9),
    'That is partly projected.': ({ country, cohort }) => assert.ok(country && cohort + 54 > 2023),
    'In # births are moving to later ages. Adjusted for that, the year’s total is #.': moves(1),
    'In # births are moving to earlier ages. Adjusted for that, the year’s total is #.': moves(-1),
    'In # the timing of births hardly changes.': ({ tempo }) => assert.ok(Math.abs(tempo()) < 0.005),
    'Each line is a life, a year older with every year. Those born in # start # aged #, and end it aged #.': (
      _,
      cohort,
      year,
      first,
      last,
    ) => assert.deepEqual([first, last], [year - cohort - 1, year - cohort]),
    'Each line is a life, a year older with every year. The lives of the cohort of # start in this year.': (
      { year },
      cohort,
    ) => assert.equal(cohort, year),
    'Each line is a life, a year older with every year. In #, the cohort of # is not yet born.': (_, year, cohort) =>
      assert.ok(year < cohort),
  });
});

test('every sentence of <mortality-forecast> is true of rates that follow the model exactly', () => {
  const years = yearsFrom(2000, 2020);
  const walk = (year) => -0.1 * (year - 2000) + 0.15 * Math.sin(year * year) + (year > 2015 ? 2 : 0);
  const patterns = [
    [0.4, 0.3, 0.15, 0.1, 0.05],
    [0.3, 0.6, -0.1, 0.1, 0.1],
    [-0.2, -0.2, -0.2, -0.2, -0.2],
  ];
  const ratesAt = (pattern, k) => [0.02, 0.001, 0.002, 0.02, 0.15].map((rate, i) => rate * Math.exp(pattern[i] * k));
  const tables = new Map(
    patterns.map((pattern) => [
      byYearAndAge(
        'year,age,mortality',
        years,
        LIFE_AGES,
        (age, year) => ratesAt(pattern, walk(year))[LIFE_AGES.indexOf(age)],
      ),
      pattern,
    ]),
  );
  const cases = [
    { country: 'Japan' },
    ...[...tables.keys()].flatMap((table) =>
      [2001, 2008, 2040].map((year) => ({ table, year, 'fit-years': '2002 2012' })),
    ),
  ];
  function factsOf({ table, year = 2050 }, { solution: { source } }) {
    // A made-up country has one death rate for all ages.
    const ofCountry = (when) => Math.log(source.surface.periods[when - 1950].rates[0]);
    const [from, to, index] = table ? [2002, 2012, walk] : [1950, 2023, ofCountry];
    const pattern = tables.get(table) ?? range(22, () => 1);
    const steps = range(to - from, (i) => index(from + i + 1) - index(from + i));
    const drift = sum(steps) / steps.length;
    const sigma = Math.sqrt(sum(steps.map((step) => (step - drift) ** 2)) / (steps.length - 1));
    const life = (k) => (table ? expectancyOf(LIFE_AGES, ratesAt(pattern, k)) : Math.exp(-k));
    const kIn = (when) => (when > to ? index(to) + (when - to) * drift : index(when));
    const limits = (when, h = when - to) =>
      [-1.96, 1.96]
        .map((z) => life(kIn(when) + z * sigma * Math.sqrt(h + h ** 2 / steps.length)))
        .sort((a, b) => a - b);
    const falls = pattern.map((share) => -share * drift);
    return {
      from,
      to,
      year,
      pattern,
      drift,
      sigma,
      life,
      kIn,
      limits,
      falls,
      ages: table ? LIFE_AGES : source.surface.ages,
    };
  }
  sweep('mortality-forecast', cases, factsOf, {
    'For # the forecast is # years, with 95% limits of # and #.': ({ life, kIn, limits }, year, ...said) =>
      [life(kIn(year)), ...limits(year)].forEach((years, i) => near(said[i], years)),
    'For # the model gives # years.': ({ life, kIn }, year, said) => near(said, life(kIn(year))),
    '# is before the years that were fitted.': ({ from }, year) => assert.ok(year < from),
    'Later years that fall inside the fan: # of #.': ({ life, limits }, ...said) => {
      const isInside = (year) => life(walk(year)) >= limits(year)[0] && life(walk(year)) <= limits(year)[1];
      assert.deepEqual(said, [yearsFrom(2013, 2020).filter(isInside).length, 8]);
    },
    'The index changes by # a year on average, with a standard deviation of #.': (
      { drift, sigma, pattern },
      said,
      scatter,
    ) => {
      near(said, drift * sum(pattern));
      near(scatter, sigma * Math.abs(sum(pattern)));
    },
    'The death rate falls fastest in the group from age #, by # a year.': ({ falls, ages }, age, said) =>
      [Math.max(...falls), falls[ages.indexOf(age)]].forEach((fall) => near(said, fall, 5e-5)),
    'Groups in which it rises: # of #.': ({ falls }, ...said) =>
      assert.deepEqual(said, [falls.filter((fall) => fall < 0).length, falls.length]),
    'The death rate does not fall at any age.': ({ falls }) => assert.ok(falls.every((fall) => fall <= 0)),
    'The model’s rates for # are between # and # of those for #, depending on age.': (
      { pattern, kIn, to },
      year,
      least,
      most,
      last,
    ) => {
      const shares = pattern.map((share) => Math.exp(share * (kIn(year) - kIn(to))));
      assert.equal(last, to);
      nearShare(least, Math.min(...shares));
      nearShare(most, Math.max(...shares));
    },
    'The one index accounts for # of the variation in the log rates over the fitted years.': (_, said) => near(said, 1),
  });
});
