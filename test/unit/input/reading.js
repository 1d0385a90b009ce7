import assert from 'node:assert/strict';
import { readData } from '../../../dist/esm/input/data.js';
import { InputError } from '../../../dist/esm/input/errors.js';

/** The marks that group thousands in English, Spanish and French. */
export const [ENGLISH, SPANISH, FRENCH] = [',', '.', '\u202f'];

export const tablesOf = (texts) => [texts].flat().map((text, i) => ({ name: `table ${i + 1}`, text }));

/** The series in one table's text or several, with `where` and `columns` given as objects. */
export function dataIn(texts, { where = {}, columns = {}, thousands = ENGLISH } = {}) {
  return readData(tablesOf(texts), { where: Object.entries(where), columns: Object.entries(columns), thousands });
}

/** Checks that `read` fails with this code, and with these parts among the error's details and place. */
export function refuses(read, code, parts = {}) {
  assert.throws(read, (error) => {
    assert.ok(error instanceof InputError, error.stack);
    assert.equal(error.code, code);
    for (const [name, value] of Object.entries(parts)) assert.equal({ ...error.details, ...error.place }[name], value);
    return true;
  });
}

/** Compares nested numbers to twelve digits. */
export function assertClose(actual, expected) {
  const rounded = (value) => JSON.stringify(value, (_, x) => (typeof x === 'number' ? Number(x.toPrecision(12)) : x));
  assert.equal(rounded(actual), rounded(expected));
}
