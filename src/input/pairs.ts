import { InputError } from './errors.js';
import { asField, fields, unquoted } from './text.js';

export type Pairs = readonly (readonly [string, string])[];

/** Curled quotes round the whole are an editor's doing. Straight ones belong to a field. */
export const uncurled = (text: string): string => (/^\s*"/.test(text) ? text.trim() : unquoted(text));

/**
 * Reads "Chad: 3.3%; Niger: 3.7%". The last colon of each pair divides it, so a name may hold one.
 * With no `example` for the message, a value may stand alone, and its name is empty.
 */
export function readPairs(text: string, example?: string): [string, string][] {
  return fields(uncurled(text), ';；\n')
    .filter(Boolean)
    .map((pair) => {
      const at = Math.max(pair.lastIndexOf(':'), pair.lastIndexOf('：'));
      const divide = at < 0 ? pair.lastIndexOf('=') : at;
      if (divide < 0 && example === undefined) return ['', pair];
      if (divide < 1) throw new InputError('notPair', { text: pair, example: example ?? 'Year: 2020' });
      return [pair.slice(0, divide).trim(), pair.slice(divide + 1).trim()];
    });
}

export function writePairs(pairs: Pairs): string {
  return pairs.map(([name, value]) => asField(name ? `${name}: ${value}` : value)).join('; ');
}
