import { findLastIndex } from '../../runtime/arrays.js';
import { says } from '../labels/words.js';

const CODE_PAGES = [
  'cp1252',
  'cp1251',
  'sjis',
  'gb18030',
  'euc-kr',
  'macintosh',
  'koi8-r',
  'ibm866',
  'big5',
  'cp1250',
  'cp1254',
  'cp1256',
  'euc-jp',
];
const USUAL_CODE_PAGE: Record<string, string | undefined> = {
  ru: 'cp1251',
  uk: 'cp1251',
  zh: 'gb18030',
  ko: 'euc-kr',
  pl: 'cp1250',
  tr: 'cp1254',
  ar: 'cp1256',
};

/** What text has in the wrong code page: stray symbols, runs of accents, a case or script that changes within a word. */
const GARBLED =
  /[\ufffd\x80-\x9f¡-¿ђ-џЂ-Џ†‡ｦ-ﾟ─-▓]|[À-ÿ]{3}|[a-z](?!\p{P})[Ѐ-ퟯ]|(?![a-z][A-Z])\p{Ll}\p{Lu}|\p{sc=Han} \p{sc=Han}/gu;

/** Some versions of Node take Windows-1252 for Latin-1, and lose its dashes and quotes, unless it is read as a stream. */
export function textOf(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  return encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const isKnownHeading = (cell: string): boolean =>
  /[^ -~]/.test(cell) &&
  says(cell, 'age', 'sex', 'male', 'female', 'total', 'population', 'deaths', 'mortality', 'fertility');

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
    const headings = text.split(/[\t\n,;|"]/).filter(isKnownHeading);
    return 3 * headings.length - (text.match(GARBLED)?.length ?? 0);
  });
  return pages[scores.indexOf(Math.max(...scores))];
}

/** UTF-8 into which an older editor has put a Western letter or two. */
function mixedText(bytes: Uint8Array): string {
  // In a single-byte code page, a character's index is its byte's.
  return textOf(bytes, 'cp1252').replace(/[Â-ô][^\t-~À-ÿ]+/g, (run, at: number) =>
    textOf(bytes.subarray(at, at + run.length), 'utf-8'),
  );
}

/** Decodes a file piece by piece. Letters outside ASCII may first come far into it. */
function bytewiseDecoder(language: string): (bytes: Uint8Array) => string {
  let codePage: string | undefined;
  return (bytes) => {
    const text = textOf(bytes, codePage ?? 'utf-8');
    if (codePage || !text.includes('\ufffd')) return text;

    const start = Math.max(bytes.findIndex((byte) => byte > 127) - 100, 0);
    const sample = bytes.subarray(start, start + 2000);
    const foreign = textOf(sample, 'utf-8').match(/[^\t-~]/gu) ?? [];
    const isMostlyUtf8 = foreign.filter((letter) => letter === '\ufffd').length < foreign.length / 4;
    if (isMostlyUtf8) return mixedText(bytes);
    codePage = codePageOf(sample, language);
    return textOf(bytes, codePage);
  };
}

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** Enough to tell an encoding by, and little enough to be read between two frames. */
export const BATCH_BYTES = 200_000;

/** The same bytes in batches. A batch ends with a separator, so that no character is cut in two. */
async function* batchesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let waiting: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    waiting.push(chunk);
    length += chunk.length;
    // No encoding uses a byte below 48 within a longer character.
    const end = length < BATCH_BYTES ? 0 : findLastIndex(chunk, (byte) => byte < 48) + 1;
    if (!end) continue;
    yield joined([...waiting.slice(0, -1), chunk.subarray(0, end)]);
    waiting = [chunk.subarray(end)];
    length = waiting[0].length;
  }
  yield joined(waiting);
}

/** A file's text, piece by piece. */
export async function* decoded(chunks: AsyncIterable<Uint8Array>, language: string): AsyncGenerator<string> {
  let decode: ((bytes: Uint8Array) => string) | undefined;
  for await (const batch of batchesOf(chunks)) {
    if (!decode) {
      const utf16 = utf16Of(batch);
      const wide = utf16 && new TextDecoder(utf16);
      decode = wide ? (bytes) => wide.decode(bytes, { stream: true }) : bytewiseDecoder(language);
    }
    yield decode(batch);
  }
}
