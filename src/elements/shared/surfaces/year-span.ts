import type { Parameter } from '../../../figure/parameter.js';
import { InputError } from '../../../input/errors.js';
import { unquoted } from '../../../input/text.js';

const TWO_YEARS = /^[[(]?\s*(\d{1,4})\s*(?:[-–—−,;:…\s]|\.\.\.?|to)\s*(\d{1,4})\s*[\])]?$/;

/** A first year and a last: `1960 1995`, `1960-1995` or `1960..1995`. */
export const yearSpan = <D extends readonly number[] | undefined>(usual: D): Parameter<readonly number[] | D> => ({
  default: usual,
  editor: 'span',
  read(text) {
    const [from, to] = TWO_YEARS.exec(unquoted(text).trim())?.slice(1).map(Number) ?? [];
    if (!(from < to)) throw new InputError('notSpan', { text });
    return [from, to];
  },
  write: (years) => years.join(' '),
});
