import { tabulate, transpose } from '../numerics/vectors.js';
import { InputError } from './errors.js';
import { words } from './list.js';

const lines = (text: string, breaks: RegExp): string[] => text.split(breaks).filter((line) => line.trim());

/** In code a comma separates, unless spaces already do and no comma is followed by one: "[0,3 0; 1 0]". */
function cellsOf(rows: string[]): string[][] {
  const spaced = rows.some((row) => /[\d.]\s+[\d.]/.test(row)) && !rows.some((row) => /,\s/.test(row.trim()));
  return rows.map((row) =>
    spaced
      ? words(row)
      : row
          .trim()
          .replace(/,$/, '')
          .split(/\s*,\s*|\s+(?![%‰/])(?<!\/\s+)/),
  );
}

function fromLatex(text: string): string[][] {
  const body = /\\begin\{(?:array|tabular)\}\s*\{[^}]*\}([^]*?)\\end|\\begin\{\w*matrix\*?\}([^]*?)\\end/.exec(text);
  return lines(
    (body?.[1] ?? body?.[2] ?? text)
      .replace(/\\[dt]?frac\s*(?:\{([^{}]*)\}|(\d))\s*(?:\{([^{}]*)\}|(\d))/g, '$1$2/$3$4')
      .replace(/\\\\(\[[^\]]*\])?|\\cr\b/g, ';')
      .replace(/\\times|\\cdot\b/g, '×')
      .replace(/\\(hline|text\w*|math\w+|[,! ])|\\(?=%)|[{}$~]/g, ''),
    /;/,
  ).map((row) => row.split('&').map((cell) => cell.trim().replace(/\s*×\s*/, '×')));
}

/** R's matrix() and dput(), which fill by column unless told otherwise. */
function fromR(values: string, options: string): string[][] {
  const [cells] = cellsOf([values]);
  const size = Math.sqrt(cells.length);
  const stated = options.replace(/dimnames[^]*?\)\s*\)/i, '').match(/\d+/g) ?? [];
  const wrong = stated.find((count) => Number(count) !== size);
  if (wrong || size % 1) {
    const rows = Number(wrong ?? cells.length);
    throw new InputError('notSquare', { rows, columns: Math.ceil(cells.length / rows) });
  }
  const rows = tabulate(size, (row) => cells.slice(row * size, (row + 1) * size));
  return /byrow\s*=\s*T|,\s*T(RUE)?\s*[,)]/.test(options) ? rows : transpose(rows);
}

/** The cells of a matrix written as MATLAB, R, Python, Julia, Mathematica, JSON or LaTeX. Null if it is none of them. */
export function matrixFromCode(source: string): string[][] | null {
  if (/\\begin|&[^]*\\\\/.test(source)) return fromLatex(source);
  const text = source
    .replace(/(^|\s)(#|%%? ?\p{L}).*/gu, '')
    .replace(/^\s*[\w.]+\s*(<-|=)\s*/, '')
    .trim();

  const [, values, options] = /^(?:matrix|structure)\(\s*(?:data\s*=\s*)?c\(([^()]*)\)([^]*)/.exec(text) ?? [];
  if (values) return fromR(values, options);

  const nested = /^(?:[\w.]*\(\s*)?[[({]\s*[[({]|^[rc]bind\(/.test(text);
  const flat = /^[\w.]*\(?\s*['"]?[[(]([^[\]()]*)[\])]['"]?\)?;?$|^[\w.]+\(['"]([^'"]*)['"]\)$/.exec(text);
  if (!nested && !flat) return null;
  // Anything after the brackets but a type could change the matrix, as .T does.
  const tail = /[\])}][^\])}]*$/.exec(text)?.[0].slice(1) ?? '';
  if (/[^\s;]/.test(tail)) throw new InputError('notNumber', { text: tail });
  if (flat) return cellsOf(lines((flat[1] ?? flat[2]).replace(/\.\.\.\s*\n/g, ' '), /[;\n]/));
  const rows = cellsOf([...text.matchAll(/[[({]([^[\](){}]*)[\])}]/g)].map((match) => match[1]));
  return text.startsWith('cbind') && rows.every((row) => row.length === rows.length) ? transpose(rows) : rows;
}

/** MATLAB and R print a wide matrix in blocks of columns, one under another. This sets them side by side. */
export function joinPrintedBlocks(text: string): string {
  const printed = text.split('\n');
  const isHeading = (line: string): boolean => /^\s*(Columns? \d|\[,\d+\])/.test(line);
  if (!printed.some(isHeading)) return text;
  const rows: string[] = [];
  let row = 0;
  for (const line of printed.slice(printed.findIndex(isHeading))) {
    if (isHeading(line)) row = 0;
    else if (line.trim())
      rows[row] =
        `${rows[row++] ?? ''} ${line.replace(rows[row - 1] ? /^\s*(\[\d+,\]|\p{L}\S*)/u : /^\s*\[\d+,\]/, '')}`;
  }
  return rows.join('\n');
}
