import type { countries } from '../i18n/messages/countries.js';
import type { counts } from '../i18n/messages/counts.js';
import type { limitFaults } from '../i18n/messages/equation-limits.js';
import type { equationFaults } from '../i18n/messages/equations.js';
import type { problems } from '../i18n/messages/problems.js';
import type { tableFaults } from '../i18n/messages/table-faults.js';
import type { tables } from '../i18n/messages/tables.js';
import type { vitalRates } from '../i18n/messages/vital-rates.js';
import { NotLoaded } from '../runtime/on-demand.js';
import type { Steps } from '../runtime/steps.js';
import { OutOfTime } from '../runtime/task.js';

/** The `code` of an element's `error`, and the key of its message. */
export type ProblemCode =
  | keyof typeof problems
  | keyof typeof tables
  | keyof typeof tableFaults
  | keyof typeof countries
  | keyof typeof counts
  | keyof typeof equationFaults
  | keyof typeof limitFaults
  | keyof typeof vitalRates;

/** Where a fault is: an attribute or a file, and perhaps a cell of it. Rows count from 1. */
export interface Place {
  name?: string;
  row?: number;
  column?: number | string;
}

/**
 * A fault in what an author or reader gave us. It has no language: the code picks a message, which the details fill.
 * A detail called `wording` picks a more exact message for the same code; one called `message` is the message itself.
 */
export class InputError extends Error {
  constructor(
    readonly code: ProblemCode,
    readonly details: Record<string, string | number> = {},
    readonly place: Place = {},
  ) {
    super(code);
  }
}

/** Any fault as one that can be shown. Those that no check foresaw must not reach the page either. A pause is no fault. */
export function asInputError(fault: unknown): InputError {
  if (fault instanceof OutOfTime) throw fault;
  if (fault instanceof InputError) return fault;
  return new InputError(fault instanceof NotLoaded ? 'notLoaded' : 'unsolvable', { text: (fault as Error).message });
}

/** Whether a fault is that of a file which did not come, and may yet. */
export const isLoadFailure = (fault: unknown): boolean =>
  fault instanceof InputError && /^(notLoaded|noCountries|notFound|blocked|localFile)$/.test(fault.code);

/** The fault of a year or a step that is outside its span. Such numbers are written ungrouped, as 2050. */
export function outsideSpan(name: string, moment: number, first: number, last: number): InputError {
  const details = { text: String(moment), least: String(first), most: String(last) };
  return new InputError(moment < first ? 'tooSmall' : 'tooBig', details, { name });
}

/** A fault with as much of this place as it lacks. */
export const placed = <T>(place: Place, error: T): T | InputError =>
  error instanceof InputError ? new InputError(error.code, error.details, { ...place, ...error.place }) : error;

/** Runs `read`, and says where any fault that it finds is. */
export function within<T>(place: Place, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw placed(place, error);
  }
}

/** The same, for work that is done in steps. */
export function* stepsWithin<T>(place: Place, steps: Steps<T>): Steps<T> {
  try {
    return yield* steps;
  } catch (error) {
    throw placed(place, error);
  }
}

/** The fault of more bytes than a limit allows. */
export const tooLarge = (limit: number): InputError => new InputError('tooLarge', { most: limit / 1e6 });
