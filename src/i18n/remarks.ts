import type { reading } from './messages/reading.js';
import type { Details } from './words.js';

/** Something to be said of how a table was read. It has no language: the key picks a message, which the details fill. */
export interface Remark {
  key: keyof typeof reading;
  details?: Details;
  /** Details that are keys of messages themselves, such as `role.qx`. */
  terms?: Record<string, string>;
  /** By default a note. A `standIn` is a note on rates that no table gave, and goes into CSV files too. */
  level?: 'standIn' | 'warning';
}
