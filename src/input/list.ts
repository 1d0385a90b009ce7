import { InputError, within } from './errors.js';
import { MOST_CLASSES } from './limits.js';
import { type Thousands, isNumber, readNumber, thousandsAmong } from './number.js';
import { plain, unquoted } from './text.js';

/** Splits at white space, apart from spaces that belong to a number: "30 %", "1 / 2" and typographic "1 000". */
export function words(text: string): string[] {
  // Editors put no-break spaces between words too, so one counts as grouping only where there are other spaces.
  const grouping = /\S[ \t\n]+\S/.test(text)
    ? /(\d)[\u00a0\u2009\u202f](?=\d{3}(?!\d))/g
    : /(\d)[\u2009\u202f](?=\d{3}(?!\d))/g;
  const joined = text.replace(grouping, '$1_').replace(/\s+/g, ' ');
  return joined.replace(/ (?=[%‰])| ?(\/) ?/g, '$1').match(/"[^"]*"|\S+/g) ?? [];
}

const startsWithZeros = (text: string): boolean => /^0\d/.test(text);

/** The items of a list, whichever of semicolons, commas and spaces separate them. */
export function items(text: string, thousands: Thousands): string[] {
  const list = text.trim().replace(/[,;]$/, '');
  const marked = list.split(/[;、]|,\s/).map((item) => item.trim());
  if (marked.length > 1) {
    const pieces = (item: string): string[] => (item && !isNumber(item) ? items(item, thousands) : [item]);
    return marked.flatMap(pieces);
  }
  const spaced = words(list);
  if (spaced.length === 1) {
    // "0,5" is one number where the comma is decimal, and "1,000" is one anywhere; "1,5" and "1,2,3" are lists.
    const pieces = list.split(',');
    const single = isNumber(list) && (pieces.some(startsWithZeros) || (thousands !== ',' && pieces.length === 2));
    return single ? [list] : pieces;
  }
  if (spaced.some((word) => /^0\d\d\b/.test(word))) throw new InputError('spacedThousands', { text });
  return spaced.flatMap((word) => (isNumber(word) ? [word] : word.split(',')));
}

/** Numbers in a row, bare or as R, NumPy, MATLAB or JSON write them. */
export function readList(text: string, thousands: Thousands): number[] {
  const bare = plain(unquoted(text)).replace(/^ *\[\d+\] +(?=[\d.-])/gm, '');
  const code = /^[\w.]*[[({]+([^]*?)[\])}]+$/.exec(bare)?.[1];
  // In code a comma always separates, and a point is always decimal.
  const texts =
    code?.includes(',') && !code.includes(';')
      ? items(code.replace(/,\s*/g, ';'), ',')
      : items(code ?? bare, thousands);
  if (texts.length > MOST_CLASSES) throw new InputError('tooManyClasses', { count: texts.length, most: MOST_CLASSES });
  const mark = thousandsAmong(texts, code ? ',' : thousands);
  return texts.map((item, index) => within({ column: index + 1 }, () => readNumber(item, mark)));
}
