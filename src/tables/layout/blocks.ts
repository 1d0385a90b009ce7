import { sexIn } from '../labels/sexes.js';
import { isTotal, says } from '../labels/words.js';
import { isYear } from '../labels/years.js';

/** The labels of the block that a row is in, by their kind: its sex, its year, or another in some column. */
export type Captions = ReadonlyMap<string, string>;

/** Follows the captions down a sheet. They nest in the order in which their kinds first come. */
export class Blocks {
  current: Captions = new Map();
  readonly #kinds: string[] = [];
  #starts = 0;
  readonly #hasSexes: boolean;

  /** @param hasSexes Whether any caption names a sex. If so, "Total" is the caption for both. */
  constructor(hasSexes: boolean) {
    this.#hasSexes = hasSexes;
  }

  /** Starts a block under some captions, each with the column that it stands in. */
  start(captions: readonly { text: string; column: number }[]): void {
    const next = new Map(this.current);
    const fresh = new Set<string>();
    for (const { text, column } of captions) {
      const kind = this.#kindOf(text, column);
      // Two of a kind at once are an outer and an inner one. The inner keeps the name, since it is what changes next.
      if (fresh.has(kind) && /^\d/.test(kind)) next.set(`${kind} outer`, next.get(kind) ?? '');
      // A kind that first comes after others have had their blocks is outside them.
      if (!this.#kinds.includes(kind)) this.#kinds.splice(this.#starts > 1 ? 0 : Infinity, 0, kind);
      for (const inner of this.#kinds.slice(this.#kinds.indexOf(kind) + 1)) if (!fresh.has(inner)) next.delete(inner);
      next.set(kind, text);
      fresh.add(kind);
    }
    this.current = next;
    this.#starts++;
  }

  #kindOf(text: string, column: number): string {
    const isBoth =
      says(text, 'both') || (says(text, 'male') && says(text, 'female')) || (this.#hasSexes && isTotal(text));
    return sexIn(text) || isBoth ? 'sex' : isYear(text) ? 'year' : String(column);
  }
}
