/** Beyond these, input is refused at once. */
export const MOST_CLASSES = 500;
export const MOST_STEPS = 100_000;
export const MOST_YEARS_WITH_AGES = 10_000;
export const MOST_TABLE_BYTES = 10_000_000;
export const OLDEST_AGE = 499;
