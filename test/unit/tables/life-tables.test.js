import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { close, within } from '../support/close.js';
import { range, sum } from '../support/references.js';
import { tableOf } from './figures.js';
import { outcomesOf } from './outcomes.js';

const { accepted, refused } = outcomesOf('life-table');

/** A made-up life table, built as an office would: from mₓ and aₓ. */
function official(ages, frailty = 1) {
  const widths = ages.map((age, i) => ages[i + 1] - age);
  const mx = ages.map((age) => frailty * (age ? 0.0003 + 0.00003 * Math.exp(0.095 * age) : 0.06));
  const ax = ages.map((age, i) => (age ? 0.53 * widths[i] || 1 / mx[i] : 0.15));
  const qx = mx.map((m, i) => (widths[i] * m) / (1 + (widths[i] - ax[i]) * m) || 1);
  const lx = range(ages.length, (i) => qx.slice(0, i).reduce((alive, q) => alive * (1 - q), 1e5));
  const dx = lx.map((alive, i) => alive * qx[i]);
  const Lx = dx.map((dying, i) => dying / mx[i]);
  const Tx = Lx.map((_, i) => sum(Lx.slice(i)));
  return { age: ages, mx, qx, ax, lx, dx, Lx, Tx, ex: Tx.map((years, i) => years / lx[i]) };
}

const ABRIDGED = [0, 1, ...range(18, (i) => 5 * i + 5)];
const PLACES = { age: 0, mx: 6, qx: 6, ax: 2, lx: 0, dx: 0, Lx: 0, Tx: 0, ex: 2 };
const printed = (table, names) =>
  tableOf(
    Object.fromEntries(
      ['age', ...names].map((name) => [name, table[name].map((value) => value.toFixed(PLACES[name]))]),
    ),
  );

describe('a published table comes out as published', () => {
  for (const [kind, ages] of Object.entries({ abridged: ABRIDGED, complete: range(106) }))
    for (const columns of ['mx qx ax lx dx Lx Tx ex', 'lx Lx', 'lx Tx', 'mx ax', 'qx ex', 'mx qx lx dx ex', 'mx qx'])
      it(`${kind}, with ${columns}`, () => {
        const table = official(ages);
        const text = printed(table, columns.split(' '));
        for (const age of [0, 20, 65, 90]) {
          const { results, warnings } = accepted(text, { age: String(age) });
          within(results.remainingYears, table.ex[ages.indexOf(age)], 0.01);
          if (columns.includes('ex'))
            assert.equal(results.remainingYears.toFixed(2), table.ex[ages.indexOf(age)].toFixed(2));
          assert.equal(warnings, '');
        }
      });

  it('in the view of its columns too', () => {
    const table = official(range(106));
    const { svg } = accepted(printed(table, ['qx', 'lx', 'Lx', 'ex']), { view: 'table', age: '100' });
    for (const text of [
      table.qx[100].toFixed(5),
      table.lx[100].toFixed(0),
      table.Lx[100].toFixed(0),
      table.ex[100].toFixed(2),
    ])
      assert.ok(svg.replaceAll(',', '').includes(`>${text}<`), text);
  });

  it('but a column that contradicts the others is named, and left out', () => {
    const table = official(ABRIDGED);
    const { results, warnings } = accepted(printed({ ...table, ex: table.ex.map((years) => years + 6) }, ['lx', 'ex']));
    assert.match(warnings, /“lx” and “ex” disagree/);
    within(results.lifeExpectancy, table.ex[0], 0.6);
  });
});

describe('an ecologist’s table', () => {
  it('that ends at 0 has those who die live half their interval, in whichever column it is told', () => {
    for (const text of [
      'x,nx\n0,100\n1,60\n2,30\n3,0',
      'x,qx\n0,0.4\n1,0.5\n2,1',
      'x,dx\n0,40\n1,30\n2,30',
      'x,lx,dx\n0,100,40\n1,60,30\n2,30,30',
    ])
      close(accepted(text).results.lifeExpectancy, 1.4);
  });

  it('that stops above 0 says what it takes the rest to be', () => {
    const { results, notes } = accepted('x,lx\n0,1\n1,0.5\n2,0.25');
    close(results.lifeExpectancy, 1 / Math.LN2);
    assert.match(notes, /From age 2, death rates continue/);
  });

  it('gives R₀ and r for unequal ages', () => {
    const { results } = accepted('x,lx,mx\n0,1,0\n0.5,0.5,0\n2,0.25,16\n2.25,0,0');
    close(results, { netReproductiveRate: 4, growthRate: Math.LN2, generationTime: 2 });
  });

  it('of the fertile ages alone gives those, and no life expectancy', () => {
    const { results, notes, views } = accepted('x,lx,mx\n2.5,0.4,5\n3.5,0.1,0');
    close(results, { netReproductiveRate: 2, growthRate: Math.LN2 / 2.5, lifeExpectancy: null, infantMortality: null });
    assert.match(notes, /only ages 2.5 to 3.5/);
    assert.deepEqual(views, ['survivors', 'mortality', 'table']);
  });

  it('in days has its results in years, and its words in days', () => {
    const { results, sentence } = accepted('age (days),lx,mx\n0,1,0\n10,0.5,4\n20,0,0', { view: 'expectancy' });
    close(results, { lifeExpectancy: 10 / 365.25, growthRate: (Math.LN2 / 10) * 365.25 });
    assert.match(sentence, /at birth is 10 days.*age 10 days have 5 days left/);
  });

  it('is refused if it has stages for ages, or has births but no survivors from birth', () => {
    refused('stage,lx\negg,1\nlarva,0.5\nadult,0.1', {}, 'noAgeColumn', /no ages/);
    refused('x,qx,offspring\n1,0.5,0\n2,0.5,3\n3,1,3', {}, 'notFromBirth', /start at 1/);
  });

  it('gives the years left, and no life expectancy at birth, if it starts late', () => {
    // At a constant rate of 5%, 20 years are left at any age, and e⁻¹ of those alive at 60 reach 80.
    const { results, sentence, notes } = accepted('age,mortality\n60,0.05\n70,0.05\n80,0.05\n90+,0.05', { age: '80' });
    close(results.remainingYears, 20);
    assert.deepEqual([results.lifeExpectancy, results.infantMortality, results.medianLifespan], [null, null, null]);
    assert.match(sentence, /^37% of those alive at 60 reach age 80/);
    assert.match(notes, /starts at age 60/);
  });
});

describe('women’s births', () => {
  const fertile = range(7, (i) => 15 + 5 * i);
  const Lx = fertile.map((age) => 490_000 - 1000 * age);
  const rates = [0.02, 0.1, 0.12, 0.08, 0.04, 0.01, 0.002];
  const daughters = sum(Lx.map((years, i) => (years * rates[i]) / 1e5));

  it('are counted over the years lived, at the fertile ages alone', () => {
    const { results, notes } = accepted(tableOf({ age: fertile, Lx, asfr: rates }));
    close(results, { netReproductiveRate: 0.488 * daughters, lifeExpectancy: null, remainingYears: null }, 1e-6);
    assert.match(notes, /48.8% of births/);
  });

  it('are not halved again if they are daughters', () =>
    close(
      accepted(tableOf({ age: fertile, Lx, 'daughters per year': rates })).results.netReproductiveRate,
      daughters,
      1e-6,
    ));

  it('give no life expectancy where the deaths stop with them', () => {
    const ages = range(10, (i) => 5 * i);
    const { results } = accepted(
      tableOf({ age: ages, mortality: ages.map(() => 0.002), fertility: [0, 0, 0, ...rates] }),
    );
    close(results, { lifeExpectancy: null, medianLifespan: null, infantMortality: 1 - Math.exp(-0.002) });
  });
});

describe('sexes, years and places', () => {
  /** Constant rates, so that each life expectancy is the number here. */
  const LIVES = {
    'Norland 1990': [50, 40],
    'Norland 2020': [80, 64],
    'Sudria 1990': [32, 25],
    'Sudria 2020': [62.5, 50],
  };
  const rows = Object.entries(LIVES).flatMap(([key, lives]) =>
    [0, 1, 40, 80].map((age) => [...key.split(' '), age, ...lives.map((years) => 1 / years)]),
  );
  const text = [['country', 'year', 'age', 'mortality female', 'mortality male'], ...rows].join('\n');
  const gives = (attributes, lifeExpectancy, difference = null) =>
    close(accepted(text, { where: 'Norland', ...attributes }).results, { lifeExpectancy, difference });

  it('default to women in the last year', () => gives({}, 80));

  it('are picked by sex, year and where', () => {
    gives({ sex: 'male', year: '1990' }, 40);
    gives({ where: 'Sudria; 1990' }, 32);
    gives({ sex: 'both', 'female-share': '0.5' }, 72);
  });

  it('are compared with whatever against changes, and the rest the same', () => {
    gives({ against: 'men', year: '1990' }, 50, 10);
    gives({ against: '1990', sex: 'male' }, 64, 24);
    gives({ against: 'sudria' }, 80, 17.5);
    gives({ against: 'Sudria; male; 1990', where: 'Norland; 2020' }, 80, 55);
  });

  it('are altered on one side only', () => {
    gives({ against: 'male', 'mortality-scale': '2' }, 40, -24);
    gives({ against: 'female', 'life-expectancy': '100' }, 100, 20);
  });

  it('have their faults found in the year that is shown', () => {
    const faulty = text.replace('Norland,1990,40,0.02', 'Norland,1990,40,?');
    close(accepted(faulty, { where: 'Norland' }).results.lifeExpectancy, 80);
    refused(faulty, { where: 'Norland', year: '1990' }, 'missingValue', /row 4/);
  });

  it('that are not there are refused', () => {
    refused(text, { where: 'Norland', against: '1950' }, 'noRows', /against: .*1950.*1990, 2020/);
    refused('age,mortality male\n0,0.1\n1,0.2', { sex: 'female' }, 'noRows', /sex: .*“female”.*male/);
    refused([], { against: 'male' }, 'noRows', /against: .*each sex/);
    refused(text, {}, 'severalGroups', /Norland, Sudria/);
  });
});

describe('a textbook’s table', () => {
  const ROWS = '0,1,0\n1,0.6,1\n2,0.3,2\n3,0,0';

  for (const [heading, inAYear] of Object.entries({ 'age (hours)': 8766, 'age (d)': 365.25, 'x (weeks)': 365.25 / 7 }))
    it(`has its ages in the unit of “${heading}”`, () =>
      close(accepted(`${heading},lx,mx\n${ROWS}`).results, {
        lifeExpectancy: 1.4 / inAYear,
        netReproductiveRate: 1.2,
      }));

  for (const heading of [
    'Age (minutes)',
    'age (min)',
    'Age in min',
    'x (generations)',
    'Age in seasons',
    'Edad (minutos)',
  ])
    it(`warns that the ages in “${heading}” are taken as years`, () => {
      for (const figure of [accepted, outcomesOf('leslie-matrix').accepted])
        assert.equal(figure(`${heading},lx,mx\n${ROWS}`).warnings.split(`“${heading}” are taken as years`).length, 2);
    });

  for (const heading of ['age_min', 'AgeMin', 'Min age', 'Age (years)'])
    it(`has no doubt that “${heading}” is in years`, () =>
      assert.equal(accepted(`${heading},lx,mx\n${ROWS}`).warnings, ''));

  it('ends with its last span, if that is closed', () =>
    close(accepted('age,lx\n0-1,1000\n1-2,600\n2-3,300').results.lifeExpectancy, 1.4));

  it('counts its cohort, and not the years lived, where it has both', () =>
    close(accepted('x,nx,Lx\n0,100,55\n1,10,5.5\n2,1,0.5\n3,0,0').results.lifeExpectancy, 0.61));

  it('says what is assumed of the offspring of an open class', () =>
    assert.match(accepted('x,lx,mx\n0,1,0\n1,0.6,1\n2,0.3,2\n3+,0.15,2').notes, /From age 3 .*once/));

  it('is spoken of per thousand born', () =>
    assert.match(accepted(`x,lx,mx\n${ROWS}`, { view: 'table', age: '1' }).svg, /Of 1,000 born, 600/));
});

it('a million are born where hardly any of a thousand would grow up', () =>
  assert.match(accepted([], { preset: 'type-3', view: 'model' }).svg, /Of 1,000,000 born, 999,966 die before age 2/));
