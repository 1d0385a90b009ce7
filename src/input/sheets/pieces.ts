import { tooLarge } from '../errors.js';
import { MOST_HELD_BYTES } from '../limits.js';
import { looksLikeJson } from './json-text.js';
import { jsonLines } from './json.js';
import { sheetLine, sheetTexts } from './lines.js';

const PIECE = 100_000;

/** A piece of a table's lines, which may be empty, and the share of the text that has been read with it. */
type Piece = [lines: string, share: number];

/** How many lines JSON will give is not known, so its share creeps towards the end. */
function* piecesOfJson(text: string): Generator<Piece> {
  let lines = '';
  let steps = 0;
  for (const line of jsonLines(text)) {
    lines += line ?? '';
    if (line && lines.length < PIECE) continue;
    steps++;
    yield [lines, steps / (steps + text.length / PIECE)];
    lines = '';
  }
  yield [lines, 1];
}

/** A long text in pieces, each of which can be read between two frames. A piece may end within a line. */
export function* piecesOf(whole: string): Generator<Piece> {
  if (whole.length > MOST_HELD_BYTES) throw tooLarge(MOST_HELD_BYTES);
  for (const { name, text } of sheetTexts(whole)) {
    if (name !== undefined) yield [`\n${sheetLine(name)}`, 0];
    if (looksLikeJson(text)) yield* piecesOfJson(text);
    else for (let at = 0; at < text.length; at += PIECE) yield [text.slice(at, at + PIECE), at / text.length];
  }
}
