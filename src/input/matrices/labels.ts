import { tabulate } from '../../numerics/vectors.js';
import { findLastIndex } from '../../runtime/arrays.js';
import { type Steps, WIDE_ROWS_IN_STEP, mapInSteps } from '../../runtime/steps.js';
import { InputError } from '../errors.js';
import { median } from '../grid/delimited.js';
import { MOST_CLASSES } from '../limits.js';
import { isMissing, isNumber } from '../number.js';
import { folded, plain } from '../text.js';
import type { Cells } from './code.js';

type Rows = string[][];

/** Blanks, and the dash or raised dot that books and Julia print, stand for zero. */
export const isBlank = (cell: string): boolean => /^[-·⋅]?$/.test(plain(cell));

const isEntry = (cell: string): boolean => isNumber(cell) || (!!cell && isBlank(cell));
const isWord = (cell = ''): boolean => !isEntry(cell) && !isMissing(cell);
const isSum = (cell = ''): boolean => /^(total|sum|somme|suma|soma|итого|всего|合计)$/i.test(cell);

/** Whether these are 0, 1, 2… or 1, 2, 3…, as tools number rows and columns. */
const countsUp = (cells: string[]): boolean =>
  /^[01]$/.test(cells[0]) && cells.every((cell, i) => cell.replace('+', '') === String(Number(cells[0]) + i));

/** The rows from the first with numbers to the last, and the titles above them. */
function* splitOffTitles(rows: Rows, spaced: boolean): Steps<{ titles: Rows; block: Rows }> {
  const counts = yield* mapInSteps(rows, (cells) => cells.filter(isEntry).length, WIDE_ROWS_IN_STEP);
  // Between spaces, "Table 3" has a number too, but far fewer than the matrix's rows.
  const least = spaced ? median(counts.filter(Boolean)) / 2 : 0;
  const headings = new Set(rows.slice(0, 20).flatMap((cells) => cells.slice(1).filter(isWord)));
  const isLabelOnly = ([label, ...rest]: string[]): boolean => !spaced && headings.has(label) && !rest.some(Boolean);
  const inBlock = rows.map((cells, i) => counts[i] > least || isLabelOnly(cells));
  const first = inBlock.indexOf(true);
  if (first < 0) throw new InputError('notMatrix', { text: rows[0]?.join(' ') ?? '' });
  return { titles: rows.slice(0, first), block: rows.slice(first, inBlock.lastIndexOf(true) + 1) };
}

/** Between spaces a label may be several words. It takes in a number only as "Age 1" does, beside "Age 2". */
function joinLabels(body: Rows): Rows {
  return body.map((cells) => {
    const isNumbered = body.some((other) => other !== cells && other[0] === cells[0]);
    const words = cells.findIndex((cell) => !isWord(cell));
    const length = words > 0 && isNumbered ? Math.max(words, cells.length - body.length) : words;
    return length > 1 ? [cells.slice(0, length).join(' '), ...cells.slice(length)] : cells;
  });
}

/** Whether a top row with numbers in it, such as ",0,1,2" or "Age 1 Age 2", heads the rows below. */
function headsRows(top: string[], below: Rows, spaced: boolean): boolean {
  const size = below.length;
  const across = top.slice(-size);
  const beside = below.map(([label]) => label);
  if (size < (isWord(top[0]) ? 1 : 2)) return false;
  if (below[0].length === size) return !spaced && top.length === size && countsUp(top);
  if (isNumber(top[0]) && top.length > size) return false;
  // Where zeros are written out, a blank corner among whole numbers is no zero.
  const isWhole = (cell: string): boolean => /^\d+$/.test(cell);
  const hasZeros = below.some((cells) => cells.slice(1).includes('0'));
  if (!top[0] && hasZeros && [...across, ...beside].every(isWhole) && new Set(beside).size === size) return true;
  const areNumbered =
    top.length <= size + 1 && countsUp(across) && (countsUp(beside) || (!isWord(top[0]) && beside.every(isWord)));
  return areNumbered || (new Set(beside).size === size && ` ${top.join(' ')}`.endsWith(` ${beside.join(' ')}`));
}

/** Takes off a spreadsheet's empty margins, and puts back the blanks that an editor trims from the ends of lines. */
function squared(rows: Rows, size: number): Rows {
  const left = Math.min(...rows.map((cells) => cells.findIndex(Boolean)));
  const right = Math.max(...rows.map((cells) => findLastIndex(cells, Boolean) + 1));
  const body = rows.slice(-size).map((cells) => cells.slice(left, right));
  if (!body.some((cells) => cells.includes(''))) return rows.map((cells) => cells.slice(left, right));
  // Where blanks are zeros, only labels can tell a margin from a column of zeros.
  const isLabelled = rows.length > size || body.every(([label]) => isWord(label));
  const longest = Math.max(...rows.map((cells) => cells.length));
  const [from, to] = isLabelled && longest > size ? [left, right] : [0, longest];
  const wasTrimmed = rows.slice(0, -1).every((cells) => cells.at(-1));
  return rows.map((cells, i) =>
    wasTrimmed || i === rows.length - 1 ? tabulate(to - from, (j) => cells[from + j] ?? '') : cells.slice(from, to),
  );
}

/** Where the same names stand above the columns and beside the rows, the names place each cell, in any order. */
function byName(heading: string[], body: Rows): Cells | undefined {
  const across = heading.map(folded);
  const at = body[0].findIndex(
    (cell, j) => isWord(cell) && across.lastIndexOf(folded(cell)) >= 0 && across[j] !== folded(cell),
  );
  const columns = body.map((cells) => across.indexOf(folded(cells[at] ?? '\n')));
  if (columns.includes(-1) || new Set(columns).size < body.length) return undefined;
  const isSpare = (j: number): boolean => j !== at && !columns.includes(j) && !isSum(heading[j]);
  const spare = heading.map((_, j) => isSpare(j));
  if (body.some((cells) => cells.length !== heading.length || cells.some((cell, j) => spare[j] && isNumber(cell))))
    return undefined;
  // The classes come in the columns' order, unless the columns have been moved about and the labels with them.
  const order = body.map((_, i) => i).sort((a, b) => (at < columns[0] ? columns[a] - columns[b] : 0));
  return { cells: order.map((i) => order.map((j) => body[i][columns[j]])), labels: order.map((i) => body[i][at]) };
}

/** Otherwise the cells are where they stand, after a first column of labels if there is one. */
function byPosition(heading: string[] | undefined, body: Rows): Cells {
  const beside = body.map(([label]) => label);
  const across = heading?.slice(-body.length);
  // Under "a, b, c", a first column of 0 and 1 may be numbers. Under an empty corner or beside "V1, V2" it is not.
  const hasCorner = heading?.[0] === '' || !!across?.every((name) => /\d/.test(name));
  const isIndex =
    body[0].length === body.length + 1 && ((hasCorner && countsUp(beside)) || String(beside) === String(across));
  const isNamed = beside.every(isWord);
  const labels = isNamed ? beside : across?.some(isWord) ? across : isIndex ? beside : undefined;
  return { cells: isNamed || isIndex ? body.map((cells) => cells.slice(1)) : body, labels };
}

/** The title that heads the columns, if any does: one with a name for each, and best one that names the first row. */
function headingAmong(titles: Rows, body: Rows, spaced: boolean): string[] | undefined {
  // Such as "A =", "3×3 Matrix{Float64}:", "Leslie (1945)" or a prompt. A corner cell may say anything.
  const isCaption = (cells: string[]): boolean =>
    /matri[xcz]|[=:]$|\(\d{4}\)|^[#>]/i.test(cells.slice(spaced ? 0 : 1).join(' '));
  const candidates = titles.filter((cells) => cells.filter(Boolean).length >= body.length && !isCaption(cells));
  return candidates.find((cells) => cells.includes(body[0][0])) ?? candidates.at(-1);
}

/** Refuses more rows or columns than titles, notes and margins could account for, before any work is spent on them. */
export function checkExtent(rows: Rows): void {
  const count = rows.reduce((most, cells) => Math.max(most, cells.length), rows.length);
  if (count > 2 * MOST_CLASSES) throw new InputError('tooManyClasses', { count, most: MOST_CLASSES });
}

/** The matrix in rows of cells, without its titles, notes, margins and sums, and with its labels apart. */
export function* matrixAmong(rows: Rows, spaced: boolean): Steps<Cells> {
  checkExtent(rows);
  const isAside = ([label]: string[]): boolean => isSum(label) || /^(note|source)s?:?$/i.test(label);
  const { titles, block } = yield* splitOffTitles(
    rows.filter((cells) => !isAside(cells)),
    spaced,
  );
  const withWholeLabels = (some: Rows): Rows => (spaced ? joinLabels(some) : some);
  const margin = Math.min(...block.map((cells) => cells.findIndex(Boolean)));
  const [top, ...below] = block.map((cells) => cells.slice(margin));
  const hasNumberedTop = headsRows(top, withWholeLabels(below), spaced);
  const body = withWholeLabels(block.slice(hasNumberedTop ? 1 : 0));

  yield;
  const names = hasNumberedTop ? block[0] : headingAmong(titles, body, spaced);
  const width = Math.max(...body.map((cells) => cells.length));
  // R and pandas leave out the corner.
  const heading = names?.length === width - 1 && names[0] && names.at(-1) ? ['', ...names] : names;
  if (!heading || (spaced && heading.length !== width)) return byPosition(undefined, squared(body, body.length));
  const [head, ...rest] = squared([heading, ...body], body.length);
  return byName(head, rest) ?? byPosition(head, rest);
}
