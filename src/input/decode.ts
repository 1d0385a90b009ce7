import { InputError } from './errors.js';
import { meaningOf } from './headings.js';
import { MOST_TABLE_BYTES } from './limits.js';

const CODE_PAGES = ['cp1252', 'cp1251', 'sjis', 'gb18030', 'euc-kr', 'macintosh', 'koi8-r', 'ibm866', 'big5'];
const USUAL_CODE_PAGE: Record<string, string | undefined> = { ru: 'cp1251', zh: 'gb18030', ko: 'euc-kr' };

/** What text has in the wrong code page: stray symbols, runs of accents, a case or script that changes within a word. */
const GARBLED =
  /[\ufffd\x80-\x9f¡-¿ђ-џЂ-Џ†‡ｦ-ﾟ─-▓]|[À-ÿ]{3}|[a-z][Ѐ-ퟯ](?<!\p{P})|(?![a-z][A-Z])\p{Ll}\p{Lu}|\p{sc=Han} \p{sc=Han}/gu;

const textOf = (bytes: Uint8Array, encoding: string): string => new TextDecoder(encoding).decode(bytes);

function utf16Of(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows itself by the empty half of each digit.
  const start = bytes.subarray(0, 1000);
  const empty = [0, 0];
  start.forEach((byte, index) => byte || empty[index % 2]++);
  return Math.max(...empty) <= start.length / 8 ? undefined : empty[1] > empty[0] ? 'utf-16le' : 'utf-16be';
}

/**
 * A legacy file does not name its code page. We take the one in which most headings make sense and least is garbled,
 * and among equals the usual one for the language. Digits are the same in all of them.
 */
function codePageOf(sample: Uint8Array, language: string): string {
  const pages = [USUAL_CODE_PAGE[language.slice(0, 2)] ?? CODE_PAGES[0], ...CODE_PAGES];
  const scores = pages.map((page) => {
    const text = textOf(sample, page);
    const headings = text.split(/[\t\n,;|"]/).filter((cell) => meaningOf(cell)?.quantity);
    return 3 * headings.length - (text.match(GARBLED)?.length ?? 0);
  });
  return pages[scores.indexOf(Math.max(...scores))];
}

/** UTF-8 into which an older editor has put a Western letter or two. */
function mixedText(bytes: Uint8Array): string {
  const [utf8, western] = [new TextDecoder(), new TextDecoder('cp1252')];
  // In a single-byte code page, a character's index is its byte's.
  return western
    .decode(bytes)
    .replace(/[Â-ô][^\t-~À-ÿ]+/g, (run, at: number) => utf8.decode(bytes.subarray(at, at + run.length)));
}

/** A file's text. */
export function decode(bytes: Uint8Array, language: string): string {
  if (bytes.length > MOST_TABLE_BYTES) throw new InputError('tooLarge');
  if (['80,75,3,4', '208,207,17,224'].includes(bytes.subarray(0, 4).join())) throw new InputError('workbook');
  const utf16 = utf16Of(bytes);
  const text = textOf(bytes, utf16 ?? 'utf-8');
  if (utf16 || !text.includes('\ufffd')) return text;

  const start = Math.max(bytes.findIndex((byte) => byte > 127) - 100, 0);
  const sample = bytes.subarray(start, start + 2000);
  const foreign = textOf(sample, 'utf-8').match(/[^\t-~]/gu) ?? [];
  const isMostlyUtf8 = foreign.filter((letter) => letter === '\ufffd').length < foreign.length / 4;
  return isMostlyUtf8 ? mixedText(bytes) : textOf(bytes, codePageOf(sample, language));
}
