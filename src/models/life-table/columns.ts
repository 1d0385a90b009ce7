// What a published life table gives. It is rounded, so each of its numbers says only that the true one is near it.
import { type Vector, tabulate } from '../../numerics/vectors.js';
import type { Schedule } from '../schedules/schedule.js';
import type { LifeTable } from './table.js';

export type ColumnName = 'mortality' | 'qx' | 'lx' | 'dx' | 'Lx' | 'Tx' | 'ax' | 'ex';

export interface Column {
  /** For each age of the table. NaN where it has none. */
  values: number[];
  /** The most by which rounding has moved them. */
  slack: number;
}

export interface Published {
  ages: Vector;
  /** What the label of the last group says of it: "85+" is open and "8–9" closed. */
  last: { width: number; isOpen: boolean; isClosed: boolean };
  isHuman: boolean;
  /** What it is built on: death rates; or the share alive at each age and, if it goes so far, after the last. */
  basis: { mortality: Schedule } | { alive: number[] };
  /** The columns that may add to that. */
  columns: Partial<Record<ColumnName, Column>>;
  /** The numbers born that its columns of survivors start from. */
  radices: Vector;
}

/** A life table, with an account of the columns that it was made from. */
export interface MadeTable {
  table: LifeTable;
  /** Nothing says how long the last group lives, so its death rate continues a trend. */
  isTailGuessed?: boolean;
  used: ColumnName[];
  /** Those that cannot be true beside the survivors. */
  refused: ColumnName[];
}

/** A hair under a half, so that what is kept within the slack still rounds to what was published. */
const HALF = 0.49;

export function roundedColumn(values: number[]): Column {
  const isUnit = (unit: number): boolean =>
    values.every((value) => !(Math.abs(value / unit - Math.round(value / unit)) > 1e-4));
  return { values, slack: HALF * (tabulate(9, (places) => 10 ** -places).find(isUnit) ?? 0) };
}

/** The years that those who die in each group live in it. Chiang's aₓ is a share of the group, and so never passes 1. */
export function yearsOfDying({ ages, columns: { ax } }: Published): number[] {
  const widths = ages.map((age, i) => ages[i + 1] - age);
  const areShares =
    widths.some((width) => width > 2) && widths.every((width, i) => !width || !(Number(ax?.values[i]) > 1));
  return widths.map((width, i) => (ax?.values[i] ?? NaN) * (areShares ? width : 1));
}
