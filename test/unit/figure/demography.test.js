// Age adjustment, period and cohort, forecasts and causes: their numbers, and the tables that they take.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { render } from '../../../dist/esm/node/server.js';
import { workOut } from '../../../dist/esm/figure/work-out.js';
import { definitions } from '../../../dist/esm/generated/definitions.js';
import { lifeExpectancyOf } from '../countries/made-up.js';
import { countries } from '../promises/figures.js';
import { close, within } from '../support/close.js';
import { range } from '../support/references.js';
import {
  LIFE_AGES,
  MOTHERS,
  birthsAt,
  byYearAndAge,
  deathsAt,
  expectancyOf,
  sum,
  yearsFrom,
} from '../support/vital-rates.js';

const outcomesOf =
  (tag) =>
  (attributes, ...texts) =>
    workOut(
      definitions.find((one) => one.tag === tag),
      { attributes, countries, tables: texts.map((text, i) => ({ name: `table ${i + 1}`, text })) },
    );

describe('<age-adjustment>', () => {
  const figure = outcomesOf('age-adjustment');
  const HEADING = 'place,age,population,deaths\n';
  const SEASIDE = 'Seaside,0-39,20000,10\nSeaside,40-64,30000,120\nSeaside,65+,50000,2000\n';
  const MILLTOWN = 'Milltown,0-39,60000,48\nMilltown,40-64,30000,180\nMilltown,65+,10000,500\n';
  const BOTH = HEADING + SEASIDE + MILLTOWN;
  // By hand: the rates are 0.5, 4 and 40 per 1,000, against 0.8, 6 and 50.
  const BY_HAND = {
    crudeRate: 0.0213,
    againstCrudeRate: 0.00728,
    adjustedRate: 0.0134,
    againstAdjustedRate: 0.01712,
    standardisedRatio: 2130 / 2696,
    compositionEffect: 0.01774,
    rateEffect: -0.00372,
  };

  for (const attributes of [
    {},
    { where: 'Seaside' },
    { against: 'Milltown' },
    { where: 'Seaside', against: 'milltown' },
  ])
    it(`compares two places of a table, with ${JSON.stringify(attributes)}`, () => {
      const { results, warnings, reading } = figure(attributes, BOTH);
      close(results, BY_HAND);
      assert.deepEqual([warnings, reading.tables[0].leftOut], [[], []]);
    });

  const ROWS = [
    ['0-39', 20000, 10, 60000, 48],
    ['40-64', 30000, 120, 30000, 180],
    ['65+', 50000, 2000, 10000, 500],
  ];
  const ownTable = (title, at) =>
    [title, 'age,population,deaths', ...ROWS.map((row) => [row[0], row[at], row[at + 1]])].join('\n');
  const LAYOUTS = {
    'side by side': [['age,Seaside population,Seaside deaths,Milltown population,Milltown deaths', ...ROWS].join('\n')],
    'called A and B': [['age,Population A,Deaths A,Population B,Deaths B', ...ROWS].join('\n')],
    'in two tables': [ownTable('Seaside', 1), ownTable('Milltown', 3)],
    'with rates': [
      BOTH.replace('deaths', 'rate per 1000').replace(
        /(\d+),(\d+)$/gm,
        (_, people, deaths) => `${people},${(1000 * deaths) / people}`,
      ),
    ],
  };
  for (const [name, texts] of Object.entries(LAYOUTS))
    it(`compares two places ${name}`, () => {
      close(figure({}, ...texts).results, BY_HAND);
      const where = name.endsWith('B') ? 'B' : 'Milltown';
      close(figure({ where }, ...texts).results, { crudeRate: 0.00728, againstCrudeRate: 0.0213 });
    });

  it('gives both the ages of either, or the WHO’s', () => {
    close(figure({ standard: 'own' }, BOTH).results, { adjustedRate: 0.0213, againstAdjustedRate: 0.02696 });
    close(figure({ standard: 'against' }, BOTH).results, { adjustedRate: 0.0055, againstAdjustedRate: 0.00728 });
    // Ahmad and others (2001), table 4, added up.
    const who = (65.53 * 0.0005 + 26.27 * 0.004 + 8.235 * 0.04) / 100.035;
    close(figure({ standard: 'who' }, BOTH).results.adjustedRate, who);
  });

  it('adds up the sexes, takes rates beside people, and compares a table’s sexes if it has nothing else', () => {
    const table = 'age,sex,population,death rate per 1000\n0,male,30,2\n60,male,10,50\n0,female,30,1\n60,female,30,30';
    close(figure({}, table).results, { crudeRate: 0.014, againstCrudeRate: 0.0155 });
    close(figure({ sex: 'both', against: 'female' }, table).results.crudeRate, 0.0149);
    const lacking = `${table}\n80,female,5,100`;
    assert.match(figure({ sex: 'both', against: 'female' }, lacking).error.message, /ages of the sexes differ.* 80/);
  });

  it('joins a country’s groups to fit a table’s, and says so', () => {
    const { results, notes } = figure({ against: 'Japan; female' }, HEADING + SEASIDE);
    close(results.againstCrudeRate, 1 / lifeExpectancyOf(2023, 'Female'), 1e-3);
    assert.match(notes.join(), /age groups are joined/);
  });

  it('names ages that differ, a group with nobody, and a missing second population', () => {
    const faultOf = (...given) => figure(...given).error.message;
    assert.match(
      faultOf({}, BOTH.replace('Milltown,40-64', 'Milltown,40-59').replace('Milltown,65', 'Milltown,60')),
      /ages .* differ.* 60/,
    );
    assert.match(faultOf({}, BOTH.replace('30000,120', '0,0')), /row 3.*nobody aged 40-64/);
    assert.match(faultOf({}, HEADING + SEASIDE), /only one population/);
    assert.match(faultOf({}, BOTH + SEASIDE.replaceAll('Seaside', 'Hilltop')), /more than one place/);
  });
});

describe('<lexis-diagram>', () => {
  const figure = outcomesOf('lexis-diagram');
  const rate = birthsAt(0.1);
  const total = (when) => sum(MOTHERS.map((age) => rate(age, when(age))));

  it('lowers the year’s total by the pace of postponement, and no cohort’s', () => {
    for (const [children, pace] of [
      [2.4, 0.25],
      [1.3, -0.1],
    ])
      for (const cohort of ['1900', '1955', '1971', '2030']) {
        const { results } = figure({ children: `${children}`, postponement: `${pace}`, year: '1990', cohort });
        close(results.cohortTotal, children, 1e-12);
        close(
          results,
          { periodTotal: children * (1 - pace), adjustedTotal: children, meanAge: 26.25 + 10.5 * pace },
          1e-3,
        );
      }
  });

  it('holds a rate throughout its rectangle, and takes the change in timing between periods', () => {
    const table = 'age,1950-1955,1955-1960,1960-1965\n20-24,0.2,0.15,0.1\n25-29,0.1,0.12,0.2';
    const { results } = figure({ year: '1957', cohort: '1933', columns: 'fertility: value' }, table);
    const cohortTotal = 2 * 0.2 + 3 * 0.15 + 2 * 0.12 + 3 * 0.2;
    close(results, { periodTotal: 1.35, cohortTotal, adjustedTotal: 1.35 / (1 - 5 / 3 / 10) });
  });

  it('reads a table by year of birth, with blanks for the ages that were not seen', () => {
    const seen = (age, born) => (born + age > 1990 ? '.' : rate(age, born + age));
    const table = byYearAndAge('Cohort,Age,ASFR', yearsFrom(1920, 1975), MOTHERS, seen);
    const { results, notes } = figure({ year: '1980', cohort: '1930' }, table);
    close(results, { periodTotal: total(() => 1980), cohortTotal: total((age) => 1930 + age) });
    assert.match(notes.join(), /by year of birth/);
    close(figure({ year: '1950', cohort: '1950' }, table).results, { periodTotal: null, cohortTotal: null });
  });

  it('gives no total to a year that lacks rows, or to a cohort whose chances of dying stop short', () => {
    const cut = (age, year) => (year === 1960 && age > 29 ? undefined : rate(age, year));
    assert.equal(
      figure({}, byYearAndAge('year,age,ASFR', yearsFrom(1950, 1960), MOTHERS, cut)).results.periodTotal,
      null,
    );
    const chances = byYearAndAge('Cohort,Age,qx', yearsFrom(1900, 1930), range(106), (age, born) =>
      born + age > 2015 ? undefined : Math.min(0.004 + 5e-5 * Math.exp(0.09 * age), 0.6),
    );
    assert.equal(figure({ cohort: '1930' }, chances).results.cohortTotal, null);
  });

  it('gives a year the life expectancy that <life-table> gives it', () => {
    const attributes = { country: 'Japan', year: '1980', sex: 'male' };
    const { lifeExpectancy } = outcomesOf('life-table')(attributes).results;
    close(figure({ ...attributes, rate: 'mortality' }).results.periodTotal, lifeExpectancy);
  });

  it('draws 111 ages by 270 years in a small picture', () => {
    const noisy = (age, year) =>
      (
        (0.002 + 1e-4 * Math.exp(0.082 * age)) *
        Math.exp((1751 - year) / (100 + 5 * age) + Math.sin(age * year) / 20)
      ).toFixed(6);
    const { svg } = figure({}, byYearAndAge('year,age,mortality', yearsFrom(1751, 2020), range(111), noisy));
    assert.ok(svg.length < 100_000, `${svg.length}`);
    assert.ok(gzipSync(svg).length < 10_000, `${gzipSync(svg).length}`);
  });

  it('leaves the pale edges of its lines out of a still picture, where they would be black', async () => {
    const { html } = await render('<lexis-diagram></lexis-diagram>');
    const edges = html.match(/<path[^>]*stroke-width="5"[^>]*>/g);
    assert.deepEqual(new Set(edges.map((edge) => /stroke="(\w+)"/.exec(edge)[1])), new Set(['none']));
  });

  it('names too few years, a year outside them, and an absurd postponement', () => {
    const table = (last) => byYearAndAge('year,age,ASFR', yearsFrom(1950, last), MOTHERS, rate);
    assert.match(figure({}, table(1950)).error.message, /too few years have rates: 1/);
    assert.match(figure({ year: '1970' }, table(1960)).error.message, /^year: .* 1960/);
    assert.match(figure({ postponement: '0.9' }).error.message, /would move by 27 years/);
    assert.match(figure({ 'postponed-years': '2010 1980' }).error.message, /two years, the earlier first/);
  });
});

describe('<mortality-forecast>', () => {
  const figure = outcomesOf('mortality-forecast');
  const tableOf = (rateAt, years = yearsFrom(2000, 2011)) =>
    byYearAndAge('year,age,mortality', years, LIFE_AGES, rateAt);

  it('agrees with NumPy’s singular value decomposition', () => {
    const { results } = figure({ 'fit-years': '2000-2008', year: '2030' }, tableOf(deathsAt));
    const expected = {
      ax: [-4.0758100432, -7.0397926095, -6.3179394139, -3.9835886844, -1.9421805939],
      bx: [0.3258048416, 0.2760359416, 0.1825185445, 0.1401325312, 0.0755081411],
      kt: [
        0.5172461113, 0.3755353348, 0.2526938366, 0.1346653473, -0.0117621057, -0.1067730457, -0.2751889461,
        -0.3496806394, -0.5367358929,
      ],
      drift: -0.1317477505,
      sigma: 0.0370590599,
      lifeExpectancy: 79.547221435,
      lower: 78.322550015,
      upper: 80.726314464,
    };
    within(results, expected, 1e-7);
  });

  it('counts years that are far apart by the time between them', () => {
    const steady = (age, year) => deathsAt(age, 2000) * Math.exp(-0.01 * (year - 2000));
    const { results } = figure({ year: '2050' }, tableOf(steady, [1921, 1950, 2000, 2017, 2018]));
    const lifeExpectancy = expectancyOf(
      LIFE_AGES,
      LIFE_AGES.map((age) => steady(age, 2050)),
    );
    within(results, { drift: -0.05, sigma: 0, lifeExpectancy }, 1e-9);
  });

  it('agrees with NumPy where the years are unevenly spaced', () => {
    const ages = [0, 1, 40, 70];
    const rateAt = (age, year) =>
      [0.02, 0.001, 0.01, 0.1][ages.indexOf(age)] *
      Math.exp(-(0.03 - 0.0003 * age) * (year - 2000) + 0.02 * Math.sin(year + age));
    const { results } = figure(
      { year: '2030' },
      byYearAndAge('Year,Age,mx', [2000, 2001, 2004, 2005, 2009], ages, rateAt),
    );
    within(results, { drift: -0.09103087655, sigma: 0.04153698741, lower: 75.39512238, upper: 78.80263798 }, 1e-7);
  });

  it('takes every year of a wide table for the same thing, though a few end in a rate of 1', () => {
    const years = yearsFrom(1990, 2000);
    const rateAt = (age, year) =>
      age === 100 && year === 1993
        ? 1
        : (0.02 * Math.exp(-2 * age) + 4e-4 + 4e-5 * Math.exp(0.092 * age)) * Math.exp((1990 - year) / 50);
    const wide = [['Age', ...years], ...range(101, (age) => [age, ...years.map((year) => rateAt(age, year))])].join(
      '\n',
    );
    assert.equal(figure({}, wide).results.kt.length, years.length);
  });

  it('reads 1995-00 as 1995-2000', () => {
    const [short, long] = [2, 0].map((cut) =>
      figure(
        {},
        tableOf(deathsAt, yearsFrom(1980, 1995, 5)).replace(
          /^\d{4}/gm,
          (year) => `${year}-${String(Number(year) + 5).slice(cut)}`,
        ),
      ),
    );
    assert.deepEqual(short.results, long.results);
  });

  it('keeps the forecast within its limits where the old fare worse as the young fare better', () => {
    const apart = (age, year) =>
      deathsAt(age, 2000) * Math.exp((age < 60 ? -0.08 : 0.004) * (year - 2000 + 3 * Math.sin(year)));
    for (const year of yearsFrom(2020, 2060, 5)) {
      const { lower, lifeExpectancy, upper } = figure({ year: `${year}` }, tableOf(apart)).results;
      assert.ok(lower <= lifeExpectancy && lifeExpectancy <= upper, `${year}`);
    }
  });

  it('names a year that stops short of the others', () => {
    const cut = (age, year) => (year === 2011 && age === 80 ? undefined : deathsAt(age, year));
    assert.match(figure({}, tableOf(cut)).error.message, /ages of 2011 stop at 50/);
  });

  it('fits none of the UN’s projections', () => {
    assert.equal(figure({ country: 'Japan' }).results.kt.length, 74);
    assert.equal(figure({ country: 'Japan', 'fit-years': '2000 2100' }).results.kt.length, 24);
    assert.equal(figure({}, tableOf(deathsAt, yearsFrom(2010, 2100))).results.kt.length, 14);
  });

  it('takes a rate of 0 as half of the lowest at its age, and says where it is', () => {
    const others = yearsFrom(2000, 2011).filter((year) => year !== 2004);
    const half = Math.min(...others.map((year) => deathsAt(1, year))) / 2;
    const [zero, halved] = [0, half].map((value) =>
      figure(
        {},
        tableOf((age, year) => (age === 1 && year === 2004 ? value : deathsAt(age, year))),
      ),
    );
    close(zero.results, halved.results, 1e-8);
    assert.match(zero.warnings.join(), /zero has no logarithm.*: 1, the first at age 1 in 2004/);
    assert.match(
      figure(
        {},
        tableOf((age, year) => (age === 1 ? 0 : deathsAt(age, year))),
      ).error.message,
      /age 1 .* zero in every/,
    );
  });

  it('names too few years, and a table by year of birth', () => {
    assert.match(figure({}, tableOf(deathsAt, [2000, 2001])).error.message, /too few years have rates: 2/);
    assert.match(figure({ 'fit-years': '1990 2001' }, tableOf(deathsAt)).error.message, /^fit-years: too few years/);
    assert.match(figure({}, tableOf(deathsAt).replace('year', 'cohort')).error.message, /by year of birth/);
  });
});

describe('<life-table> without a cause', () => {
  const figure = outcomesOf('life-table');
  const [RATES, SHARES] = [
    [0.02, 0.001, 0.002, 0.02, 0.15],
    [0, 0.1, 0.25, 0.4, 0.2],
  ];
  const rows = (...cells) =>
    LIFE_AGES.map((age, i) => [age, ...cells.map((cell) => cell(RATES[i], SHARES[i]))]).join('\n');
  const [people, all, cause] = [() => 1e5, (rate) => 1e5 * rate, (rate, share) => Math.round(1e5 * rate * share)];
  const lifeExpectancyWithout = expectancyOf(
    LIFE_AGES,
    RATES.map((rate, i) => rate * (1 - SHARES[i])),
  );
  const LAYOUTS = {
    counts: `age,exposure,deaths,cancer\n${rows(people, all, cause)}`,
    'several columns of deaths': `age,exposure,Cancer deaths,Deaths,Heart deaths\n${rows(people, cause, all, () => 7)}`,
    'per cents': `age,exposure,deaths,cancer (%)\n${rows(people, all, (_, share) => 100 * share)}`,
    rates: `age,death rate per 100000,cancer\n${rows(all, cause)}`,
    'counts beside a rate': `age,population,death rate per 1000,cancer deaths\n${rows(people, (rate) => 1000 * rate, cause)}`,
    'a rate beside counts': `age,population,deaths,cancer rate per 1000\n${rows(people, all, (rate, share) => 1000 * rate * share)}`,
    'a column “All causes”': `age,population,All causes,Cancer,Heart disease\n${rows(people, all, cause, () => 7)}`,
    'a column of causes': `age,cause,deaths,population\n${rows(() => 'All causes', all, people)}\n${rows(() => 'Cancer', cause, people)}`,
  };
  for (const [name, table] of Object.entries(LAYOUTS))
    it(`takes its share out of each rate, from ${name}`, () => {
      const { results, notes, warnings, error } = figure({ without: 'cancer' }, table);
      assert.equal(error, null);
      close(results, { lifeExpectancy: expectancyOf(LIFE_AGES, RATES), lifeExpectancyWithout }, 1e-8);
      assert.match(notes.join(), /independent/);
      assert.deepEqual(warnings, []);
    });

  it('names a cause with more deaths than all causes, one that is not there, and data that have none', () => {
    assert.match(
      figure({ without: 'cancer' }, LAYOUTS.counts.replace('200,50', '200,201')).error.message,
      /row 4.*age 20.*more deaths/,
    );
    assert.match(figure({ without: 'plague' }, LAYOUTS.counts).error.message, /“plague”.*The causes are: cancer\./);
    assert.match(figure({ without: 'cancer', country: 'Japan' }).error.message, /no causes of death/);
  });

  it('takes neither another cause for all deaths, nor “non-cancer” for cancer', () => {
    const rest = (rate, share) => all(rate) - cause(rate, share);
    for (const table of [
      `age,population,Cancer deaths,Other deaths\n${rows(people, cause, rest)}`,
      `age,cause,deaths,population\n${rows(() => 'Other', rest, people)}\n${rows(() => 'Cancer', cause, people)}`,
    ])
      assert.match(figure({ without: 'cancer' }, table).error.message, /needs the deaths from all causes/);
    assert.equal(
      figure({ without: 'cancer' }, `age,population,deaths,non-cancer\n${rows(people, all, rest)}`).error.code,
      'noSuchColumn',
    );
  });

  it('finds the slope of Gompertz’s law from age 30, whatever the young and the open group do', () => {
    const rate = (age) => (age < 30 || age === 90 ? 0.01 : 5e-5 * Math.exp(0.09 * (age + 2.5)));
    const { results } = figure({}, ['age,mortality', ...yearsFrom(0, 90, 5).map((age) => [age, rate(age)])].join('\n'));
    close(results.gompertzSlope, 0.09);
  });
});
