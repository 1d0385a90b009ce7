// The moments at which a rule may jump, bend or peak. A solver stops at each, and so cannot step over a short cull.
import { evenly } from '../../numerics/vectors.js';
import type { Steps } from '../../runtime/steps.js';
import type { System } from './system.js';

export const MOST_SWITCHES = 50_000;

/** The last moment before a switch, and the first after it. */
export type Switch = [before: number, after: number];

/** In order. Null if there are too many. */
export function* switchesIn({ markers, isTimed }: System, from: number, to: number): Steps<Switch[] | null> {
  const found: Switch[] = [];
  const near = 1e-13 * to;
  // Between the switches of its operands, a formula seldom turns back, so few changes can hide between two looks.
  let looks = isTimed ? evenly(from, to, 400) : [];
  for (const marker of isTimed ? markers : []) {
    const count = found.length;
    if (Math.abs(marker(to) - marker(from)) > MOST_SWITCHES) return null;
    let [before, was] = [from, marker(from)];
    for (const look of looks) {
      for (const there = marker(look); !Object.is(was + 0, there + 0); was = marker(before)) {
        let after = look;
        while (after - before > near) {
          const middle = (before + after) / 2;
          if (Object.is(marker(middle) + 0, was + 0)) before = middle;
          else after = middle;
        }
        if (found.push([before, after]) > MOST_SWITCHES) return null;
        if (found.length % 20 === 0) yield;
        before = after;
      }
      before = look;
    }
    if (found.length > count) looks = [...looks, ...found.slice(count).flat()].sort((a, b) => a - b);
    yield;
  }
  return found.sort((a, b) => a[0] - b[0]);
}
