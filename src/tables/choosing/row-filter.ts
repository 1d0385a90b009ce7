import { tooLarge } from '../../input/errors.js';
import { type Dialect, dialectOf, linesOf } from '../../input/grid/delimited.js';
import { SHEET_START, lineOf } from '../../input/grid/lines.js';
import { MOST_TABLE_BYTES } from '../../input/limits.js';
import { isNumber } from '../../input/number.js';
import type { Pairs } from '../../input/pairs.js';
import { finish } from '../../runtime/steps.js';
import { panelsOf } from '../layout/panels.js';
import { namingBy } from '../roles/all-series.js';
import { Names } from '../roles/authors-names.js';
import type { RowLabel } from '../roles/row-labels.js';
import { stripsOf } from '../roles/strips.js';
import type { Label } from '../series.js';
import { sheetsOf } from '../sheets/sheet.js';
import { type Term, fit, isCalled } from './terms.js';

/** A column of labels by which rows can be chosen. */
export interface Key extends Omit<Label, 'text'> {
  /** Its values in all rows, and in those that are kept. */
  all: Set<string>;
  kept: Set<string>;
  /** The first that a term asked for. */
  matched?: string;
}

/** A sheet's first lines show its layout. */
const HEAD_LINES = 300;
const MOST_VALUES = 20_000;

/** A piece of a string keeps the whole alive, and a file's pieces would add up to the file. */
const copyOf = (text: string): string => structuredClone(text);

/** Where the first `count` cells of a line end, with the separator after them. */
function endOfCells(line: string, count: number, separator: string): number {
  let at = 0;
  for (let cell = 0; cell < count; cell++) {
    const from = line[at] === '"' ? line.indexOf(`"${separator}`, at + 1) : at;
    at = from < 0 ? 0 : line.indexOf(separator, from) + 1;
    if (!at) return 0;
  }
  return at;
}

interface Column {
  key: Key;
  rowLabel: RowLabel;
  index: number;
  /** For each label seen, the terms that it answers, as bits. */
  answers: Map<string, number>;
  last: string;
}

/** Decides, line by line, which rows of one sheet to keep. */
class SheetFilter {
  /** The terms that some row has answered, as bits. */
  answered = 0;
  /** The line before, up to the end of its last label, and whether it was kept. Most lines start as the one before. */
  #start = '';
  #wasKept = false;

  constructor(
    readonly terms: Pairs,
    readonly columns: Column[],
    readonly dialect: Dialect,
  ) {}

  /** The line to keep, if any. */
  take(line: string): string | undefined {
    if (this.#start && line.startsWith(this.#start)) return this.#wasKept ? line : undefined;
    const { columns, dialect } = this;
    const cells = dialect.cut(line);
    this.#start = '';
    // Titles, captions and repeated headings stay.
    const isHeading = columns.some(
      ({ index, rowLabel }) => !!cells[index] && rowLabel.field?.lines.includes(cells[index]),
    );
    const isFilledDown = columns.some(({ index, rowLabel }) => rowLabel.isFilledDown && !cells[index]);
    if (isHeading || cells.filter(Boolean).length < (isFilledDown ? 2 : 3)) return line;

    let answers = 0;
    let isInherited = false;
    for (const column of columns) {
      const text = cells[column.index] ?? '';
      if (!text && column.rowLabel.isFilledDown) isInherited = true;
      else column.last = text;
      answers |= column.answers.get(column.last) ?? this.#learn(column, column.last);
    }
    this.answered |= answers;
    const followsKept = this.#wasKept;
    this.#wasKept = answers === 2 ** this.terms.length - 1;
    const isPlain = dialect.separator !== ' ' && !dialect.isPacked && !isInherited;
    if (isPlain)
      this.#start = line.slice(0, endOfCells(line, columns[columns.length - 1].index + 1, dialect.separator));
    if (!this.#wasKept) return undefined;

    for (const { key, last } of columns)
      if (!key.kept.has(last) && key.kept.size < MOST_VALUES) key.kept.add(copyOf(last));
    if (!isInherited || followsKept) return line;
    for (const { index, last } of columns) cells[index] = last;
    return lineOf(cells, dialect.separator).slice(0, -1);
  }

  #learn({ key, answers }: Column, label: string): number {
    const text = copyOf(label);
    const bits = this.terms.reduce((found, term, bit) => (fit({ ...key, text }, term) ? found | (1 << bit) : found), 0);
    if (bits) key.matched ??= text;
    if (answers.size < MOST_VALUES) answers.set(text, bits);
    if (text && key.all.size < MOST_VALUES) key.all.add(text);
    return bits;
  }
}

/** One reading of a long text, which keeps the headings and the rows that answer some terms. Its memory does not grow with the text. */
export class Pass {
  readonly keys: Key[] = [];
  /** Of the rows that answer. Past the limit they are counted and no longer kept. */
  length = 0;
  readonly #terms: Pairs;
  readonly #columns: Pairs;
  readonly #pieces: string[] = [];
  readonly #filters: SheetFilter[] = [];
  #kept: string[] = [];
  #partial = '';
  /** The first lines of the present sheet, until they have shown its layout. */
  #head?: string[] = [];
  #filter?: SheetFilter;

  constructor(terms: Pairs, columns: Pairs) {
    this.#terms = terms.slice(0, 30);
    this.#columns = columns;
  }

  push(text: string): void {
    const whole = this.#partial + text;
    const lines = text.includes('\n') ? whole.split('\n') : linesOf(whole);
    this.#partial = lines.pop() ?? '';
    if (this.#partial.length > MOST_TABLE_BYTES) throw tooLarge(MOST_TABLE_BYTES);
    for (const line of lines) this.#take(line);
    this.#store();
  }

  end(): void {
    this.#take(this.#partial);
    this.#readHead();
    this.#store();
  }

  get text(): string {
    return this.#pieces.join('');
  }

  /** Whether a term was looked for in the rows, and no row had it. */
  emptiedBy(term: Term): boolean {
    const filters = this.#filters.filter(({ terms }) => terms.includes(term));
    return filters.length > 0 && !filters.some(({ terms, answered }) => answered & (1 << terms.indexOf(term)));
  }

  #take(line: string): void {
    if (line[0] === '#' && SHEET_START.test(line.trimEnd())) {
      this.#readHead();
      this.#head = [line];
    } else if (!this.#head) this.#keep(this.#filter ? this.#filter.take(line) : line);
    else if (this.#head.push(line) >= HEAD_LINES) this.#readHead();
  }

  #keep(line?: string): void {
    if (line === undefined) return;
    this.length += line.length + 1;
    if (this.length <= MOST_TABLE_BYTES) this.#kept.push(line);
  }

  #store(): void {
    if (this.#kept.length) this.#pieces.push(copyOf(`${this.#kept.join('\n')}\n`));
    this.#kept = [];
  }

  #readHead(): void {
    const head = this.#head;
    this.#head = undefined;
    if (!head?.length) return;
    const [sheet] = sheetsOf({ name: '', text: `${head.join('\n')}\n` });
    const names = new Names(this.#columns, [], [sheet]);
    const [panel] = finish(panelsOf(sheet, namingBy(names)));
    const isKey = ({ field, role, name, values }: RowLabel): boolean =>
      !!field &&
      role !== 'age' &&
      role !== 'sex' &&
      (!!role || !values.every(isNumber) || this.#terms.some(([wanted]) => wanted === name));
    const rowLabels = panel ? finish(stripsOf(panel, names)).rowLabels.filter(isKey) : [];
    const firstRow = rowLabels.length ? panel.rows[0].line - (sheet.name === undefined ? 1 : 0) : head.length;
    const columns = rowLabels.map((rowLabel) => ({
      key: this.#keyFor(rowLabel),
      rowLabel,
      index: rowLabel.field?.index ?? 0,
      answers: new Map(),
      last: '',
    }));

    // A term that the headings or the titles answer is not about rows.
    const above = [sheet.name ?? '', ...(panel?.titles ?? []), ...(panel?.fields ?? []).map(({ heading }) => heading)];
    const isAboutRows = (term: Term): boolean =>
      term[0]
        ? rowLabels.some((rowLabel) => isCalled(rowLabel, term))
        : !above.some((text) => text.length < 40 && fit({ name: '', from: 'heading', text }, term));
    this.#filter = rowLabels.length
      ? new SheetFilter(this.#terms.filter(isAboutRows), columns, dialectOf(head))
      : undefined;
    if (this.#filter) this.#filters.push(this.#filter);
    head.forEach((line, at) => this.#keep(at < firstRow ? line : this.#filter?.take(line)));
  }

  /** Sheets share the columns that have the same name. */
  #keyFor({ name, role, from }: RowLabel): Key {
    const known = this.keys.find((key) => key.name === name);
    return known ?? this.keys[this.keys.push({ name, role, from, all: new Set(), kept: new Set() }) - 1];
  }
}
