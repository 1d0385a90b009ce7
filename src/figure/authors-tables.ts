// Which tables an element's markup gives it, in a page or in Node.
import { childTables } from '../input/child-tables.js';
import type { Markup } from '../input/markup.js';
import type { TableText } from '../input/sheets/sheet.js';
import { attributeTables } from '../input/table-attributes.js';
import { unquoted } from '../input/text.js';

/** All that the markup holds or names, but for `src`. */
export function tablesIn(host: Markup, hasOthers: boolean): (TableText | string)[] {
  const inAttributes = attributeTables(host);
  return [...inAttributes, ...childTables(host, hasOthers || inAttributes.length > 0)];
}

/** The address in `src`, and then the others. */
export function withSrc(
  textOf: (name: string) => string | undefined,
  others: (TableText | string)[],
): (TableText | string)[] {
  const src = unquoted(textOf('src') ?? '');
  return src ? [src, ...others] : others;
}
