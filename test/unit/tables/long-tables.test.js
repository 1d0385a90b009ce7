import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { sift } from '../../../dist/esm/tables/choosing/long-tables.js';
import { readPairs } from '../../../dist/esm/input/pairs.js';
import { figure, pyramid } from './figures.js';

/** Feeds a text in pieces that cut its lines anywhere. */
function sifted(text, where) {
  const passes = sift('world.csv', readPairs(where), []);
  for (let count = 0; ; count++) {
    const { done, value } = passes.next();
    if (done) return { ...value, passes: count };
    for (let at = 0; at < text.length; at += 65_537) value.push(text.slice(at, at + 65_537));
    value.end();
  }
}

const range = (length) => [...Array(length).keys()];
const AGES = range(21).map((x) => (x < 20 ? `${5 * x}-${5 * x + 4}` : '100+'));

/** Each place has its number of men and of women in each of 21 groups, for 60 years. */
function world(rowOf, places = 100) {
  return range(places)
    .flatMap((p) => range(60).flatMap((y) => AGES.map((age, x) => rowOf(p + 1, 1960 + y, age, x))))
    .join('\n');
}

const HEADINGS = 'Id,Location,Variant,Year,Age,Men,Women\n';
const WORLD = HEADINGS + world((p, year, age) => `${p},"Place ${p}, the",Medium,${year},${age},${p},${p}`);

describe('a long table', () => {
  it('keeps only the chosen place, with all its years, and knows the others', () => {
    const excerpt = sifted(WORLD, 'Place 7, the; 1990');
    assert.deepEqual(
      [excerpt.passes, excerpt.text.trim().split('\n').length, excerpt.choices[0].values.length],
      [1, 1 + 60 * 21, 100],
    );
    assert.equal(pyramid([excerpt], { where: 'Place 7, the; 1990' }).results.population, 2 * 21 * 7);
  });

  it('asks for a place, and its mend works', () => {
    const { error, choices } = figure('population-pyramid', [sifted(WORLD, '')]);
    assert.deepEqual([error.code, choices[0].name, choices[0].values.length], ['severalGroups', 'Location', 100]);
    const [, where] = /where="(.*)"/.exec(error.message);
    assert.equal(pyramid([sifted(WORLD, where)], { where }).results.population, 2 * 21);
  });

  it('says which places there are when none matches', () => {
    assert.match(
      figure('population-pyramid', [sifted(WORLD, 'Plaice')], { where: 'Plaice' }).error.message,
      /no row has “Plaice” under Location.*Place 1, the/,
    );
  });

  it('is read where a place is written only once', () => {
    const text =
      HEADINGS +
      world((p, year, age, x) => `,${year === 1960 && !x ? `Place ${p}` : ''},,${x ? '' : year},${age},${p},${p}`);
    for (const where of ['Place 40', 'Place 40; 2000'])
      assert.equal(pyramid([sifted(text, where)], { where }).results.population, 2 * 21 * 40);
  });

  it('is read where such a place has only an age and a count beside it', () => {
    const rows = range(3000).flatMap((p) => AGES.map((age, x) => `${x ? '' : `Town ${p}`},${age},${p}`));
    const excerpt = sifted(`Place,Age,People\n${rows.join('\n')}`, 'Town 2000');
    assert.equal(pyramid([excerpt], { where: 'Town 2000' }).results.population, 21 * 2000);
  });

  it('is read in several sheets, with Windows’ or old Macs’ line ends', () => {
    const sheet = (name) =>
      `# sheet: ${name}\nLocation\tYear\tAge\tPeople\n${world((p, year, age) => `Place ${p}\t${year}\t${age}\t${p}`, 30)}\n`;
    const texts = [
      (sheet('Men') + sheet('Women')).replaceAll('\n', '\r\n'),
      WORLD.replaceAll(', the', '').replaceAll('\n', '\r'),
    ];
    for (const text of texts)
      assert.equal(pyramid([sifted(text, 'Place 9')], { where: 'Place 9' }).results.population, 2 * 21 * 9);
  });

  it('is refused when the rows that answer are over the limit', () => {
    assert.equal(sifted('no table here\n'.repeat(800_000), '').fault.code, 'tooLarge');
  });
});
