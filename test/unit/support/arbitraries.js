import fc from 'fast-check';

/** Checks a property on the same inputs every time. The last argument is the check. */
export const forAll = (...parts) => fc.assert(fc.property(...parts), { seed: 2020, numRuns: 60 });

/** Evenly spread, where `fc.double` would crowd round 0. */
export const between = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((n) => low + ((high - low) * n) / 1e6);

export const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });

export const squareOf = (cell, largest = 8) =>
  fc.integer({ min: 1, max: largest }).chain((size) => listOf(listOf(cell, size), size));

/** Mostly zeros, so that reducible, cyclic and nilpotent matrices all come up. */
export const sparseMatrix = squareOf(fc.oneof(fc.constant(0), fc.constant(0), between(0.01, 3)));

export const positiveMatrix = squareOf(between(0.01, 3));
