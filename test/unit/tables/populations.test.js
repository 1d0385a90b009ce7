import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { close } from '../support/close.js';
import { figure, pyramid } from './figures.js';
import { SPANISH } from './reading.js';

const firstOf = ({ solution }) => solution.frames()[0].pyramid;
const BOTH = { width: 5, male: [10, 9, 5], female: [11, 8, 6] };

describe('a population', () => {
  const forms = {
    'ages between the sexes': 'Male,Age,Female\n10,0-4,11\n9,5-9,8\n5,10+,6',
    'ages that fall, with a total': 'Age,Male,Female\n10+,5,6\n5-9,9,8\n0-4,10,11\nTotal,24,25',
    'a table for each sex, side by side':
      'Males,,,Females,\nAge,Number,,Age,Number\n0-4,10,,0-4,11\n5-9,9,,5-9,8\n10+,5,,10+,6',
    'ages that go on in a second column': 'Age,Male,Female,Age,Male,Female\n0-4,10,11,10+,5,6\n5-9,9,8,,,',
    'a row for each sex under its age':
      'Age,People\n0-4,21\nMales,10\nFemales,11\n5-9,17\nMales,9\nFemales,8\n10+,11\nMales,5\nFemales,6',
    'blocks that start with their totals':
      'Age,2020\nAll men,24\n0-4,10\n5-9,9\n10+,5\nAll women,25\n0-4,11\n5-9,8\n10+,6',
    'headings of several words between spaces':
      'Age group Males Females\nUnder 5 10 11\n5 to 9 9 8\n10 and over 5 6\nAll ages 24 25',
    'ages packed into codes': 'POP.0004.MA,POP.0004.FE,POP.0509.MA,POP.0509.FE,POP.10UP.MA,POP.10UP.FE\n10,11,9,8,5,6',
    'a row that numbers the columns': 'Age,Men,Women\n1,2,3\n0-4,10,11\n5-9,9,8\n10+,5,6',
    'a code for all ages': 'SEX,AGE,POP\n1,0,10\n1,5,9\n1,10,5\n1,999,24\n2,0,11\n2,5,8\n2,10,6\n2,999,25',
    'urban and rural beside their total':
      'Age,Rural men,All men,Urban men,Rural women,All women,Urban women\n0,3,10,7,4,11,7\n5,2,9,7,2,8,6\n10,1,5,4,1,6,5',
    'one sex beside the total': 'Age,Total,Women\n0,21,11\n5,17,8\n10,11,6',
    'R’s count of rows':
      '"","sex","age","n"\n"1","M","[0,5)",10\n"2","M","[5,10)",9\n"3","M","[10,Inf)",5\n"4","F","[0,5)",11\n"5","F","[5,10)",8\n"6","F","[10,Inf)",6',
    'packed codes and flags':
      'unit,sex,age\\time\t2020 \nNR,M,Y_LT5\t10 e\nNR,M,Y5-9\t9 \nNR,M,Y_GE10\t5 bp\nNR,F,Y_LT5\t11 \nNR,F,Y5-9\t8 p\nNR,F,Y_GE10\t6 ',
    'an open class with no age': 'Sex,0-4,5-9,10-14,Open-ended age class\nMales,10,9,:,5\nFemales,11,8,:,6',
  };
  for (const [name, text] of Object.entries(forms)) {
    it(`is read with ${name}`, () => {
      const made = pyramid(text);
      assert.deepEqual([firstOf(made), made.warnings], [BOTH, '']);
    });
  }

  it('has its age groups back where a spreadsheet made dates of them, if they fill a gap', () => {
    for (const [first, second] of [
      ['05-Sep', 'Oct-14'],
      ['9 mai', 'oct.-14'],
      ['5/9/2024', '10/1/2014'],
      ['2024-09-05', '2014-10-01'],
    ]) {
      const made = pyramid(`Age,Men\n0-4,4\n${first},3\n${second},2\n15+,1`);
      assert.deepEqual(firstOf(made).male, [4, 3, 2, 1], first);
      assert.match(made.notes, /taken for the ages 5–9/);
    }
  });

  it('takes the sexes of any other language from `sexes`', () => {
    const sexes = 'male: Muži; female: Ženy';
    const texts = [
      'Věk;Muži;Ženy\ndo 5 let;10;11\n5 až 9 let;9;8\n10 a více;5;6\nCelkem;24;25',
      ';0-4;5-9;10+\nMuži;10;9;5\nŽeny;11;8;6',
    ];
    for (const text of texts) assert.deepEqual(firstOf(pyramid(text, { sexes })), BOTH);
  });

  it('is of one sex, which is drawn but not projected', () => {
    const { results, sentence, solution } = pyramid('Women\nAge,Number\n0-4,30\n5-9,10');
    assert.deepEqual(
      [results.population, solution.kind, sentence],
      [40, 'observed', 'There are 40 women and girls, half of them under 3.3.'],
    );
  });

  it('is of both sexes together, and says how it divides them for a projection', () => {
    const { results, notes, solution } = pyramid('Age,Residents\n0-4,30\n5-9,10');
    assert.deepEqual([results.population, solution.sexes], [40, 'together']);
    assert.match(notes, /as many men as women/);
  });

  it('is in shares, and is then not called people', () => {
    for (const text of ['Age,M,F\n0,0.3,0.3\n5,0.2,0.2', 'Age,Men (%),Women (%)\n0,30,30\n5,20,20'])
      assert.match(pyramid(text).sentence, /Half of the people are under 4\.2\.$/);
  });

  it('is spread by the year where its groups are unequal', () => {
    const made = pyramid('Age,Men,Women\n0-14,150,150\n15-64,1000,1000\n65+,50,50');
    close([firstOf(made).male[14], firstOf(made).male[15], made.results.medianAge], [10, 20, 37.5]);
  });

  it('leaves out empty years and unknown ages, and says so', () => {
    const { solution, notes } = pyramid('Age,1910,1915,1920\n0-4,5,..,6\n5+,7,..,8\nUnknown,3,..,1');
    assert.deepEqual(
      solution.frames().map(({ year }) => year),
      [1910, 1920],
    );
    assert.match(notes, /no counts are left out: 1915.*unknown age are left out \(3\)/);
  });

  it('is in thousands where it has three decimals, and says so', () => {
    const { solution, notes } = pyramid('age,men,women\n0,1.250,1.125\n5,0.503,0.625');
    assert.equal(solution.unit, 1000);
    assert.match(notes, /taken as thousands/);
  });

  it('has its thousands told by a whole number among them, whatever the language', () => {
    for (const thousands of [',', SPANISH])
      assert.equal(pyramid('Edad;H;M\n0;120.500;115.200\n5;900;1.000', {}, thousands).results.population, 237_600);
  });
});

describe('choosing', () => {
  const rows = (place, n) =>
    [2010, 2020].flatMap((year) => ['0-4', '5+'].map((age) => `${place},${year},${age},${n + year - 2010}`));
  const table = (...places) =>
    ['Country,Year,Age,People', ...places.flatMap(([place, n]) => rows(place, n))].join('\n');
  const SUDANS = table(['Sudan', 7], ['South Sudan', 3]);

  it('takes bare values, in any order', () =>
    assert.equal(pyramid(SUDANS, { where: '2020; sudan' }).results.population, 34));

  it('never finds a place within the name of another', () => {
    assert.equal(
      figure('population-pyramid', table(['South Sudan', 3], ['Chad', 1]), { where: 'Sudan' }).error.code,
      'noRows',
    );
  });

  it('holds every table to the place, so that one country’s people never get another’s deaths', () => {
    const deaths = 'Location,age,mortality\nChad,0,0.01\nChad,5,0.02';
    assert.equal(figure('population-pyramid', [SUDANS, deaths], { where: 'Sudan' }).error.code, 'noRows');
  });

  it('takes a place that is the sum of the others, and says which', () => {
    const { results, notes } = pyramid(table(['North', 20], ['The realm', 50], ['South', 30]), { where: '2010' });
    assert.equal(results.population, 100);
    assert.match(notes, /Country: The realm\./);
  });

  it('otherwise asks, and lists the choices', () => {
    const { error, choices } = figure('population-pyramid', SUDANS);
    assert.deepEqual(
      [error.code, choices[0]],
      ['severalGroups', { name: 'Country', values: ['Sudan', 'South Sudan'], chosen: null }],
    );
  });
});

describe('the reading', () => {
  const text =
    'Land,Age,"Men (thousands)","Women (thousands)",Ratio\nA,0-4,1,2,0.5\nA,5+,3,4,0.7\nA,Total,4,6,0.6\nB,0-4,5,6,0.8\nB,5+,7,8,0.9';
  const [table] = pyramid(text, { where: 'Land: A' }).tables;

  it('has each column’s role and unit', () => {
    assert.deepEqual(
      table.columns.map(({ heading, role, sex, unit, used }) => [heading, role, sex, unit, used]),
      [
        ['Age', 'age', null, 1, true],
        ['Men (thousands)', 'population', 'male', 1000, true],
        ['Women (thousands)', 'population', 'female', 1000, true],
        ['Land', 'place', null, 1, true],
        ['Ratio', 'other', null, 1, false],
      ],
    );
  });

  it('has the rows that are left out, and the table without those of other places', () => {
    assert.deepEqual(table.leftOut, [
      { reason: 'total', count: 1, labels: ['Total'] },
      { reason: 'notChosen', count: 2, labels: [] },
    ]);
    assert.equal(table.text, text.replaceAll('"', '').replace(/\nB.*/g, ''));
  });
});
