import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { close } from '../support/close.js';
import { critical, figure, leslie, pyramid } from './figures.js';
import { SPANISH, textOf } from './reading.js';

/** Written by LibreOffice 7.4. In "Census" a cell is 1000 × its place + 100 × its column + its age group, from 0. */
const WORKBOOK = readFileSync(new URL('../../samples/made-up.xlsx', import.meta.url));

/** The same, as LibreOffice 7.4 saves it in the other two formats. */
const SAVED_AS = Object.fromEntries(
  ['ods', 'xls'].map((kind) => [kind, readFileSync(new URL(`../../samples/made-up.${kind}`, import.meta.url))]),
);

const firstOf = (...parts) => pyramid(...parts).solution.frames()[0].pyramid;
const BOTH = { width: 5, male: [10, 9, 5], female: [11, 8, 6] };
const AGES = ['0-4', '5-9', '10+'];
const byAge = (valueOf) => Object.fromEntries(AGES.map((age, x) => [age, valueOf(x)]));
const records = (sex) => AGES.map((age, x) => ({ age, people: BOTH[sex][x] }));

describe('JSON', () => {
  const category = { index: { M: 0, F: 1 }, label: { F: 'Naiset', M: 'Miehet' } };
  const dimension = {
    s: { label: 'Sukupuoli', category },
    a: { category: { index: ['Y_LT5', 'Y5-9', 'Y_GE10'] } },
    geo: { category: { label: { X: 'Norland' } } },
  };
  const [id, size, value] = [
    ['geo', 's', 'a'],
    [1, 2, 3],
    [...BOTH.male, ...BOTH.female],
  ];
  const forms = {
    'nested records': AGES.map((age, x) => ({
      age,
      male: { people: BOTH.male[x], percent: 1 },
      female: { people: BOTH.female[x], percent: 2 },
    })),
    'lists under keys': { name: 'Norland', male: records('male'), female: records('female') },
    'keys all the way down': { 2020: { male: byAge((x) => BOTH.male[x]), female: byAge((x) => BOTH.female[x]) } },
    'a list for each column': { age: AGES, male: BOTH.male, female: BOTH.female },
    'pandas’ columns': { age: { ...AGES }, male: { ...BOTH.male }, female: { ...BOTH.female } },
    'rows under headings': [['age', 'male', 'female'], ...AGES.map((age, x) => [age, BOTH.male[x], BOTH.female[x]])],
    'a page of a service’s answer': [
      { page: 1, per_page: 1000 },
      ['male', 'female'].flatMap((sex) => records(sex).map((record) => ({ sex, ...record }))),
    ],
    'JSON-stat 2': { version: '2.0', class: 'dataset', id, size, dimension, value },
    'JSON-stat 1, with its values by position': {
      dataset: { dimension: { ...dimension, id, size }, value: { ...value } },
    },
  };
  for (const [name, json] of Object.entries(forms))
    it(`is read as ${name}`, () => assert.deepEqual(firstOf(JSON.stringify(json)), BOTH));

  it('may be in Markdown’s fence, and have Python’s NaN', () => {
    const text = '```json\n[{"age": 0, "people": 3, "note": NaN}, {"age": 5, "people": 4, "note": "NaN"}]\n```';
    assert.equal(figure('population-pyramid', text).results.population, 7);
  });

  it('is named as the fault when it is cut short', () => {
    const { code, message } = figure('population-pyramid', '[{"age": 0, "people": 3}, {"age').error;
    assert.deepEqual([code, /JSON is cut short/.test(message)], ['notTable', true]);
  });

  it('has a decimal point in every language', () => {
    close(pyramid('[{"age":0,"people":1.125},{"age":5,"people":2.375}]', {}, SPANISH).results.population, 3.5);
  });
});

describe('a PC-Axis file', () => {
  const file = (keys, data) =>
    `CHARSET="ANSI";\nLANGUAGE="en";\nTITLE="Population by age"\n" and sex";\nSTUB="sex";\nSTUB[sv]="kön";\nHEADING="age";\nVALUES("sex")="men","women";\nVALUES("age")="0-4 years","5-9 years",\n"10+ years";\n${keys}DATA=\n${data};`;

  it('has its values in the order of its variables', () => assert.deepEqual(firstOf(file('', '10 9 5\n11 8 6')), BOTH));

  it('may key its rows, in any order', () =>
    assert.deepEqual(firstOf(file('CODES("sex")="1","2";\nKEYS("sex")=CODES;\n', '"2",11 8 6\n"1",10 9 5')), BOTH));

  it('is refused if it is cut short', () =>
    assert.match(figure('population-pyramid', file('', '10 9 5\n11')).error.message, /PC-Axis file is cut short/));
});

describe('a JSON-stat collection', () => {
  const dataset = (label, sex) => ({
    class: 'dataset',
    label,
    id: ['age'],
    size: [3],
    dimension: { age: { category: { index: AGES } } },
    value: BOTH[sex],
  });
  const collection = (...item) => JSON.stringify({ version: '2.0', class: 'collection', link: { item } });

  it('has a sheet for each dataset', () =>
    assert.deepEqual(firstOf(collection(dataset('Men', 'male'), dataset('Women', 'female'))), BOTH));

  it('is refused if it only links to them', () =>
    assert.match(
      figure('population-pyramid', collection({ class: 'dataset', href: 'men.json' })).error.message,
      /only links/,
    ));
});

it('a flag may say why a number is confidential', () =>
  close(pyramid('age\tpeople\n0-4\t123 p@C\n5+\t7 @C').results.population, 130));

it('more than 5,000 columns are refused as columns', () =>
  assert.match(
    figure('population-pyramid', ['age', 0, 5].map((age) => age + ',1'.repeat(5000)).join('\n')).error.message,
    /5,001 columns are too many/,
  ));

describe('a workbook', () => {
  it('is read through its merged cells, dates and sums, from each sheet that is not hidden', async () => {
    const text = await textOf(WORKBOOK);
    const made = pyramid(text, { where: 'Sudmark; 2020' });
    assert.deepEqual(made.solution.frames()[0].pyramid, {
      width: 5,
      male: [2200, 2201, 2202, 2203],
      female: [2300, 2301, 2302, 2303],
    });
    assert.equal(made.warnings, '');
    // Cells in per cent under a heading in per cent are not divided twice.
    const { system, beta } = critical(text, { where: 'Rates', initial: 'young' }, SPANISH).solution;
    close([...system.mortality.rates, beta], [0.004, 0.002, 0.003, 0.04, 15 * 0.185]);
  });

  for (const [kind, bytes] of Object.entries(SAVED_AS))
    it(`gives the same people when it is saved as .${kind}`, async () => {
      const text = await textOf(bytes);
      assert.deepEqual(firstOf(text, { where: 'Sudmark; 2020' }), {
        width: 5,
        male: [2200, 2201, 2202, 2203],
        female: [2300, 2301, 2302, 2303],
      });
    });

  it('has its cells in per cent read from .ods, and doubted from .xls, which does not mark them', async () => {
    const read = async (kind) => critical(await textOf(SAVED_AS[kind]), { where: 'Rates', initial: 'young' });
    close((await read('ods')).solution.system.mortality.rates, [0.004, 0.002, 0.003, 0.04]);
    assert.match((await read('xls')).warnings, /“Death rate \(%\)” is read as per cent, but none of it is above 1/);
  });

  it('is as wide as its table, whatever stands far to the right of it', async () => {
    const parts = unzipSync(WORKBOOK);
    const sheet = Buffer.from(parts['xl/worksheets/sheet2.xml'])
      .toString()
      .replace(/<row r="(\d+)".*?(?=<\/row>)/g, '$&<c r="XFD$1" t="inlineStr"><is><t>a</t></is></c>');
    const text = await textOf(zipSync({ ...parts, 'xl/worksheets/sheet2.xml': strToU8(sheet) }));
    assert.ok(text.split('\n').every((line) => line.split('\t').length < 100));
    assert.deepEqual(firstOf(text, { where: 'Sudmark; 2020' }).male, [2200, 2201, 2202, 2203]);
  });

  it('names the sheet’s own row in a message', async () => {
    const parts = unzipSync(WORKBOOK);
    const sheet = Buffer.from(parts['xl/worksheets/sheet2.xml']).toString().replace('<v>1003</v>', '<v>-1003</v>');
    const text = await textOf(zipSync({ ...parts, 'xl/worksheets/sheet2.xml': strToU8(sheet) }));
    assert.match(
      figure('population-pyramid', text, { where: 'Norland; 2010' }).error.message,
      /row 9, column 2010 Men/,
    );
  });

  it('keeps its sheets in the text that pages and links store', () => {
    const stored =
      '# sheet: Men\nAge\tPeople\n0-4\t10\n5-9\t9\n10+\t5\n# sheet: Women\nAge\tPeople\n0-4\t11\n5-9\t8\n10+\t6';
    assert.deepEqual(firstOf(stored), BOTH);
    close(leslie('# sheet: Notes\nA beetle\n# sheet: Matrix\n0\t4\n1\t0').results.lambda, 2);
  });

  it('is refused by name when it is damaged, of whichever kind', async () => {
    for (const bytes of [
      WORKBOOK.subarray(0, 2000),
      Buffer.from('d0cf11e0a1b11ae1', 'hex'),
      zipSync({ 'content.xml': strToU8('<a/>') }),
    ])
      await assert.rejects(textOf(bytes), { code: 'workbook' });
  });
});

describe('an archive', () => {
  const csv = (sex) => strToU8(`age,people\n${AGES.map((age, x) => `${age},${BOTH[sex][x]}`).join('\n')}`);

  it('gives each text file as a sheet', async () => {
    assert.deepEqual(
      firstOf(
        await textOf(
          zipSync({ 'data/men.csv': csv('male'), 'data/women.csv': csv('female'), 'logo.png': strToU8('x') }),
        ),
      ),
      BOTH,
    );
  });

  it('is not inflated past the limit, even if its directory lies', async () => {
    const zeros = new Uint8Array(60_000_000);
    const honest = zipSync({ 'big.csv': zeros }, { level: 1 });
    const lying = Buffer.from(honest);
    lying.writeUInt32LE(10, lying.lastIndexOf('PK\x01\x02') + 24);
    for (const [bytes, mostSteps] of [
      [honest, 0],
      [lying, 3],
      [gzipSync(zeros, { level: 1 }), 200],
    ]) {
      let steps = 0;
      await assert.rejects(textOf(bytes, { limit: 1_000_000, step: () => void steps++ }), { code: 'tooLarge' });
      assert.ok(steps <= mostSteps, String(steps));
    }
  });
});

it('a web page is named as one, by every element', () => {
  for (const tag of ['population-pyramid', 'leslie-matrix'])
    assert.equal(figure(tag, '\n<!DOCTYPE html>\n<html><body>404 Not found</body></html>').error.code, 'webPage');
});
