import type { Remark } from '../i18n/remarks.js';
import { memoEach } from '../numerics/memo.js';
import { InputError, type Place } from './errors.js';
import type { AgeGroup, TimeUnit } from './labels/ages.js';
import type { Meaning, Role } from './labels/meaning.js';
import type { Sex } from './labels/sexes.js';
import { isMissing } from './number.js';
import type { Field } from './observations/headings.js';
import type { Observation } from './observations/observation.js';
import type { DataRow, Panel } from './observations/panels.js';
import type { Tiling } from './roles/tiling.js';

/** Something that a table says of a series, such as its country. */
export interface Label {
  /** What `where` calls it. */
  name: string;
  text: string;
  role?: Role;
  /** Where it stands. Every series of a table has a label from each of its columns of labels. */
  from: 'column' | 'heading' | 'block' | 'title' | 'sheet' | 'table';
}

/** One quantity by age, for one sex, year and place. */
export interface Series extends Meaning {
  /** What messages call it, and its table. */
  heading: string;
  name: string;
  /** What `columns` can call it. */
  handle: string;
  panel: Panel;
  rows: DataRow[];
  /** Its column, if it runs down one. */
  field?: Field;
  labels: Label[];
  /** Absent for both sexes, and where the table does not say. */
  sex?: Sex;
  year: number | null;
  /** The author said, in `columns`, what it holds. */
  named: boolean;
  /** Its labels give a sex, a year or "value", but no quantity. */
  bare: boolean;
  /** To be used only where no other column gives the same. */
  weak?: boolean;
  /** The heading's "per 1,000" or "%": what to divide by. */
  per?: number;
  /** How many people one unit stands for, if the table says. */
  unit?: number;
  /** Absent for years. */
  timeUnit?: TimeUnit;
  /** What is to be said if it is used. */
  guesses(): Remark[];
  observations(): Observation[];
  /** Throws if its ages do not fit together. */
  tiling(): Tiling;
}

export interface Cell extends AgeGroup {
  label: string;
  text: string;
  place: Place;
  /** The number, in units of 1. Throws if there is none: cells that no model asks for may hold anything. */
  value(): number;
}

export const isCount = ({ quantity }: Meaning): boolean =>
  ['population', 'exposure', 'deaths', 'births', 'migration'].includes(quantity ?? '');

/** A series by rising age, each age once. */
export const cellsOf = memoEach((series: Series): Cell[] =>
  series.tiling().groups.map(({ age, label, text, number, place }): Cell => {
    const per = isCount(series) || /[%‰％]/.test(text) ? 1 : (series.per ?? 1);
    const value = (): number => {
      if (!Number.isNaN(number)) return number / per;
      // Among counts, a dash is the usual sign for none.
      if (isCount(series) && /^[-–—]$/.test(text)) return 0;
      throw new InputError(isMissing(text) ? 'missingValue' : 'notNumber', { text }, place);
    };
    return { ...age, label, text, place, value };
  }),
);

/** A series' tiling, or an empty one where it has a fault. */
export function tilingOf(series: Series): Tiling {
  try {
    return series.tiling();
  } catch (fault) {
    if (fault instanceof InputError) return { groups: [], asides: [] };
    throw fault;
  }
}

/** A series' ages and numbers as they are written, for judging what it is. A faulty series has none. */
export function outlineOf(series: Series): { ages: number[]; numbers: number[] } {
  const { groups } = tilingOf(series);
  return { ages: groups.map(({ age }) => age.from), numbers: groups.map(({ number }) => number) };
}

export const labelOf = ({ labels }: Series, name: string): string =>
  labels.find((label) => label.name === name)?.text ?? '';

/** Whether two series are for the same people, but perhaps for their sex. */
export function sharesSetting(one: Series, other: Series): boolean {
  const isSame = ({ name, text, role }: Label): boolean =>
    (role !== 'place' && role !== 'variant') || labelOf(other, name) === text;
  return one.name === other.name && one.year === other.year && one.labels.every(isSame);
}
