import { MOST_FILES } from '../../input/limits.js';
import { tabulate } from '../../numerics/vectors.js';
import type { TableText } from '../sheets/sheet.js';
import { type Markup, attributeOf } from './markup.js';

// Tables in an element's own attributes, as embed code has them. An editor may push any child out of an element.

/** The attribute for each table's text, from 0. */
export const nameOfTable = (index: number): string => (index ? `data-table-${index + 1}` : 'data-table');

/** The attribute for each address, from 0. */
export const nameOfAddress = (index: number): string => (index ? `data-src-${index + 1}` : 'src');

/** The texts of some numbered attributes. The numbers may have gaps, as where an author has deleted one. */
export const numberedTexts = (
  host: Markup,
  nameOf: (index: number) => string,
  from = 0,
): { name: string; text: string }[] =>
  tabulate(MOST_FILES + 1, (i) => nameOf(from + i)).flatMap((name) => {
    const text = attributeOf(host, name);
    return text === undefined ? [] : { name, text };
  });

/** Addresses, and then texts. `src` is left out, since it is a parameter that a script may set. */
export const attributeTables = (host: Markup): (TableText | string)[] => [
  ...numberedTexts(host, nameOfAddress, 1).map(({ text }) => text),
  ...numberedTexts(host, nameOfTable).filter(({ text }) => text.trim()),
];
