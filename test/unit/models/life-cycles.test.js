import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { matrix as model } from '../../../dist/esm/models/index.js';
import { between, forAll, listOf } from '../support/arbitraries.js';
import { close } from '../support/close.js';
import { multiply, range, sum, times } from '../support/references.js';

const { analyse, birthPulse, generationTime, leslie, leslieBirths, momentum, netReproductiveRate } = model;
const schedules = fc.tuple(listOf(between(0.1, 2), 5), listOf(between(0.2, 0.95), 4));
const survivorship = (survival) => survival.reduce((alive, share) => [...alive, alive.at(-1) * share], [1]);

test('a last survival rate keeps the oldest in an open class', () => {
  assert.deepEqual(leslie([0, 2], [0.5]).matrix, [
    [0, 2],
    [0.5, 0],
  ]);
  assert.deepEqual(leslie([0, 2], [0.5, 0.8]).matrix, [
    [0, 2],
    [0.5, 0.8],
  ]);
  assert.throws(() => leslie([0, 2], []), RangeError);
});

test('births are the first row of a Leslie-shaped matrix, and are never guessed for another', () => {
  assert.deepEqual(
    leslieBirths([
      [1, 2],
      [0.5, 0.8],
    ]),
    [
      [1, 2],
      [0, 0],
    ],
  );
  assert.equal(
    leslieBirths([
      [0, 0, 2],
      [0.5, 0.3, 0],
      [0, 0.5, 0],
    ]),
    null,
  );
});

test('R₀ is Σ lₓfₓ', () => {
  forAll(schedules, ([fertility, survival]) => {
    close(netReproductiveRate(leslie(fertility, survival)), multiply([fertility], survivorship(survival))[0]);
  });
});

test('the R₀ and generation time of killer whales agree with SciPy', () => {
  const matrix = [
    [0, 0.0043, 0.1132, 0],
    [0.9775, 0.9111, 0, 0],
    [0, 0.0736, 0.9534, 0],
    [0, 0, 0.0452, 0.9804],
  ];
  const cycle = { matrix, births: matrix.map((row, to) => times(row, to ? 0 : 1)) };
  close([netReproductiveRate(cycle), generationTime(cycle)], [2.0131440182101716, 27.85079093263409]);
});

test('with two kinds of newborn, R₀ is the spectral radius of the next generation', () => {
  close(
    netReproductiveRate({
      matrix: [
        [0.5, 4],
        [1, 0.75],
      ],
      births: [
        [0, 4],
        [1, 0],
      ],
    }),
    Math.sqrt(16 * 2),
  );
});

test('at λ = 1, and on either side of it, the generation time is the mean age of parents', () => {
  for (const factor of [1, 1 + 1e-9, 1 - 1e-6])
    close(generationTime(leslie(times([0, 1, 2], factor), [0.5, 0.5])), 2.5, 1e-6);
});

test('if some never die, there is no R₀, generation time or momentum', () => {
  // In the second, survivors pass to and fro, and the columns sum to 1 only up to rounding.
  const shuttle = {
    matrix: [
      [0.1, 1.7],
      [0.9, 0.3],
    ],
    births: [
      [0, 1],
      [0, 0],
    ],
  };
  for (const cycle of [leslie([0, 1], [0.5, 1]), shuttle]) {
    assert.deepEqual([netReproductiveRate(cycle), generationTime(cycle), momentum(cycle, [1, 1])], [null, null, null]);
  }
});

test('with no births, R₀ is 0 and there is no generation time or momentum', () => {
  const cycle = leslie([0, 0], [0.5, 0.5]);
  assert.deepEqual([netReproductiveRate(cycle), generationTime(cycle), momentum(cycle, [1, 1])], [0, null, null]);
});

test('momentum is where a long projection at replacement ends', () => {
  forAll(schedules, listOf(between(1, 100), 5), ([fertility, survival], start) => {
    const [R0] = multiply([fertility], survivorship(survival));
    const { matrix } = leslie(times(fertility, 1 / R0), survival);
    const end = range(2000).reduce((counts) => multiply(matrix, counts), start);
    close(momentum(leslie(fertility, survival), start), sum(end) / sum(start), 1e-8);
  });
});

test('counts before and after breeding give different matrices, which both satisfy Σ lₓmₓλ⁻ˣ = 1', () => {
  const [lx, mx] = [
    [1, 0.5, 0.25],
    [0, 1, 4],
  ];
  const [pre, post] = ['pre', 'post'].map((census) => birthPulse(lx, mx, census).matrix);
  assert.deepEqual(pre, [
    [0.5, 2],
    [0.5, 0],
  ]);
  assert.deepEqual(post, [
    [0.5, 2, 0],
    [0.5, 0, 0],
    [0, 0.5, 0],
  ]);
  for (const { lambda } of [pre, post].map(analyse)) close(sum(range(3, (x) => (lx[x] * mx[x]) / lambda ** x)), 1);
});

test('the birth-flow matrix has survival Lₓ₊ₙ/Lₓ and first row k·L₀(fₓ + sₓfₓ₊ₙ)/2', () => {
  const { matrix } = model.birthFlow({
    mortality: { ages: [0], rates: [0.02] },
    fertility: { ages: [10, 30], rates: [0.2, 0] },
    femaleShare: 0.5,
    width: 10,
    classes: 4,
  });
  const s = Math.exp(-0.2);
  const newborn = (0.5 * (1 - s)) / 0.02;
  close(matrix, [times([0.2 * s, 0.2 + 0.2 * s, 0.2, 0], newborn / 2), [s, 0, 0, 0], [0, s, 0, 0], [0, 0, s, s]]);
});

test('a pulse of births counts the parents who live to it, in a life of any length', () => {
  close(birthPulse([1, 0.2], [0, 10], 'pre').matrix, [[2]]);
  const { matrix } = birthPulse([1, 0.2, 0, 0], [0, 10, 5, 5], 'post');
  close(matrix, [
    [2, 0, 0, 0],
    [0.2, 0, 0, 0],
    [0, 0, 0, 0],
    [0, 0, 0, 0],
  ]);
});

test('survival to the next class is Leslie-shaped, and a leap over a class is not', () => {
  const { matrix } = leslie([0, 1, 2], [0.5, 0.4]);
  assert.deepEqual(leslieBirths(matrix), [
    [0, 1, 2],
    [0, 0, 0],
    [0, 0, 0],
  ]);
  assert.equal(leslieBirths(matrix.with(2, [0.1, 0.4, 0])), null);
});

test('adults who die once in a billion steps still have an R₀', () => {
  close(netReproductiveRate(leslie([0, 1], [0.5, 1 - 2 ** -30])), 2 ** 29);
});

test('just above λ = 1, the generation time is still ln R₀/ln λ', () => {
  // Ages 2 and 3 each give half of the sum in Lotka's equation.
  const lambda = 1.00005;
  const cycle = leslie([0, lambda ** 2, 2 * lambda ** 3], [0.5, 0.5]);
  close(generationTime(cycle), Math.log((lambda ** 2 + lambda ** 3) / 2) / Math.log(lambda), 1e-8);
});

test('survival that is 1 but for rounding gives no R₀', () => {
  assert.equal(netReproductiveRate(leslie([0, 1], [0.5, 1 - 1e-15])), null);
});

test('at λ = 1, two separate lines that tie have no generation time', () => {
  const matrix = [
    [1, 0],
    [0, 1],
  ];
  assert.equal(generationTime({ matrix, births: matrix }), null);
});

test('classes that nobody reaches have a survival of 0', () => {
  const mortality = { ages: [0, 10], rates: [0, 100] };
  const fertility = { ages: [5, 10], rates: [0.1, 0] };
  const { matrix } = model.birthFlow({ mortality, fertility, femaleShare: 0.5, width: 10, classes: 4 });
  assert.deepEqual(matrix[3], [0, 0, 0, 0]);
});
