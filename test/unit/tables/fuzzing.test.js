// Damaged input to each parser gives results, or an error that names its cause.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { InputError } from '../../../dist/esm/input/errors.js';
import { readPairs } from '../../../dist/esm/input/pairs.js';
import { readFiles } from '../../../dist/esm/widget/tables/files.js';
import { sift } from '../../../dist/esm/tables/choosing/long-tables.js';
import { figure } from './figures.js';

const [seed, effort] = [Number(process.env.FUZZ_SEED ?? 1798), Number(process.env.FUZZ_EFFORT ?? 1)];
const check = (runs, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed, numRuns: runs * effort });

const element = fc.constantFrom(
  ['population-pyramid', { endYear: '2030' }],
  ['leslie-matrix', { steps: '2' }],
  ['critical-fertility', {}],
  ['life-table', {}],
  ['life-table', { without: 'male' }],
  ['age-adjustment', {}],
  ['lexis-diagram', {}],
  ['mortality-forecast', {}],
  ['extinction-risk', { runs: '100' }],
);
const where = fc.constantFrom('', '', '', 'A', '2020', 'Sex: male');

function assertSound([tag, attributes], texts, chosen = '') {
  const { error, results, sentence, notes, warnings } = figure(tag, texts, { ...attributes, where: chosen });
  assert.notEqual(error?.code, 'unsolvable', error?.message);
  assert.doesNotMatch(error?.message ?? `${sentence} ${notes} ${warnings}`, /undefined|NaN|Infinity|\[object/);
  for (const value of Object.values(results ?? {})) assert.ok(typeof value !== 'number' || Number.isFinite(value));
}

const edited = (samples, scrap) =>
  fc
    .tuple(fc.constantFrom(...samples), fc.array(fc.tuple(fc.nat(), fc.nat(5), scrap), { maxLength: 4 }))
    .map(([sample, edits]) =>
      edits.reduce(
        (text, [n, cut, put]) => text.slice(0, n % (text.length + 1)) + put + text.slice((n % (text.length + 1)) + cut),
        sample,
      ),
    );

const TABLES = [
  ';2010;;2020;\n;Men;Women;Men;Women\nTotal;6;9;6;9\n0-4;1;2;1;2\n5-9;2;3;2;3\n10+;3;4;3;4',
  'Place,Sex,0-4,5-9,10+,Unknown\nA,M,1,2,3,1\n,F,2,3,4,0\nB,M,5,5,5,0\n,F,6,6,6,0',
  'Age,People\nMales,\n0-4,1\n5+,2\nFemales,\n0-4,3\n5+,4',
  'Sex,People\n0-4,\nM,1\nF,2\n5-9,\nM,1\nF,2\n10+,\nM,1\nF,2',
  'unit,sex,age\\time\t2020 \nNR,M,Y_LT5\t10 e\nNR,M,Y_GE5\t: \nNR,F,Y_LT5\t11 \nNR,F,Y_GE5\t8 p',
  'Life table, Females\n  Year Age mx qx lx Lx ex\n 2020 0 0.02 0.26 1000 12959 50\n 2020 15 0.02 0.26 741 9600 50\n 2020 30+ 0.02 1 549 27441 50',
  'age,women,deaths,births\n0,100,2,0\n15,90,1,9\n30,80,2,4\n45,70,9,0',
  'x,ax,lx,Fx\n0,100,1,0\n1,50,0.5,120\n2,10,0.1,40',
  'stage,survival,duration,fecundity,N\negg,0.5,1,0,9\nadult,0.5,3,6,4',
  'age,nLx,daughters\n0,14,0\n15,13,0.05\n30,12,0.03\n45,10,0',
  '# sheet: Men\nage,n\n0,1\n5,2\n# sheet: Women\nage,n\n0,3\n5,4',
  'age,sex\n3,M\n41,F\n3,F\n17,M\n60,F\n22,M\n8,M\n41,F\n9,F',
  'age,ex\n0,60\n20,45\n40,28\n60,14',
  'age,qx,ax\n60,0.2,5\n70,0.4,5\n80,1,6',
  ',a,b,,start\na,0,4,,9\nb,1,0,,3\n\nyear,a,b\n0,9,3',
  'Year,N,Year,N\n2001,4,2004,9\n2002,5,2005,12\n2003,7,2006,13',
  'CHARSET="ANSI";\nSTUB="age";\nHEADING="sex";\nVALUES("age")="0-4","5+";\nVALUES("sex")="men","women";\nDATA=\n1 2\n3 ".";',
  'CHARSET="ANSI";\nSTUB="age";\nHEADING="sex";\nVALUES("age")="0-4","5+";\nVALUES("sex")="men","women";\nKEYS("age")=VALUES;\nDATA=\n"5+",1 2\n"0-4",3 4;',
];
const word = fc.constantFrom(
  ...',;\t\n "|-+./059:%',
  '',
  '\n\n',
  ',,',
  'total',
  'age',
  'male',
  '2020',
  '999',
  '1e308',
  '05-Sep',
  'under ',
  'lx',
  '男',
);

it('delimited text and PC-Axis', () =>
  check(1200, edited(TABLES, word), element, where, async (text, ...[one, chosen]) => assertSound(one, text, chosen)));

it('text that is sifted', () =>
  check(300, edited(TABLES, word), element, where, async (text, one, chosen) => {
    const passes = sift('long', readPairs(chosen), []);
    let next;
    try {
      while (!(next = passes.next()).done) {
        next.value.push(text);
        next.value.end();
      }
    } catch (fault) {
      return assert.ok(fault instanceof InputError, fault.stack);
    }
    return assertSound(one, [next.value], chosen);
  }));

it('JSON and JSON-stat', () => {
  const samples = [
    [
      { age: '0-4', male: { n: 1 }, female: { n: 2 } },
      { age: '5+', male: { n: 1 }, female: { n: 2 } },
    ],
    { columns: [{ text: 'age' }, 'people'], data: [{ key: ['0'], values: [1] }, [5, 2]] },
    { age: { 0: 0, 1: 5 }, people: { 0: 1, 1: 2 } },
    {
      id: ['age', 'sex'],
      size: [2, 2],
      value: [1, 2, 3, 4],
      dimension: {
        age: { category: { index: ['0-4', '5+'] } },
        sex: { label: 'Sex', category: { index: { M: 0, F: 1 }, label: { M: 'Men' }, unit: { M: {} } } },
      },
    },
  ];
  /** The same JSON with its nth value replaced. */
  const replaced = (json, n, other) =>
    JSON.parse(JSON.stringify(json, (key, value) => (key && n-- === 0 ? other : value)));
  const changed = fc
    .tuple(fc.constantFrom(...samples), fc.nat(25), fc.jsonValue({ maxDepth: 2 }))
    .map((parts) => JSON.stringify(replaced(...parts)));
  const broken = edited(
    samples.map((json) => JSON.stringify(json)),
    fc.constantFrom(...'{}[]",:0', 'null'),
  );
  return check(700, fc.oneof(changed, broken), element, async (text, one) => assertSound(one, text));
});

async function assertFileSound(bytes, one) {
  let sources;
  try {
    sources = await readFiles([new File([bytes], 'file')], 'en');
  } catch (fault) {
    return assert.ok(fault instanceof InputError, fault.stack);
  }
  return assertSound(one, sources, 'Norland');
}

const sample = (kind) => readFileSync(new URL(`../../samples/made-up.${kind}`, import.meta.url));
const WORKBOOK = sample('xlsx');

it('a workbook’s XML', () => {
  const parts = Object.entries(unzipSync(WORKBOOK)).filter(([name]) =>
    /sheet\d\.xml|workbook|shared|styles/.test(name),
  );
  const scrap = fc.constantFrom(
    ...'<>/"&9A',
    '',
    '</row>',
    '<c>',
    ' r="XFD9999999"',
    '&#xFFFFFFFF;',
    ' t="s"',
    '1e999',
  );
  const damaged = fc.oneof(
    ...parts.map(([name, bytes]) =>
      edited([Buffer.from(bytes).toString()], scrap).map((xml) => ({ [name]: strToU8(xml) })),
    ),
  );
  return check(100, damaged, element, (part, one) =>
    assertFileSound(zipSync({ ...Object.fromEntries(parts), ...part }, { level: 0 }), one),
  );
});

it('an OpenDocument spreadsheet’s XML', () => {
  const xml = Buffer.from(unzipSync(sample('ods'))['content.xml'])
    .toString()
    .replace(/^[^]*(?=<office:body)/, '');
  const scrap = fc.constantFrom(
    ...'<>/"&9',
    '',
    '</table:table-row>',
    ' table:number-columns-repeated="99999"',
    ' table:number-rows-repeated="999"',
    ' table:number-rows-spanned="-1"',
  );
  return check(100, edited([xml], scrap), element, (text, one) =>
    assertFileSound(zipSync({ 'content.xml': strToU8(text) }, { level: 0 }), one),
  );
});

it('bytes: plain, gzipped, zipped and .xls', () => {
  const files = [
    sample('xls'),
    Buffer.from(TABLES[0]),
    gzipSync(TABLES[0]),
    WORKBOOK,
    Buffer.from(TABLES[1], 'utf16le'),
  ];
  const damaged = fc
    .tuple(fc.constantFrom(...files), fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 }))
    .map(([file, edits]) => {
      const bytes = Buffer.from(file);
      for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
      return bytes;
    });
  return check(250, fc.oneof(damaged, fc.uint8Array({ maxLength: 60 })), element, assertFileSound);
});
