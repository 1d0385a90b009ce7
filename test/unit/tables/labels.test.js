import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ageIn } from '../../../dist/esm/tables/labels/ages.js';
import { baseIn, multipleIn } from '../../../dist/esm/tables/labels/units.js';
import { close } from '../support/close.js';

describe('an age label', () => {
  it('may start and end at one age', () => close(ageIn('5 to 5'), { from: 5, to: 5 }));

  it('may have decimals at both ends', () => close(ageIn('0.5-1.25'), { from: 0.5, to: 1.25 }));

  it('is open if it ends in a dash, from 40 on', () => {
    assert.deepEqual(
      ['12-', '40-', '85-'].map((text) => !!ageIn(text).open),
      [false, true, true],
    );
  });

  it('is not read from three numbers, or from two that fall', () => {
    for (const text of ['15 to 19 or 20', '19 to 15']) assert.equal(ageIn(text), undefined, text);
  });
});

describe('a heading', () => {
  it('gives the base of a rate in words or in figures', () => {
    const bases = {
      '%': 100,
      'per thousand': 1000,
      'per 10,000': 1e4,
      'per hundred thousand': 1e5,
      'per million': 1e6,
    };
    for (const [text, base] of Object.entries(bases)) assert.equal(baseIn(`Deaths ${text}`), base, text);
  });

  it('gives the unit of a count', () => {
    const units = { persons: 1, thousands: 1000, 万人: 1e4, lakhs: 1e5, millions: 1e6 };
    for (const [text, unit] of Object.entries(units)) assert.equal(multipleIn(`Population (${text})`), unit, text);
  });

  it('has a unit in a bracketed letter only if a word gives the sex', () => {
    assert.deepEqual(['Female (m)', 'Male (k)', 'Population (m)'].map(multipleIn), [1e6, 1000, undefined]);
  });
});
