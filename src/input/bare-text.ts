// Tells a table from prose or code, where no tag says which it is.

/** Enough of a text to judge it by. */
const SAMPLE = 4000;

/** A number, or an age such as 0–4, <1 or 85+. */
const isFigure = (cell: string): boolean => /^[^\p{L}\d]*\d[^\p{L}]*(e[+-]?\d+[^\p{L}]*)?$/iu.test(cell);

const hasFigureCells = (line: string): boolean => line.split(/[\t,;|]/).filter(isFigure).length >= 2;

/** As "Under 5 years, 10" does, and neither a sentence nor an assignment. */
const endsInFigure = (line: string): boolean => /[\s,;|]"?\d[\d.,]*"?[\s,;|]*$/.test(line) && !/\.\s*$|=|<-/.test(line);

/** Whether a text is mostly numbers, or has several rows of them, or is JSON. */
export function looksLikeTable(text: string): boolean {
  const sample = text.slice(0, SAMPLE).trim();
  const words = sample.split(/[\s,;|]+/);
  const figures = words.filter(isFigure).length;
  const count = (test: (line: string) => boolean): number => sample.split('\n').filter(test).length;
  const isJson = /^(\[\s*[[{]|\{\s*["“])/.test(sample);
  return (
    figures >= 4 && (2 * figures > words.length || isJson || count(hasFigureCells) >= 2 || count(endsInFigure) >= 3)
  );
}
