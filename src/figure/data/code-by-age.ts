import { reading } from '../../i18n/messages/reading.js';
import { tableFaults } from '../../i18n/messages/table-faults.js';
import { tables } from '../../i18n/messages/tables.js';
import { prepare, readByAge } from '../../tables/read-by-age.js';
import { review } from '../../tables/report/remarks.js';

/** The parser of tables by age, as one part. */
export const codeByAge = { readByAge, prepare, review, messages: { tables: { ...tables, ...tableFaults }, reading } };
