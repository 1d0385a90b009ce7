// What an element makes of some tables, with no browser.
import assert from 'node:assert/strict';
import { messagesOf } from '../../../dist/esm/figure/figure.js';
import { describe } from '../../../dist/esm/figure/problem.js';
import { solverFor } from '../../../dist/esm/figure/solver.js';
import { definitions } from '../../../dist/esm/generated/definitions.js';
import { wordsFor } from '../../../dist/esm/i18n/words.js';
import { choicesIn, tablesIn } from '../../../dist/esm/tables/report/reading.js';
import { review } from '../../../dist/esm/tables/report/remarks.js';
import { ENGLISH, tablesOf } from './reading.js';

/** Gives `error`, or `results` with the `solution`, `sentence`, `notes` and `warnings`; and the reading either way. */
export function figure(tag, texts, attributes = {}, thousands = ENGLISH) {
  const definition = definitions.find((one) => one.tag === tag);
  const words = wordsFor('en', messagesOf(definition));
  const stack = new Map(Object.entries(attributes).map(([name, text]) => [name, { text, origin: 'attribute' }]));
  const tables = texts[0]?.name ? texts : tablesOf(texts);
  const { error, solved, data, values } = solverFor(definition)({ texts: stack, tables, thousands });
  const reading = data && { tables: tablesIn(data), choices: choicesIn(data) };
  if (error) return { error: describe(error, words), ...reading };

  const { solution } = solved;
  const time = values.year ?? definition.timeline?.(solution).start ?? 0;
  const scene = { solution, words, time, look: values, baseline: () => undefined };
  const remarks = (isWarning) =>
    (data ? review(data) : [])
      .filter(({ level }) => (level === 'warning') === isWarning)
      .map(({ key, details }) => words.t(key, details));
  return {
    ...reading,
    solution,
    results: Object.fromEntries(Object.entries(definition.results).map(([name, { of }]) => [name, of(solution, time)])),
    sentence: definition.views[definition.shown.views[0]].sentence(scene),
    notes: remarks(false).join(' '),
    warnings: [...remarks(true), ...(definition.warnings?.(scene) ?? [])].filter(Boolean).join(' '),
  };
}

/** The same, for tables that must be accepted. */
function accepted(tag) {
  return (...parts) => {
    const made = figure(tag, ...parts);
    assert.equal(made.error, undefined);
    return made;
  };
}

export const [leslie, pyramid, critical] = ['leslie-matrix', 'population-pyramid', 'critical-fertility'].map(accepted);

/** A table from its headings and its columns. */
export const tableOf = (columns) =>
  [
    Object.keys(columns),
    ...Object.values(columns)[0].map((_, i) => Object.values(columns).map((column) => column[i])),
  ].join('\n');
