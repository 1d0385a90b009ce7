// Where a figure's life tables come from.
import type { Remark } from '../../i18n/remarks.js';

import type { LifeTable } from '../../models/life-table/table.js';
import type { Renewal } from '../../models/schedules/life-table.js';
import type { Schedule } from '../../models/schedules/schedule.js';
import type { TimeUnit } from '../../tables/labels/ages.js';
import type { Comparable } from '../shared/people/against.js';
import type { Sex } from '../shared/people/sex.js';
import type { lifeTable } from './messages.js';

/** The life table of one place, sex and year. */
export interface Cohort {
  table: LifeTable;
  isHuman: boolean;
  sex?: Sex;
  /** Its year or period, as it is written. */
  period?: string;
  /** Absent for years. */
  timeUnit?: TimeUnit;
  /** How many are born, where the table says. */
  radix?: number;
  /** The ages that are known, for a table that leaves out the young or the old. The rest of it is only filling. */
  known?: [from: number, to: number];
  /** Above 0 where its survivors are shares of those alive at that age, and not of those born. */
  fromAge?: number;
  /** Though it is not known from birth, it runs to the end of life, and so gives the years left. */
  reachesEnd?: boolean;
  /** What follows from its births, under this table or an altered one. */
  renewal?(table: LifeTable): Renewal;
  /** The table that is typical of another life expectancy, where this one is only typical too. */
  typical?(lifeExpectancy: number): LifeTable;
  /** For the cause that `without` names: its share of the deaths at each age. */
  cause?: Schedule;
  /** What is to be said of it that the reading of the tables does not say. */
  remarks?: Remark[];
}

/** The life tables of one place. */
export interface Source extends Comparable<Source> {
  /** The sex and the year that it gives unasked. */
  usualSex?: Sex;
  usualYear?: number;
  /** @param year One of `years`, if there are any. */
  cohort(sex?: Sex, year?: number): Cohort;
  credit?: keyof typeof lifeTable;
  /** What else `without` could name; and what it does, if that is made up. */
  causes?: readonly string[];
  madeUpCause?: string;
}
