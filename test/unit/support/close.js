import assert from 'node:assert/strict';

function compare(actual, expected, allowed, path) {
  if (typeof expected === 'number') {
    const fits = typeof actual === 'number' && Math.abs(actual - expected) <= allowed(expected);
    return assert.ok(actual === expected || fits, `${path} is ${actual}, expected ${expected}`);
  }
  if (expected === null || typeof expected !== 'object') return assert.equal(actual, expected, path);
  if (Array.isArray(expected)) assert.equal(actual?.length, expected.length, `the length of ${path}`);
  for (const key of Object.keys(expected)) compare(actual?.[key], expected[key], allowed, `${path}[${key}]`);
}

/** Asserts that every number in `expected`, however nested, is matched to a relative tolerance. 0 must be exact. */
export const close = (actual, expected, relative = 1e-10) =>
  compare(actual, expected, (value) => relative * Math.abs(value), 'the value');

/** The same, to an absolute tolerance. */
export const within = (actual, expected, absolute) => compare(actual, expected, () => absolute, 'the value');

/** Asserts that two lists hold the same complex numbers, in any order. */
export function sameRoots(actual, expected, absolute) {
  assert.equal(actual.length, expected.length);
  const left = [...actual];
  for (const { re, im } of expected) {
    const distances = left.map((root) => Math.hypot(root.re - re, root.im - im));
    const nearest = Math.min(...distances);
    assert.ok(nearest <= absolute, `nothing is nearer to ${re} + ${im}i than ${nearest}`);
    left.splice(distances.indexOf(nearest), 1);
  }
}
