import assert from 'node:assert/strict';
import { test } from 'node:test';
import { matrix as model } from '../../../dist/esm/models/index.js';
import { forAll, positiveMatrix, sparseMatrix } from '../support/arbitraries.js';
import { close, sameRoots, within } from '../support/close.js';
import { eigenvaluesByMlMatrix, multiply, range, ring, shares, sum, times, transposed } from '../support/references.js';

const { analyse, dampingRatio, elasticity, leslie, sensitivity, spectrum } = model;

test('loggerhead turtles decline by the factor 0.94503 (Crouse, Crowder and Caswell 1987)', () => {
  const { matrix } = leslie([0, 0, 0, 0, 127, 4, 80], [0.6747, 0.0486, 0.0147, 0.0518, 0.8091, 0.8091, 0.8089]);
  [0, 0.737, 0.661, 0.6907].forEach((staying, i) => (matrix[i][i] = staying));
  within(analyse(matrix), { lambda: 0.94503, irreducible: true, converges: true }, 5e-6);
});

test('killer whales, whose last stage does not breed, agree with SciPy (Caswell 2001, example 5.1)', () => {
  const analysis = analyse([
    [0, 0.0043, 0.1132, 0],
    [0.9775, 0.9111, 0, 0],
    [0, 0.0736, 0.9534, 0],
    [0, 0, 0.0452, 0.9804],
  ]);
  close(analysis, { lambda: 1.02544133, irreducible: false, period: 1, converges: true }, 1e-8);
  close(analysis.stable.distribution, [0.03697187, 0.31607121, 0.32290968, 0.32404724], 1e-6);
  close(analysis.stable.reproductiveValue, [1, 1.04904483, 1.57132034, 0], 1e-8);
  close(dampingRatio(spectrum(analysis)), 1.02544133 / 0.9804, 1e-8);
});

test('Mw = λw and vM = λv in every entry, and elasticities sum to 1', () => {
  forAll(sparseMatrix, (matrix) => {
    const analysis = analyse(matrix);
    const { lambda, stable, blocks } = analysis;
    if (!stable) return assert.ok(lambda === 0 || blocks[1].radius > lambda * (1 - 1e-9));
    const { distribution: w, reproductiveValue: v } = stable;
    close(multiply(matrix, w), times(w, lambda));
    close(multiply(transposed(matrix), v), times(v, lambda));
    close([sum(w), v.find(Boolean), sum(elasticity(analysis).flat())], [1, 1, 1]);
  });
});

test('the spectrum agrees with ml-matrix, with λ first and then by falling modulus', () => {
  forAll(positiveMatrix, (matrix) => {
    const roots = spectrum(analyse(matrix));
    sameRoots(roots, eigenvaluesByMlMatrix(matrix), 1e-6);
    const moduli = roots.map(({ re, im }) => Math.hypot(re, im));
    assert.deepEqual(
      moduli,
      moduli.toSorted((a, b) => b - a),
    );
  });
});

test('a sensitivity is the slope of λ in that cell', () => {
  forAll(positiveMatrix, (matrix) => {
    const j = matrix.length - 1;
    const nudged = (by) => analyse(matrix.with(0, matrix[0].with(j, matrix[0][j] + by))).lambda;
    within(sensitivity(analyse(matrix).stable)[0][j], (nudged(1e-6) - nudged(-1e-6)) / 2e-6, 1e-6);
  });
});

test('a beetle that breeds only at age three cycles for ever', () => {
  const analysis = analyse(leslie([0, 0, 6], [1 / 2, 1 / 3]).matrix);
  close(analysis, { lambda: 1, period: 3, converges: false, stable: { distribution: [0.6, 0.3, 0.1] } });
  sameRoots(spectrum(analysis), ring(3, 1), 1e-12);
  assert.equal(dampingRatio(spectrum(analysis)), 1);
});

test('ages past reproduction give exact zeros, in the spectrum and in the reproductive value', () => {
  const analysis = analyse(leslie([1, 2, 0, 0, 0], [1, 0.5, 0.5, 0.5]).matrix);
  close(
    spectrum(analysis),
    [2, -1, 0, 0, 0].map((re) => ({ re, im: 0 })),
  );
  close(analysis.stable.reproductiveValue, [1, 1, 0, 0, 0]);
});

test('a nilpotent matrix has no stable distribution, period or damping ratio', () => {
  const analysis = analyse(leslie([0, 0, 0], [0.5, 0.5]).matrix);
  close(analysis, { lambda: 0, period: null, converges: false, stable: null });
  assert.equal(elasticity(analysis), null);
  assert.equal(dampingRatio(spectrum(analysis)), null);
});

test('blocks that tie have no stable distribution, but one that leads by a hair does', () => {
  close(
    analyse([
      [0.9, 0],
      [0.1, 0.9],
    ]),
    { lambda: 0.9, converges: false, stable: null },
  );
  const lead = 2 ** -27;
  close(
    analyse([
      [1 + lead, 0],
      [1, 1],
    ]),
    { converges: true, stable: { distribution: shares([lead, 1]) } },
    1e-6,
  );
});

test('a long cycle with uneven survival has its eigenvalues on one circle', () => {
  const analysis = analyse(
    leslie(
      range(80, (x) => Number(x === 79)),
      range(79, (x) => (x < 39 ? 1 : 0.01)),
    ).matrix,
  );
  close(analysis, { lambda: 0.1, period: 80 });
  sameRoots(spectrum(analysis), ring(80, 0.1), 1e-12);
});

test('the rarest classes of a stable distribution keep their digits', () => {
  const { lambda, stable } = analyse(
    leslie(
      range(100, () => 1),
      range(99, () => 0.01),
    ).matrix,
  );
  close(lambda, 1.01);
  close(stable.distribution, shares(range(100, (x) => (0.01 / 1.01) ** x)));
});

test('a stable distribution that outruns floating point is null, and λ is still right', () => {
  const { matrix } = leslie(
    range(100, (x) => (x ? 0 : 1e-5)),
    range(99, () => 1),
  );
  close(analyse(matrix), { lambda: 1e-5, converges: true, stable: null });
});

test('500 classes that all breed alike grow by fertility plus survival', () => {
  close(
    analyse(
      leslie(
        range(500, () => 0.2),
        range(500, () => 0.9),
      ).matrix,
    ).lambda,
    1.1,
  );
});

test('a matrix that is empty, not square, negative or not finite is refused', () => {
  for (const matrix of [[], [[1, 2]], [[-1]], [[NaN]], [[Infinity]]]) assert.throws(() => analyse(matrix), RangeError);
});
