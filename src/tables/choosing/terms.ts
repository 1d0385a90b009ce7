import type { Pairs } from '../../input/pairs.js';
import { folded, spelling } from '../../input/text.js';
import { roleOf } from '../labels/meaning.js';
import { sexIn } from '../labels/sexes.js';
import { wordsOf } from '../labels/words.js';
import { yearOf } from '../labels/years.js';
import type { Label } from '../series.js';

/** One part of `where`. Its name is empty for a bare value. */
export type Term = Pairs[number];

/** A label that has several values, and the one in force. */
export interface Choice {
  name: string;
  values: string[];
  /** Null while the element is asking, and where it uses them all. */
  chosen: string | null;
}

/** Whether a term's name is that of a label, or means the same: "Year" finds "Time". */
export function isCalled({ name, role }: Omit<Label, 'text'>, [wanted]: Term): boolean {
  return spelling(name) === spelling(wanted) || (!!role && roleOf(wanted) === role);
}

/** A label without the code before or after it: "0301 Oslo", "JP: Japan", "Ontario [35]". */
const uncoded = (text: string): string =>
  text.replace(/^([\d.\s]+|[A-Z\d_]+ ?[:-] ?|[A-Z]*\d+ |[.>-]+)|\s*[([][^a-z]*[)\]]$|\*+$/g, '');

/** How well a label answers a term: from 3 for the very words, down to 0 for not at all. */
export function fit(label: Label, term: Term): number {
  const { text, role, from } = label;
  const [name, value] = term;
  // A value may have a colon of its own.
  if (name && !isCalled(label, term)) return spelling(text) === spelling(name + value) ? 2 : 0;
  if (!text || (from === 'table' && !name)) return 0;
  if (folded(text) === folded(value)) return 3;
  if (spelling(text) === spelling(value) || spelling(uncoded(text)) === spelling(value)) return 2;
  if (role === 'year') return Number(String(yearOf(text)) === value);
  if (role === 'sex')
    return Number(
      !!sexIn(value) &&
        sexIn(value) === (sexIn(text) ?? sexIn({ m: 'male', f: 'female', 1: 'male', 2: 'female' }[folded(text)] ?? '')),
    );
  // A heading or a title says several things. In a column, "Sudan" must not find "South Sudan".
  return Number(from !== 'column' && wordsOf(text).includes(wordsOf(value)));
}

/** A text that can stand in an attribute as a name or a value. Matching passes over the marks that it loses. */
const quotable = (text: string): string =>
  text
    .replace(/[;；:：="“”\n]+/g, ' ')
    .replace(/ +/g, ' ')
    .trim();

const textOf = (pairs: Pairs): string => pairs.map((pair) => pair.map(quotable).filter(Boolean).join(': ')).join('; ');

/** An attribute's text with one more pair, in the place of any of the same name, for a message to offer. */
export const withPair = (pairs: Pairs, [name, value]: Term): string =>
  textOf([...pairs.filter(([other]) => spelling(other) !== spelling(name)), [name, value]]);

/** The text of `sexes` that names the men, the women, and perhaps both together. */
export const sexesText = (...labels: string[]): string =>
  textOf(labels.map((label, i) => [['male', 'female', 'both'][i], label]));

/** An attribute's text with a pair that is text already. */
export const afterPairs = (pairs: Pairs, pair: string): string => [textOf(pairs), pair].filter(Boolean).join('; ');

/** The text of `where` once another value is picked for a choice. With no value, the choice is left open. */
export function withChoice(where: Pairs, { name, chosen }: Choice, value: string): string {
  const madeIt = ([termName, text]: Term): boolean =>
    spelling(termName) === spelling(name) ||
    (chosen !== null && [text, termName + text].some((one) => spelling(chosen).includes(spelling(one))));
  const others = where.filter((term) => !madeIt(term));
  return value ? withPair(others, [name, value]) : textOf(others);
}

/** The text of `columns` once a column is given another name. With no name, the table’s own headings count. */
export function withColumn(columns: Pairs, handle: string, ours = ''): string {
  const others = columns.filter(([, theirs]) => theirs !== quotable(handle));
  return textOf(ours ? [...others, [ours, handle]] : others);
}
