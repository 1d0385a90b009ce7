import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { censusesIn } from '../../../dist/esm/elements/population-pyramid/tables/census.js';
import { tablesIn } from '../../../dist/esm/tables/report/reading.js';
import { review } from '../../../dist/esm/tables/report/remarks.js';
import { LANGUAGES } from './made-up/languages.js';
import { cellsOf, textOf } from './made-up/layouts.js';
import { dataIn } from './reading.js';

const PLACES = ['Norland', 'Sudmark', 'Ostvale'];
const grouped = (mark) => (number) => String(number).replace(/\B(?=(\d{3})+$)/g, mark);

const tables = fc
  .record({
    words: fc.constantFrom(...LANGUAGES),
    places: fc.constantFrom(PLACES.slice(0, 1), PLACES.slice(0, 2), PLACES),
    years: fc.constantFrom([2011], [2001, 2011], [2010, 2011, 2012]),
    width: fc.constantFrom(5, 5, 5, 1),
    oldest: fc.constantFrom(75, 85, 100),
    order: fc.shuffledSubarray(['place', 'year', 'sex', 'age'], { minLength: 4 }),
    ways: fc.array(fc.constantFrom('down', 'down', 'across', 'blocks'), { minLength: 4, maxLength: 4 }),
    extras: fc.record({
      both: fc.boolean(),
      unknown: fc.boolean(),
      broad: fc.boolean(),
      infants: fc.boolean(),
      total: fc.constantFrom('none', 'first', 'last'),
    }),
    style: fc.record({
      title: fc.boolean(),
      spans: fc.boolean(),
      stubsOnTop: fc.boolean(),
      noAgeHeading: fc.boolean(),
      joined: fc.constantFrom('', '', ' ', '_'),
      format: fc.constantFrom(String, grouped(','), grouped(' ')),
    }),
    separator: fc.constantFrom(',', ';', '\t'),
    seed: fc.nat(1000),
  })
  .map(({ order, ways, ...table }) => {
    // A code of one letter makes no caption, and blocks by age have no others within them.
    const lastBlock = order.findLast((_, i) => ways[i] === 'blocks');
    const wayOf = (name, i) =>
      ways[i] === 'blocks' && ((name === 'age' && lastBlock !== 'age') || table.words.code === 'sdmx')
        ? 'down'
        : ways[i];
    const running = (way) => order.filter((name, i) => wayOf(name, i) === way);
    return {
      ...table,
      groups: table.oldest / table.width + 1,
      down: running('down'),
      across: running('across'),
      blocks: running('blocks'),
    };
  })
  .filter(({ down, across, width }) => down.length > 0 && (width > 1 || across.length < 3));

/** People by place, year, sex and age: irregular, and fewer with age. */
const counter = (seed) => (place, year, sex, age) =>
  Math.round(
    (40_000 / (1 + age * age * 0.02)) *
      (1.5 + Math.sin(seed + 17.1 * place + 5.3 * year + 2.9 * sex + 7.7 * age * (place + 1))),
  );

it('a population is read back from any layout, in any language, and from the rows that are then kept', () => {
  const property = fc.property(tables, (table) => {
    const { places, years, groups, width, seed, separator } = table;
    const count = counter(seed);
    const text = textOf(cellsOf(table, count), separator);
    const place = places.length - 1;
    const expected = years.map((year, y) => {
      const [male, female] = [0, 1].map((sex) => Array.from({ length: groups }, (_, age) => count(place, y, sex, age)));
      return { year, width, male, female };
    });
    const read = (source) => {
      const data = dataIn(source, { where: places[place], expected: 'people' });
      const found = censusesIn(data).censuses.map(({ year, pyramid }) => ({ year, ...pyramid() }));
      assert.deepEqual(found, expected);
      assert.deepEqual(
        review(data).filter(({ level }) => level),
        [],
      );
      return data;
    };
    try {
      read(tablesIn(read(text))[0].text);
    } catch (fault) {
      throw new Error(`${fault.message.slice(0, 300)} ${JSON.stringify(fault.details)}\n${text.slice(0, 600)}`, {
        cause: fault,
      });
    }
  });
  fc.assert(property, { seed: 1662, numRuns: 150 });
});
