// OpenDocument spreadsheets (ODF 1.3, part 3, section 9). Only the cells' values are read, and no formula is run.
import { InputError } from '../../input/errors.js';
import { checkColumns, sheetLine } from '../../input/grid/lines.js';
import { ROWS_IN_STEP } from '../../runtime/steps.js';
import { type Cells, MOST_ROWS, WorkbookRows, percentage } from './workbook-rows.js';
import { type Archive, attributeIn, elementsIn, unescaped, wholeElements } from './xml.js';

/** How many rows or columns an element stands for, or spans. */
const countIn = (tag: string, name: string): number =>
  Math.max(Math.floor(Number(attributeIn(tag, `number-${name}`))), 1) || 1;

function valueOf(tag: string, inside: string): string | number {
  const [type, value] = [attributeIn(tag, 'value-type'), Number(attributeIn(tag, 'value') || NaN)];
  if (type === 'date') return attributeIn(tag, 'date-value').slice(0, 10);
  // LibreOffice marks a formula's error with a second type, and gives it the value 0.
  if (Number.isFinite(value) && !/value-type=.error/.test(tag))
    return type === 'percentage' ? percentage(value) : value;
  const paragraphs = elementsIn(inside.replace(/^[^]*<\/\w+:annotation>/, ''), 'p').map(
    (paragraph) => paragraph.inside,
  );
  return unescaped(
    paragraphs
      .join(' ')
      .replace(/<\w+:(s|tab|line-break)\b[^<>]*>/g, ' ')
      .replace(/<[^<>]*>/g, ''),
  );
}

/** One sheet, as its rows come. */
class Sheet {
  readonly rows = new WorkbookRows();
  #next = 0;
  /** A cell that is merged with those below it speaks for each of their rows. */
  readonly #merged = new Map<number, { value: string | number; end: number }>();

  *read(xml: string): Generator<string> {
    for (const { tag, inside } of elementsIn(xml, 'table-row')) {
      const [cells, start] = [this.#cellsIn(inside), this.#next];
      this.#next = Math.min(start + countIn(tag, 'rows-repeated'), MOST_ROWS);
      for (let row = start; cells.size && row < this.#next; row++) {
        this.rows.add(cells, row);
        if (row % ROWS_IN_STEP === 0) yield* this.rows.lines();
      }
    }
  }

  #cellsIn(row: string): Cells {
    const cells: Cells = new Map();
    let column = 0;
    for (const { tag, inside } of elementsIn(row, '(?:covered-)?table-cell')) {
      const [value, count] = [valueOf(tag, inside), countIn(tag, 'columns-repeated')];
      if (value !== '') {
        checkColumns(cells.size + count);
        for (let i = 0; i < count; i++) cells.set(column + i, value);
        if (tag.includes('rows-spanned'))
          this.#merged.set(column, { value, end: this.#next + countIn(tag, 'rows-spanned') });
      }
      column = Math.min(column + count, MOST_ROWS);
    }
    for (const [at, { value, end }] of this.#merged) {
      if (end <= this.#next) this.#merged.delete(at);
      else if (cells.size) cells.set(at, value);
    }
    return cells;
  }
}

/** Every sheet that is not hidden, as lines of text. */
export async function* odsLines(archive: Archive): AsyncGenerator<string> {
  const hiddenStyles = new Set<string>();
  let sheet: Sheet | undefined;
  let hasSheets = false;
  for await (const xml of wholeElements(archive.text('content.xml'), 'table-row')) {
    for (const { tag, inside } of elementsIn(xml, 'style'))
      if (/:display=.false/.test(inside)) hiddenStyles.add(attributeIn(tag, 'name'));
    for (const piece of xml.split(/(?=<\w+:table\s)/)) {
      const [start] = elementsIn(piece, 'table');
      if (start) {
        hasSheets = true;
        if (sheet) yield* sheet.rows.lines(true);
        sheet = hiddenStyles.has(attributeIn(start.tag, 'style-name')) ? undefined : new Sheet();
        if (sheet) yield sheetLine(attributeIn(start.tag, 'name'));
      }
      if (sheet) yield* sheet.read(piece);
    }
  }
  if (!hasSheets) throw new InputError('workbook');
  if (sheet) yield* sheet.rows.lines(true);
}
