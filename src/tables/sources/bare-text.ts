// Tells a table from prose or code, where no tag says which it is.
import { isColonRow } from '../../input/grid/lines.js';
import { isNumber } from '../../input/number.js';

/** Enough of a text to judge it by. */
const SAMPLE = 4000;

/** A number, or an age such as 0–4, <1 or 85+. Before a colon it is a label. */
const isFigure = (cell: string): boolean => /^[^\p{L}\d]*\d[^\p{L}:]*(e[+-]?\d+[^\p{L}:]*)?$/iu.test(cell);

const cellsOf = (line: string): string[] => line.split(/[\t,;|]/);

/** As "Under 5 years 10" does, and no sentence, assignment or "Median age: 49". */
const endsInFigure = (line: string): boolean =>
  /[\s,;|]"?\d[\d.,]*"?[\s,;|]*$/.test(line) && !/\.\s*$|[=:]|<-/.test(line);

/** A heading and some rows, all of one length. */
function isGrid([heading, ...rows]: string[][]): boolean {
  return (
    rows.length > 1 && heading.length > 1 && rows.every((row) => row.length === heading.length && row.some(isFigure))
  );
}

/** Whether a text is mostly numbers, or has several rows of them, or is JSON. */
export function looksLikeTable(text: string): boolean {
  const sample = text.slice(0, SAMPLE).trim();
  const [lines, words] = [sample.split('\n'), sample.split(/[\s,;|]+/)];
  if (/^(\[\s*[[{]|\{\s*["“])[^]*\d/.test(sample) || isGrid(lines.map(cellsOf))) return true;
  // Nothing but numbers, as in "1.2" or lines such as "1990: 10", cannot be prose.
  if (/^c?[\d\s.,;:|([-]*\d[\s;)\]]*$/.test(sample) && !/^\d{4}([-\s]+\d{4})?$/.test(sample.replace(/[()]/g, '')))
    return true;
  const figures = words.filter(isFigure).length;
  if (lines.filter(isColonRow).length >= 3 || lines.filter((line) => isNumber(line.trim())).length >= 3) return true;
  const rows = lines.filter((line) => cellsOf(line).filter(isFigure).length > 1);
  return figures >= 4 && (2 * figures > words.length || rows.length >= 2 || lines.filter(endsInFigure).length >= 3);
}
