// The codes that an element's `error` can have. The message tables hold other words too, so the source is asked.
import ts from 'typescript';
import { countries } from '../../dist/esm/i18n/messages/countries.js';
import { counts } from '../../dist/esm/i18n/messages/counts.js';
import { limitFaults } from '../../dist/esm/i18n/messages/equation-limits.js';
import { equationFaults } from '../../dist/esm/i18n/messages/equations.js';
import { problems } from '../../dist/esm/i18n/messages/problems.js';
import { tableFaults } from '../../dist/esm/i18n/messages/table-faults.js';
import { tables } from '../../dist/esm/i18n/messages/tables.js';
import { vitalRates } from '../../dist/esm/i18n/messages/vital-rates.js';
import { checker, nodesIn, sourceFiles } from './source.mjs';

const messages = {
  ...problems,
  ...tableFaults,
  ...tables,
  ...countries,
  ...counts,
  ...equationFaults,
  ...limitFaults,
  ...vitalRates,
};

/** Whether a text is a message's key, and stands where the code of an `InputError` is expected. */
function isCode(node) {
  if (!ts.isStringLiteral(node) || !Object.hasOwn(messages, node.text)) return false;
  const keys = checker.getContextualType(node)?.types?.map(({ value }) => value) ?? [];
  return keys.includes('notStatement') && keys.every((key) => key in messages);
}

const used = new Set(sourceFiles.flatMap((file) => nodesIn(file).filter(isCode)).map(({ text }) => text));

export const errorCodes = Object.entries(messages)
  .filter(([name]) => used.has(name))
  .map(([name, message]) => ({ name, message }));
