import type { Remark } from '../../i18n/remarks.js';
import { type Thousands, isEitherWay, parseNumber, thousandsAmong } from '../../input/number.js';
import { tabulate } from '../../numerics/vectors.js';
import { lazy, memoEach } from '../../runtime/memo.js';
import { isSpan } from '../labels/ages.js';
import { type Observation, unflagged } from '../layout/cells.js';
import type { Field } from '../layout/headings.js';
import type { Panel } from '../layout/panels.js';
import type { RowLabel } from './row-labels.js';
import type { Absent, Strip } from './strips.js';

/** How a column's "1,250" is to be read, and one such number if the choice should be stated. */
export interface Marks {
  thousands: Thousands;
  example?: string;
}

/** What all of a table's numbers show of its marks. */
const marksIn = memoEach((columns: string[][]) => {
  const alike = columns.filter((texts) => texts.some(isEitherWay));
  const hasSmall = alike.some((texts) => texts.slice(1).some((text) => /^[1-9]\d\d?$/.test(text)));
  return {
    shown: thousandsAmong(columns.flat(), '?'),
    hasCommas: columns.flat().some((text) => text.includes(',')),
    // Counts with three places are not mixed with whole ones: beside 987, "1.250" is 1250.
    areGrouped: hasSmall && !alike.flat().some((text) => /^\d{4,}$/.test(text)),
  };
});

/** A column's own numbers decide, or else the table's, or else the language. */
export function marksOf(
  own: string[],
  columns: () => string[][],
  separator: string,
  language: Thousands,
  areCounts: boolean,
): Marks {
  const example = own.find(isEitherWay);
  if (!example) return { thousands: language };
  const table = marksIn(columns());
  const shown = thousandsAmong(own, table.shown);
  if (shown !== '?') return { thousands: shown };
  if (separator === ',' && !table.hasCommas) return { thousands: ',' };
  const mark = example.slice(-4, -3);
  const thousands = areCounts && table.areGrouped ? mark : language;
  // The English way goes without saying.
  return { thousands, example: (thousands === mark) === (mark === ',') ? undefined : example };
}

const SAMPLE = 5000;

/** Reads the numbers in a panel's cells, each column with its own marks for decimals and thousands. */
export class NumberParser {
  readonly #panel: Panel;
  readonly #numbers: Field[];
  readonly #name: string;
  readonly #language: Thousands;
  readonly #marks = new Map<Field | undefined, Marks>();

  constructor(panel: Panel, rowLabels: RowLabel[], name: string, language: Thousands) {
    this.#panel = panel;
    const labelling = new Set(rowLabels.map(({ field }) => field));
    this.#numbers = panel.fields.filter((field) => field.isNumeric && !labelling.has(field));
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

/** Beside a count as small as this, another may well be 0. */
const FEW = 10;

/** A tally, such as R's count(), has no row where it found nobody. `guesses` gains the warning. */
export function withZeros(
  written: Observation[],
  absent: () => Absent[],
  sex: string | undefined,
  guesses: Remark[],
): Observation[] {
  const isTally = written.every(({ number }) => !(number % 1)) && written.some(({ number }) => number < FEW);
  const missing = isTally ? absent() : [];
  if (!missing.length) return written;
  guesses.push({
    key: 'noRowIsZero',
    level: 'warning',
    details: { text: [sex ?? [], missing[0].label].flat().join(', ') },
  });
  return [...written, ...missing.map((group) => ({ ...written[0], ...group, text: '0', number: 0 }))];
}

/** The years at which nobody died, where ages at death such as 0, 2, 3, 7 can hardly be the starts of groups. */
export function yearsLeftOut(written: Observation[]): Absent[] {
  const ages = written.flatMap(({ age }) => (age ? (isSpan(age) ? NaN : age.from) : []));
  const gaps = new Set(ages.slice(1).map((age, i) => age - ages[i]));
  if (!ages.every(Number.isInteger) || gaps.size < 2 || ages.every((age) => age < 5 || age % 5 === 0)) return [];
  return tabulate(Math.max(...ages) + 2, (from) => ({ label: String(from), age: { from } })).filter(
    ({ age }) => !ages.includes(age.from),
  );
}
