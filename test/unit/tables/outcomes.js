// What a figure makes of attributes and tables, with no browser.
import assert from 'node:assert/strict';
import { workOut } from '../../../dist/esm/figure/work-out.js';
import { definitions } from '../../../dist/esm/generated/definitions.js';

/** `outcome` gives whatever comes. `accepted` wants a figure, and `refused` an error of some code and words. */
export function outcomesOf(tag) {
  const definition = definitions.find((one) => one.tag === tag);
  const outcome = (texts = [], attributes = {}, language = 'en') =>
    workOut(definition, {
      attributes,
      language,
      tables: [texts].flat().map((text, i) => ({ name: `table ${i + 1}`, text })),
    });
  return {
    outcome,
    accepted(...given) {
      const made = outcome(...given);
      assert.equal(made.error, null);
      assert.doesNotMatch(made.svg, /NaN|undefined|Infinity/);
      return { ...made, notes: made.notes.join(' '), warnings: made.warnings.join(' ') };
    },
    refused(texts, attributes, code, message) {
      const { error } = outcome(texts, attributes);
      assert.equal(error?.code, code, error?.message);
      assert.match(error.message, message);
      return error.message;
    },
  };
}
