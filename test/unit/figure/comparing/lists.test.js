import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { countriesInList, readEntries, writeEntries } from '../../../../dist/esm/figure/scenarios/list.js';
import { outcomeOf } from '../../../../dist/esm/figure/work-out.js';
import { growth, written } from './support.js';

const read = (text) =>
  readEntries(text).map(({ label, settings }) => [label, settings && Object.fromEntries(settings)]);

describe('a list of scenarios is read as people write it', () => {
  const cases = {
    'Slow: r=0.05 | Fast: r=0.1 capacity=500': [
      ['Slow', { r: '0.05' }],
      ['Fast', { r: '0.1', capacity: '500' }],
    ],
    'Late: quota=10: 0; 11: 12 r=0.2': [['Late', { quota: '10: 0; 11: 12', r: '0.2' }]],
    'r = 0.1: r = 0.1, Capacity = 500;': [['r = 0.1', { r: '0.1', Capacity: '500' }]],
    'r=0.1|tfr=2025: 5; 2060: 2': [
      ['r=0.1', { r: '0.1' }],
      ['tfr=2025: 5; 2060: 2', { tfr: '2025: 5; 2060: 2' }],
    ],
    'One to 1:2: lifeExpectancy=50': [['One to 1:2', { lifeExpectancy: '50' }]],
    'Slow: r=0.05\n  Fast: r=0.1': [
      ['Slow', { r: '0.05' }],
      ['Fast', { r: '0.1' }],
    ],
    '"A | B: c=1": start-rates="tfr=5 life-expectancy=50" tfr=2': [
      ['A | B: c=1', { 'start-rates': 'tfr=5 life-expectancy=50', tfr: '2' }],
    ],
    'Dry: matrices=0 2; 0.3 0.5 | 0 1; 0.2 0.5 weights=1 3 | 1950': [
      ['Dry', { matrices: '0 2; 0.3 0.5 | 0 1; 0.2 0.5', weights: '1 3' }],
      ['1950', undefined],
    ],
    'Named: initial=c(young = 4, old = 9)': [['Named', { initial: 'c(young = 4, old = 9)' }]],
    '| Chad | Yours: | No harvest: quota= |': [
      ['Chad', undefined],
      ['Yours', {}],
      ['No harvest', { quota: '' }],
    ],
    'Slow: r=0.1, Fast: r=0.4; Vast: r=0,5, capacity=9': [
      ['Slow', { r: '0.1' }],
      ['Fast', { r: '0.4' }],
      ['Vast', { r: '0,5', capacity: '9' }],
    ],
    'r = 0.1, Chad: r=0.1': [['r = 0.1, Chad', { r: '0.1' }]],
    '慢：r=0.1': [['慢', { r: '0.1' }]],
  };
  for (const [text, entries] of Object.entries(cases)) it(text, () => assert.deepEqual(read(text), entries));
});

it('any name that a reader types is read back whole', () => {
  const signs = fc.constantFrom(...'ab r1 =:|"“”;,()<&：｜é');
  const label = fc.string({ unit: signs, minLength: 1, maxLength: 12 }).map((text) => text.trim().replace(/\s+/g, ' '));
  const settings = new Map([
    ['quota', '10: 0; 11: 12'],
    ['start-rates', 'tfr=5 sex-gap='],
  ]);
  fc.assert(
    fc.property(fc.array(label.filter(Boolean), { minLength: 1, maxLength: 3 }), (labels) => {
      const entries = labels.map((one) => ({ label: one, settings }));
      assert.deepEqual(readEntries(writeEntries(entries)), entries);
    }),
    { seed: 27, numRuns: 3000 },
  );
});

it('the countries in a list are known without solving it', () => {
  assert.deepEqual(countriesInList('Chad | 1950 | Italy, 2000 | Big: country=India against=Japan tfr=2'), [
    'Chad',
    'Italy',
    'India',
    'Japan',
  ]);
});

describe('a bad list names its scenario, and the setting', () => {
  const cases = {
    'Big: capasity=2000': /^scenarios “Big”: “capasity” is not known here\. Choose from: .*capacity/,
    'Odd: capacity=-5': /^scenarios “Odd”, capacity: “-5” must be above 0/,
    'Fast: 0.3': /^scenarios “Fast”: “0\.3” needs a name, an equals sign and a value/,
    'Low r=0.1': /it needs a colon and some settings, as in “Low: r=0\.1”/,
    'Fast: r=0.3 r=0.4': /^scenarios “Fast”: “r” is given twice.*a bar \(\|\)/,
    'Fast: r=0.3 | fast: r=0.4': /^scenarios “fast”: two scenarios have this name/,
    'Wild: model=ricker r=9': /^scenarios “Wild”, r: “9” is too large/,
    'Other: view=rate': /^scenarios “Other”: “view” is not known here/,
    'Elsewhere: src=a.csv': /^scenarios “Elsewhere”: “src” is not known here/,
    [Array.from({ length: 9 }, (_, i) => `r=0.${i + 1}`).join('|')]:
      /^scenarios: 9 scenarios are too many\. The limit is 8/,
  };
  for (const [scenarios, message] of Object.entries(cases))
    it(scenarios, () => assert.match(outcomeOf(growth({ scenarios })).error.message, message));

  it('a name alone, where the figure has no countries', () => {
    assert.match(
      outcomeOf(written('demo-transition', { scenarios: 'Weak' })).error.message,
      /“Weak”: it needs a colon and some settings, as in “Weak: b=0\.03”/,
    );
  });

  it('a year that the figure does not reach', () => {
    const { message } = outcomeOf(written('population-pyramid', { country: 'Japan', scenarios: '1900' })).error;
    assert.match(message, /“1900”, year: “1900” is too small\. The least allowed is 1950/);
  });

  it('a setting that has no effect is a warning', () => {
    assert.deepEqual(outcomeOf(growth({ model: 'exponential', scenarios: 'Big: capacity=5' })).warnings, [
      '“Big”: No effect here: capacity.',
    ]);
  });
});

it('a setting may be spelt as its property is, or with a capital', () => {
  const [{ results }] = outcomeOf(growth({ scenarios: 'A: Capacity=500 alleeThreshold=9' })).results.scenarios;
  assert.equal(results.capacity, 500);
});
