// Long tables, cut down to the rows that `where` may want.
import type { Pace } from '../../numerics/steps.js';
import type { Pairs } from '../pairs.js';
import { piecesOf } from '../sheets/pieces.js';
import type { TableText } from '../sheets/sheet.js';
import { type Source, type Stream, faultIn } from '../sources.js';
import { type Excerpt, SHORT_TEXT, sift } from './sieve.js';

export const isShort = (source: Source): source is TableText => 'text' in source && source.text.length <= SHORT_TEXT;

const failed = (name: string, fault: unknown): Excerpt => ({ name, text: '', fault: faultIn(name, fault) });

/** Sifts a text that is held, a step at a time. */
export function* siftText({ name, text }: TableText, where: Pairs, columns: Pairs): Generator<number, Excerpt> {
  try {
    const passes = sift(name, where, columns);
    for (;;) {
      const { done, value } = passes.next();
      if (done) return value;
      for (const [piece, share] of piecesOf(text)) {
        value.push(piece);
        yield share;
      }
      value.end();
    }
  } catch (fault) {
    return failed(name, fault);
  }
}

export async function siftStream({ name, texts }: Stream, where: Pairs, columns: Pairs, pace: Pace): Promise<Excerpt> {
  try {
    const passes = sift(name, where, columns);
    for (;;) {
      const { done, value } = passes.next();
      if (done) return value;
      for await (const text of texts(pace)) value.push(text);
      value.end();
    }
  } catch (fault) {
    return failed(name, fault);
  }
}
