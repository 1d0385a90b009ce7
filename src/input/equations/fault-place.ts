import { InputError } from '../errors.js';
import { readEquations } from './equations.js';

/** A text in three pieces, of which the second is at fault. That is empty if no one place is. */
export function aroundFault(text: string, thousands: string): [before: string, faulty: string, after: string] {
  try {
    readEquations(text, thousands);
  } catch (fault) {
    const { at, line, text: part } = fault instanceof InputError ? fault.details : ({} as InputError['details']);
    if (typeof at !== 'number') return [text, '', ''];
    const [code] = String(line).split('#');
    // A whole name is better than the same letters within a longer one.
    const escaped = String(part).replace(/[^\p{L}\d_ ]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`);
    const places = part ? [...code.matchAll(RegExp(`(^|[^\\p{L}_])${escaped}(?![\\p{L}\\d_])`, 'gu'))] : [];
    const from = places.length === 1 ? places[0].index + places[0][1].length : code.indexOf(String(part));
    const isSure = part && (places.length === 1 || (from >= 0 && from === code.lastIndexOf(String(part))));
    const [start, end] = isSure ? [at + from, at + from + String(part).length] : [at, at + code.trimEnd().length];
    return [text.slice(0, start), text.slice(start, end), text.slice(end)];
  }
  return [text, '', ''];
}
