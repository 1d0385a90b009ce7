import { tabulate, transpose } from '../../numerics/vectors.js';
import { InputError } from '../errors.js';
import { cellsInCode, statement } from '../list.js';

/** A matrix's entries as text, and its classes' names if it has them. */
export interface Cells {
  cells: string[][];
  labels?: string[];
}

const INNERMOST_BRACKETS = /[[({]([^[\](){}]*)[\])}]/g;

/** Calls that leave a matrix as it is. Any other, such as `transpose`, would be misread if it were passed over. */
const CONSTRUCTOR = /^(\w+\.)?((as)?array|mat(rix)?(form)?|tensor|dataframe|float\d*|[rc]bind)/i;

const filled = (pieces: string[]): string[] => pieces.filter((piece) => piece.trim());

/** R's matrix() and dput(), which fill by column unless told otherwise. */
function fromR(call: string): Cells {
  const [dimnames = ''] = /\.?dimnames ?=\s*list\((c\([^()]*\)|[^()]){0,999}\)/i.exec(call) ?? [];
  const bare = call.replace(dimnames, '');
  const [vector = '', values = ''] = /\bc\(([^()]*)\)/.exec(bare) ?? [];
  // Without the names of the arguments, only sizes and TRUE or FALSE should be left.
  const options = bare
    .replace(vector, '')
    .replace(/^\w+\(|\)$|\b\w+ ?=|c\(\d+L?, ?\d+L?\)/g, (part) => part.replace(/\D/g, ' '));
  if (/[^\s\d,.]/.test(options.replace(/\b(T|TRUE|F|FALSE)\b|\dL/g, '')))
    throw new InputError('notMatrix', { text: call });

  const [entries] = cellsInCode([values]);
  const size = Math.sqrt(entries.length);
  const wrong = options.match(/\d+/g)?.find((stated) => Number(stated) !== size);
  if (wrong || size % 1) {
    const rows = Number(wrong) || entries.length;
    throw new InputError('notSquare', { rows, columns: Math.ceil(entries.length / rows) });
  }
  const rows = tabulate(size, (row) => entries.slice(row * size, (row + 1) * size));
  const labels = dimnames.match(/"[^"]*"|'[^']*'/g)?.map((name) => name.slice(1, -1));
  return { cells: options.includes('T') ? rows : transpose(rows), labels: labels?.slice(0, size) };
}

/** One pair of brackets with a row to each line or semicolon; or a pair for each row. */
function fromBrackets(code: string): Cells {
  const groups = Array.from(code.matchAll(INNERMOST_BRACKETS), ([, inside]) => inside);
  const frame = code.replace(CONSTRUCTOR, '').replace(INNERMOST_BRACKETS, ' ');
  const labels = code.includes('bind(') ? frame.match(/\b\w+(?= ?=)/g) : null;
  const isPlain = !/[^\s,;[\](){}]/.test(frame.replace(/dtype ?= ?[\w.'"]+|(\b\w+ ?=\s*)?\bc |\/\/ ?MatrixForm/g, ''));
  // To Julia, [[1, 2] [3, 4]] is two columns; to others it is two rows with a comma missing.
  const isUnclear = code.includes(',') && /\] +\[/.test(code);
  if (!isPlain || isUnclear || !groups.length) throw new InputError('notMatrix', { text: code });

  const rows = cellsInCode(groups.length > 1 ? groups : filled(groups[0].replace(/['"]/g, '').split(/[;\n]/)));
  const isByColumn = code.startsWith('cbind') && rows.every((row) => row.length === rows.length);
  return { cells: isByColumn ? transpose(rows) : rows, labels: labels ?? undefined };
}

/** Whether brackets hold the numbers. A table's titles and quoted labels can have brackets too. */
function isCode(text: string): boolean {
  const code = statement(text.replace(/"[^"\n]*"/g, '""'));
  const startsWithBracket = /^[\w.]*[[({]\s*([-\d.'"]|c\(|\w+ ?=)/.test(code);
  const nestsOrSpansLines = /[[({](\s*[[({]|[^[\](){}\n]*\n)/.test(code);
  return startsWithBracket || nestsOrSpansLines;
}

/** A matrix written as MATLAB, R, Python, Julia, Mathematica or JSON. Null if the text is not code. */
export function matrixFromCode(text: string): Cells | null {
  if (!/[[({]/.test(text) || !isCode(text)) return null;
  // MATLAB continues a line with dots, Julia writes a fraction as 1//2, and Mathematica an exponent as 3*^-1.
  const code = statement(text)
    .replace(/\.\.\. ?\n/g, ' ')
    .replace(/(\d)\/\/(?=\d)/g, '$1/')
    .replaceAll('*^', 'e');
  return /^(matrix|structure)\(\s*\w/.test(code) ? fromR(code) : fromBrackets(code);
}

/** The rows of a LaTeX matrix, array or table, with any labels still among them. Null if the text is not LaTeX. */
export function rowsFromLatex(source: string): string[][] | null {
  if (!source.includes('&') ? !source.includes('\\begin') : !/\\(\\|cr|begin)/.test(source)) return null;
  const text = source.replace(/([\d\\]%)|%.*|\\(?:label|tag)\{[^{}]*\}/g, '$1').replace(/\s+/g, ' ');
  const [before, body = before, ...after] = text.split(
    /\\(?:begin|end)\{(?:\w*matrix|array|tabular)\*?\}(?: ?\{(?:[^{}]|\{[^{}]*\}){1,999}\})?/,
    9,
  );
  // A factor in front, or a power or transpose behind, makes it another matrix.
  const outside = after.length && !text.includes('{tabular') ? `${before.split('=').at(-1)}${after.join('^')}` : '';
  if (/[\d^']/.test(outside)) throw new InputError('notMatrix', { text: source });
  const rows = body
    .replace(/\\[dt]?frac ?(?:\{([^{}]*)\}|(\d)) ?(?:\{([^{}]*)\}|(\d))/g, '$1$2/$3$4')
    .replace(/\\\\(\[\w+\])?|\\cr\b/g, '\n')
    .replace(/ ?\\(times|cdot\b) ?/g, '×')
    .replace(/\\(hline|[a-z]+rule|bordermatrix|text[a-z]*|math[a-z]+|[,! ])|\\(?=%)|[{}$~]/g, '')
    .split('\n');
  return filled(rows).map((row) => row.split('&').map((cell) => cell.trim()));
}

/** MATLAB, R and pandas print a wide matrix in blocks of columns, one under another. This sets them side by side. */
export function joinPrintedBlocks(text: string): string {
  const blocks: string[][] = [];
  for (const line of filled(text.split('\n'))) {
    const isHeading = /^ *Columns? \d/.test(line) || (line.startsWith(' ') && !/ [\d.]\S*$/.test(line.trimEnd()));
    if (isHeading) blocks.push([]);
    else blocks.at(-1)?.push(line);
  }
  const [first, ...others] = blocks.filter((block) => block.length);
  if (!others.length || /[\t;|]/.test(text) || others.some((block) => block.length !== first.length)) return text;
  const withoutLabel = (line: string): string => line.slice(Math.max(line.search(/(^| )[\d.]/), 0));
  return first.map((line, row) => [line, ...others.map((block) => withoutLabel(block[row]))].join(' ')).join('\n');
}
