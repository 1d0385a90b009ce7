import type { Remark } from '../../i18n/remarks.js';
import { InputError, tooLarge } from '../../input/errors.js';
import { MOST_TABLE_BYTES } from '../../input/limits.js';
import type { Pairs } from '../../input/pairs.js';
import type { Pace } from '../../runtime/steps.js';
import { isYear } from '../labels/years.js';
import { type TableText, piecesOf } from '../sheets/sheet.js';
import { type Source, type Stream, faultIn } from '../sources/source.js';
import { type Key, Pass } from './row-filter.js';
import { type Choice, type Term, withPair } from './terms.js';
import { totalAmong } from './totals.js';
import { clearest, listed } from './where.js';

// Long tables, cut down to the rows that `where` may want.

export const isShort = (source: Source): source is TableText => 'text' in source && source.text.length <= SHORT_TEXT;

const failed = (name: string, fault: unknown): Excerpt => ({ name, text: '', fault: faultIn(name, fault) });

/** Sifts a text that is held, a step at a time. */
export function* siftText({ name, text }: TableText, where: Pairs, columns: Pairs): Generator<number, Excerpt> {
  try {
    const passes = sift(name, where, columns);
    for (;;) {
      const { done, value } = passes.next();
      if (done) return value;
      for (const [piece, share] of piecesOf(text)) {
        value.push(piece);
        yield share;
      }
      value.end();
    }
  } catch (fault) {
    return failed(name, fault);
  }
}

export async function siftStream({ name, texts }: Stream, where: Pairs, columns: Pairs, pace: Pace): Promise<Excerpt> {
  try {
    const passes = sift(name, where, columns);
    for (;;) {
      const { done, value } = passes.next();
      if (done) return value;
      for await (const text of texts(pace)) value.push(text);
      value.end();
    }
  } catch (fault) {
    return failed(name, fault);
  }
}

/** A table's text; or, if that is long, just its headings and the rows that `where` may want. */
export interface Excerpt extends TableText {
  /** All the values of the labels by which rows were dropped. */
  choices?: Choice[];
  remarks?: Remark[];
  /** Why there are no rows, such as the question of which to keep. */
  fault?: InputError;
  /** The terms by which rows were dropped. It serves any `where` that has them all. */
  terms?: Pairs;
}

/** Texts up to this length are read whole. */
export const SHORT_TEXT = 1_000_000;

/** With this many places in a long text, there is no need to read it all to know that one must be chosen. */
const CROWD = 20;

const isAboutYears = ([, value]: Term): boolean => isYear(value);

function choicesOf(pass: Pass): Choice[] {
  return pass.keys.flatMap(({ name, all, matched }) => (matched ? { name, values: [...all], chosen: matched } : []));
}

/** The label that must be chosen from before the rows will fit. Years come last. */
function crowded({ keys, length }: Pass): (Key & { values: string[] }) | undefined {
  const open = keys
    .map((key) => ({ ...key, values: [...key.kept].filter(Boolean) }))
    .filter(({ values }) => values.length > 1);
  const places = open.filter(({ role }) => role !== 'year');
  if (length > MOST_TABLE_BYTES) return clearest(places) ?? open[0];
  return length > 2 * SHORT_TEXT
    ? clearest(places.filter(({ role, values }) => role === 'place' && values.length > CROWD))
    : undefined;
}

/**
 * Finds the rows of a long table that `where` may want, in as few passes over its text as it can.
 * It yields each pass for the caller to feed, so that the text may come at once or from a stream.
 * @tested
 */
export function* sift(name: string, where: Pairs, columns: Pairs): Generator<Pass, Excerpt> {
  // With every year of a place kept, a reader can change the year without another pass.
  let terms = where.every(isAboutYears) ? where : where.filter((term) => !isAboutYears(term));
  let unanswered: Term | undefined;
  const remarks: Remark[] = [];
  for (;;) {
    const pass = new Pass(terms, columns);
    yield pass;
    const idle = terms.filter((term) => pass.emptiedBy(term));
    if (idle.length) {
      // The term may be for another table.
      unanswered ??= idle[0];
      terms = terms.filter((term) => !idle.includes(term));
      continue;
    }
    const key = crowded(pass);
    const choices = choicesOf(pass);
    const failed = (fault: InputError, asked: Choice[] = []): Excerpt => ({
      name,
      text: '',
      choices: [...choices, ...asked],
      fault: new InputError(fault.code, fault.details, { name, ...fault.place }),
    });
    if (!key)
      return pass.length > MOST_TABLE_BYTES
        ? failed(tooLarge(MOST_TABLE_BYTES))
        : { name, text: pass.text, choices, remarks, terms: remarks.length || unanswered ? undefined : terms };

    const asked = [{ name: key.name, values: key.values, chosen: null }];
    if (unanswered)
      return failed(
        new InputError(
          'noRows',
          { column: key.name, text: unanswered[1], choices: listed(key.values, unanswered[1]) },
          { name: 'where' },
        ),
        asked,
      );
    const withheld = where.filter((term) => !terms.includes(term));
    const total = totalAmong(key);
    if (withheld.length && (key.role !== 'place' || key.values.length <= CROWD)) terms = [...terms, ...withheld];
    else if (total && !key.matched) {
      remarks.push({ key: 'chosen', details: { column: key.name, text: total } });
      terms = [...terms, [key.name, total]];
    } else {
      const [text] = key.values;
      return failed(
        new InputError('severalGroups', {
          column: key.name,
          choices: listed(key.values),
          text,
          where: withPair(where, [key.name, text]),
        }),
        asked,
      );
    }
  }
}
