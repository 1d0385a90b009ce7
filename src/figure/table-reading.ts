import { reading } from '../i18n/messages/reading.js';
import { tableFaults } from '../i18n/messages/table-faults.js';
import { tables } from '../i18n/messages/tables.js';
import { prepare, readData } from '../input/data.js';
import { review } from '../input/review.js';

/** The table reader, as one part. */
export const tableReading = { readData, prepare, review, messages: { tables: { ...tables, ...tableFaults }, reading } };
