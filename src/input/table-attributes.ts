// Tables in an element's own attributes, as embed code has them. An editor may push any child out of an element.
import { type Markup, attributeOf } from './markup.js';
import type { TableText } from './sheets/sheet.js';

/** The attribute for each table's text, from 0. */
export const nameOfTable = (index: number): string => (index ? `data-table-${index + 1}` : 'data-table');

/** The attribute for each address, from 0. */
export const nameOfAddress = (index: number): string => (index ? `data-src-${index + 1}` : 'src');

export const isTableAttribute = (name: string): boolean => /^(src$|data-(table|src-))/.test(name);

/** The texts of some numbered attributes, up to the first that is missing. */
export function numberedTexts(host: Markup, nameOf: (index: number) => string, from = 0): string[] {
  const text = attributeOf(host, nameOf(from));
  return text === undefined ? [] : [text, ...numberedTexts(host, nameOf, from + 1)];
}

/** Addresses, and then texts. `src` is left out, since it is a parameter that a script may set. */
export const attributeTables = (host: Markup): (TableText | string)[] => [
  ...numberedTexts(host, nameOfAddress, 1),
  ...numberedTexts(host, nameOfTable).flatMap((text, i) => (text.trim() ? { name: nameOfTable(i), text } : [])),
];
