// Tables as courses type them. Each expected value is a sum or a ratio that can be checked by hand.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { close } from '../support/close.js';
import { critical, figure, leslie, pyramid, tableOf } from './figures.js';

describe('a cohort of animals', () => {
  // R₀ = Σlₓmₓ = 0.5·1 + 0.4·3 + 0.1·2.
  const [x, alive, lx, px, mx, young] = [
    [0, 1, 2, 3],
    [200, 100, 80, 20],
    [1, 0.5, 0.4, 0.1],
    [0.5, 0.8, 0.25, 0],
    [0, 1, 3, 2],
    [0, 100, 240, 40],
  ];
  const forms = {
    'numbers alive and young in all': { Age: x, 'Number alive': alive, 'Total offspring': young },
    'totals beside rates': { x, ax: alive, lx, Fx: young, mx },
    'S(x) and b(x)': { x, 'S(x)': alive, 'b(x)': mx },
    'g(x)': { x, 'g(x)': px, 'b(x)': mx },
    'two columns that agree': { Age: x, 'Number surviving': alive, 'Proportion surviving': lx, bx: mx },
    'per cent dying': { Age: x, 'Mortality (%)': [50, 20, 75, 100], Fecundity: mx },
    'deaths that end in all dying': { Age: x, 'Mortality rate': [0.5, 0.2, 0.75, 1], Fertility: mx },
    'the numbers dying': { x, dx: [100, 20, 60, 20], mx },
    'single letters': { x, l: lx, m: mx },
    German: { Alter: x, Überlebende: alive, Nachkommen: mx },
  };
  for (const [name, columns] of Object.entries(forms)) {
    it(`is read from ${name}`, () => {
      const { results, warnings } = leslie(tableOf(columns));
      close(results.netReproductiveRate, 1.9);
      assert.equal(warnings, '');
    });
  }

  it('is read with its ages across', () =>
    close(leslie(`Age,${x}\nlx,${lx}\nmx,${mx}`).results.netReproductiveRate, 1.9));

  it('has Fx taken as a total, with a warning, where young for each would be absurd', () => {
    const { results, warnings } = leslie(tableOf({ x, ax: alive, Fx: young }));
    close(results.netReproductiveRate, 1.9);
    assert.match(warnings, /“Fx” is taken as the young of all/);
  });

  it('keeps a fish’s many eggs for each, since few live to lay them', () => {
    close(
      leslie(tableOf({ x, nx: [1e6, 100, 50, 10], fecundity: [0, 0, 15_000, 30_000] })).results.netReproductiveRate,
      1.05,
    );
  });

  it('starts from counts that do not follow its survival', () => {
    const { results, solution } = leslie(tableOf({ x, nx: [40, 30, 9, 8], sx: px, bx: mx }));
    close([results.netReproductiveRate, ...solution.start], [1.9, 40, 30, 9, 8]);
  });

  it('is doubted where two columns of survival disagree', () => {
    assert.match(leslie(tableOf({ x, lx, px: [0.9, 0.8, 0.25, 0], mx })).warnings, /“lx” and “px” disagree/);
  });

  it('may start at age 1', () => {
    const { results, notes } = leslie(tableOf({ x: [1, 2, 3], nx: [100, 50, 20], mx: [0, 2, 3] }));
    close(results.netReproductiveRate, 1.6);
    assert.match(notes, /starts at age 1/);
  });

  it('grows by the day when its ages are in days', () => {
    // λ² = 0.5·2·λ + 0.5·0.5·8 gives λ = 2.
    const { results, sentence } = leslie(tableOf({ 'Age (days)': [0, 1, 2], lx: [1, 0.5, 0.25], mx: [0, 2, 8] }));
    close([results.lambda, results.growthRate], [2, 365.25 * Math.LN2]);
    assert.match(sentence, /grows 100% a day/);
    assert.equal(figure('critical-fertility', 'Age (days),qx\n0,0.5\n1,1').error.code, 'notYears');
  });

  it('is refused with no births, since no usual ones can stand in', () => {
    assert.equal(figure('leslie-matrix', tableOf({ x, lx })).error.code, 'missingColumn');
  });
});

describe('a table of stages', () => {
  // λ² = λ/2 + 3 gives λ = 2.
  for (const text of [
    'stage,survival,fecundity\nchick,0.5,0\nadult,0.5,6',
    ',chick,adult\nsurvival,0.5,0.5\nfecundity,0,6',
    'Stage,P,G,F\nchick,0,0.5,0\nadult,0.5,0,6',
  ]) {
    it(`is read from ${JSON.stringify(text)}`, () => {
      const { results, solution } = leslie(text);
      close(results.lambda, 2);
      assert.deepEqual(solution.labels, ['chick', 'adult']);
    });
  }

  it('gives the loggerhead’s λ = 0.9450 from the length of each stage (Crouse, Crowder and Caswell 1987, tables 3 and 4)', () => {
    const text = tableOf({
      Stage: [1, 2, 3, 4, 5, 6, 7],
      Duration: [1, 7, 8, 6, 1, 1, 30],
      'Annual survivorship': [0.6747, 0.7857, 0.6758, 0.7425, 0.8091, 0.8091, 0.8091],
      Fecundity: [0, 0, 0, 0, 127, 4, 80],
    });
    close(leslie(text).results.lambda, 0.945, 5e-4);
  });
});

describe('a matrix from a course', () => {
  const typed = (attributes) => leslie([], attributes);

  it('may have products in its cells', () => close(typed({ matrix: '0 12 * 0.5; 0.5 0.5' }).results.lambda, 2));

  it('may be R that prints, with counts that are named in any order', () => {
    const { results, solution } = typed({
      matrix: '(A <- matrix(c(0, 0.5, 6, 0.5), nrow = 2))',
      labels: 'young, old',
      initial: 'c(old = 9, young = 4)',
    });
    close([results.lambda, ...solution.start], [2, 4, 9]);
  });

  it('takes its births as one row, and asks for that where the first cell may be staying', () => {
    const attributes = { matrix: '0.5 6; 0.25 0.5', labels: 'juvenile, adult' };
    const [, reproduction] = /reproduction="([^"]*)"/.exec(typed(attributes).warnings);
    const { results, warnings } = typed({ ...attributes, reproduction });
    // Half of the juveniles grow up, and an adult lives two steps.
    close(results.netReproductiveRate, 6);
    assert.equal(warnings, '');
  });

  it('is still a matrix when its labels are words of life tables', () => {
    for (const text of [' p f\np 0 2\nf .5 0', 'Female population\n,0-4,5+\n0-4,0,2\n5+,0.5,0'])
      close(leslie(text).results.lambda, 1);
    // λ³ = 8 × 0.5 × 0.25
    close(leslie('eggs,young,survivors\n0,0,8\n0.5,0,0\n0,0.25,0').results.lambda, 1);
  });
});

describe('a human life table', () => {
  const age = [0, 5, 10, 15, 20, 25, 30, 35, 40, 45];
  const nLx = [4.5, 4.05, 3.9, 3.8, 3.6, 3.5, 3.3, 3.1, 3, 2.8];
  const rates = [0, 0, 0, 0.04, 0.1, 0.12, 0.09, 0.03, 0.01, 0.002];
  const daughters = nLx.reduce((sum, lived, i) => sum + lived * rates[i], 0);

  it('gives survival as the ratio of its Lx', () => {
    const lx = [1, 0.83, 0.79, 0.77, 0.74, 0.71, 0.68, 0.64, 0.61, 0.58];
    for (const columns of [{ nLx }, { lx, nLx }]) {
      const { matrix } = leslie(tableOf({ age, ...columns, fertility: rates })).solution;
      close(
        nLx.slice(1).map((_, x) => matrix[x + 1][x]),
        nLx.slice(1).map((lived, x) => lived / nLx[x]),
      );
    }
  });

  it('moves a pyramid by the same ratios', () => {
    const { frames } = pyramid(tableOf({ age, nLx, male: age.map(() => 100), female: age.map(() => 100) })).solution;
    close(frames()[1].pyramid.female.slice(1, 3), [90, (100 * 3.9) / 4.05]);
  });

  for (const heading of ['Female births per woman', 'Daughters per woman', 'mx']) {
    it(`does not halve “${heading}”`, () => {
      const text = tableOf({ age, nLx, [heading]: rates });
      close(
        [leslie(text), critical(text)].map(({ results }) => results.netReproductiveRate),
        [daughters, daughters],
      );
    });
  }

  it('says what share of births it takes for girls', () => {
    const { results, notes } = leslie(tableOf({ age, nLx, fertility: rates }));
    close(results.netReproductiveRate, 0.488 * daughters);
    assert.match(notes, /48\.8% of births/);
  });

  it('takes rates from counts and exposures, which may be finer and in another table', () => {
    const people = 'Exposure to risk\nAge,Female\n0,1000\n1,4000\n5,10000\n20,2000\n25,3000\n30,5000';
    const { results } = critical([people, 'Deaths\nAge,Female\n0,100\n5,300\n30,100', 'age,births\n20-29,1000']);
    close([results.lifeExpectancy, results.beta], [50, 2]);
  });

  it('works with deaths alone or births alone, and says what it assumes', () => {
    const [deaths, births] = ['age,mx\n0,0.02\n50,0.02', 'age,asfr\n15-29,0.2\n30-44,0.1'];
    close([critical(deaths).results.lifeExpectancy, critical(births).results.beta], [50, 4.5]);
    for (const element of [critical, leslie]) {
      assert.match(element(deaths).notes, /No birth rates .* assumed/);
      assert.match(element(births).notes, /No death rates .* assumed/);
    }
  });

  it('says so when its deaths are men’s', () =>
    assert.match(critical('Males\nage,mx\n0,0.02\n50,0.02').notes, /men’s/));

  it('finds the base of rates from the survivors beside them', () => {
    const ages = [0, 10, 20, 30];
    const text = tableOf({
      age: ages,
      'Death rate': ages.map(() => 20),
      Survivors: ages.map((x) => Math.round(1e5 * Math.exp(-0.02 * x))),
    });
    // The survivors are rounded to whole people.
    close(critical(text).results.lifeExpectancy, 50, 1e-5);
  });

  it('knows survivors and birth rates under no heading of ours', () => {
    const { results, notes } = critical([
      'Věk,Žijící\n0,100000\n10,50000\n20,25000\n30,12500',
      'Věk,Míra\n15,20\n20,100\n25,120\n30,60\n35,20',
    ]);
    close([results.lifeExpectancy, results.beta], [10 / Math.LN2, 1.6]);
    assert.match(notes, /“Žijící” is taken for survivors.*“Míra” is taken for birth rates/);
  });
});

describe('the absurd is doubted, by its column', () => {
  const cases = {
    'more people than live on Earth': [
      pyramid,
      'Population in thousands\nage,men,women\n0,9000000,9000000\n5,1,1',
      /“men” adds up to more people/,
    ],
    'a life expectancy of 1': [
      critical,
      'age,mortality\n0,1\n5,1\n10,1.2',
      /“mortality” gives a life expectancy of 1\b/,
    ],
    'three young a year': [
      leslie,
      'age,lx,fecundity\n0,1,0\n15,0.9,45\n30,0.8,45\n45,0.7,0\n60,0.5,0',
      /“fecundity” gives 76\.5 offspring/,
    ],
    'a total that is not the sum': [pyramid, 'age,people\n0,10\n5,20\nTotal,45', /add up to 30, but its total is 45/],
    'a row that is no age': [pyramid, 'age,people\n0,10\n5,20\nthe rest,45', /Row 4 \(“the rest”\)/],
    'a column that the model leaves': [
      critical,
      'age,mortality,migration\n0,0.02,5\n50,0.02,3',
      /“migration” is not used/,
    ],
  };
  for (const [name, [element, text, warning]] of Object.entries(cases))
    it(`for ${name}`, () => assert.match(element(text).warnings, warning));
});
