import type { ProblemCode } from '../i18n/problems.js';

/** Where a fault is: an attribute or a file, and perhaps a cell of it. Rows count from 1. */
export interface Place {
  name?: string;
  row?: number;
  column?: number | string;
}

/** A fault in what an author or reader gave us. It has no language: the code picks a message, which the details fill. */
export class InputError extends Error {
  constructor(
    readonly code: ProblemCode,
    readonly details: Record<string, string | number> = {},
    readonly place: Place = {},
  ) {
    super(code);
  }
}

/** Runs `read`, and says where any fault that it finds is. */
export function within<T>(place: Place, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.code, error.details, { ...place, ...error.place }) : error;
  }
}
