// Where a model ends up, and how that changes with one of its constants.
import { evenly, sum } from '../../numerics/vectors.js';
import type { Steps } from '../../runtime/steps.js';
import { courseOf, cycleOf, extentOf } from './course.js';
import { kindOf, rootFinder } from './equilibria.js';
import { type Path, pathOf } from './path.js';
import { type State, type System, changeIn } from './system.js';

export interface LongRun {
  kind: 'steady' | 'cycle' | 'irregular' | 'changing' | 'unbounded' | 'undefined';
  /** For each name: its one value; or its lowest and highest; or, in steps, its last few dozen. */
  late: number[][];
  /** The stable equilibrium that it comes to, if that is one. */
  root?: State;
}

/** The name under which a system in shares has the growth of its total. */
export const GROWTH = 'total growth';

/** Whether twice the people would do just twice as much, while their total changes. They then have no equilibrium but in shares. */
export function isScaleFree(system: System): boolean {
  const anywhere = system.start.map((value, i) => value + 0.37 * (i + 1));
  const [once, twice] = [1, 2].map((times) =>
    changeIn(
      system,
      anywhere.map((value) => times * value),
    ),
  );
  const size = sum(once.map(Math.abs));
  const staysAbove = anywhere.every(
    (_, i) =>
      !(
        changeIn(
          system,
          anywhere.map((value, j) => (i === j ? 0 : value)),
        )[i] < 0
      ),
  );
  const isProportional = once.every((rate, i) => Math.abs(twice[i] - 2 * rate) < 1e-9 * size);
  return (
    !system.isTimed &&
    isProportional &&
    staysAbove &&
    Math.abs(sum(once)) > 1e-9 * size &&
    system.start.every((value) => value >= 0)
  );
}

/** The same system, kept at a total of 1. */
export function inShares(system: System): System {
  const { isDiscrete, start } = system;
  const shares = start.map((value) => value / sum(start));
  // Rounding would let the total drift, so it is drawn back.
  const pull = sum(
    changeIn(
      system,
      shares.map((share) => share + 0.1),
    ).map(Math.abs),
  );
  return {
    ...system,
    start: shares,
    rules(time, state, out) {
      system.rules(time, state, out);
      const [total, whole] = [sum(state), sum(out)];
      for (let i = 0; i < out.length; i++)
        out[i] = isDiscrete ? out[i] / whole : out[i] + state[i] * (pull * (1 - total) - whole / total);
    },
    reader: (name) => (name === GROWTH ? (_, state) => sum(changeIn(system, state)) / sum(state) : system.reader(name)),
  };
}

/** The stable equilibrium that Newton's method finds from a state. */
function* stableRootFrom(system: System, state: State): Steps<State | undefined> {
  const root = system.isTimed ? undefined : rootFinder(system)(state);
  return root && (yield* kindOf(system, root)) === 'stable' ? root : undefined;
}

/** How far some states get from a root, at most, in shares of each variable's size. */
function farthest(states: State[], root: State, sizes: number[]): number {
  let most = 0;
  for (const state of states)
    for (let i = 0; i < root.length; i++) most = Math.max(most, Math.abs(state[i] - root[i]) / (sizes[i] || 1));
  return most;
}

/** A path's second half. */
function lateOf(path: Path): Path {
  const { times, states, slopes } = path;
  const from = times.findIndex((time) => time >= (times[0] + times[times.length - 1]) / 2);
  return { times: times.slice(from), states: states.slice(from), slopes: slopes.slice(from) };
}

/** It goes on for twice as long each time, until the outcome is plain, or the work has been enough. */
export function* longRunOf(system: System, names: readonly string[], duration: number): Steps<LongRun> {
  const { isDiscrete } = system;
  let [from, start, sizes, stepsLeft] = [0, system.start, system.start.map(Math.abs), isDiscrete ? 3000 : 8000];
  for (let span = isDiscrete ? 200 : duration; ; span *= 2) {
    const path = yield* pathOf(system, {
      from,
      to: from + span,
      start,
      tolerance: 1e-6,
      mostSteps: Math.max(stepsLeft, 400),
    });
    const reason = path.stop?.reason ?? 'tooMany';
    if (!reason.startsWith('tooMany')) return { kind: reason === 'undefined' ? reason : 'unbounded', late: [] };
    const [late, end] = [lateOf(path), path.states[path.states.length - 1]];
    const extents = end.map((_, i) => extentOf(late.states.map((state) => state[i])));
    sizes = sizes.map((size, i) => Math.max(size, ...extents[i].map(Math.abs)));
    const isLast = (stepsLeft -= path.times.length) <= 0 || span > 500 * duration;
    const at = (state: State): number[][] => names.map((name) => [system.reader(name)(from + span, state)]);

    const root =
      (yield* stableRootFrom(system, end)) ??
      (yield* stableRootFrom(
        system,
        extents.map(([low, high]) => (low + high) / 2),
      ));
    const gap = root ? farthest(late.states, root, sizes) : Infinity;
    const isNearing = !!root && gap < 0.995 * farthest(path.states, root, sizes);
    if (root && (gap < 1e-5 || (isNearing && (isLast || gap < 0.01)))) return { kind: 'steady', late: at(root), root };
    const isGone = (i: number): boolean =>
      end[i] <= late.states[0][i] && Math.abs(extents[i][1]) + Math.abs(end[i]) < 1e-9 * sizes[i];
    if (extents.every(([low, high], i) => high - low <= 1e-5 * Math.abs(high) || isGone(i)))
      return { kind: 'steady', late: at(end.map((value, i) => (isGone(i) ? 0 : value))) };

    const courses = names.map((name) => courseOf(system, late, name, 1e-4));
    const cycles = courses.map(cycleOf);
    // Towards a cycle too, the way in can be slow.
    const isCycle = cycles.some(Boolean) && !isNearing && from > 0;
    if (isCycle || isLast) {
      const swings = courses.some(({ turns }, i) => cycles[i] || turns().length > 3);
      const soars =
        !swings &&
        end.some(
          (value, i) =>
            Math.abs(value) > 1.2 * Math.abs(late.states[0][i]) &&
            Math.abs(value) >= Math.max(sizes[i], 100 * Math.max(...system.start)),
        );
      if (soars) return { kind: 'unbounded', late: [] };
      const values = courses.map(({ values: all, turns }, i) => {
        if (!swings) return all.slice(-1);
        const cycle = cycles[i];
        return isDiscrete
          ? all.slice(-96)
          : cycle
            ? [cycle.low, cycle.high]
            : extentOf([...all, ...turns().map(({ value }) => value)]);
      });
      return { kind: cycles.some(Boolean) ? 'cycle' : swings ? 'irregular' : 'changing', late: values };
    }
    [from, start] = [path.times[path.times.length - 1], end];
  }
}

export interface Sweep {
  /** The constant's values, and the long run at each. */
  values: number[];
  runs: LongRun[];
  /** Where a stable equilibrium ends, stops being stable, or loses or gains a population. */
  thresholds: number[];
}

/** Follows a stable equilibrium from one value towards another. Gives the last place where it holds, unless it holds all the way. */
function* endOfRoot(
  systemAt: (value: number) => System,
  [good, bad]: number[],
  root: State,
  sizes: number[],
): Steps<{ value: number; root: State } | undefined> {
  function* followed(value: number): Steps<State | undefined> {
    const next = yield* stableRootFrom(systemAt(value), root);
    return next?.every((size, i) => !size === !root[i]) && farthest([next], root, sizes) < 0.1 ? next : undefined;
  }
  if (yield* followed(bad)) return undefined;
  for (let turn = 0; turn < 20; turn++) {
    const middle = (good + bad) / 2;
    const next = yield* followed(middle);
    if (next) [good, root] = [middle, next];
    else bad = middle;
  }
  return (yield* followed(bad)) ? undefined : { value: good, root };
}

export function* sweepOf(
  systemAt: (value: number) => System,
  [from, to]: readonly number[],
  names: readonly string[],
  duration: number,
): Steps<Sweep> {
  const { isDiscrete } = systemAt(from);
  const values = evenly(from, to, isDiscrete ? 320 : 80);
  const runs: LongRun[] = [];
  for (const value of values) runs.push(yield* longRunOf(systemAt(value), names, duration));

  const roots = runs.flatMap(({ root }) => (root ? [root] : []));
  const sizes = (roots[0] ?? []).map((_, i) => Math.max(...roots.map((root) => root[i])));
  const found: { value: number; root: State }[] = [];
  for (const [i, { root }] of runs.entries())
    for (const next of [i - 1, i + 1]) {
      const other = runs[next]?.root;
      const isAlike = root && other?.every((size, k) => !size === !root[k]) && farthest([other], root, sizes) < 0.1;
      const end =
        root && runs[next] && !isAlike && (yield* endOfRoot(systemAt, [values[i], values[next]], root, sizes));
      // At the very ends, a rate of 0 often makes a model of another kind.
      const isNew =
        end &&
        [from, to, ...found.map(({ value }) => value)].every(
          (known) => Math.abs(known - end.value) > 0.004 * (to - from),
        );
      if (end && isNew) found.push(end);
    }
  // A line bends sharply at a threshold, so each is drawn through. Specks need even columns.
  for (const { value, root } of isDiscrete ? [] : found) {
    const place = values.findIndex((one) => one > value);
    values.splice(place, 0, value);
    runs.splice(place, 0, { kind: 'steady', late: names.map((name) => [systemAt(value).reader(name)(0, root)]), root });
  }
  return { values, runs, thresholds: found.map(({ value }) => value).sort((a, b) => a - b) };
}
