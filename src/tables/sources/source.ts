import { InputError, asInputError } from '../../input/errors.js';
import { NotLoaded } from '../../runtime/on-demand.js';
import type { Pace } from '../../runtime/steps.js';
import type { TableText } from '../sheets/sheet.js';

/** A file too long to hold, which is read again whenever other rows are wanted. */
export interface Stream {
  name: string;
  texts(step: Pace): AsyncIterable<string>;
}

export type Source = TableText | Stream;

/** Any fault in reading a file, as one that names it. */
export function faultIn(name: string, fault: unknown, otherwise: InputError['code'] = 'notTable'): InputError {
  if (fault instanceof NotLoaded) return asInputError(fault);
  return fault instanceof InputError
    ? new InputError(fault.code, fault.details, { ...fault.place, name: fault.place.name || name })
    : new InputError(otherwise, {}, { name });
}
