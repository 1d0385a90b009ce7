// The layouts are the publishers'. The numbers are made up.
import { lifeExpectancy } from '../../../dist/esm/models/schedules/index.js';
import { outlineOf } from '../../../dist/esm/tables/series.js';
import { close } from '../support/close.js';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { censusesIn } from '../../../dist/esm/elements/population-pyramid/tables/census.js';
import { pick } from '../../../dist/esm/tables/read-by-age.js';
import { womensFertility } from '../../../dist/esm/tables/rates/fertility.js';
import { mortalityFrom } from '../../../dist/esm/tables/rates/life-table.js';
import { cellsOf } from '../../../dist/esm/tables/series.js';
import { MORTALITY } from '../../../dist/esm/tables/quantities.js';
import { checkUsed } from '../../../dist/esm/tables/rates/births-and-deaths.js';
import { assertClose, dataIn, refuses } from './reading.js';

const deathsIn = (data, sex) => pick(data, MORTALITY, sex, undefined).map((series) => mortalityFrom(series, data));
const birthsIn = (data) =>
  pick(data, ['fertility'], 'female', undefined).map((series) => womensFertility(series, data, 0.5));
function pyramidsIn(data) {
  const { censuses, unit } = censusesIn(data);
  return censuses.map(({ year, pyramid }) => ({ year, unit, ...pyramid() }));
}
const padded = (rows) =>
  rows
    .map((row) =>
      row
        .split(' ')
        .map((cell) => cell.padStart(12))
        .join(''),
    )
    .join('\n');

describe('the Human Mortality Database', () => {
  const file = (title, ...rows) =>
    `Australia, ${title}\tLast modified: 26 Sep 2017;  Methods Protocol: v6 (2017)\n\n${padded(rows)}\n`;
  const SEXES = 'Year Age Female Male Total';

  it('gives death rates by sex, up to the last age that anyone reached', () => {
    const rows = [
      '1920 0 . . .',
      '1921 0 0.05 0.07 0.06',
      '1921 1-4 0.006 0.007 0.0065',
      '1921 5-109 0.02 0.03 0.025',
      '1921 110+ 2.5 . 2.5',
    ];
    const data = dataIn(file('Death rates (period 5x1), ', SEXES, ...rows), { where: { Year: '1921' } });
    assertClose(deathsIn(data, 'female'), [{ ages: [0, 1, 5, 110], rates: [0.05, 0.006, 0.02, 2.5] }]);
    assertClose(deathsIn(data, 'male'), [{ ages: [0, 1, 5], rates: [0.07, 0.007, 0.03] }]);
  });

  it('gives a life table’s sex in its title', () => {
    const rows = [
      'Year Age mx qx ax lx dx Lx Tx ex',
      '1921 0 0.05 0.04854 0.4 100000 4854 97088 4854388 48.54',
      '1921 1+ 0.02 1.00000 50 95146 95146 4757300 4757300 50.00',
    ];
    const data = dataIn(file('Life tables (period 1x1), Males', ...rows));
    close([deathsIn(data, 'male').map(lifeExpectancy), deathsIn(data, 'female')], [[48.54388], []], 1e-6);
  });

  it('gives populations, within the new borders where they moved', () => {
    const year = (name, n) => ['0', '1-4', '5-9', '10+'].map((age) => `${name} ${age} ${n}.00 ${2 * n}.00 ${3 * n}.00`);
    const data = dataIn(file('Population size (abridged)', SEXES, ...year('1925-', 100), ...year('1925+', 150)));
    assertClose(pyramidsIn(data), [{ year: 1925, unit: 1, width: 5, male: [600, 300, 300], female: [300, 150, 150] }]);
  });

  it('has files of deaths and exposures, which are not taken for populations', () => {
    for (const text of ['Deaths', 'Exposure to risk'])
      refuses(
        () => checkUsed(dataIn(file(`${text} (period 1x1), `, SEXES, '1921 0 10 11 21')), 'mortality'),
        'countsNotRates',
      );
  });
});

describe('the Human Fertility Database', () => {
  const file = (...rows) =>
    `United States, Period fertility rates by calendar year and age (Lexis squares, age in completed years (ACY))\nLast modified: 27/06/2022\n${padded(rows)}`;
  const BIRTHS = [{ ages: [12, 13, 14, 15], rates: [0.001, 0.02, 0.03, 0] }];
  const rows = ['1933 12- 0.00100', '1933 13 0.02000', '1933 14+ 0.03000'];

  it('gives birth rates from "12-"', () => assertClose(birthsIn(dataIn(file('Year Age ASFR', ...rows))), BIRTHS));

  it('gives one country of the pooled file by its code', () => {
    const text = file('Code Year Age ASFR', 'AUT 1933 12- 0.5', ...rows.map((row) => `USA ${row}`));
    refuses(() => birthsIn(dataIn(text)), 'severalGroups', { column: 'Code' });
    assertClose(birthsIn(dataIn(text, { where: { Code: 'USA' } })), BIRTHS);
  });

  it('gives birth orders', () => {
    const data = dataIn(file('Year Age ASFR ASFR1 ASFR2 ASFR3 ASFR4 ASFR5p', '1933 20 0.15 0.05 0.04 0.03 0.02 0.01'));
    assert.deepEqual(
      data.series.map((series) => [series.order, cellsOf(series)[0].value()]),
      [
        [undefined, 0.15],
        [1, 0.05],
        [2, 0.04],
        [3, 0.03],
        [4, 0.02],
        [5, 0.01],
      ],
    );
  });
});

describe('World Population Prospects', () => {
  const KEYS =
    '\ufeffSortOrder,LocID,Notes,ISO3_code,ISO2_code,SDMX_code,LocTypeID,LocTypeName,ParentID,Location,VarID,Variant,Time,MidPeriod';
  const file = (headings, rows, variant = 'Medium') =>
    [
      `${KEYS},${headings}`,
      ...[
        '148,,TCD,TD,148,4,Country/Area,911,Chad',
        '344,5,HKG,HK,344,4,Country/Area,906,"China, Hong Kong SAR"',
      ].flatMap((place) => rows.map((row) => `7,${place},2,${variant},2020,2020.5,${row}`)),
    ].join('\n');
  const where = { Location: 'China, Hong Kong SAR' };
  const population = file('AgeGrp,AgeGrpStart,AgeGrpSpan,PopMale,PopFemale,PopTotal', [
    '0-4,0,5,1.250,1.125,2.375',
    '5+,5,-1,7.500,8.125,15.625',
  ]);

  it('counts people in thousands', () => {
    assertClose(pyramidsIn(dataIn(population, { where, thousands: '.' })), [
      { year: 2020, unit: 1000, width: 5, male: [1.25, 7.5], female: [1.125, 8.125] },
    ]);
  });

  it('gives births per 1,000 women, in the medium variant unless another is chosen', () => {
    const parts = [
      'AgeGrp,AgeGrpStart,AgeGrpSpan,ASFR,PASFR,Births',
      ['15-19,15,5,50,20,12.5', '20-24,20,5,200,80,40.1'],
    ];
    const text = `${file(parts[0], ['15-19,15,5,60,20,15', '20-24,20,5,240,80,48'], 'High')}\n${file(...parts).replace(/.*\n/, '')}`;
    assertClose(birthsIn(dataIn(text, { where })), [{ ages: [15, 20, 25], rates: [0.05, 0.2, 0] }]);
    assertClose(birthsIn(dataIn(text, { where: { ...where, Variant: 'High' } }))[0].rates, [0.06, 0.24, 0]);
  });

  it('gives life tables for each sex', () => {
    const rows = ['1,Male', '2,Female', '3,Total'].flatMap((sex, i) => [
      `${sex},0,0,1,0.05${i},0.05,0.95,100000,5000,97000,0.9,5000000,50,0.4`,
      `${sex},1+,1,-1,0.02${i},1,0,95000,95000,4750000,0,4750000,50,50`,
    ]);
    const data = dataIn(file('SexID,Sex,AgeGrp,AgeGrpStart,AgeGrpSpan,mx,qx,px,lx,dx,Lx,Sx,Tx,ex,ax', rows), { where });
    assert.deepEqual(
      pick(data, ['mortality'], 'female').map((series) => outlineOf(series).numbers),
      [[0.051, 0.021]],
    );
  });
});

describe('an export from the UN Data Portal', () => {
  const HEADINGS =
    'IndicatorId,IndicatorName,IndicatorShortName,Source,SourceYear,Author,LocationId,Location,Iso2,Iso3,TimeId,Time,VariantId,Variant,SexId,Sex,AgeId,AgeStart,AgeEnd,Age,CategoryId,Category,EstimateTypeId,EstimateType,EstimateMethodId,EstimateMethod,Value';
  const file = (indicator, rows) =>
    [
      HEADINGS,
      ...rows.map(
        ([sex, age, value]) =>
          `46,"${indicator}",Short,World Population Prospects,2024,United Nations Population Division,148,Chad,TD,TCD,71,2020,4,Median,1,${sex},5,${parseInt(age)},9,${age},0,Not applicable,1,Model-based Estimates,2,Interpolation,${value}`,
      ),
    ].join('\n');
  const bySex = (scale) =>
    ['Male', 'Female', 'Both sexes'].flatMap((sex, i) => [
      [sex, '0-4', (i + 1) * scale],
      [sex, '5+', (i + 4) * scale],
    ]);

  it('counts persons', () => {
    assertClose(pyramidsIn(dataIn(file('Population by 5-year age groups and sex', bySex(1000)))), [
      { year: 2020, unit: 1, width: 5, male: [1000, 4000], female: [2000, 5000] },
    ]);
  });

  it('holds what its indicator names', () => {
    const deaths = dataIn(file('Age specific mortality rate m(x,n) - abridged', bySex(0.01)));
    assertClose([deathsIn(deaths, 'female'), pyramidsIn(deaths)], [[{ ages: [0, 5], rates: [0.02, 0.05] }], []]);
    const births = dataIn(file('Fertility rates by age of mother (5-year)', [['Both sexes', '20-24', 250]]));
    assertClose(birthsIn(births), [{ ages: [20, 25], rates: [0.25, 0] }]);
    refuses(
      () => checkUsed(dataIn(file('Deaths by age and sex - abridged', bySex(10))), 'mortality'),
      'countsNotRates',
    );
  });
});

describe('a population', () => {
  const forms = {
    'Age,M,F': 'Age,M,F\n0-4,120500,115200\n5-9,110300,108100\n10+,900,1000',
    'H and M for men and women': 'Edad;H;M\n0-4;120 500;115 200\n5-9;110 300;108 100\n10 y más;900;1 000',
    'commas for thousands between spaces': 'age male female\n0 120,500 115,200\n5 110,300 108,100\n10 900 1,000',
    'years of birth':
      'Année de naissance;Âge;Nombre d’hommes;Nombre de femmes\n2020;0;120500;115200\n2015;5;110300;108100\n2010;10;900;1000',
    'the men negative': 'age,men,women\n0,-120500,115200\n5,-110300,108100\n10,-900,1000',
    'percentages beside the counts':
      'Age,Male,Male %,Female,Female %,Total\n0,120500,52,115200,51,1\n5,110300,47,108100,48,1\n10,900,1,1000,1,1\nAll ages,231700,100,224300,100,3',
    'a row for each sex': 'sexo,idade,população\nH,0,120500\nH,5,110300\nH,10,900\nM,0,115200\nM,5,108100\nM,10,1000',
    'Russian headings': 'Возраст\tМужчины\tЖенщины\n0–4\t120500\t115200\n5–9\t110300\t108100\n10 и старше\t900\t1000',
    'Chinese headings':
      '年龄,合计,男,女\n总计,3,2,1\n0-4岁,1,120500,115200\n5-9岁,1,110300,108100\n10岁及以上,1,900,1000',
  };
  for (const [name, text] of Object.entries(forms)) {
    it(`is read with ${name}`, () => {
      assertClose(pyramidsIn(dataIn(text)), [
        { year: null, unit: 1, width: 5, male: [120500, 110300, 900], female: [115200, 108100, 1000] },
      ]);
    });
  }

  it('is in thousands or millions where a title or heading says so', () => {
    const unitOf = (top) => pyramidsIn(dataIn(`${top}\n0,1,2\n5,3,4`))[0].unit;
    assert.deepEqual(
      ['In thousands\nage,male,female', 'âge,hommes (millions),femmes (millions)', "age,Male ('000),Female ('000)"].map(
        unitOf,
      ),
      [1000, 1e6, 1000],
    );
  });

  it('is refused with a missing group, or sexes coded 0 and 1', () => {
    refuses(() => pyramidsIn(dataIn('age,male,female\n0,1,1\n5,1,1\n15,1,1\n20,1,1')), 'unevenGroups', { age: 5 });
    refuses(() => dataIn('sex,age,people\n0,0,1\n1,0,1'), 'notSex');
  });

  it('is read for each census in vega-datasets’ population.json', () => {
    const text = readFileSync(
      new URL('../../../node_modules/vega-datasets/data/population.json', import.meta.url),
      'utf8',
    );
    const records = JSON.parse(text);
    const counts = (year, sex) =>
      records.filter((one) => one.year === year && one.sex === sex).map(({ people }) => people);
    const years = [...new Set(records.map(({ year }) => year))];
    assert.deepEqual(
      pyramidsIn(dataIn(text)),
      years.map((year) => ({ year, unit: 1, width: 5, male: counts(year, 1), female: counts(year, 2) })),
    );
  });
});
