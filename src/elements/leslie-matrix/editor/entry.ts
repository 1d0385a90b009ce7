import type { Changes } from '../../../figure/definition.js';
import { limited } from '../../../figure/parameter.js';
import { thousandsIn } from '../../../i18n/marks.js';
import { InputError, within } from '../../../input/errors.js';
import { readMatrix } from '../../../input/matrices/matrix.js';
import { isNumber, readNumber, thousandsAmong } from '../../../input/number.js';
import { type Edited, cellText, changesFor, changesForNew } from './changes.js';
import type { Place, Sheet } from './sheet.js';

/** Cells as a spreadsheet copies them: tabs between the cells of a row, and a line for each row. */
type Block = string[][];

const blockIn = (text: string): Block =>
  text
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
    .map((line) => line.split('\t'));

/** Whether a text is more than one cell's worth: it has tabs, lines, or the punctuation of a matrix in code. */
export const isBlock = (text: string): boolean => /[\t\n;[(\\]/.test(text.trim());

/** Code, CSV and printed matrices have a line with several numbers and no tab. "0,5" and "1 000" are one number. */
const isWrittenOut = (block: Block): boolean =>
  block.some(([line, ...more]) => !more.length && !isNumber(line) && /\d.*[\s,;&].*\d/.test(line));

/** Whether a block is square, once any words that head its rows and columns are left out. */
function isSquare(block: Block): boolean {
  const isWord = (text: string): boolean => /\p{L}/u.test(text) && !isNumber(text);
  const rows = block.length - Number(block[0].slice(1).some(isWord));
  const last = block[block.length - 1];
  return rows > 1 && rows === last.length - Number(isWord(last[0]));
}

const fits = (block: Block, { cells }: Sheet, { row, column }: Place): boolean =>
  block.every((texts, down) => cells[row + down]?.[column + texts.length - 1]);

/** The changes for a block laid on the sheet, with its first cell at `place`. A blank cell is 0. */
function laidOn(edited: Edited, { cells }: Sheet, place: Place, block: Block): Changes {
  const before = edited.solution.source.matrix;
  const matrix = before.map((row) => [...row]);
  const thousands = thousandsAmong(block.flat(), thousandsIn(edited.words.language));
  const read = (text: string): number => (text.trim() ? limited(readNumber(text, thousands), text, {}) : 0);
  block.forEach((texts, down) =>
    texts.forEach((text, across) => {
      const [to, from] = cells[place.row + down][place.column + across];
      const value = within({ row: to + 1, column: from + 1 }, () => read(text));
      // A field rounds its cell, and to enter what it shows is no change.
      if (value !== readNumber(cellText(edited.words, before[to][from]), thousandsIn(edited.words.language)))
        matrix[to][from] = value;
    }),
  );
  return matrix.some((row, to) => row.some((cell, from) => cell !== before[to][from]))
    ? changesFor(edited, matrix)
    : {};
}

/**
 * The changes for what a reader typed or pasted into a field. Cells land there as in a spreadsheet; but a matrix that
 * is written out, or a square one that is pasted at the corner or is too large to fit, replaces the whole.
 */
export function changesForEntry(edited: Edited, sheet: Sheet, place: Place, text: string): Changes {
  const block = blockIn(text);
  const hasRoom = fits(block, sheet, place);
  const isCorner = sheet.form === 'full' && place.row + place.column === 0;
  if (isBlock(text) && (isWrittenOut(block) || (isSquare(block) && (isCorner || !hasRoom)))) {
    return changesForNew(edited, readMatrix(text, thousandsIn(edited.words.language)));
  }
  if (!hasRoom) throw new InputError('pasteTooBig');
  return laidOn(edited, sheet, place, block);
}
