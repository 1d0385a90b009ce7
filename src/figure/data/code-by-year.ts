import { reading } from '../../i18n/messages/reading.js';
import { tableFaults } from '../../i18n/messages/table-faults.js';
import { tables } from '../../i18n/messages/tables.js';
import { readByYear } from '../../tables/read-by-year.js';
import { cutSheets } from '../../tables/sheets/sheet.js';
import type { ParserCode } from './parser.js';

/** The parser of counts by year, as one part. */
export const codeByYear: ParserCode = {
  readByAge: readByYear,
  *prepare(sources) {
    for (const source of sources) yield* cutSheets(source);
  },
  review: ({ remarks }) => remarks,
  messages: { tables: { ...tables, ...tableFaults }, reading },
};
