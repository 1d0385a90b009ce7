import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { oneYear, pick } from '../../../dist/esm/tables/read-by-age.js';
import { fertilityFrom } from '../../../dist/esm/tables/rates/fertility.js';
import { mortalityFrom } from '../../../dist/esm/tables/rates/life-table.js';
import { cellsOf } from '../../../dist/esm/tables/series.js';
import { MORTALITY } from '../../../dist/esm/tables/quantities.js';
import { survivors } from '../../../dist/esm/models/schedules/life-table.js';
import { SPANISH, assertClose, dataIn, refuses } from './reading.js';

const AGES = [0, 15, 30, 45];
const DEATHS = { ages: AGES, rates: [0.004, 0.002, 0.003, 0.04] };
const BIRTHS = { ages: [...AGES, 60], rates: [0, 0.12, 0.06, 0, 0] };
const ROWS = '0,0.004,0\n15,0.002,0.12\n30,0.003,0.06\n45,0.04,0';
const PER_THOUSAND = '0,4,0\n15,2,120\n30,3,60\n45,40,0';
const PLAIN = `age,mortality,fertility\n${ROWS}`;
const continental = (text) => text.replaceAll(',', ';').replaceAll('.', ',');

const deathsIn = (data, sex = 'female') => mortalityFrom(oneYear(data, pick(data, MORTALITY, sex, undefined)), data);
const birthsIn = (data) => fertilityFrom(oneYear(data, pick(data, ['fertility'], 'female', undefined)));
function ratesIn(texts, options) {
  const data = dataIn(texts, options);
  return [deathsIn(data), birthsIn(data)];
}

describe('a table of rates', () => {
  const forms = {
    French: continental(`Groupe d’âges,Taux de mortalité,Taux de fécondité\n${ROWS}`),
    Spanish: continental(`Edad,Tasa de mortalidad (por mil),Nacimientos por 1 000 mujeres\n${PER_THOUSAND}`),
    Portuguese: continental(`Faixa etária,Taxa de mortalidade,Taxa específica de fecundidade\n${ROWS}`),
    Russian: continental(`Возраст (лет),Смертность ‰,Родившиеся на 1000 женщин\n${PER_THOUSAND}`),
    Chinese: `年龄，死亡率（‰），生育率（‰）\n${PER_THOUSAND.replaceAll(',', '，')}`,
    symbols: `x,nMx,f(x)\n${ROWS}`,
    'capitals and quotes': `\ufeff"AGE","DEATH RATE","AGE-SPECIFIC FERTILITY RATE"\r\n${ROWS.replace(/[\d.]+/g, '"$&"')}\r\n`,
    'spaces after commas': PLAIN.replaceAll(',', ', '),
    'tabs after commas': PLAIN.replaceAll(',', ',\t'),
    'spaces and decimal commas': continental(PLAIN).replaceAll(';', ' '),
    'spaces and ages in words':
      'age mortality fertility\nUnder 15 0.004 0\n15 to 29 0.002 0.12\n30 - 44 0.003 0.06\n45 and over 0.04 0',
    'aligned columns':
      'Age group    Death rate   Birth rate\n---------    ----------   ----------\n0 to 14      0.004        0\n15 to 29     0.002        0.12\n30 to 44     0.003        0.06\n45 or more   0.04         0',
    'R’s row numbers':
      '  age mortality fertility\n1   0     0.004      0.00\n2  15     0.002      0.12\n3  30     0.003      0.06\n4  45     0.040      0.00',
    Markdown: `| Age | Mortality | Fertility |\n|--|--:|--:|\n${ROWS.replace(/.+/g, '| $& |').replaceAll(',', ' | ')}`,
    'titles, a total and notes': `Table 2. Rates by age, 2020,,\nRevised 3 May 2021; see notes 1 and 2\n,,\n${PLAIN}\n,,\nTotal,0.01,2.7\n1,Provisional figures\nMean age,,28.1\nSource: census, 2020, 12`,
    'rows and columns in any order':
      'fertility,age,mortality\n0.06,30-44,0.003\n0,45+,0.04\n,0-14,0.004\n0.12,15-29,0.002',
    'a title over the rates': `,Fertility and mortality,\n${PLAIN}`,
    'powers of ten in the headings': `age,mortality (×10⁻³),fertility x 10^3\n${PER_THOUSAND}`,
    'a line of units': `Age,Mortality,Fertility\n(years),per 1000,per 1000 women\n${PER_THOUSAND}`,
    'a heading of two lines': `Age,"Deaths\nper 1,000","Births\nper 1,000"\n${PER_THOUSAND}`,
    'a base in the title': `Rates per 1000 in 2020\nage,mortality,fertility\n${PER_THOUSAND}`,
    'a title whose base is for one column':
      'Rates per 1000\nage,mortality,fertility\n0,0.004,0\n15,0.002,120\n30,0.003,60\n45,0.04,0',
    'per cent in the heading and the cells': 'age,mortality (%),fertility (%)\n0,0.4,0\n15,0.2,12%\n30,0.3,6%\n45,4,0',
    'sexes under a spanning heading': `Age,Mortality,,Fertility\n,Male,Female,\n${ROWS.replace(/^\d+/gm, '$&,0.5')}`,
    'sexes above symbols': `,Males,,Females,,\nage,mx,dx,mx,fx,dx\n${ROWS.replace(/^\d+(.*)/gm, (row, rest) => `${parseInt(row)},0.5,9${rest},9`)}`,
    'a heading in no language that we know': PLAIN.replace('age', 'Věk'),
    'the long form':
      'age,variable,value\n0,mortality,0.004\n15,mortality,0.002\n30,mortality,0.003\n45,mortality,0.04\n0,fertility,0\n15,fertility,0.12\n30,fertility,0.06\n45,fertility,0',
    JSON: JSON.stringify(
      AGES.map((age, i) => ({ age, mortality: DEATHS.rates[i], fertility: BIRTHS.rates[i] || undefined })),
    ).replace(':45', ':"45+"'),
  };
  for (const [name, text] of Object.entries(forms)) {
    it(`is read with ${name}`, () => assertClose(ratesIn(text), [DEATHS, BIRTHS]));
  }

  it('may be two tables, each with its own ages', () => {
    const texts = [`age,mortality,other\n${ROWS}`, 'age,asfr\n20-24,0.1\n25-29,0.2'];
    assertClose(ratesIn(texts), [DEATHS, { ages: [20, 25, 30], rates: [0.1, 0.2, 0] }]);
  });

  it('may be two tables side by side', () => {
    const text = 'age,mortality,,age,fertility\n0,0.01,,15,0.1\n50,0.1,,30,0.2';
    assertClose(ratesIn(text), [
      { ages: [0, 50], rates: [0.01, 0.1] },
      { ages: [15, 30, 45], rates: [0.1, 0.2, 0] },
    ]);
  });

  it('takes births to mothers "under 20" as those of ages 15 to 19', () => {
    assertClose(birthsIn(dataIn('age,fertility\nUnder 20,0.01\n20-24,0.1\n25+,0.2')).ages, [15, 20, 25, 30]);
  });

  it('reads a point as decimal in a comma-separated file, whatever the language', () => {
    const [series] = dataIn('"age","population"\n0,1.250\n5,2.500', { thousands: SPANISH }).series;
    assert.equal(cellsOf(series)[0].value(), 1.25);
  });
});

describe('where and columns', () => {
  const places = `Country,Time,age,mortality,fertility\n${['Chad,2020', 'Côte d’Ivoire,2015', 'Côte d’Ivoire,2020']
    .map((key, i) => (i < 2 ? `${key},0,0.5,0.1` : ROWS.replace(/^/gm, `${key},`)))
    .join('\n')}`;

  it('choose rows by a column’s name or meaning, whatever the case and accents', () => {
    assertClose(ratesIn(places, { where: { location: "cote d'ivoire", Year: '2020' } }), [DEATHS, BIRTHS]);
  });

  it('keep the rows under a place that is named only once', () => {
    const text = `Country,age,mortality,fertility\nNiger,0,0.5,0.1\nChad${ROWS.replace(/^/gm, ',')}`;
    assertClose(ratesIn(text, { where: { Country: 'Chad' } }), [DEATHS, BIRTHS]);
  });

  it('are asked for where there are several places or years', () => {
    refuses(() => ratesIn(places), 'severalGroups', { column: 'Country', text: 'Chad' });
    refuses(() => ratesIn(places, { where: { Country: 'Côte d’Ivoire' } }), 'severalGroups', { choices: '2015–2020' });
    refuses(() => ratesIn('Scenario,age,mortality\nlow,0,0.1\nhigh,0,0.2'), 'severalGroups', { column: 'Scenario' });
  });

  it('say what there is when they match nothing', () => {
    refuses(() => ratesIn(places, { where: { Country: 'Peru' } }), 'noRows', { choices: 'Chad, Côte d’Ivoire' });
    refuses(() => ratesIn(PLAIN, { where: { Town: 'Lima' } }), 'noSuchColumn', { name: 'where' });
    refuses(() => ratesIn(PLAIN, { columns: { mortality: 'Tod' } }), 'noSuchColumn', { name: 'columns' });
  });

  it('name columns in any language, in either order, with a base', () => {
    const columns = { age: 'Alter', Sterberate: 'mortality per 1000', fertility: 'Geburten ‰' };
    assertClose(ratesIn(`Alter,Sterberate,Geburten ‰\n${PER_THOUSAND}`, { columns }), [DEATHS, BIRTHS]);
  });

  it('choose between two columns of one kind', () => {
    const text = `age,mortality north,mortality south,fertility\n${ROWS.replace(/^\d+/gm, '$&,0.5')}`;
    refuses(() => ratesIn(text), 'twoColumns');
    assertClose(ratesIn(text, { columns: { mortality: 'mortality south' } }), [DEATHS, BIRTHS]);
  });
});

describe('a faulty table', () => {
  const faults = [
    ['a missing rate', PLAIN.replace('0.002', ''), 'missingValue', { row: 3, column: 'mortality' }],
    ['a missing birth rate at a fertile age', PLAIN.replace('0.06', 'NA'), 'missingValue', { row: 4 }],
    ['an age made a date', PLAIN.replace('\n15', '\n15-Oct'), 'ageIsDate', { row: 3 }],
    ['a mistyped last age', PLAIN.replace('45,0.04,0', '4S,0.04,'), 'notAge', { row: 5 }],
    ['a last row with no age', PLAIN.replace('45,', ','), 'notAge', { row: 5 }],
    ['words in the last row', PLAIN.replace('0.04,0', 'unknown,unknown'), 'notNumber', { row: 5 }],
    ['rates per 1,000 that do not say so', `age,mortality,fertility\n${PER_THOUSAND}`, 'rateTooHigh', { row: 2 }],
    ['a negative rate', PLAIN.replace('0.003', '-0.003'), 'tooSmall', { row: 4 }],
    ['decimal commas between commas', PLAIN.replace('0.12', '0,12'), 'rowLength', { row: 3 }],
    ['an age twice', `${PLAIN}\n45,0.05,0`, 'repeatedAge', { row: 6 }],
    ['a gap in the ages', 'age,mortality\n0-4,0.1\n10-14,0.1', 'agesDoNotMeet', { row: 3 }],
    ['no childhood', PLAIN.replace('0,0.004,0\n', ''), 'notFromBirth', { age: 15 }],
    ['immortals', PLAIN.replace('0.04,', '0,'), 'neverDie', { row: 5 }],
    ['years lived that rise', 'age,Lx\n0,990\n1,90\n2,950\n3,9000', 'survivorsRise', { row: 4 }],
    ['survivors who rise', 'age,lx\n0,1000\n1,900\n2,950', 'survivorsRise', { row: 4 }],
    ['no ages', 'Kind,mortality,other\nred,0.1,2\nblue,0.2,3', 'noAgeColumn', { text: 'Kind, mortality, other' }],
    ['unknown headings', `age,Tod,Geburt\n${ROWS}`, 'noKnownColumn', {}],
    ['a rate of migration', 'age,net migration rate\n0,1.5\n5,2', 'noKnownColumn', {}],
    ['headings alone', 'age,mortality,fertility\n', 'notTable', {}],
    ['over 50 MB', PLAIN.padEnd(50_000_001), 'tooLarge', {}],
  ];
  for (const [name, text, code, parts] of faults) {
    it(`is refused for ${name}`, () => refuses(() => ratesIn(text), code, parts));
  }
});

describe('a life table', () => {
  // A constant death rate of 0.02 gives l(x) = exp(−0.02x), and each of the other columns in closed form.
  const [rate, ages] = [0.02, [0, 10, 20, 30]];
  const alive = (age) => Math.exp(-rate * age);
  const columns = {
    mx: () => rate,
    qx: (age) => (age < 30 ? 1 - alive(10) : 1),
    px: (age) => (age < 30 ? alive(10) : 0),
    lx: (age) => 1e5 * alive(age),
    Lx: (age) => (1e5 * (alive(age) - (age < 30 ? alive(age + 10) : 0))) / rate,
    ex: () => 1 / rate,
  };
  const table = (names, headings = names) =>
    [['age', ...headings], ...ages.map((age) => [age, ...names.map((name) => columns[name](age))])].join('\n');
  const cases = [
    [['mx']],
    [['qx', 'ex']],
    [['px']],
    [['lx']],
    [['Lx']],
    [['mx', 'qx', 'lx', 'Lx']],
    [
      ['lx', 'Lx'],
      ['LX', 'LX'],
    ],
    [
      ['lx', 'Lx'],
      ['lx', 'lx'],
    ],
    [['lx'], ['Lx']],
    [['Lx'], ['nLx']],
    [['Lx'], ['Female Lx']],
    [['qx'], ['Probability of dying between ages x and x+n']],
    [['lx'], ['Number surviving to age x']],
    [['mx'], ['female mx']],
  ];
  for (const [names, headings = names] of cases) {
    it(`gives death rates from ${names} headed ${headings}`, () => {
      const found = survivors(deathsIn(dataIn(table(names, headings))), [...ages, 40]);
      [...ages, 40].forEach((age, i) => assert.ok(Math.abs(found[i] / alive(age) - 1) < 0.003, String(found)));
    });
  }

  it('asks what LX is when it could be either', () => {
    refuses(() => pick(dataIn(table(['Lx'], ['LX'])), ['lx', 'Lx'], undefined), 'ambiguousColumn', {
      choices: 'lx, Lx',
    });
  });
});
