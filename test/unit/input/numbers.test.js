import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ageIn } from '../../../dist/esm/tables/labels/ages.js';
import { readList } from '../../../dist/esm/input/list.js';
import { readNumber } from '../../../dist/esm/input/number.js';
import { readPath } from '../../../dist/esm/input/path.js';
import { ENGLISH, FRENCH, SPANISH, refuses } from '../tables/reading.js';

describe('a number', () => {
  // prettier-ignore
  const forms = [
    [0.035, ['0.035', ' .035 ', '0,035', '3.5%', '3,5\u202f%', '35‰', '7/200', '7 ⁄ 200', '3.5e-2', '3,5E−02', '3.5×10^-2', '3.5 × 10⁻²', '０．０３５', '３．５％', '”0.035″', '+0.035', '\u200e0.035']],
    [-0.005, ['−0.5%', '–0,005', '- 0.005']],
    [1234567.5, ['1,234,567.5', '1.234.567,5', '1 234 567,5', '1\u00a0234\u00a0567.5', '1’234’567.5', '12,34,567.5', '1_234_567.5']],
    [0.001234, ['1.234E-03', '1,234E-03', '1.234×10⁻³', '1,234 × 10^-3']],
    [0.5, ['½', '1/2', '50 %']],
    [1e6, ['10^6', '10⁶', '1e6', '1,000,000', '1.000.000']],
  ];
  for (const [value, texts] of forms) {
    it(`is ${value} in each spelling and language`, () => {
      for (const text of texts)
        for (const mark of [ENGLISH, SPANISH, FRENCH]) assert.equal(readNumber(text, mark), value, text);
    });
  }

  it('follows the language only where it could be read either way', () => {
    assert.deepEqual(
      [ENGLISH, SPANISH, FRENCH].map((mark) => readNumber('1,000', mark)),
      [1000, 1, 1],
    );
    assert.deepEqual(
      [ENGLISH, SPANISH, FRENCH].map((mark) => readNumber('1.000', mark)),
      [1, 1000, 1],
    );
  });

  it('is never read from just a part of the text', () => {
    const texts = [
      '3 kg',
      '1 1/2',
      '1½',
      '1/0',
      '1/2/3',
      '1/2%',
      '1.2.3',
      '0x10',
      '1e999',
      'Infinity',
      '3²',
      '5-9',
      '1\n000',
      '1 2',
      '%',
      '--1',
    ];
    for (const text of texts) refuses(() => readNumber(text, ENGLISH), 'notNumber', { text });
  });

  it('is reported as missing where a tool marks it so', () => {
    for (const text of ['', 'NA', 'n/a', 'NaN', '..', '#DIV/0!'])
      refuses(() => readNumber(text, ENGLISH), 'missingValue');
  });
});

describe('a list', () => {
  // prettier-ignore
  const forms = ['0 0.5 12', '0,0.5,12', '0, 0.5, 12,', '0; 0,5; 12', '0 0,5 12', '0, 0,5, 12', '0\n0.5\n12\n', '0\t50 %\t12', '0\u00a00.5\u00a012', '0，0.5，12', '0、1/2、12', '“0 0.5 12”', '[0, 0.5, 12]', '[0 0,5 12]', '[0; .5; 12]', "[0 .5 12]'", 'f <- c(0, 0.5, 12L)', 'np.array([ 0. ,  0.5, 12. ])', '[ 0.   0.5 12. ]', '{0, 1/2, 12}', '[1]  0.0  0.5\n[3] 12.0'];
  for (const text of forms) {
    it(`is read from ${JSON.stringify(text)}`, () => {
      for (const mark of [ENGLISH, SPANISH, FRENCH]) assert.deepEqual(readList(text, mark), [0, 0.5, 12]);
    });
  }

  it('takes a doubtful number the way its neighbours are written', () => {
    assert.deepEqual(readList('1,250 0,5', ENGLISH), [1.25, 0.5]);
    assert.deepEqual(readList('1,250 0.5', FRENCH), [1250, 0.5]);
    assert.deepEqual(readList('1 000; 2 500', FRENCH), [1000, 2500]);
  });

  it('takes "0,5" as one number where the comma is decimal or the list holds shares', () => {
    assert.deepEqual(
      [readList('0,5', ENGLISH), readList('0,5', FRENCH), readList('0,5', ENGLISH, 1)],
      [[0, 5], [0.5], [0.5]],
    );
  });

  it('is refused where one mark divides both numbers and thousands', () => {
    for (const text of ['1 000 500', '1,000,500,20']) refuses(() => readList(text, ENGLISH), 'spacedThousands');
  });

  it('names the item that is missing', () => {
    for (const text of ['1;;3', '1,,3', '[1,,3]', '1 NA 3'])
      refuses(() => readList(text, ENGLISH), 'missingValue', { column: 2 });
  });

  it('holds at most 500 numbers', () => {
    assert.equal(readList('1 '.repeat(500), ENGLISH).length, 500);
    refuses(() => readList('1 '.repeat(501), ENGLISH), 'tooManyClasses', { count: 501 });
  });
});

describe('a path', () => {
  it('is read in any order and with any usual punctuation', () => {
    const texts = [
      '1950: 6.5; 2050: 2',
      '2050: 2; 1950: 6,5;',
      '1950: 6.5, 2050: 2',
      '1950:6.5 2050:2',
      '1950=6.5\n2050=2',
      '1950：6.5；2050：2',
    ];
    for (const text of texts)
      assert.deepEqual(
        readPath(text, ENGLISH),
        [
          [1950, 6.5],
          [2050, 2],
        ],
        text,
      );
  });

  it('is refused with a year twice, or a value with no year', () => {
    refuses(() => readPath('1950: 6; 1950: 2', ENGLISH), 'repeatedYear', { text: '1950' });
    refuses(() => readPath('1950: 6; 2', ENGLISH), 'notPair', { text: '2' });
  });
});

describe('an age group', () => {
  // prettier-ignore
  const forms = [
    [{ from: 15, to: 19 }, ['15-19', '15 – 19', '15 to 19 years', 'de 15 à 19 ans', '15 a 19 años', '15 até 19 anos', '15-19 лет', '15～19岁', 'Y15-19', "'15-19", '[15,19]', 'Aged 15-19']],
    [{ from: 85, open: true }, ['85+', '85 +', '≥85', '85 years and over', '85 ans ou plus', '85 y más', '85 anos ou mais', '85 и старше', '85岁及以上', 'Y_GE85']],
    [{ from: 0, to: 0, under: true }, ['<1', 'Under 1 year', 'Moins d’un an', 'Moins de 1 an', 'Menores de 1 año', 'до 1 года', '1岁以下', 'Y_LT1']],
  ];
  for (const [group, texts] of forms) {
    it(`is read from ${texts[0]} and its like in six languages`, () => {
      for (const text of texts)
        assert.deepEqual({ beyond: false, ...ageIn(text) }, { ...group, beyond: false, rest: '' }, text);
    });
  }
});
