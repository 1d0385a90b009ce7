import { findLastIndex } from '../../numerics/search.js';
import { isMissing, isNumber } from '../number.js';
import type { Row } from '../sheets/delimited.js';

/** Marks after a value, for "estimated", "provisional" or its error. k and m could be units, and are not among them. */
const FLAG = /^(.*[\d:])(?: [bcdefinprsuz]{1,4}|[ABEPpr]| ?\*+| ?\(\p{L}\)| ?\[\w\]| ?± ?[\d.,]+)$/u;

/** A cell without its flag. */
export const unflagged = (text: string): string => (text.length < 40 && FLAG.exec(text)?.[1]) || text;

export const holdsNumber = (text = ''): boolean => isNumber(text) || (/\d/.test(text) && isNumber(unflagged(text)));

/** Whether a row has a number in any column but this one. */
export const hasValueBeside =
  (at: number) =>
  ({ cells }: Row): boolean =>
    findLastIndex(cells, (cell, i) => i !== at && holdsNumber(cell)) >= 0;

/** Whether a cell is blank, or has one of the marks for no value. */
export const holdsNothing = (text = ''): boolean => isMissing(unflagged(text)) || /^[_x*]$/i.test(text);
