import { InputError } from '../../input/errors.js';
import type { Pairs } from '../../input/pairs.js';
import type { Sex } from '../../input/sex-words.js';
import { spelling } from '../../input/text.js';
import { type Meaning, type Role, meaningOf, roleOf } from '../labels/meaning.js';
import { initialsAmong, sexIn } from '../labels/sexes.js';
import { baseIn, multipleIn } from '../labels/units.js';
import type { Sheet } from '../sheets/sheet.js';

/** What the author says that a column is. `label` is any other column of labels. */
export interface Named extends Meaning {
  role?: Role | 'label';
  sex?: Sex;
  per?: number;
  unit?: number;
}

function namedBy(ours: string): Named | undefined {
  if (/^label$/i.test(ours)) return { role: 'label' };
  if (/^ignore$/i.test(ours)) return { quantity: 'other' };
  const role = roleOf(ours);
  if (role) return { role };
  const sex = sexIn(ours) ?? initialsAmong([ours])(ours);
  const meaning = sex && ours.length === 1 ? {} : meaningOf(ours);
  return meaning.quantity || sex ? { ...meaning, sex, per: baseIn(ours), unit: multipleIn(ours) } : undefined;
}

/** The author's own word, from `columns` and `sexes`, on what the headings and labels mean. */
export class Names {
  readonly #columns: { pair: Pairs[0]; theirs: string; isExact: boolean; named?: Named }[];
  readonly #sexes: { sex: Sex | 'both'; theirs: string }[];
  readonly #found = new Set<Pairs[0]>();

  /** A pair of `columns` may be in either order. */
  constructor(columns: Pairs, sexes: Pairs, sheets: readonly Sheet[]) {
    const cells = columns.length ? sheets.flatMap(({ rows }) => rows.slice(0, 30).flatMap((row) => row.cells)) : [];
    const isThere = (text: string): boolean => cells.some((cell) => spelling(cell) === spelling(text));
    this.#columns = columns.map((pair) => {
      // A heading of several lines, such as "Before" above "lx", is in no one cell.
      const isOursAlone = !isThere(pair[1]) && !!namedBy(pair[1]) && !spelling(pair[1]).includes(spelling(pair[0]));
      const isReversed = !namedBy(pair[0]) || (isThere(pair[0]) && isOursAlone);
      const [ours, theirs] = isReversed ? [pair[1], pair[0]] : pair;
      return { pair, theirs, isExact: cells.includes(theirs), named: namedBy(ours) };
    });
    this.#sexes = sexes.map(([first, second]) => {
      const isOurs = (text: string): boolean => /^(male|female|both)$/i.test(text);
      const [ours, theirs] = isOurs(first) ? [first, second] : [second, first];
      if (!isOurs(ours))
        throw new InputError('notChoice', { text: first, choices: 'male, female, both' }, { name: 'sexes' });
      return { sex: ours.toLowerCase() as Sex | 'both', theirs: spelling(theirs) };
    });
  }

  /** What the author calls a column that goes by any of these headings. Each is also called by its place: #3. */
  of(headings: readonly string[], index?: number): Named | undefined {
    const entry = this.#columns.find(({ theirs, isExact, named }) => {
      if (!named || /^#\d+$/.test(theirs)) return named && theirs === `#${(index ?? NaN) + 1}`;
      return headings.some(
        (heading) => heading && (isExact ? heading === theirs : spelling(heading) === spelling(theirs)),
      );
    });
    if (entry) this.#found.add(entry.pair);
    return entry?.named;
  }

  /** The sex that the author gives a label, or one of its words. */
  sexOf(label: string): Sex | 'both' | undefined {
    if (!this.#sexes.length) return undefined;
    const parts = [label, ...(/\p{L}/u.test(label) ? label.split(/[^\p{L}\p{M}]+/u) : [])].map(spelling);
    return this.#sexes.find(({ theirs }) => theirs && parts.includes(theirs))?.sex;
  }

  /** A pair of `columns` that no column has answered to. */
  get unmatched(): Pairs[0] | undefined {
    return this.#columns.find(({ pair }) => !this.#found.has(pair))?.pair;
  }
}
