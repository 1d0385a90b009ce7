import type { Matrix } from '../../numerics/vectors.js';
import { type Steps, WIDE_ROWS_IN_STEP, finish, mapInSteps } from '../../runtime/steps.js';
import { InputError, tooLarge, within } from '../errors.js';
import { cutGrid } from '../grid/delimited.js';
import { linesOfRecords } from '../grid/json-records.js';
import { parsedJson } from '../grid/json-text.js';
import { MOST_CLASSES, MOST_TABLE_BYTES } from '../limits.js';
import { items, words } from '../list.js';
import { type Thousands, groupingMarksIn, isNumber, readNumber, soleMark, writeNumber } from '../number.js';
import { plain, unquoted } from '../text.js';
import { type Cells, joinPrintedBlocks, matrixFromCode, rowsFromLatex } from './code.js';
import { checkExtent, isBlank, matrixAmong } from './labels.js';

export interface LabelledMatrix {
  matrix: Matrix;
  labels?: string[];
}

/** The "[,1]" and "[1,]" with which R numbers columns and rows. */
const R_INDEX = /(^|\s)\[(?:,\d+|\d+,)\]/g;
/** MATLAB prints a common factor above the numbers. */
const COMMON_FACTOR = /^ *(1\.0+e[+-]\d+) +\* *$/m;

const isJsonTable = (text: string): boolean => /^\s*\[\s*\{\s*"/.test(text);

function checkSize(count: number): void {
  if (count > MOST_CLASSES) throw new InputError('tooManyClasses', { count, most: MOST_CLASSES });
}

/** Rows that end in semicolons, as in "0 1 5; 0.3 0 0; 0 0.5 0". Null for a table that has them between its cells. */
function* typedRows(text: string, thousands: Thousands): Steps<string[][] | null> {
  const isOneLine = !text.includes('\n');
  if (!isOneLine && !text.includes(';')) return null;
  const rows = text.split(/[;|\n]/).filter((row) => row.trim());
  // "1,4; 0.5,0" has just the commas that it needs to be square.
  const hasCommas =
    rows.length > 1 && rows.every((row) => row.split(',').length === rows.length && !/\d +\d/.test(row));
  const cut = (row: string): string[] =>
    hasCommas ? row.split(',').map((cell) => cell.trim()) : items(row, thousands);
  // In a table, what comes before the first semicolon is a label or one number, such as "1 000" or "0,5".
  const first = /^[\d.]/.test(rows[0]) && !/ 0\d\d/.test(rows[0]) ? cut(rows[0]) : [];
  const startsWithRow =
    first.length > 1 && first.every(isNumber) && (first.length === rows.length || !isNumber(rows[0]));
  if (!isOneLine && !startsWithRow) return null;
  checkSize(rows.length);
  return yield* mapInSteps(rows, cut, WIDE_ROWS_IN_STEP);
}

/** A square of a sheet in which a whole row of zeros is blank. With its column blank too, that row is a margin. */
function withBlankRow(text: string): string[][] | null {
  const [, separator] = /^([\t,;])[\t,;]*$/m.exec(text) ?? [];
  const lines = separator ? text.split('\n', 2 * MOST_CLASSES).filter(Boolean) : [];
  const rows = lines.map((line) => line.split(separator));
  const isSquare = rows.every((row) => row.length === rows.length && row.every((cell) => !cell || isNumber(cell)));
  const playsPart = (row: string[], i: number): boolean => row.some(Boolean) || rows.some((other) => other[i]);
  return rows.length && isSquare && rows.every(playsPart) && !rows.flat().includes('0') ? rows : null;
}

/** The cells in whichever form the text has, and the mark that groups thousands in that form. */
function* cellsOf(text: string, language: Thousands): Steps<[Cells, Thousands]> {
  const bare = plain(text);
  const latex = rowsFromLatex(bare);
  if (latex) return [yield* matrixAmong(latex, false), language];
  const code = isJsonTable(text) || bare.search(R_INDEX) >= 0 ? null : matrixFromCode(bare);
  if (code) return [code, ','];
  yield;
  const typed = isJsonTable(text) ? null : (withBlankRow(text) ?? (yield* typedRows(bare, language)));
  if (typed) return [{ cells: typed }, language];

  const grid = isJsonTable(text)
    ? [...linesOfRecords(yield* parsedJson(text))].join('')
    : joinPrintedBlocks(text).replace(R_INDEX, '$1 ');
  const { rows, separator } = yield* cutGrid(grid);
  const spaced = separator === ' ';
  checkExtent(rows.map(({ cells }) => cells));
  const lines = yield* mapInSteps(
    rows,
    ({ cells }) => (spaced && cells.some(isNumber) ? words(cells.join('  ').replaceAll('|', '')) : cells),
    WIDE_ROWS_IN_STEP,
  );
  const isComment = ([first, second = '']: string[]): boolean => /^(#|%|>)( |$)/.test(first) && (spaced || !second);
  const isPlainCsv = separator === ',' && !lines.some((cells) => cells.some((cell) => /\d,\d/.test(cell)));
  return [
    yield* matrixAmong(
      lines.filter((cells) => !isComment(cells)),
      spaced,
    ),
    isPlainCsv ? ',' : language,
  ];
}

/** Only for such a number does it matter which mark groups thousands. */
const mayBeGrouped = (cell: string): boolean => !/^(\d+|0\.\d+)$/.test(cell);

function checkSquare(cells: string[][]): void {
  const size = cells.length;
  checkSize(size);
  const odd = cells.findIndex((row) => row.length !== size);
  if (odd < 0) return;
  const columns = cells[0].length;
  if (cells.every((row) => row.length === columns)) throw new InputError('notSquare', { rows: size, columns });
  throw new InputError('rowLength', { count: cells[odd].length, expected: size }, { row: odd + 1 });
}

/** A square matrix of numbers, as people type it and as the common tools print it. A blank cell is 0. */
export function* matrixInSteps(source: string, language: Thousands): Steps<LabelledMatrix> {
  if (source.length > MOST_TABLE_BYTES) throw tooLarge(MOST_TABLE_BYTES);
  const text = (/^\s*[“”‘’″«]/.test(source) ? unquoted(source) : source).replace(/\r\r?\n|\r/g, '\n');
  const [factorLine = '', factor = 1] = COMMON_FACTOR.exec(text) ?? [];
  const [{ cells, labels }, thousands] = yield* cellsOf(text.replace(factorLine, ''), language);
  if (!cells.length) throw new InputError('notMatrix', { text });
  checkSquare(cells);

  const isInDoubt = cells.some((row) => row.some(mayBeGrouped));
  const marks = isInDoubt ? yield* mapInSteps(cells, groupingMarksIn, WIDE_ROWS_IN_STEP) : [];
  const mark = soleMark(marks.flat(), thousands);
  const read = (cell: string): number => {
    const value = isBlank(cell) ? 0 : readNumber(cell, mark) * Number(factor);
    if (value < 0) throw new InputError('tooSmall', { text: cell, least: 0 });
    if (!(value <= 1e15)) throw new InputError('tooBig', { text: cell, most: 1e15 });
    return value;
  };
  const readRow = (row: string[], i: number): number[] =>
    row.map((cell, j) => within({ row: i + 1, column: j + 1 }, () => read(cell)));
  const matrix = yield* mapInSteps(cells, readRow, WIDE_ROWS_IN_STEP);
  return { matrix, labels: labels?.length === cells.length ? labels : undefined };
}

export const readMatrix = (source: string, language: Thousands): LabelledMatrix =>
  finish(matrixInSteps(source, language));

/** One line; or, with labels, CSV. */
export function writeMatrix({ matrix, labels }: LabelledMatrix): string {
  const rows = matrix.map((row) => row.map(writeNumber));
  if (!labels) return rows.map((row) => row.join(' ')).join('; ');
  const quoted = labels.map((label) => `"${label.replaceAll('"', '""')}"`);
  return [['"to/from"', ...quoted], ...rows.map((row, i) => [quoted[i], ...row])].join('\n');
}
