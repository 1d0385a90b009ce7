// A workbook's rows as lines of text, whichever its format.
import { tooLarge } from '../../input/errors.js';
import { checkColumns, field } from '../../input/grid/lines.js';
import { MOST_HELD_BYTES } from '../../input/limits.js';

/** The cells of a row that have a value, by column from 0. */
export type Cells = Map<number, string | number>;

/** A run of empty columns is cut down to so many, or one note far to the right would make every line long. */
const WIDEST_GAP = 50;

/** So many rows show which columns a sheet uses. */
const ROWS_HELD = 5000;

/** About so many cells are given out at once. */
const PIECE = 200_000;

export const MOST_ROWS = 1_048_576;

/** A share that the sheet shows as a percentage. The exponent keeps it the same number in every language. */
export const percentage = (share: number): string => `${(100 * share).toExponential(14).replace(/\.?0+e/, 'e')}%`;

/** Gathers one sheet's rows, and gives them out as lines. */
export class WorkbookRows {
  /** Those that have not been given out. An empty row is absent, and keeps the line numbers of messages true. */
  readonly held: (Cells | undefined)[] = [];
  written = 0;
  #length = 0;
  /** Each column's place in a line. */
  readonly #places = new Map<number, number>();

  /** @param row From 0. By default, the next. */
  add(cells: Cells, row = 0): void {
    while (this.written + this.held.length < Math.min(row, MOST_ROWS)) this.held.push(undefined);
    this.held.push(cells);
  }

  /** The lines that are ready, in pieces; at the end of the sheet, all. */
  *lines(isEnd = false): Generator<string> {
    if (!isEnd && !this.written && this.held.length <= ROWS_HELD) return;
    const rows = this.held.splice(0);
    this.#place(new Set(rows.flatMap((cells) => [...(cells?.keys() ?? [])])));
    this.written += rows.length;
    const inPiece = Math.ceil(PIECE / (this.#places.size + 1));
    for (let at = 0; at < rows.length; at += inPiece) {
      const text = rows
        .slice(at, at + inPiece)
        .map((cells) => this.#lineOf(cells))
        .join('');
      if ((this.#length += text.length) > MOST_HELD_BYTES) throw tooLarge(MOST_HELD_BYTES);
      yield text;
    }
  }

  #place(used: Set<number>): void {
    const places = this.#places;
    for (const column of [...used].filter((one) => !places.has(one)).sort((a, b) => a - b))
      for (let near = Math.max(column - WIDEST_GAP, 0); near <= column; near++)
        if (!places.has(near)) places.set(near, places.size);
    checkColumns(places.size);
  }

  #lineOf(cells?: Cells): string {
    if (!cells?.size) return '\n';
    const texts = Array<string>(this.#places.size).fill('');
    for (const [column, value] of cells) texts[this.#places.get(column) ?? 0] = field(value);
    return `${texts.join('\t')}\n`;
  }
}
