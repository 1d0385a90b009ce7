import { InputError, within } from './errors.js';
import { MOST_CLASSES } from './limits.js';
import { type Thousands, isMissing, isNumber, readNumber, thousandsAmong } from './number.js';
import { plain, unquoted } from './text.js';

/** Splits at white space, apart from spaces that belong to a number: "30 %", "1 / 2", "10 * 0.5" and typographic "1 000". */
export function words(text: string): string[] {
  // Editors put no-break spaces between words too, so one counts as grouping only where there are other spaces.
  const grouping = /\S[ \t\n]+\S/.test(text)
    ? /(\d)[\u00a0\u2009\u202f](?=\d{3}(?!\d))/g
    : /(\d)[\u2009\u202f](?=\d{3}(?!\d))/g;
  const joined = text.replace(grouping, '$1_').replace(/\s+/g, ' ');
  return (
    joined
      .replace(/ (?=[%‰])| ?(\/) ?/g, '$1')
      .replace(/(\d) ?([*×]) ?(?=[\d.])/g, '$1$2')
      .match(/"[^"]*"|\S+/g) ?? []
  );
}

/** A line of code without its comments, imports, assignment and closing semicolon, and with single spaces. */
export function statement(text: string): string {
  return (
    text
      .replace(/[^\S\n]+/g, ' ')
      // After a digit, % is per cent, unless words follow.
      .replace(/(\d ?%)(?! ?\p{L})|[#%].*|^ ?(?:import |library\().*/gmu, '$1')
      .trim()
      // R prints an assignment that is in brackets.
      .replace(/^(?:>+ ?)?\( ?([\w.]+ ?(?:<-|=)[^]*)\);?$/, '$1')
      .replace(/^(>+ ?)?[\w.]+ ?(<-|:?=)\s*/, '')
      .replace(/;$/, '')
  );
}

/** In code a comma separates, unless spaces already do and no comma is followed by one: "[0,3 0; 1 0]". */
export function cellsInCode(rows: string[]): string[][] {
  const isSpaced = rows.some((row) => /[\d.]\s+[\d.]/.test(row)) && !rows.some((row) => /,\s/.test(row.trim()));
  // R marks its whole numbers with an L.
  const bare = rows.map((row) => row.replace(/(\d)L\b/g, '$1').trim());
  // Nothing between two commas is a slip, not a zero, and stays to be reported.
  return bare.map((row) => words(isSpaced ? row : row.replace(/,(?= ?,)/g, ', ? ').replaceAll(',', ' ')));
}

/** The items of a list, whichever of semicolons, commas and spaces separate them. */
export function items(text: string, thousands: Thousands): string[] {
  const list = text.trim().replace(/[,;]$/, '');
  const marked = list.split(/[;、]|,\s/).map((item) => item.trim());
  if (marked.length > 1) return marked.flatMap((item) => (item && !isNumber(item) ? items(item, thousands) : [item]));

  const spaced = words(list);
  // "0,5" is one number where the comma is decimal, and "1,000" is one anywhere; "1,5" and "1,2,3" are lists.
  const isSingle = isNumber(list) && (/,0\d/.test(list) || (thousands !== ',' && list.split(',').length === 2));
  const cut = (word: string): string | string[] =>
    (spaced.length > 1 ? isNumber(word) : isSingle) ? word : word.split(',');
  const found = list.includes(',') ? spaced.flatMap(cut) : spaced;
  if (found.some((item) => /^0\d\d\b/.test(item))) throw new InputError('spacedThousands', { text });
  return found;
}

const NAME = /(?:"([^"]*)"|'([^']*)'|`([^`]*)`|([\p{L}.][\p{L}\d._]*)) ?= ?/gu;

/** R's named vectors, as typed, `c(young = 4, old = 9)`, or as printed, with the names on a line above the numbers. */
export function namesApart(text: string): { names?: string[]; list: string } {
  const call = statement(plain(unquoted(text)));
  const names = /^c\(/.test(call) ? Array.from(call.matchAll(NAME), (match) => match.slice(1).join('')) : [];
  if (names.length) return { names, list: call.replace(NAME, '') };
  const [above, below = [], ...more] = text.trim().split('\n').map(words);
  const isPrinted =
    !more.length &&
    above.length === below.length &&
    below.every(isNumber) &&
    above.every((name) => /^\p{L}/u.test(name) && !isMissing(name));
  return isPrinted && below.length > 1 ? { names: above, list: below.join(' ') } : { list: text };
}

/** Numbers in a row, bare or as R, NumPy, MATLAB or JSON write them. A list whose `most` is 1 holds shares. */
export function readList(text: string, thousands: Thousands, most = Infinity): number[] {
  // R starts each printed line with an index.
  const bare = plain(unquoted(namesApart(text).list)).replace(/^ *\[\d+\] +(?=[\d.-])/gm, '');
  const code = /^[\w.]*(?:\(?\[{1,2}|[({])([^[\](){}]*)[\])}]{1,3}'?$/.exec(statement(bare))?.[1];
  const isOneShare = most <= 1 && /^0,\d+$/.test(bare);
  const texts =
    code === undefined
      ? items(bare, isOneShare ? '' : thousands)
      : code.includes(';')
        ? items(code, ',')
        : cellsInCode([code])[0];
  if (texts.length > MOST_CLASSES) throw new InputError('tooManyClasses', { count: texts.length, most: MOST_CLASSES });
  const mark = thousandsAmong(texts, code ? ',' : thousands);
  return texts.map((item, index) => within({ column: index + 1 }, () => readNumber(item, mark)));
}
