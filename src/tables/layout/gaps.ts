import type { Row } from '../../input/grid/delimited.js';
import { findLastIndex } from '../../runtime/arrays.js';
import { saysOnly } from '../labels/words.js';
import { holdsNothing } from './cells.js';
import { spansHeadings } from './headings.js';
import type { Shape } from './shape.js';

/** What lies between two runs of rows by age. */
interface Gap {
  /** Rows of numbers that close the run before, such as its total. */
  before: Row[];
  titles: Row[];
  headings: Row[];
  /** Captions and rows of numbers, under the headings. */
  after: Row[];
}

export const textOf = ({ cells }: Row): string => cells.filter(Boolean).join(' ');

/** Finds the lines of headings in a gap, from the lowest up. */
export function divide(rows: Row[], shape: Shape, isFirst: boolean, captionColumns: Set<number>): Gap {
  const { numeric, first, width } = shape;
  const filledOver = ({ cells }: Row): number[] => numeric.filter((index) => cells[index]);
  const couldHead = (row: Row): boolean => {
    if (shape.isAgeLine(row)) return true;
    if (shape.hasNumbers(row) || (width && row.cells.length !== width)) return false;
    const filled = filledOver(row).filter((index) => !holdsNothing(row.cells[index]) || /^x$/i.test(row.cells[index]));
    const isLone = row.cells.filter(Boolean).length === 1;
    if (isLone && captionColumns.has(filled[0])) return false;
    return isFirst ? filled.length > 0 : !isLone && 2 * filled.length >= numeric.length;
  };
  const isAgeWord = (row: Row): boolean => !shape.hasNumbers(row) && saysOnly(textOf(row), 'age', 'aged');

  const lowest = findLastIndex(rows, couldHead);
  if (lowest < 0)
    return isFirst
      ? {
          before: [],
          titles: rows.filter((row) => !shape.hasNumbers(row)),
          headings: [],
          after: rows.filter(shape.hasNumbers),
        }
      : { before: [], titles: [], headings: [], after: rows };
  const ageLine = findLastIndex(rows, shape.isAgeLine);
  let top = ageLine < 0 ? lowest : ageLine;
  const belongs = (row: Row): boolean =>
    !shape.hasNumbers(row) && (isAgeWord(row) || spansHeadings(row, rows[top], numeric, first));
  while (top > 0 && !width && belongs(rows[top - 1])) top--;
  const above = rows.slice(0, top);
  const end = isFirst ? 0 : findLastIndex(above, shape.hasNumbers) + 1;
  return {
    before: above.slice(0, end).filter(shape.hasNumbers),
    titles: above.slice(end),
    headings: rows.slice(top, lowest + 1),
    after: rows.slice(lowest + 1).filter((row) => !isAgeWord(row)),
  };
}
