import { leslieBirths } from '../../../models/matrix/leslie.js';
import { tabulate } from '../../../numerics/vectors.js';
import { shortNames } from '../classes.js';
import type { Edited } from './changes.js';

/** Above this, a full grid of fields would be too wide to use. */
const MOST_IN_FULL = 12;

export type Position = readonly [to: number, from: number];

/** The fields that stand for a matrix: their headings, and which cell each is. */
export interface Sheet {
  form: 'full' | 'lists' | 'column';
  headings: readonly string[];
  cells: Position[][];
}

/** A small matrix in full; a large Leslie matrix as its two lists; any other large one, a column at a time. */
export function sheetOf(edited: Edited, column: number): Sheet {
  const { matrix } = edited.solution.source;
  const { t } = edited.words;
  const size = matrix.length;
  if (size <= MOST_IN_FULL) {
    const names = shortNames(edited);
    const headings = names.some((name) => name.length > 5) ? names.map((_, x) => String(x + 1)) : names;
    return { form: 'full', headings, cells: tabulate(size, (to) => tabulate(size, (from) => [to, from])) };
  }
  if (leslieBirths(matrix)) {
    const cells = tabulate(size, (from): Position[] => [
      [0, from],
      [Math.min(from + 1, size - 1), from],
    ]);
    return { form: 'lists', headings: [t('births'), t('moves')], cells };
  }
  return {
    form: 'column',
    headings: [t('perStep')],
    cells: tabulate(size, (to) => [[to, Math.min(column, size - 1)]]),
  };
}
