// What a pyramid starts from, once any tables have been read.
import type { Sex } from '../../input/sex-words.js';
import type { Pyramid } from '../../models/projection/pyramid.js';
import type { Schedule } from '../../models/schedules/schedule.js';

/** A population as a table gives it. */
export interface Census {
  year: number | null;
  pyramid(): Pyramid;
}

/** The tables' populations, and what kind they are. */
export interface Counted {
  censuses: Census[];
  /** Whom they count. A population of both sexes `together` has half on each side. */
  sexes: 'apart' | 'together' | Sex;
  /** People per unit counted. */
  unit: number;
  areShares: boolean;
  /** For unequal groups, which are cut into single years: how many years the last one stands for. */
  lastWidth?: number;
}

/** The age groups of a projection, and the people that one of its counts stands for. */
export interface Grouping {
  width: number;
  groups: number;
  unit: number;
}

/** A table's column for one year. */
export interface Dated<T> {
  year: number | null;
  read(grouping: Grouping): T;
}

/** The tables' rates, each a list by year. */
export interface RateTables {
  mortality: Record<Sex, Dated<Schedule>[]>;
  fertility: Dated<Schedule>[];
  migration: Record<Sex, Dated<number[]>[]>;
}

export interface Source extends Counted {
  rates: RateTables;
  /** Its own years are played, and nothing is projected. */
  isHistory: boolean;
}

export const NO_RATES: RateTables = {
  mortality: { male: [], female: [] },
  fertility: [],
  migration: { male: [], female: [] },
};

export const nobodyCounted = (unit = 1): Counted => ({ censuses: [], sexes: 'apart', unit, areShares: false });
