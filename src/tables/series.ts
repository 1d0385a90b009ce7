import type { Remark } from '../i18n/remarks.js';
import { InputError, type Place } from '../input/errors.js';
import { isMissing } from '../input/number.js';
import type { Sex } from '../input/sex-words.js';
import { memoEach } from '../runtime/memo.js';
import type { Evidence } from './evidence.js';
import type { AgeGroup, TimeUnit } from './labels/ages.js';
import type { Meaning, Quantity, Role } from './labels/meaning.js';
import type { Observation } from './layout/cells.js';
import type { Field } from './layout/headings.js';
import type { DataRow, Panel } from './layout/panels.js';
import type { Tiling } from './roles/tiling.js';

export function nonNegative(cell: Cell): number {
  if (cell.value() < 0) throw new InputError('tooSmall', { text: cell.text, least: 0 }, cell.place);
  return cell.value();
}

export function startAtBirth([first]: Cell[]): void {
  if (first.from > 0) throw new InputError('notFromBirth', { age: first.from }, { ...first.place, column: undefined });
}

/** Each group's width. The last is as its label says, or else as wide as the one before. */
export function widthsOf(cells: Cell[]): number[] {
  return cells.map(({ from, to }, i) => {
    const [before, after] = [cells[i - 1], cells[i + 1]] as (Cell | undefined)[];
    if (after) return after.from - from;
    if (to === undefined) return before ? from - before.from : 1;
    return to - from + (before?.to === from ? 0 : 1);
  });
}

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
  /** Why it is taken for its quantity; and the one that came close, or weighs the same. */
  evidence?: Evidence[];
  runnerUp?: Quantity;
  isTied?: boolean;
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

const outlines = memoEach(({ groups }: Tiling) => ({
  ages: groups.map(({ age }) => age.from),
  numbers: groups.map(({ number }) => number),
}));

/** A series' ages and numbers as they are written, for judging what it is. A faulty series has none. */
export const outlineOf = (series: Series): { ages: number[]; numbers: number[] } => outlines(tilingOf(series));

export const labelOf = ({ labels }: Series, name: string): string =>
  labels.find((label) => label.name === name)?.text ?? '';

/** Whether two series are for the same people, but perhaps for their sex. */
export function sharesSetting(one: Series, other: Series): boolean {
  const isSame = ({ name, text, role }: Label): boolean =>
    (role !== 'place' && role !== 'variant') || labelOf(other, name) === text;
  return one.name === other.name && one.year === other.year && one.labels.every(isSame);
}
