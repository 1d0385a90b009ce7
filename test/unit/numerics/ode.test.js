import { test } from 'node:test';
import { integrate } from '../../../dist/esm/numerics/ode.js';
import { between, forAll, listOf } from '../support/arbitraries.js';
import { within } from '../support/close.js';
import { range, solveByOdex } from '../support/references.js';

test('an oscillator follows its cosine, at equal steps from the start', () => {
  const path = integrate(([x, v]) => [v, -x], [1, 0], 20, 10);
  within(
    path,
    range(11, (i) => [Math.cos(2 * i), -Math.sin(2 * i)]),
    1e-7,
  );
});

test('predators and prey agree with odex', () => {
  forAll(listOf(between(0.3, 1.5), 4), ([birth, death, ...start]) => {
    const field = ([prey, hunters]) => [prey * (birth - hunters), hunters * (prey - death)];
    within(integrate(field, start, 10, 5).at(-1), solveByOdex(field, start, 10), 1e-6);
  });
});

test('a stiff system, with rates a billion times apart, follows its slow solution', () => {
  const field = ([fast, slow]) => [1e9 * (slow - fast), -slow];
  within(integrate(field, [5, 1], 3, 3).at(-1), [Math.exp(-3), Math.exp(-3)], 1e-7);
});

test('no time means no change', () => {
  within(
    integrate(([y]) => [y], [2], 0, 2),
    [[2], [2], [2]],
    0,
  );
});
