import type { Matrix } from '../numerics/vectors.js';
import { InputError, within } from './errors.js';
import { type Grid, readGrid } from './grid.js';
import { MOST_CLASSES, MOST_TABLE_BYTES } from './limits.js';
import { items } from './list.js';
import { joinPrintedBlocks, matrixFromCode } from './matrix-code.js';
import { type Thousands, isMissing, isNumber, readNumber, thousandsAmong, writeNumber } from './number.js';
import { folded, plain, unquoted } from './text.js';

export interface LabelledMatrix {
  matrix: Matrix;
  labels?: string[];
}

interface Cells {
  cells: string[][];
  labels?: string[];
}

const isWord = (cell = ''): boolean => !isNumber(cell) && !isMissing(cell);

const countsUp = (cells: string[]): boolean =>
  cells.length > 1 && cells.every((cell, i) => /^\d+$/.test(cell) && (i === 0 || Number(cell) > Number(cells[i - 1])));

/** The rows of a grid without its titles, notes and empty margins. */
function withoutSurroundings({ rows, separator }: Grid): string[][] {
  const spaced = separator === ' ';
  const all = rows.map((row) => row.cells).filter((cells) => !cells[0]?.startsWith('#') || isNumber(cells[1] ?? ''));
  const hasNumbers = (cells: string[]): boolean =>
    spaced ? isNumber(cells.at(-1) ?? '') && 2 * cells.filter(isNumber).length >= cells.length : cells.some(isNumber);
  const isLabelled = (cells: string[]): boolean =>
    !spaced && all.some((other) => other !== cells && other.lastIndexOf(cells[0]) > 0 && isWord(cells[0]));
  const isBody = (cells: string[]): boolean =>
    hasNumbers(cells) || (cells.filter(Boolean).length === 1 && isLabelled(cells));
  const [first, last] = [all.findIndex(isBody), all.findLastIndex(isBody)];
  if (first < 0) throw new InputError('notMatrix', { text: all.flat().join(' ').trim() });
  const heading = all.slice(0, first).findLast((cells) => cells.some(Boolean)) ?? [];
  const body = all.slice(first, last + 1).filter((cells) => cells.some(Boolean));
  const width = Math.max(...body.map((cells) => cells.length));
  const isHeading =
    heading.filter(Boolean).length >= Math.max(body.length, Math.min(width, 2)) && Math.abs(heading.length - width) < 2;
  const kept = isHeading ? [heading.length < width ? ['', ...heading] : heading, ...body] : body;
  if (spaced) return kept;

  // A blank column at either side is a margin, unless the matrix needs it as a column of zeros.
  const used = kept.map((cells) => [cells.findIndex(Boolean), cells.findLastIndex(Boolean) + 1]);
  const [left, right] = [Math.min(...used.map(([from]) => from)), Math.max(...used.map(([, to]) => to))];
  const blanksAreZeros = kept.some((cells) =>
    cells
      .slice(left, right)
      .slice(isHeading ? 1 : 0)
      .includes(''),
  );
  if (blanksAreZeros && width === kept.length && kept.every((cells) => cells.length === width)) return kept;
  // Editors trim the tabs at the end of a line.
  const padding = separator === '\t' && blanksAreZeros ? Array<string>(width).fill('') : [];
  return kept.map((cells) => [...cells, ...padding].slice(left, right));
}

/** Takes off the labels above the columns and beside the rows, and puts the rows in the columns' order. */
function withoutLabels(rows: string[][], spaced: boolean): Cells {
  const [top, ...rest] = rows;
  const [corner, ...across] = top;
  const beside = rest.map(([label]) => label);
  const hasHeading =
    rest.length > 0 &&
    ((across.length > 0 && across.filter(isWord).length > across.length / 2) ||
      (!isNumber(corner) && countsUp(across) && String(across) === String(beside)) ||
      (countsUp(top) && Number(top.at(-1)) <= top.length && rest.length === top.length && Number(corner) <= 1));
  let body = hasHeading ? rest : rows;
  const size = body.length;
  const heading = hasHeading ? top.slice(-size) : undefined;
  const named = body.every(([label]) => isWord(label));
  if (!(named || (hasHeading && body[0].length === size + 1)))
    return { cells: body, labels: heading?.some(isWord) ? heading : undefined };

  // Between spaces, a label may be several words.
  const labelOf = (cells: string[]): string[] =>
    cells.slice(0, spaced && body[0].length > size ? Math.max(1, cells.length - size) : 1);
  const order = heading?.map((name) => body.findIndex(([label]) => folded(label) === folded(name)));
  if (order && !order.includes(-1) && new Set(order).size === size) body = order.map((index) => body[index]);
  const labels = body.map((cells) => labelOf(cells).join(' '));
  return {
    cells: body.map((cells) => cells.slice(labelOf(cells).length)),
    labels: named || !heading?.some(isWord) ? labels : heading,
  };
}

function cellsOf(text: string, thousands: Thousands): Cells & { thousands: Thousands } {
  const code = matrixFromCode(plain(text));
  if (code?.length) return { ...withoutLabels(code, false), thousands: ',' };
  const oneLine = !/[\n\r]/.test(text.trim());
  const endsRowsWithSemicolons = /^([^;\n]*[\d%][ ,]+[\d.][^;\n]*;\s*\n)+[^;\n]*;?$/.test(text.trim());
  if (oneLine || endsRowsWithSemicolons) {
    const rows = plain(text)
      .split(';')
      .filter((row) => row.trim());
    // "1,4; 0.5,0" has as many commas in a row as it needs to be square.
    const commas = rows.length > 1 && rows.every((row) => row.split(',').length === rows.length && !/\d +\d/.test(row));
    const cells = rows.map((row) => (commas ? row.split(',').map((cell) => cell.trim()) : items(row, thousands)));
    return { cells, thousands };
  }
  const grid = readGrid(joinPrintedBlocks(text));
  if (grid.rows.filter(({ cells }) => cells.some(Boolean)).length > 2 * MOST_CLASSES) {
    throw new InputError('tooManyClasses', { count: grid.rows.length, most: MOST_CLASSES });
  }
  const cells = withoutLabels(withoutSurroundings(grid), grid.separator === ' ');
  return { ...cells, thousands: grid.separator === ',' ? ',' : thousands };
}

/** A square matrix of numbers, as people type it and as the common tools print it. A blank cell is 0. */
export function readMatrix(source: string, language: Thousands): LabelledMatrix {
  if (source.length > MOST_TABLE_BYTES) throw new InputError('tooLarge');
  const text = /^\s*[“”‘’″«]/.test(source) ? unquoted(source) : source;
  // MATLAB prints a common factor above the numbers.
  const [factorLine = '', factor = 1] = /^ *(1\.0+e[+-]\d+) \*\s*$/m.exec(text) ?? [];
  const { cells, labels, thousands } = cellsOf(text.replace(factorLine, ''), language);
  const size = cells.length;
  if (size === 0) throw new InputError('notMatrix', { text });
  if (size > MOST_CLASSES) throw new InputError('tooManyClasses', { count: size, most: MOST_CLASSES });
  const odd = cells.findIndex((row) => row.length !== size);
  if (odd >= 0 && cells.every((row) => row.length === cells[0].length)) {
    throw new InputError('notSquare', { rows: size, columns: cells[0].length });
  }
  if (odd >= 0) throw new InputError('rowLength', { count: cells[odd].length, expected: size }, { row: odd + 1 });

  const mark = thousandsAmong(cells.flat(), thousands);
  const read = (cell: string): number => {
    const value = /^-?$/.test(plain(cell)) ? 0 : readNumber(cell, mark);
    if (value < 0) throw new InputError('tooSmall', { text: cell, least: 0 });
    if (value > 1e15) throw new InputError('tooBig', { text: cell, most: 1e15 });
    return value * Number(factor);
  };
  const matrix = cells.map((row, i) => row.map((cell, j) => within({ row: i + 1, column: j + 1 }, () => read(cell))));
  return { matrix, labels };
}

/** One line; or, with labels, CSV. */
export function writeMatrix({ matrix, labels }: LabelledMatrix): string {
  const rows = matrix.map((row) => row.map(writeNumber));
  if (!labels) return rows.map((row) => row.join(' ')).join('; ');
  const quoted = labels.map((label) => `"${label.replaceAll('"', '""')}"`);
  return [['""', ...quoted], ...rows.map((row, i) => [quoted[i], ...row])].join('\n');
}
