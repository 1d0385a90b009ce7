import type { Place } from '../../input/errors.js';
import type { Row } from '../../input/grid/delimited.js';
import { isMissing, isNumber } from '../../input/number.js';
import { findLastIndex } from '../../runtime/arrays.js';
import { memoEach } from '../../runtime/memo.js';
import type { AgeGroup } from '../labels/ages.js';

/** One cell of a table, with the label that should give its age. */
export interface Observation {
  label: string;
  age?: AgeGroup & { isLoose?: boolean };
  text: string;
  /** NaN where the cell has none. */
  number: number;
  place: Place;
}

/** Marks after a value, for "estimated", "provisional" or its error; after an @, why it is confidential. k and m could be units, and are not among them. */
const FLAG = /^(.*[\d:])(?: [bcdefinprsuz]{1,4}| [a-z]{0,4}@[A-Z]|[ABEPpr]| ?\*+| ?\(\p{L}\)| ?\[\w\]| ?± ?[\d.,]+)$/u;

/** A cell without its flag. */
export const unflagged = (text: string): string => (text.length < 40 && FLAG.exec(text)?.[1]) || text;

export const holdsNumber = (text = ''): boolean => isNumber(text) || (/\d/.test(text) && isNumber(unflagged(text)));

/** Each column of a wide row asks this of it, so the answer is remembered. */
export const numbersIn = memoEach((cells: string[]): string[] => cells.filter((cell) => holdsNumber(cell)));

/** Whether a row has a number in any column but this one. */
export const hasValueBeside =
  (at: number) =>
  ({ cells }: Row): boolean =>
    cells.length > 100
      ? numbersIn(cells).length > Number(holdsNumber(cells[at]))
      : findLastIndex(cells, (cell, i) => i !== at && holdsNumber(cell)) >= 0;

/** Whether a cell is blank, or has one of the marks for no value. */
export const holdsNothing = (text = ''): boolean => isMissing(unflagged(text)) || /^[_x*]$/i.test(text);
