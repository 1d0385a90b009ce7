// The less usual ways to type a number, a list, a path or a matrix.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { namesApart, readList } from '../../../dist/esm/input/list.js';
import { readMatrix } from '../../../dist/esm/input/matrices/matrix.js';
import { readNumber } from '../../../dist/esm/input/number.js';
import { readPath, writePath } from '../../../dist/esm/input/path.js';
import { ENGLISH, SPANISH, refuses } from '../tables/reading.js';

it('a number has at most 100 characters', () => {
  assert.equal(readNumber('5'.padStart(100, '0'), ENGLISH), 5);
  refuses(() => readNumber('5'.padStart(101, '0'), ENGLISH), 'notNumber');
});

describe('a list', () => {
  it('may be empty', () => assert.deepEqual(readList('[]', ENGLISH), []));

  it('may mix spaces with semicolons', () => assert.deepEqual(readList('1 2; 3 4', ENGLISH), [1, 2, 3, 4]));

  it('may have its names on a line above, as R prints them', () => {
    assert.deepEqual(namesApart('young old\n4 9'), { names: ['young', 'old'], list: '4 9' });
  });

  it('has no names unless each stands over one number', () => {
    for (const text of ['young old\n4 9 2', 'young old\n4 many', 'young old\n4 9\n2 1'])
      assert.deepEqual(namesApart(text), { list: text });
  });
});

describe('a path', () => {
  it('may be one number, in the reader’s language', () => assert.equal(readPath('1.500', SPANISH), 1500));

  it('is written as a number, or as years with their values', () => {
    assert.deepEqual(
      [
        2.1,
        [
          [1950, 6.5],
          [2050, 2],
        ],
      ].map(writePath),
      ['2.1', '1950: 6.5; 2050: 2'],
    );
  });
});

describe('a matrix', () => {
  const matrixIn = (text, language = ENGLISH) => readMatrix(text, language).matrix;

  it('takes commas that make it square as separators, even where the comma is decimal', () => {
    assert.deepEqual(matrixIn('1,4; 2,3', SPANISH), [
      [1, 4],
      [2, 3],
    ]);
  });

  it('keeps its labels where a blank row makes the sheet square', () => {
    assert.deepEqual(readMatrix('young,1,4\n,,\nold,0.5,0.2', ENGLISH), {
      matrix: [
        [1, 4],
        [0.5, 0.2],
      ],
      labels: ['young', 'old'],
    });
  });

  it('has entries up to 10¹⁵', () => {
    assert.equal(matrixIn('0 1e15; 1 0')[0][1], 1e15);
    refuses(() => matrixIn('0 2e15; 1 0'), 'tooBig', { row: 1, column: 2 });
  });

  it('is refused above 10 MB', () => refuses(() => matrixIn('1'.padEnd(10_000_001)), 'tooLarge', { most: 10 }));
});
