import assert from 'node:assert/strict';
import { readByAge } from '../../../dist/esm/tables/read-by-age.js';
import { InputError } from '../../../dist/esm/input/errors.js';
import { readPairs } from '../../../dist/esm/input/pairs.js';
import { Allowance } from '../../../dist/esm/tables/sources/bytes.js';
import { textsOf } from '../../../dist/esm/tables/sources/file-text.js';

/** The marks that group thousands in English, Spanish and French. */
export const [ENGLISH, SPANISH, FRENCH] = [',', '.', '\u202f'];

export const tablesOf = (texts) => [texts].flat().map((text, i) => ({ name: `table ${i + 1}`, text }));

const pairsOf = (given) => (typeof given === 'string' ? readPairs(given) : Object.entries(given));

/** The data in one table's text or several, with `where`, `columns` and `sexes` given as objects or as their text. */
export function dataIn(texts, { where = {}, columns = {}, sexes = {}, thousands = ENGLISH, expected = 'rates' } = {}) {
  const options = { where: pairsOf(where), columns: pairsOf(columns), sexes: pairsOf(sexes), thousands, expected };
  const data = readByAge(tablesOf(texts), options);
  if (data.fault) throw data.fault;
  return data;
}

/** A file's text, from its bytes. */
export async function textOf(bytes, { language = 'en', limit = 1e9, step = () => {} } = {}) {
  let text = '';
  for await (const piece of textsOf(new Blob([bytes]), { language, allowance: new Allowance(limit), step }))
    text += piece;
  return text;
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
