import { type Grid, type Row, median } from '../../input/grid/delimited.js';
import { isNumber } from '../../input/number.js';
import { TIME_UNITS, isAge } from '../labels/ages.js';
import { isSex } from '../labels/sexes.js';
import { says, saysOnly } from '../labels/words.js';

const LONGEST_PHRASE = 5;

function isPhrase(text: string): boolean {
  if (/\d/.test(text)) return isAge(text);
  return isSex(text) || saysOnly(text, 'age', 'aged', 'total', 'unknown', ...TIME_UNITS) || saysOnly(text, 'unknown');
}

/** Between spaces, a label such as "15 to 19" or "All ages" comes as several cells. */
function rejoined(row: Row, width: number): Row {
  const { line, cells } = row;
  for (let length = Math.min(cells.length - width + 1, LONGEST_PHRASE); length > 1; length--) {
    for (let start = 0; start + length <= cells.length; start++) {
      const parts = cells.slice(start, start + length);
      const text = parts.join(' ');
      if (!parts.every(isNumber) && isPhrase(text))
        return rejoined({ line, cells: [...cells.slice(0, start), text, ...cells.slice(start + length)] }, width);
    }
  }
  return row;
}

const isData = ({ cells }: Row): boolean =>
  isNumber(cells[cells.length - 1]) && cells.some((cell, i) => i < cells.length - 1 && /\d/.test(cell));

/** The first row of the first run of data. A title may end in a number too, but is alone. */
const startOfData = (rows: Row[]): number =>
  rows.findIndex((row, i) => i > 0 && isData(row) && (i + 1 === rows.length || isData(rows[i + 1])));

function withWholeLabels(rows: Row[]): Row[] {
  const start = startOfData(rows);
  if (start < 0) return rows;
  const lengths = [rows[start - 1], ...rows.slice(start, start + 200).filter(isData)].map(({ cells }) => cells.length);
  const width = Math.min(...lengths.filter((length) => length > 1 && length >= median(lengths) - LONGEST_PHRASE + 1));
  // Where the heading has several words too, even the shortest row is too long.
  const shortest = rows
    .slice(start, start + 200)
    .find(({ cells }) => cells.length === width && /^\p{L}{3}/u.test(cells[0]) && isAge(cells.slice(0, 2).join(' ')));
  const wanted = shortest ? width - 1 : width;
  return rows.map((row) => (row.cells.length > wanted ? rejoined(row, wanted) : row));
}

/** R and pandas print no heading above the names or numbers of the rows. */
function withCorner(rows: Row[], isSpaced: boolean): Row[] {
  const at = rows.slice(0, 20).findIndex(({ cells }, i) => {
    const below = rows.slice(i + 1, i + 50);
    // A line of words under the table, such as its sum, may have any length.
    const body = below.length > 3 && /^\p{L}/u.test(below[below.length - 1].cells[0]) ? below.slice(0, -1) : below;
    if (!body.length || !body.every((row) => row.cells.length === cells.length + 1 && row.cells.at(-1))) return false;
    const isNumbered = body.every((row, n) => Number(row.cells[0]) > (n ? Number(body[n - 1].cells[0]) : -1));
    const agesFollow = body.every((row) => isAge(row.cells[1]));
    return says(cells[0], 'age') || cells[0] === 'x' ? isNumbered && agesFollow : isNumbered || isSpaced;
  });
  // Above two columns, one word is as likely a title.
  if (at < 0 || rows[at].cells.length < 2 || rows[at + 1].cells.every((cell) => !isNumber(cell))) return rows;
  return rows.map((row, i) => (i === at ? { ...row, cells: ['', ...row.cells] } : row));
}

/** A grid with each heading above its own column. */
export function aligned({ rows: all, separator }: Grid): Grid {
  // R's tibbles print each column's type under its heading.
  const rows = all.filter(({ cells }) => !cells.every((cell) => /^<\w+>$/.test(cell)));
  const isSpaced = separator === ' ';
  return { separator, rows: separator === ',' ? rows : withCorner(isSpaced ? withWholeLabels(rows) : rows, isSpaced) };
}
