import { memoEach } from '../../numerics/memo.js';
import { type Steps, finish, sharedSteps } from '../../numerics/steps.js';
import { InputError, tooLarge, within } from '../errors.js';
import { MOST_HELD_BYTES } from '../limits.js';
import { aligned } from './aligned.js';
import { type Grid, cutGrid } from './delimited.js';
import { looksLikeJson } from './json-text.js';
import { jsonLines } from './json.js';
import { sheetTexts } from './lines.js';

/** A table's text, and what messages call it: its file's name, or its place among the children. */
export interface TableText {
  name: string;
  text: string;
}

/** Cells of text. A workbook has several sheets, each with a name. */
export interface Sheet extends Grid {
  name?: string;
}

/** A server that lacks a file often sends a page to say so, with the status of success. */
export function refuseWebPage(text: string): void {
  const start = text.slice(0, 500).replace(/^\s*(<\?xml[^>]*>|<!--[^]*?-->)/, '');
  if (/^\s*<(!doctype html|html|head|body|meta|title)[\s>]/i.test(start)) throw new InputError('webPage');
}

function* cutAfresh(table: TableText): Steps<Sheet[]> {
  const sheets: Sheet[] = [];
  for (const { name, text } of sheetTexts(table.text)) {
    const lines = within({ name: table.name }, () => {
      if (table.text.length > MOST_HELD_BYTES) throw tooLarge(MOST_HELD_BYTES);
      refuseWebPage(text);
      return looksLikeJson(text) ? [...jsonLines(text)].join('') : text;
    });
    sheets.push({ name, ...aligned(yield* cutGrid(lines)) });
  }
  return sheets;
}

const cuttingOf = memoEach((table: TableText) => sharedSteps(cutAfresh(table)));

/** The first stage of reading: any table's text as sheets of cells. */
export const cutSheets = (table: TableText): Steps<Sheet[]> => cuttingOf(table)();

export const sheetsOf = (table: TableText): Sheet[] => finish(cutSheets(table));
