import { isLeslieShaped } from '../../../models/matrix/leslie.js';
import { tabulate } from '../../../numerics/vectors.js';
import { classAxisLabel, shortNames } from '../classes.js';
import type { Edited } from './changes.js';

/** Above this, a full grid of fields would be too wide to use. */
const MOST_IN_FULL = 12;

/** A longer name would not fit above a field, so its column is headed by its number. */
const LONGEST_HEADING = 5;

/** A cell of the matrix. */
export type Position = readonly [to: number, from: number];

/** A field of the sheet. */
export interface Place {
  row: number;
  column: number;
}

/** The fields that stand for a matrix: their headings, and which cell each is. */
export interface Sheet {
  form: 'full' | 'lists' | 'column';
  /** What the rows are, where the help beside the sheet does not say. */
  corner?: string;
  rowHeadings: readonly string[];
  columnHeadings: readonly string[];
  cells: Position[][];
}

/** A small matrix in full; a large Leslie matrix as its two lists; any other large one, a column at a time. */
export function sheetOf(edited: Edited, column: number): Sheet {
  const { matrix } = edited.solution.source;
  const { t } = edited.words;
  const size = matrix.length;
  const names = shortNames(edited);
  if (size <= MOST_IN_FULL) {
    const isNumbered = names.some((name) => name.length > LONGEST_HEADING);
    return {
      form: 'full',
      rowHeadings: isNumbered ? names.map((name, x) => `${x + 1} ${name}`) : names,
      columnHeadings: isNumbered ? names.map((_, x) => String(x + 1)) : names,
      cells: tabulate(size, (to) => tabulate(size, (from) => [to, from])),
    };
  }
  if (isLeslieShaped(matrix)) {
    const cells = tabulate(size, (from) => [0, Math.min(from + 1, size - 1)].map((to): Position => [to, from]));
    return {
      form: 'lists',
      corner: classAxisLabel(edited),
      rowHeadings: names,
      columnHeadings: [t('births'), t('moves')],
      cells,
    };
  }
  const cells = tabulate(size, (to): Position[] => [[to, column]]);
  return { form: 'column', corner: t('to'), rowHeadings: names, columnHeadings: [t('perStep')], cells };
}
