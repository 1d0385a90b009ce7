import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cubicRoots, quadraticRoots } from '../../../dist/esm/numerics/polynomials.js';
import { rootBetween, rootOfDecreasing } from '../../../dist/esm/numerics/roots.js';
import { between, forAll, listOf } from '../support/arbitraries.js';
import { close, sameRoots, within } from '../support/close.js';
import { eigenvaluesByMlMatrix } from '../support/references.js';

const realParts = (roots) => roots.map(({ re }) => re).sort((a, b) => a - b);

test('a root is found to rounding error, from either side', () => {
  close(rootBetween(Math.cos, 0, 3), Math.PI / 2, 1e-15);
  close(
    rootBetween((x) => x * x - 2, 100, 0),
    Math.SQRT2,
    1e-15,
  );
});

test('a root at either end is found', () => {
  assert.equal(
    rootBetween((x) => x - 1, 1, 2),
    1,
  );
  assert.equal(
    rootBetween((x) => x - 2, 1, 2),
    2,
  );
});

test('flat, broken and overflowing functions do not stall the search', () => {
  close(
    rootBetween((x) => (x - 1) ** 9, 0, 50),
    1,
    1e-12,
  );
  close(
    rootBetween((x) => (x < 0.3 ? -1 : 1e9), 0, 1),
    0.3,
    1e-12,
  );
  close(
    rootBetween((x) => Math.exp(x) - 2, 0, 1e4),
    Math.LN2,
    1e-12,
  );
});

test('the root of a decreasing function is found far off on either side, or is null', () => {
  for (const root of [-1e9, 1e9])
    close(
      rootOfDecreasing((x) => root - x, 0, 0.1),
      root,
    );
  assert.equal(
    rootOfDecreasing((x) => 1 + Math.exp(-x), 0, 0.1),
    null,
  );
});

test('the roots of a cubic agree with the eigenvalues of its companion matrix', () => {
  forAll(listOf(between(-5, 5), 3), ([k2, k1, k0]) => {
    sameRoots(
      cubicRoots(k2, k1, k0),
      eigenvaluesByMlMatrix([
        [-k2, -k1, -k0],
        [1, 0, 0],
        [0, 1, 0],
      ]),
      1e-6,
    );
  });
});

test('very unequal roots each keep their digits', () => {
  close(realParts(quadraticRoots(1e9 + 1e-9, 1)), [1e-9, 1e9], 1e-14);
  const [p, q, r] = [1e9, 1, 1e-12];
  close(realParts(cubicRoots(p + q + r, p * q + q * r + r * p, p * q * r)), [-p, -q, -r], 1e-12);
});

test('roots at zero are found', () => {
  within(realParts(cubicRoots(0, 0, 0)), [0, 0, 0], 0);
  within(realParts(cubicRoots(3, 2, 0)), [-2, -1, 0], 1e-14);
});
