import type { Sex } from '../../input/sex-words.js';
import type { Evidence } from '../evidence.js';
import type { Quantity, Role } from '../labels/meaning.js';
import type { Reason } from '../roles/tiling.js';

/** What one column was taken for. Where the ages run across, the columns that they head count as one. */
export interface ColumnReading {
  /** What `columns` calls it. */
  heading: string;
  role: Exclude<Quantity, 'mx'> | Role | 'label';
  sex: Sex | null;
  /** What its numbers are multiplied by: 0.001 for a rate per 1,000, and 1000 for people in thousands. */
  unit: number;
  used: boolean;
  /** Why it was taken for that, in the figure's language. Empty for a plain label. */
  reason: string;
  /** Its first cells, among the rows that are used. */
  cells: string[];
}

export interface TableReading {
  name: string;
  /** Which way the ages run. Null if none were found. */
  ages: 'down' | 'across' | null;
  columns: ColumnReading[];
  /** Rows or age groups that are not used: how many for each reason, and some of their labels. */
  leftOut: { reason: Reason | 'notChosen'; count: number; labels: string[] }[];
  /** The table with only the rows that are used. */
  text: string;
}

/** The same, before its reasons are put into words. A column of numbers that nothing explains has an empty list. */
export type ReadColumn = Omit<ColumnReading, 'reason'> & { evidence?: Evidence[] };
export type ReadTable = Omit<TableReading, 'columns'> & { columns: ReadColumn[] };
