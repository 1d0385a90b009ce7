import { withoutIsolates } from '../../../i18n/direction.js';
import { isLeslieShaped } from '../../../models/matrix/leslie.js';
import { tabulate } from '../../../numerics/vectors.js';
import { classAxisLabel, shortNames } from '../classes.js';
import type { Edited } from './changes.js';

/** Above this, a full grid of fields would be too wide to use. */
const MOST_IN_FULL = 12;

/** A longer name would not fit above a field, so its column is headed by its number. */
const LONGEST_HEADING = 5;

/** The width of a field at its usual size. */
const FIELD_EMS = 4.8;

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
  /** In a narrow column its fields share the width, and in a narrower one their text is small too. */
  fit?: 'tight' | 'tight small';
  /** The classes' names, where the headings have room only for their numbers. */
  legend?: string[];
  rowHeadings: readonly string[];
  columnHeadings: readonly string[];
  cells: Position[][];
}

/**
 * A small matrix in full; a large Leslie matrix as its two lists; any other large one, a column at a time.
 * @param ems The width that there is for it.
 */
export function sheetOf(edited: Edited, column: number, ems: number): Sheet {
  const { matrix } = edited.solution.source;
  const { t } = edited.words;
  const size = matrix.length;
  const names = shortNames(edited);
  if (size <= MOST_IN_FULL) {
    const longest = Math.max(...names.map((name) => withoutIsolates(name).length));
    const isTight = size * FIELD_EMS + Math.min(0.5 * longest + 1, 10) > ems;
    const isNumbered = longest > (isTight ? 2 : LONGEST_HEADING);
    const numbers = names.map((_, x) => String(x + 1));
    const numbered = names.map((name, x) => `${x + 1} ${name}`);
    return {
      form: 'full',
      fit: !isTight ? undefined : size * FIELD_EMS > 1.2 * ems ? 'tight small' : 'tight',
      legend: isTight && isNumbered ? numbered : undefined,
      rowHeadings: !isNumbered ? names : isTight ? numbers : numbered,
      columnHeadings: isNumbered ? numbers : names,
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
