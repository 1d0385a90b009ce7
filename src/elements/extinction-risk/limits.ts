/** Beyond these, input is refused at once. Each year of each run is kept, in four bytes. */
export const LIMITS = {
  runs: 100_000,
  years: 1000,
  runYears: 10_000_000,
  matrices: 100,
  classes: 100,
  /** Multiplications in all: some seconds' worth. */
  work: 1_000_000_000,
};
