import type { countries } from './messages/countries.js';
import type { counts } from './messages/counts.js';
import type { problems } from './messages/problems.js';
import type { tableFaults } from './messages/table-faults.js';
import type { tables } from './messages/tables.js';

/** The `code` of an element's `error`, and the key of its message. */
export type ProblemCode =
  keyof typeof problems | keyof typeof tables | keyof typeof tableFaults | keyof typeof countries | keyof typeof counts;
