import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { sourceOf } from '../../../dist/esm/elements/leslie-matrix/read-source.js';
import { censusesIn } from '../../../dist/esm/elements/population-pyramid/tables/census.js';
import { problems } from '../../../dist/esm/i18n/messages/problems.js';
import { tableFaults } from '../../../dist/esm/i18n/messages/table-faults.js';
import { tables } from '../../../dist/esm/i18n/messages/tables.js';
import { InputError } from '../../../dist/esm/input/errors.js';
import { readList } from '../../../dist/esm/input/list.js';
import { readMatrix, writeMatrix } from '../../../dist/esm/input/matrices/matrix.js';
import { readNumber, writeNumber } from '../../../dist/esm/input/number.js';
import { readPairs, writePairs } from '../../../dist/esm/input/pairs.js';
import { readNames, writeNames } from '../../../dist/esm/input/names.js';
import { readPath, writePath } from '../../../dist/esm/input/path.js';
import { ENGLISH, FRENCH, SPANISH, dataIn, tablesOf } from './reading.js';

const check = (numRuns, ...parts) => fc.assert(fc.property(...parts), { seed: 1945, numRuns });
const language = fc.constantFrom(ENGLISH, SPANISH, FRENCH);
// Thousandths, such as 1.234, are the numbers that a language could take for thousands.
const amount = fc.oneof(
  fc.nat(3),
  fc.nat(999_999).map((n) => n / 1000),
  fc.double({ min: 0, max: 1e15, noNaN: true }),
);
const squareOf = (cell) =>
  fc
    .integer({ min: 1, max: 5 })
    .chain((n) => fc.array(fc.array(cell, { minLength: n, maxLength: n }), { minLength: n, maxLength: n }));
const name = fc
  .array(fc.constantFrom(...'abé男 12,;:"“”\'#%&([-+'), { maxLength: 6 })
  .map((letters) => `s${letters.join('')}`.replace(/ +/g, ' ').trim());

describe('what we write reads back, in every language,', () => {
  it('for numbers and lists', () => {
    check(300, fc.array(amount, { minLength: 1 }), language, (list, mark) => {
      assert.equal(readNumber(writeNumber(-list[0]), mark), 0 - list[0]);
      assert.deepEqual(readList(list.map(writeNumber).join(' '), mark), list);
    });
  });

  it('for paths', () => {
    check(
      200,
      fc.uniqueArray(fc.tuple(fc.nat(3000), amount), { minLength: 1, selector: ([year]) => year }),
      language,
      (path, mark) => {
        path.sort(([a], [b]) => a - b);
        assert.deepEqual(readPath(writePath(path), mark), path);
      },
    );
  });

  it('for names and pairs', () => {
    check(500, fc.array(name, { minLength: 1 }), (names) => {
      const pairs = names.map((one) => [one, '3%']);
      assert.deepEqual([readNames(writeNames(names)), readPairs(writePairs(pairs), '')], [names, pairs]);
    });
  });

  it('for matrices, with and without labels', () => {
    const names = fc.oneof(
      fc.constant(undefined),
      fc.constant(['0', '5', '10', '15', '20+']),
      fc.uniqueArray(name, { minLength: 5 }),
    );
    check(1000, squareOf(amount), names, language, (matrix, all, mark) => {
      const labelled = { matrix, labels: all?.slice(0, matrix.length) };
      assert.deepEqual(readMatrix(writeMatrix(labelled), mark), labelled);
    });
  });
});

describe('a matrix as a spreadsheet saves it', () => {
  const dialect = fc.constantFrom(
    ['en', ','],
    ['en', '\t'],
    ['en', ' '],
    ['fr', ';'],
    ['fr', '\t'],
    ['fr', ' '],
    ['es', ';'],
    ['pt', '\t'],
    ['ru', ';'],
  );
  const cell = fc.oneof(
    fc.nat(3),
    fc.nat(999).map((n) => n / 1000),
    fc.nat(99_999).map((n) => n / 1000),
  );

  it('is read in that spreadsheet’s language', () => {
    check(
      1000,
      squareOf(cell).filter(({ length }) => length > 1),
      dialect,
      fc.boolean(),
      (matrix, [locale, separator], isLabelled) => {
        const format = new Intl.NumberFormat(locale);
        const labels = matrix.map((_, i) => `stage${i}`);
        const rows = matrix.map((row, i) => [...(isLabelled ? [labels[i]] : []), ...row.map(format.format)]);
        const text = [...(isLabelled ? [['', ...labels]] : []), ...rows].map((row) => row.join(separator)).join('\r\n');
        assert.deepEqual(readMatrix(text, format.format(1e6)[1]).matrix, matrix);
      },
    );
  });
});

describe('damaged input gives finite numbers or a named error', () => {
  const SAMPLES = [
    'A = [0 1 5; .3 0 0; 0 .5 0]',
    'matrix(c(0,1,2,3), 2, byrow=TRUE)',
    '\\begin{pmatrix}0&1\\\\2&3\\end{pmatrix}',
    ',a,b\na,0,1\nb,0.5,0',
    '  a b\na 0 1\nb 0.5 0',
    'x,lx,mx\n0,1,0\n1,0.5,1\n2+,0.4,3',
    'age;qx;fertility\n0;0,1;0\n15;0,1;0,1\n30+;1;0',
    'age Lx asfr\n0 900 0\n10 800 0.1\n20 700 0.1\n30 900 0',
    'age,survival,fertility,population\n0,0.3,0,5\n1,0.5,1,5',
    'year,age,M,F\n2020,0-4,1,2\n2020,5+,3,4',
    '[{"age":0,"male":1,"female":2},{"age":5,"male":1,"female":2}]',
    '1950: 6.5; 2050: 2',
  ];
  const scrap = fc.constantFrom(
    ...',;\t\n "|[](){}&\\%-+./0159#',
    '',
    'NA',
    'age',
    'total',
    'mx',
    'male',
    '1e308',
    '1e-320',
    '\n\n',
    '0,0',
  );
  const damaged = fc
    .tuple(fc.constantFrom(...SAMPLES), fc.array(fc.tuple(fc.nat(), fc.nat(4), scrap), { maxLength: 4 }))
    .map(([sample, edits]) =>
      edits.reduce(
        (text, [n, cut, put], _, __, at = n % (text.length + 1)) => text.slice(0, at) + put + text.slice(at + cut),
        sample,
      ),
    );

  function assertSound(read) {
    try {
      JSON.stringify(read(), (_, value) => (assert.ok(typeof value !== 'number' || Number.isFinite(value)), value));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const message = { ...problems, ...tables, ...tableFaults }[error.details.wording ?? error.code];
      for (const [, blank] of message.matchAll(/\{(\w+)\}/g))
        assert.doesNotMatch(String(error.details[blank]), /^(undefined|NaN|Infinity)$/);
    }
  }

  const readers = {
    'a list or a path': (text, mark) => (text.includes(':') ? readPath : readList)(text, mark),
    'a matrix': readMatrix,
    'a life table': (text, thousands) =>
      sourceOf(
        { femaleShare: 0.5 },
        { tables: tablesOf(text), thousands, originOf: () => 'default', data: () => dataIn(text, { thousands }) },
      ),
    'a population': (text, thousands) =>
      censusesIn(dataIn(text, { thousands, expected: 'people' })).censuses.map(({ pyramid }) => pyramid()),
  };
  for (const [kind, read] of Object.entries(readers)) {
    it(`as ${kind}`, () => check(2000, damaged, language, (text, mark) => assertSound(() => read(text, mark))));
  }
});
