// As much of XML as a workbook needs: elements that do not nest in their own kind. A namespace's prefix is passed over.
import { tooLarge } from '../../input/errors.js';
import { MOST_HELD_BYTES } from '../../input/limits.js';
import { memoEach } from '../../runtime/memo.js';

/** The files of a zipped workbook. */
export interface Archive {
  /** One file's text, piece by piece. A file that is not there has none. */
  text(path: string): AsyncIterable<string>;
}

/** A source always comes with the same flags. */
const patternFor = memoEach((source: string, flags?: string) => new RegExp(source, flags));

const ENTITIES: Record<string, string | undefined> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Workbooks also write a character as _x000D_. */
export function unescaped(text: string): string {
  return text.replace(/&(\w+);|&#(x?[\da-f]+);|_(x[\da-f]{4})_/gi, (all, name?: string, code?: string, own?: string) =>
    name ? (ENTITIES[name] ?? all) : String.fromCodePoint(Math.min(Number(`0${code ?? own}`) || 32, 0x10ffff)),
  );
}

/** The elements of one name: the attributes of each, and what is inside it. */
export function elementsIn(xml: string, name: string): { tag: string; inside: string }[] {
  const tags = patternFor(`<(/?)(?:\\w+:)?${name}(?=[\\s/>])((?:[^<>"]|"[^<"]*")*)>`, 'g');
  const found: { tag: string; inside: string }[] = [];
  let start = 0;
  tags.lastIndex = 0;
  for (let match; (match = tags.exec(xml)); start = tags.lastIndex) {
    if (!match[1]) found.push({ tag: match[2], inside: '' });
    else if (found.length) found[found.length - 1].inside = xml.slice(start, match.index);
  }
  return found;
}

export function attributeIn(tag: string, name: string): string {
  const value = patternFor(`[\\s:]${name}=(["'])(.*?)\\1`).exec(tag)?.[2] ?? '';
  return value.includes('&') ? unescaped(value) : value;
}

/** The text of a string's runs, without the guides to pronunciation that Japanese workbooks add. */
export function textIn(xml: string, name = 't'): string {
  const runs = elementsIn(xml.includes('rPh') ? xml.split(/<(?:\w+:)?rPh\b/)[0] : xml, name);
  return unescaped(runs.map(({ inside }) => inside).join(''));
}

/** A stream of XML, cut anew so that no element of this name is divided. */
export async function* wholeElements(pieces: AsyncIterable<string>, name: string): AsyncGenerator<string> {
  const upToLast = patternFor(`^[^]*</(?:\\w+:)?${name}>`);
  let waiting = '';
  for await (const piece of pieces) {
    const [end = ''] = upToLast.exec(piece) ?? [];
    if (end) yield waiting + end;
    waiting = end ? piece.slice(end.length) : waiting + piece;
    if (waiting.length > MOST_HELD_BYTES) throw tooLarge(MOST_HELD_BYTES);
  }
  yield waiting;
}
