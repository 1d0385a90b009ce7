import type { Remark } from '../../i18n/remarks.js';
import { InputError, stepsWithin, tooLarge } from '../../input/errors.js';
import { type Grid, cutGrid } from '../../input/grid/delimited.js';
import { sheetLine, sheetTexts } from '../../input/grid/lines.js';
import { MOST_HELD_BYTES } from '../../input/limits.js';
import { memoEach } from '../../runtime/memo.js';
import { type Steps, finish, mapInSteps } from '../../runtime/steps.js';
import { sharedSteps } from '../../runtime/task.js';
import { aligned } from './aligned.js';
import { parserFor } from './text-formats.js';

/** A table's text, and what messages call it: its file's name, or its place among the children. */
export interface TableText {
  name: string;
  text: string;
}

/** Cells of text. A workbook has several sheets, each with a name. */
export interface Sheet extends Grid {
  name?: string;
  /** What is to be said of it, if its rows are not those that were written. */
  remark?: Remark;
}

/** A server that lacks a file often sends a page to say so, with the status of success. */
export function refuseWebPage(text: string): void {
  const start = text.slice(0, 500).replace(/^\s*(<\?xml[^>]*>|<!--[^]*?-->)/, '');
  if (/^\s*<(!doctype html|html|head|body|meta|title)[\s>]/i.test(start)) throw new InputError('webPage');
}

function* cutAfresh({ text: whole }: TableText): Steps<Sheet[]> {
  if (whole.length > MOST_HELD_BYTES) throw tooLarge(MOST_HELD_BYTES);
  const sheets: Sheet[] = [];
  for (const { name, text } of sheetTexts(whole)) {
    refuseWebPage(text);
    const parser = parserFor(text);
    const lines = parser ? (yield* mapInSteps(parser()(text), (line) => line ?? '')).join('') : text;
    for (const inner of sheetTexts(lines))
      sheets.push({ name: inner.name ?? name, ...aligned(yield* cutGrid(inner.text)) });
  }
  return sheets;
}

const cuttingOf = memoEach((table: TableText) => sharedSteps(stepsWithin({ name: table.name }, cutAfresh(table))));

/** The first stage of reading: any table's text as sheets of cells. */
export const cutSheets = (table: TableText): Steps<Sheet[]> => cuttingOf(table)();

export const sheetsOf = (table: TableText): Sheet[] => finish(cutSheets(table));

const PIECE = 100_000;

/** A piece of a table's lines, which may be empty, and the share of the text that has been read with it. */
type Piece = [lines: string, share: number];

/** How many lines a parser will give is not known, so its share creeps towards the end. */
function* piecesOfParsed(parsed: Iterable<string | undefined>, length: number): Generator<Piece> {
  let [lines, steps] = ['', 0];
  for (const line of parsed) {
    lines += line ?? '';
    if (line && lines.length < PIECE) continue;
    steps++;
    yield [lines, steps / (steps + length / PIECE)];
    lines = '';
  }
  yield [lines, 1];
}

/** A long text in pieces, each of which can be read between two frames. A piece may end within a line. */
export function* piecesOf(whole: string): Generator<Piece> {
  if (whole.length > MOST_HELD_BYTES) throw tooLarge(MOST_HELD_BYTES);
  for (const { name, text } of sheetTexts(whole)) {
    if (name !== undefined) yield [`\n${sheetLine(name)}`, 0];
    const parser = parserFor(text);
    if (parser) yield* piecesOfParsed(parser()(text), text.length);
    else for (let at = 0; at < text.length; at += PIECE) yield [text.slice(at, at + PIECE), at / text.length];
  }
}
