import { InputError, within } from '../../../input/errors.js';
import { readMatrix } from '../../../input/matrix.js';
import { readNumber } from '../../../input/number.js';
import type { Changes } from '../../../widget/inputs.js';
import { limited } from '../../../widget/parameter.js';
import { type Edited, changesFor, changesForNew } from './changes.js';
import type { Sheet } from './sheet.js';

/** The changes for texts put into the sheet from one field on, as rows of cells. Undefined if they do not fit. */
function filled(edited: Edited, { cells }: Sheet, top: number, left: number, texts: string[][]): Changes | undefined {
  if (top + texts.length > cells.length || texts.some((row) => left + row.length > cells[0].length)) return undefined;
  const matrix = edited.solution.source.matrix.map((row) => [...row]);
  texts.forEach((row, down) =>
    row.forEach((text, across) => {
      const [to, from] = cells[top + down][left + across];
      const read = (): number => (text.trim() ? limited(readNumber(text, edited.words.thousands), text, {}) : 0);
      matrix[to][from] = within({ row: to + 1, column: from + 1 }, read);
    }),
  );
  return changesFor(edited, matrix);
}

export const isBlock = (text: string): boolean => /[\t\n;]|\d\s+\d.*\d\s+\d|^\s*\[/.test(text.trim());

/**
 * The changes for what a reader typed or pasted into a field. A block of cells lands there as in a spreadsheet;
 * but a whole matrix, pasted at the corner or too large to fit, replaces the one that was there.
 */
export function changesForEntry(edited: Edited, sheet: Sheet, top: number, left: number, text: string): Changes {
  const rows = isBlock(text)
    ? text
        .replace(/\r?\n$/, '')
        .split(/\r?\n/)
        .map((line) => line.split('\t'))
    : [[text]];
  const isSquare = rows.length > 1 && rows.every((row) => row.length >= rows.length - 1 && row.length <= rows.length);
  const isCode =
    isBlock(text) &&
    !text.includes('\t') &&
    /[;[\\]|\d[\s,]+[\d.].*[\s,][\d.]|\d +\d/.test(text.replace(/\r?\n/g, '|'));
  const isWhole = isCode || (isSquare && rows[0].length > 1 && top + left === 0 && sheet.form === 'full');
  const block = isWhole ? undefined : filled(edited, sheet, top, left, rows);
  if (block) return block;
  if (!isWhole && !isSquare) throw new InputError('pasteTooBig');
  const { matrix, labels } = readMatrix(text, edited.words.thousands);
  return changesForNew(edited, matrix, labels);
}
