// Expected forms and formats are those of each language's grammar and of the Unicode CLDR.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { wordsFor } from '../../../dist/esm/i18n/words.js';
import { english, translations } from './catalogue.js';

const wordsIn = (code) => wordsFor(code, english, translations.has(code) ? [translations.get(code)] : []);

/** Which kind of space a format uses changes between versions of the CLDR. */
const same = (seen, expected) => assert.equal(seen.replace(/\s/g, ' '), expected);

describe('A duration', () => {
  const DURATIONS = {
    en: { 1: '1 year', 1.5: '1.5 years', 2: '2 years' },
    es: { 1: '1 año', 1.5: '1,5 años', 2: '2 años' },
    fr: { 1: '1 an', 1.5: '1,5 an', 2: '2 ans', 1e6: '1 000 000 ans' },
    pt: { 1: '1 ano', 2: '2 anos', 2.5: '2,5 anos' },
    ru: { 1: '1 год', 1.5: '1,5 года', 2: '2 года', 5: '5 лет', 11: '11 лет', 21: '21 год', 112: '112 лет' },
    zh: { 1: '1 年', 2: '2 年' },
  };
  for (const [code, cases] of Object.entries(DURATIONS))
    it(`takes the plural form that ${code} requires`, () => {
      for (const [years, text] of Object.entries(cases)) same(wordsIn(code).amount(Number(years), 'years'), text);
    });

  it('agrees with the number as shown, not as computed', () => {
    same(wordsIn('ru').amount(20.999, 'years'), '21 год');
    same(wordsIn('ru').amount(650.2, 'years'), '650 лет');
  });
});

describe('Numbers', () => {
  const FORMATS = {
    en: ['12,345', '−1.57%', '2.5 million'],
    es: ['12.345', '−1,57 %', '2,5 millones'],
    fr: ['12 345', '−1,57 %', '2,5 millions'],
    pt: ['12.345', '−1,57%', '2,5 milhões'],
    ru: ['12 345', '−1,57 %', '2,5 миллиона'],
    zh: ['12,345', '−1.57%', '250万'],
  };
  for (const [code, [whole, rate, count]] of Object.entries(FORMATS))
    it(`are written as in ${code}, with years ungrouped`, () => {
      const { number } = wordsIn(code);
      same(number(12345), whole);
      same(number(-0.0157, 'rate'), rate);
      same(number(2.5e6, 'count'), count);
      same(number(2025, 'year'), '2025');
    });
});

it('A trend says its direction in words and its size without a sign', () => {
  const { trend } = wordsIn('fr');
  same(trend(0.02), 'croît de 2 % par an');
  same(trend(-0.02), 'décroît de 2 % par an');
  same(trend(0), 'reste constante');
});
