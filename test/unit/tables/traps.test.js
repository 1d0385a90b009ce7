// Tables that look like something else, and would give a wrong figure that looks right.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { close } from '../support/close.js';
import { critical, figure, leslie, pyramid } from './figures.js';

const table = (text) => text.replaceAll(' / ', '\n');
const peopleIn = ({ results, solution }) => results.population * solution.unit;

describe('R₀ is the sum of lₓmₓ', () => {
  const cases = {
    'the last mₓ equals the sum of the others': ['age,lx,mx / 0,1,0 / 1,.8,0 / 2,.6,0 / 3,.5,0 / 4,.4,2 / 5,.3,2', 1.4],
    'the table starts with breeding': ['x,lx,mx / 3,0.5,1 / 4,0.4,3 / 5,0.1,2', 1.9],
    'the ages are pivotal': ['Pivotal age,lx,mx / 0.5,0.9,0 / 1.5,0.8,1 / 2.5,0.6,3 / 3.5,0.2,2', 3],
    'the ages are a fish’s': ['Age,lx,mx / 0+,1,0 / 1+,0.5,1 / 2+,0.4,3 / 3+,0.1,2', 1.9],
    'the ages are headed Year': ['Year,Number alive,Fecundity / 0,200,0 / 1,100,1 / 2,80,3 / 3,20,2', 1.9],
    'the ages are headed x (age)': ['x (age),S(x),b(x) / 0,200,0 / 1,100,1 / 2,80,3 / 3,20,2', 1.9],
    'bₓ is large': ['x,nx,bx / 0,1000,0 / 1,500,100 / 2,200,300 / 3,50,200', 120],
    'Fₓ is a small cohort’s young': ['x,nx,Fx / 0,20,0 / 1,10,10 / 2,8,24 / 3,2,4', 1.9],
    'mₓ is the share dying': ['x,mx,bx / 0,0.5,0 / 1,0.2,1 / 2,0.75,3 / 3,1,2', 1.9],
    'the survivors have no known name': ['Age,Number of plants,Seeds per plant / 0,200,0 / 1,100,1 / 2,80,3', 1.7],
    'the numbers have errors': ['Age,lx,mx / 0,1,0 / 1,0.5 ± 0.02,1 ± 0.1 / 2,0.4 ± 0.03,3 ± 0.2', 1.7],
    'the ages have no heading': [' lx mx lxmx / 0 1 0 0 / 1 0.5 2 1 / 2 0.25 3 0.75 / 3 0 0 0', 1.75],
    'years lived start at 15': [
      'Age,Daughters per woman,5Lx / 15-19,0.04,475000 / 20-24,0.1,470000 / 25-29,0.06,460000',
      0.936,
    ],
  };
  for (const [name, [text, expected]] of Object.entries(cases))
    it(`where ${name}`, () => close(leslie(table(text)).results.netReproductiveRate, expected));

  it('where small mₓ at women’s ages come with a census', () => {
    const text = table('age,lx,mx / 0,1,0 / 5,.8,0 / 10,.7,0 / 15,.6,.2 / 20,.5,.2 / 25,.4,.1');
    close(leslie(text, { census: 'post' }).results.netReproductiveRate, 0.26);
  });
});

it('a table that starts with breeding keeps its ages', () => {
  // 0.5 × 16 = 2³
  const { results, notes } = leslie(table('x,lx,mx / 3,0.5,16 / 4,0.1,0'));
  close(results.lambda, 2);
  assert.match(notes, /starts at age 3/);
});

it('a stage with no numbers is asked for', () => {
  for (const row of ['small,NA,NA', 'small,,'])
    assert.equal(
      figure('leslie-matrix', table(`stage,survival,fecundity / seed,.5,0 / ${row} / large,.8,10`)).error.code,
      'missingValue',
    );
});

describe('children per woman', () => {
  const cases = {
    'from few women': 'Age,Women,Births / 15-19,200,8 / 20-24,100,11 / 25-29,100,13 / 30-34,100,9 / 35-39,100,3',
    'from thousands of women':
      'Age,Women (thousands),Births / 15-19,50,2000 / 20-24,50,5500 / 25-29,50,6500 / 30-34,40,3600 / 35-39,40,1200',
    'from births of each sex':
      'age,women,female births,male births / 15-24,1000,40,42 / 25-34,1000,50,47 / 35-44,1000,10,11',
    'beside children ever born':
      'Age,Women,Children ever born,Births last year / 15-24,1000,500,100 / 25-34,1000,1500,100',
    'over five years': 'Age,Births per woman over 5 years / 15-19,0.2 / 20-24,0.6 / 25-29,0.7 / 30-34,0.5',
  };
  for (const [name, text] of Object.entries(cases)) it(name, () => close(critical(table(text)).results.beta, 2));
});

describe('a death rate of 0.02 gives a life expectancy of 50', () => {
  const cases = {
    'beside women alone': 'age,women,deaths / 0-19,1000,20 / 20-59,2000,40 / 60+,1000,20',
    'beside men and women': 'age,men,women,deaths / 0-19,400,600,20 / 20-59,900,1100,40 / 60+,300,700,20',
    'in the year before a census': 'age,Population 2011,Deaths 2010 / 0-19,1000,20 / 20-59,2000,40 / 60+,1000,20',
    'under M, beside a column of sexes': 'Sex,Age,M / female,0,0.02 / female,50,0.02 / male,0,0.03 / male,50,0.03',
    'with a death at an age that nobody had': 'age,pop,dths / 0,1000,20 / 50,500,10 / 100,50,1 / 105,0,1',
    'after a sex’s initial': 'age,m_mortality,f_mortality / 0,0.03,0.02 / 50,0.03,0.02',
    'as an actuary’s qy': `x,qx,qy / ${[0, 1, 2].map((age) => `${age},0.03,${1 - Math.exp(-0.02)}`).join(' / ')}`,
  };
  for (const [name, text] of Object.entries(cases))
    it(name, () => close(critical(table(text)).results.lifeExpectancy, 50));
});

describe('a population', () => {
  const counts = 'age,male,female / 0-4,30,20 / 5-9,20,10 / 10+,10,10';
  const cases = {
    'in Thousand Oaks': [`Thousand Oaks / ${counts}`, 100],
    'in a city of one million': [`A district in a city of one million / ${counts}`, 100],
    'in thousands by a footnote': [`${counts} / Note: figures are in thousands.`, 1e5],
    'rounded by a footnote': [`${counts} / Note: rounded to the nearest thousand.`, 100],
    'in k': [counts.replaceAll('male', 'male (k)'), 1e5],
    'in lakhs': [counts.replaceAll('male', 'male (in lakhs)'), 1e7],
    'whose counts look like years': [
      'sex,0-4,5-9,10-14,15+ / male,2010,2000,1990,1800 / female,2500,2400,2350,2300',
      17350,
    ],
    'beside the numbers of its rows': [',age,Freq / 1,0-4,50 / 2,5-9,30 / 3,10+,20', 100],
    'cut by R': ['age;people / (-1,4];50 / (4,9];30 / (9,Inf];20', 100],
    'above rates that have their ages elsewhere': [
      'place,age,people / X,0-14,50 / X,15-29,30 / X,30+,20 / age,asfr / 15,0.1 / 30,0.05',
      100,
    ],
  };
  for (const [name, [text, expected]] of Object.entries(cases))
    it(name, () => close(peopleIn(pyramid(table(text))), expected));

  it('is in thousands by JSON-stat’s unit', () => {
    for (const unit of [
      { base: 'people', multiplier: 3 },
      { base: 'people', label: 'thousands of persons' },
    ]) {
      const dimension = {
        concept: { category: { label: { POP: 'population' }, unit: { POP: unit } } },
        age: { category: { index: ['0-4', '5+'] } },
      };
      close(
        peopleIn(pyramid(JSON.stringify({ id: ['concept', 'age'], size: [1, 2], dimension, value: [3, 4] }))),
        7000,
      );
    }
  });

  it('asks for one of several months, and has the sexes that its rows name', () => {
    const text = table(
      'Item,2024.06,2024.06,2024.07,2024.07 / Item,0-4,5+,0-4,5+ / Population (Person),3,3,7,7 / Male (Person),1,1,3,3 / Female (Person),2,2,4,4',
    );
    assert.match(figure('population-pyramid', text).error.message, /2024\.06, 2024\.07/);
    assert.deepEqual(pyramid(text, { where: '2024.07' }).solution.frames()[0].pyramid.male, [3, 3]);
  });

  it('is dated by a year that runs into its month', () => {
    assert.equal(pyramid(table('period,age,people / 202101,0-4,3 / 202101,5+,4')).solution.startYear, 2021);
  });

  it('is chosen by its column’s whole heading', () => {
    const text = table('AGE,CENSUS2010POP,POPESTIMATE2010 / 0,1,3 / 1,1,3 / 2,1,3');
    assert.equal(pyramid(text, { where: 'POPESTIMATE2010' }).results.population, 9);
  });

  it('may have its ages under t', () => {
    assert.equal(pyramid(table('t,pop / 0,5 / 1,4 / 2,3'), { columns: 'age: t' }).results.population, 12);
  });

  it('has each year in its own unit', () => {
    const text =
      'age,year,unit,people / 0-4,2000,thousands,10 / 5+,2000,thousands,20 / 0-4,2010,persons,15000 / 5+,2010,persons,25000';
    close(peopleIn(pyramid(table(text), { year: '2000' })), 30000);
    close(peopleIn(pyramid(table(text), { year: '2010' })), 40000);
  });

  it('is divided by the percentage of each age that is female', () => {
    for (const text of [
      'age,population,% female / 0-4,2000,49 / 5-9,1000,50 / 10+,1000,55',
      'age,Total population,Male (%),Female (%) / 0-4,2000,51,49 / 5-9,1000,50,50 / 10+,1000,45,55',
    ]) {
      const { male, female } = pyramid(table(text)).solution.frames()[0].pyramid;
      assert.deepEqual(
        [male, female],
        [
          [1020, 500, 450],
          [980, 500, 550],
        ],
      );
    }
  });

  it('has men under V where its ages are Spanish, and under M where they are Dutch', () => {
    const menIn = (age) => pyramid(table(`${age},V,M / 0-4,1,2 / 5-9,1,2`)).solution.frames()[0].pyramid.male[0];
    assert.deepEqual(['Edad', 'Leeftijd'].map(menIn), [1, 2]);
  });

  it('takes migrants in their own unit', () => {
    const grown = (unit, migrants) =>
      peopleIn(
        pyramid(table(`age,people (thousands),net migration${unit} / 0-4,100,${migrants} / 5+,900,${migrants}`), {
          year: '2030',
        }),
      );
    close(grown(' (persons)', 5000), grown('', 5));
  });
});

describe('it is said', () => {
  const cases = {
    'that rates of migration are not used': [
      pyramid,
      'age,people,net migration rate / 0-4,10,0.01 / 5+,20,0.01',
      /“net migration rate” is not used/,
    ],
    'that a third sex is not drawn': [
      pyramid,
      'age,male,female,other / 0-4,10,10,1 / 5+,20,20,3',
      /“other” is not used/,
    ],
    'that unknown sexes are left out': [
      pyramid,
      'age,sex,people / 0-4,male,9 / 5+,male,9 / 0-4,female,9 / 5+,female,9 / 0-4,unknown,1 / 5+,unknown,1',
      /neither sex.* row 6/,
    ],
    'that a year’s old borders are left out': [
      pyramid,
      'Year Age Female Male / 1925- 0-4 9 9 / 1925- 5+ 9 9 / 1925+ 0-4 12 12 / 1925+ 5+ 12 12',
      /borders moved \(1925\)/,
    ],
    'that two countries are mixed': [
      pyramid,
      [
        'country,age,people / Japan,0-14,9 / Japan,15-29,9 / Japan,30+,9',
        'country,age,asfr / India,15-29,0.1 / India,30-44,0.05',
      ],
      /“Japan” and for “India”/,
    ],
    'that births in per cent add up to 100': [
      critical,
      'age,fertility (%) / 15-24,30 / 25-34,50 / 35-44,20',
      /adds up to 100%/,
    ],
    'that a population is assumed': [pyramid, 'age,mortality / 0,0.02 / 50,0.02', /No population .* assumed/],
    'that children ever born are not used': [
      critical,
      'age,mortality,children ever born / 0,0.01,0 / 20,0.01,1.2 / 40,0.05,3',
      /“children ever born” is not used/,
    ],
    'that a life expectancy at birth alone is not used': [
      critical,
      'age,ex,asfr / 0,70,0 / 20,,0.1 / 40,,0',
      /“ex” is not used/,
    ],
    'that counts beside the named ones are not used': [
      (texts) => pyramid(texts, { columns: 'male: m_d; female: w_d' }),
      'age,m_nd,w_nd,m_d,w_d / 0-4,1,2,30,40 / 5+,5,6,70,80',
      /“m_nd” is not used. “w_nd” is not used/,
    ],
    'that offspring at pivotal ages are daughters': [
      leslie,
      'x,lx,mx / 0.5,0.9,0 / 1.5,0.5,2 / 2.5,0.2,3',
      /“mx” is taken as daughters/,
    ],
    'that the offspring of stages are daughters': [
      leslie,
      'stage,survival,offspring / egg,0.5,0 / adult,0.5,3',
      /“offspring” is taken as daughters/,
    ],
    'that offspring from age 1 are daughters': [
      leslie,
      'age,survival,offspring / 1,0.5,0 / 2,0.5,3 / 3,0,2',
      /“offspring” is taken as daughters/,
    ],
    'that a year in a title is not taken': [
      pyramid,
      'Census 2011 / age,male,female / 0-4,1,2 / 5+,3,4',
      /No year was found in the rows or columns/,
    ],
    'that the oldest die by the trend': [critical, 'age,qx / 0,0.1 / 40,0.6 / 80,1', /From age 80/],
    'that mortality ending in 1 may be qₓ': [
      critical,
      'age,mortality / 0,0.01 / 40,0.05 / 80,1',
      /columns="qx: mortality"/,
    ],
  };
  for (const [name, [element, texts, said]] of Object.entries(cases))
    it(name, () => {
      const { notes, warnings } = element([texts].flat().map(table));
      assert.match(notes + warnings, said);
    });
});

it('initial numbers start a matrix', () => {
  for (const heading of ['initial number', 'n0'])
    assert.deepEqual(
      leslie(table(`age,survival,fecundity,${heading} / 0,.5,0,10 / 1,.5,2,30 / 2,0,1,5`)).solution.start,
      [10, 30, 5],
    );
});

it('birth rates by year, with the ages across, are no matrix', () => {
  const text = table('Year,15-19,20-24,25-29,30-34,35-39 / 1990,80,200,200,100,50 / 2000,40,110,130,90,30');
  assert.match(leslie(text, { where: '2000' }).notes, /per 1,000/);
});
