import { type Vector, dot } from '../../numerics/vectors.js';
import { findLastIndex } from '../../runtime/arrays.js';
import { type Lattice, age, newbornPerBirth } from './lattice.js';

/** So many steps of time are taken between two chances to pause. */
export const STEPS_AT_ONCE = 10;

/** Rates by class without the zeros at their end, which would take half of every step's time. */
export const trimmed = (rates: number[]): number[] => rates.slice(0, Math.max(findLastIndex(rates, Boolean), 0) + 1);

/**
 * One step of u_t + u_x = −μu with u(0, t) = ∫a·u, in place, where `daughters` is a by class.
 * Births are averaged over the two ends of the step. `meanwhile` may move people between aging and birth.
 */
export function transport(lattice: Lattice, groups: number[][], daughters: number[][], meanwhile?: () => void): void {
  const before = groups.map((people, kind) => dot(daughters[kind], people));
  for (const people of groups) age(lattice, people);
  meanwhile?.();
  groups.forEach((people, kind) => {
    const a = daughters[kind];
    people[0] = (newbornPerBirth(lattice, a[0]) * (before[kind] + dot(a, people))) / 2;
  });
}

/** Scales the groups, in place, to a joint total of 1, so that they never overflow. Gives the total that they had. */
export function normalise(groups: number[][]): number {
  // Plain loops, since a simulation spends a third of each step here.
  let total = 0;
  for (const people of groups) for (let x = 0; x < people.length; x++) total += people[x];
  const factor = 1 / (total || 1);
  for (const people of groups) for (let x = 0; x < people.length; x++) people[x] *= factor;
  return total;
}

/** The girls born a year in the end, if fertility were scaled to replacement at once. Null if there is none to scale. */
export function finalBirths({ personYears: L, survival, width }: Lattice, a: Vector, women: Vector): number | null {
  if (!(dot(a, L) > 0)) return null;
  // The daughters that each woman has yet to bear, from the middle of her class on.
  const last = a.length - 1;
  const expected = [...a];
  let ahead = 0;
  for (let x = last; x >= 0; x--) {
    const inStep = (width * (a[x] + survival[x] * a[Math.min(x + 1, last)])) / 2;
    expected[x] = ahead = x < last ? inStep + survival[x] * ahead : inStep && inStep / (1 - survival[x]);
  }
  return dot(expected, women) / dot(expected, L);
}
