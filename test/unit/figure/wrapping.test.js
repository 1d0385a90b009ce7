import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { wrapped } from '../../../dist/esm/charts/text.js';

/** Every letter is 10 px wide. */
const font = { size: 12, measure: (text) => 10 * text.length };

describe('words joined by a non-breaking space', () => {
  it('move to the next line together', () =>
    assert.deepEqual(wrapped('Births: 132\u00a0thousand', 120, font), ['Births:', '132\u00a0thousand']));

  it('are parted rather than cut short', () =>
    assert.deepEqual(wrapped('Births: 132\u00a0thousand', 110, font), ['Births: 132', 'thousand']));

  it('are never parted within a number', () =>
    assert.deepEqual(wrapped('1\u00a0250\u00a0000\u00a0personnes', 110, font), ['1\u00a0250\u00a0000', 'personnes']));
});
