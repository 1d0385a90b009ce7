import type { Remark } from '../../i18n/remarks.js';
import { lazy } from '../../numerics/memo.js';
import { type Thousands, parseNumber } from '../number.js';
import { unflagged } from '../observations/cells.js';
import type { Field } from '../observations/headings.js';
import type { Observation } from '../observations/observation.js';
import type { Panel } from '../observations/panels.js';
import type { Facet } from './facets.js';
import { type Marks, marksOf } from './marks.js';
import type { Strip } from './strips.js';

const SAMPLE = 5000;

/** Reads the numbers in a panel's cells, each column with its own marks for decimals and thousands. */
export class NumberReader {
  readonly #panel: Panel;
  readonly #numbers: Field[];
  readonly #name: string;
  readonly #language: Thousands;
  readonly #marks = new Map<Field | undefined, Marks>();

  constructor(panel: Panel, facets: Facet[], name: string, language: Thousands) {
    this.#panel = panel;
    this.#numbers = panel.fields.filter((field) => field.isNumeric && !facets.some((facet) => facet.field === field));
    this.#name = name;
    this.#language = language;
  }

  #textsIn({ index }: Field, most = SAMPLE): string[] {
    return this.#panel.rows.slice(0, most).map(({ cells }) => unflagged(cells[index] ?? ''));
  }

  /** Some of each column of numbers. */
  readonly #sample = lazy(() => this.#numbers.map((field) => this.#textsIn(field, SAMPLE / this.#numbers.length)));

  /** `guesses` gains what is to be said of the marks. */
  observe({ slots, field }: Strip, areCounts: boolean, guesses: Remark[]): Observation[] {
    const marks =
      this.#marks.get(field) ??
      marksOf(
        field ? this.#textsIn(field) : this.#sample().flat(),
        this.#sample,
        this.#panel.sheet.separator,
        this.#language,
        areCounts,
      );
    this.#marks.set(field, marks);
    const { thousands, example } = marks;
    if (example)
      guesses.push({ key: 'readAs', details: { text: example, value: String(parseNumber(example, thousands)) } });
    return slots().map(({ label, age, row, field: { index, heading } }) => {
      const text = row.cells[index] ?? '';
      const place = { name: this.#name, row: row.line, column: heading || index + 1 };
      const number = parseNumber(text, thousands);
      return {
        label,
        age,
        text,
        number: Number.isNaN(number) ? parseNumber(unflagged(text), thousands) : number,
        place,
      };
    });
  }
}
