import { uncurled } from './pairs.js';
import { asField, fields } from './text.js';

/** Names divided by semicolons; or else by commas; or else by spaces. */
export function readNames(text: string): string[] {
  const list = uncurled(text).replace(/ +/g, ' ');
  return fields(list, /[;；\n]/.test(list) ? ';；\n' : /[,，、]/.test(list) ? ',，、' : ' \t').filter(Boolean);
}

export const writeNames = (names: readonly string[]): string => names.map(asField).join('; ') + (names[1] ? '' : ';');
