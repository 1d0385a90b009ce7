// Which tables an element's markup gives it, in a page or in Node.
import type { TableText } from '../input/sheets/sheet.js';
import { unquoted } from '../input/text.js';
import type { AnyDefinition } from './definition.js';

type TextOf = (name: string) => string | undefined;

/** Whether its attributes give what a table would. */
export function hasOtherData({ example, tables }: AnyDefinition, textOf: TextOf): boolean {
  const ofModel = example?.unless.filter((name) => tables?.alwaysReplaced.includes(name)) ?? [];
  return ['src', 'country', ...ofModel].some((name) => textOf(name)?.trim());
}

/** The address in `src`, and then the children. */
export function withSrc(textOf: TextOf, children: (TableText | string)[]): (TableText | string)[] {
  const src = unquoted(textOf('src') ?? '');
  return src ? [src, ...children] : children;
}
