import { InputError } from './errors.js';
import { MOST_TABLE_BYTES } from './limits.js';
import { meaningOf } from './headings.js';

const CODE_PAGES = ['windows-1252', 'windows-1251', 'gb18030', 'macintosh', 'koi8-r', 'ibm866', 'big5'];
const USUAL_CODE_PAGE: Record<string, string | undefined> = { ru: 'windows-1251', zh: 'gb18030' };

function unicodeOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows itself by the empty half of each digit.
  const empty = [0, 0];
  bytes.subarray(0, 1000).forEach((byte, index) => byte || empty[index % 2]++);
  return Math.max(...empty) < 2 ? 'utf-8' : empty[1] > empty[0] ? 'utf-16le' : 'utf-16be';
}

/**
 * A file's text. A legacy file does not name its code page, so we take the one in which most of its headings make
 * sense, and among equals the usual one for the language. Digits are the same in all of them.
 */
export function decode(bytes: Uint8Array, language: string): string {
  if (bytes.length > MOST_TABLE_BYTES) throw new InputError('tooLarge');
  if (['80,75,3,4', '208,207,17,224'].includes(String(bytes.subarray(0, 4)))) throw new InputError('workbook');
  const unicode = unicodeOf(bytes);
  try {
    return new TextDecoder(unicode, { fatal: unicode === 'utf-8' }).decode(bytes);
  } catch {
    const pages = [USUAL_CODE_PAGE[language.slice(0, 2)] ?? CODE_PAGES[0], ...CODE_PAGES];
    const sense = pages.map((page) => {
      const cells = new TextDecoder(page).decode(bytes.subarray(0, 2000)).split(/[\t\n,;|"]/);
      return cells.filter((cell) => meaningOf(cell)).length;
    });
    return new TextDecoder(pages[sense.indexOf(Math.max(...sense))]).decode(bytes);
  }
}
