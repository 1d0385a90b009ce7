import { reading } from '../i18n/messages/reading.js';
import { tableFaults } from '../i18n/messages/table-faults.js';
import { tables } from '../i18n/messages/tables.js';
import { cutSheets } from '../input/sheets/sheet.js';
import { readCounts } from '../input/year-counts/read.js';
import type { ReadingCode } from './table-reader.js';

/** The reader of counts by year, as one part. */
export const countReading: ReadingCode = {
  readData: readCounts,
  *prepare(sources) {
    for (const source of sources) yield* cutSheets(source);
  },
  review: ({ remarks }) => remarks,
  messages: { tables: { ...tables, ...tableFaults }, reading },
};
