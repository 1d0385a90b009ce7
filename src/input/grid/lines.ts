// Every format is turned into lines of text, which pages and links can carry. In that text a line such as
// "# sheet: Women" starts a sheet. Stored figures have it, so it must always be read.
import { InputError } from '../errors.js';
import { MOST_COLUMNS } from '../limits.js';
import { writeNumber } from '../number.js';
import { asField } from '../text.js';

export const SHEET_START = /^\s*# sheet: (.*)$/;

export const sheetLine = (name: string): string => `# sheet: ${name.replace(/\s+/g, ' ')}\n`;

/** A text's sheets, each with its name if it has one. */
export function sheetTexts(text: string): { name?: string; text: string }[] {
  const [unnamed, ...parts] = text.includes('# sheet: ') ? text.split(/^[ \t]*# sheet: (.*)\r?\n/m) : [text];
  const named = parts.flatMap((name, i) => (i % 2 ? [] : { name: name.trim(), text: parts[i + 1] }));
  return unnamed.trim() || !named.length ? [{ text: unnamed }, ...named] : named;
}

export function field(cell: unknown): string {
  if (typeof cell === 'object') return '';
  return typeof cell === 'number'
    ? writeNumber(cell)
    : asField(
        String(cell ?? '')
          .replace(/\s+/g, ' ')
          .trim(),
      );
}

/** A row as a line of text, whose numbers read the same in every language. */
export const lineOf = (cells: readonly unknown[], separator = '\t'): string =>
  `${Array.from(cells, field).join(separator)}\n`;

export function checkColumns(count: number): void {
  if (count > MOST_COLUMNS)
    throw new InputError('tooManyClasses', { wording: 'tooManyColumns', count, most: MOST_COLUMNS });
}

/** A line such as "1990: 10", "0-14: 300" or "Year 1: 10 deer". A time of day has no space after its colon. */
export const isColonRow = (line: string): boolean =>
  /^\s*(\p{L}{1,6} )?[\d+–-]+ ?: +\d[\d.,]*( \p{L}+)?\s*$/u.test(line);
