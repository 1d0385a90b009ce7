/** Beyond these, input is refused at once. */
export const MOST_CLASSES = 500;
export const MOST_STEPS = 100_000;
export const MOST_YEARS_WITH_AGES = 10_000;
export const OLDEST_AGE = 499;
export const MOST_COLUMNS = 5000;
export const MOST_COUNTS = 1000;

/** A matrix; or the rows that are kept from a table. */
export const MOST_TABLE_BYTES = 10_000_000;
/** What must be held whole: a workbook, JSON, and all that one figure fetches or has inside it. */
export const MOST_HELD_BYTES = 50_000_000;
/** A file that a reader opens, unzipped. It is streamed. */
export const MOST_FILE_BYTES = 2_000_000_000;
export const MOST_FILES = 200;

/** An .xls workbook is parsed in one go, which must not hold the page for long. */
export const MOST_XLS_BYTES = 2_000_000;
