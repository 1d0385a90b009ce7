// The rows that have counts, and the faults that would put a count under the wrong year or heading.
import { InputError } from '../../input/errors.js';
import type { Row } from '../../input/grid/delimited.js';
import { findLastIndex } from '../../runtime/arrays.js';
import { isTime } from '../labels/times.js';
import { isTotal, says } from '../labels/words.js';
import { isYear, yearOf } from '../labels/years.js';
import { holdsNumber } from './cells.js';
import type { ByYear } from './year-table.js';

const wrongLength = ({ line }: Row, count: number, expected: number): InputError =>
  new InputError('rowLength', { count, expected }, { row: line });

/** A mark that groups thousands may have been taken for a separator: 2002,1,010. */
export function checkOverflow({ sheet, written: { above, rows }, at }: ByYear): void {
  // If that befell every row, the years have been taken for the names of the rows, which R prints with no heading.
  const isShifted =
    sheet.separator !== ',' &&
    above[0] === '' &&
    at &&
    rows.every(({ cells }) => isYear(cells[0]) && !isYear(cells[at]));
  if (isShifted) throw wrongLength(rows[0], above.length, above.length - 1);
  const width = above.length || Infinity;
  const long = rows.find(
    ({ cells }) => holdsNumber(cells[width]) && holdsNumber(cells[width - 1]) && !isTotal(cells[0]),
  );
  if (long) throw wrongLength(long, findLastIndex(long.cells, Boolean) + 1, width);
}

/** The rows without the notes, sums and repeated headings among them. */
export function datedRows({ sheet, headings, rows, at }: ByYear, numbers: number[], counted: number): Row[] {
  const isAside = ({ cells }: Row): boolean =>
    isTotal(cells[at] ?? '') || cells[at] === headings[at] || (says(cells[0], 'note') && !holdsNumber(cells[counted]));
  const isDated = ({ cells }: Row): boolean =>
    cells.length > 1 ? yearOf(cells[at] ?? '') !== undefined || holdsNumber(cells[counted]) : isTime(cells[at]);
  const body = rows.filter((row) => !isAside(row));
  const dated = body.filter(isDated);

  // Words amid the years may be the title of another population.
  const stray = body
    .slice(body.findIndex(isDated), findLastIndex(body, isDated))
    .find((row) => !isDated(row) && !row.cells.some(holdsNumber));
  if (stray) throw new InputError('notYear', { text: stray.cells.join(' ').trim() }, { row: stray.line });
  // Between spaces, nothing shows which cell is the blank one.
  const least = Math.max(...numbers) + 1;
  const filled = ({ cells }: Row): number => cells.filter(Boolean).length;
  const short = sheet.separator === ' ' && dated.find((row) => filled(row) > 1 && filled(row) < least);
  if (short) throw wrongLength(short, filled(short), least);
  return dated;
}
