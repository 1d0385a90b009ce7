// Where a model ends up.
import type { Steps } from '../../runtime/steps.js';
import { courseOf, cycleOf, extentOf } from './course.js';
import { type Equilibrium, equilibriaOf, kindOf, rootFinder } from './equilibria.js';
import { type Path, pathOf, returningIn } from './path.js';
import type { State, System } from './system.js';

export interface LongRun {
  /** `wild` swings are too wide for a computer's numbers. In a `collapse`, a population is taken below 0 for good. */
  kind: 'steady' | 'cycle' | 'irregular' | 'changing' | 'unbounded' | 'wild' | 'collapse' | 'undefined';
  /** For each name: its one value; or its lowest and highest; or, in steps, its last few dozen. Empty for the other kinds. */
  late: number[][];
  /** The stable equilibrium that it comes to, if that is one. */
  root?: State;
}

/** The stable equilibrium that Newton's method finds from a state. */
export function* stableRootFrom(system: System, state: State): Steps<State | undefined> {
  const root = system.isTimed ? undefined : rootFinder(system)(state);
  return root && (yield* kindOf(system, root)) === 'stable' ? root : undefined;
}

/** How far some states get from a root, at most, in shares of each variable's size. */
export function farthest(states: State[], root: State, sizes: number[]): number {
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

/** What the late part of a path swings between, if it swings enough to be seen; and whether it repeats. */
function swingsOf(system: System, late: Path, names: readonly string[]): LongRun | undefined {
  const courses = names.map((name) => courseOf(system, late, name, 1e-4));
  const extents = courses.map(({ values, turns }) => extentOf([...values, ...turns().map(({ value }) => value)]));
  const swinging = courses.filter(
    ({ turns }, i) => turns().length > 3 && extents[i][1] - extents[i][0] > 1e-3 * Math.abs(extents[i][1]),
  );
  if (!swinging.length) return undefined;
  // Chaos comes near to repeating now and then, but not in all its variables, and not for long.
  const span = late.times[late.times.length - 1] - late.times[0];
  const periods = swinging
    .map((course) => cycleOf(course))
    .map((cycle) => (cycle && (cycle.peaks < 2 || span > 4 * cycle.period) ? cycle.period : NaN));
  const kind = periods.every((period) => Math.abs(period / periods[0] - 1) < 0.01) ? 'cycle' : 'irregular';
  return { kind, late: system.isDiscrete ? courses.map(({ values }) => values.slice(-96)) : extents };
}

/** How often some values turn, and then rise or fall a hundredfold. */
function vastSwingsIn(values: number[]): number {
  let [extreme, direction, count] = [values[0], 1, 0];
  for (const value of values)
    if ((value - extreme) * direction > 0) extreme = value;
    else if (Math.max(value / extreme, extreme / value) > 100)
      [extreme, direction, count] = [value, -direction, count + 1];
  return count;
}

/** Why a path that has stopped short has no long run. */
function failureOf({ stop, states }: Path, { start }: System, isWild: boolean): LongRun {
  const hasPlunged = states[states.length - 1].some((value, i) => value < -Math.abs(start[i]) && start[i] > 0);
  return {
    kind: hasPlunged ? 'collapse' : stop?.reason === 'undefined' ? 'undefined' : isWild ? 'wild' : 'unbounded',
    late: [],
  };
}

/** One stretch of the way, and what has been seen up to its end. */
interface Round {
  path: Path;
  late: Path;
  end: State;
  /** For each variable: its lowest and highest in the late half; the same since the start; and its size, by those. */
  extents: number[][];
  reach: number[][];
  sizes: number[];
}

function roundOf(path: Path, reachBefore: number[][]): Round {
  const [late, end] = [lateOf(path), path.states[path.states.length - 1]];
  const reach = reachBefore.map((ends, i) => extentOf([...ends, ...extentOf(path.states.map((state) => state[i]))]));
  const extents = end.map((_, i) => extentOf(late.states.map((state) => state[i])));
  return { path, late, end, extents, reach, sizes: reach.map(([low, high]) => Math.max(-low, high)) };
}

/** The stable root that is found from a round's end or from its middle. Failing that, any root from its middle, as an edge. */
function* rootsNear(system: System, { end, extents }: Round): Steps<{ root?: State; edge?: State }> {
  const root = yield* stableRootFrom(system, end);
  if (root || system.isTimed) return { root };
  const other = rootFinder(system)(extents.map(([low, high]) => (low + high) / 2));
  return other && (yield* kindOf(system, other)) === 'stable' ? { root: other } : { edge: other };
}

/** The state in which every variable has stopped moving, or is as good as gone; if that is so. */
function restOf({ late, end, extents, sizes }: Round): State | undefined {
  const isGone = (i: number): boolean =>
    end[i] <= late.states[0][i] && Math.abs(extents[i][1]) + Math.abs(end[i]) < 1e-9 * sizes[i];
  const isAtRest = extents.every(([low, high], i) => high - low <= 1e-5 * Math.abs(high) || isGone(i));
  return isAtRest ? end.map((value, i) => (isGone(i) ? 0 : value)) : undefined;
}

/** A root that is not stable, and how far a round stayed from it. */
interface Approach {
  edge: State;
  gap: number;
}

/** Just on a threshold, the way in is endless: the gap narrows only by some share as the time doubles. */
function* isCreepingTo(system: System, { edge, gap }: Approach, before: Approach, sizes: number[]): Steps<boolean> {
  const isClosing = farthest([edge], before.edge, sizes) < 1e-4 && gap < 0.85 * before.gap;
  return isClosing && gap < 0.1 && /neutral|centre/.test(yield* kindOf(system, edge));
}

/** Swings round a stable equilibrium may take longer to die down than can be followed, as epidemics do. */
function* onlyRootWithin(system: System, { reach }: Round): Steps<State | undefined> {
  const isAround = ({ state, kind }: Equilibrium): boolean =>
    kind === 'stable' && state.every((value, i) => value >= reach[i][0] && value <= reach[i][1]);
  const [only, other] = (yield* equilibriaOf(system))?.filter(isAround) ?? [];
  return only && !other && only.state.some(Boolean) ? only.state : undefined;
}

const soars = ({ start }: System, { late, end }: Round): boolean =>
  end.some((value, i) => Math.abs(value) > Math.max(1.2 * Math.abs(late.states[0][i]), 100 * Math.max(...start)));

const CHANGING: LongRun = { kind: 'changing', late: [] };

/** It goes on for twice as long each time, until the outcome is plain, or the work has been enough. */
export function* longRunOf(system: System, names: readonly string[], duration: number): Steps<LongRun> {
  const { isDiscrete } = system;
  let next = { from: 0, start: system.start, span: isDiscrete ? 200 : duration };
  const sofar = { vastSwings: 0, revivals: 0, stepsLeft: isDiscrete ? 3000 : 8000 };
  let round: Round | undefined;
  let approach: Approach | undefined;
  for (;;) {
    const { from, start, span } = next;
    const to = from + span;
    const path = yield* pathOf(system, { from, to, start, tolerance: 1e-6, mostSteps: Math.max(sofar.stepsLeft, 400) });
    if (isDiscrete) sofar.vastSwings += vastSwingsIn(path.states.map(([first]) => first));
    const isWild = sofar.vastSwings > 2;
    if (path.stop && !path.stop.reason.startsWith('tooMany')) return failureOf(path, system, isWild);
    round = roundOf(path, round?.reach ?? start.map((value) => [value, value]));
    const { late, sizes } = round;
    const isLast = (sofar.stepsLeft -= path.times.length) <= 0 || span > 500 * duration;
    const steadyAt = (state: State, root?: State): LongRun => ({
      kind: 'steady',
      late: names.map((name) => [system.reader(name)(to, state)]),
      root,
    });

    const { root, edge } = yield* rootsNear(system, round);
    const gap = root ? farthest(late.states, root, sizes) : Infinity;
    const isNearing = !!root && gap < 0.995 * farthest(path.states, root, sizes);
    if (root && (gap < 1e-5 || (isNearing && (isLast || gap < 0.01)))) return steadyAt(root, root);

    const rest = restOf(round);
    if (rest) {
      if (isWild && !rest.some(Boolean) && (yield* kindOf(system, rest)) !== 'stable')
        return { kind: 'wild', late: [] };
      const ahead = { from: to, to: from + 20 * span, start: rest };
      if (isDiscrete || (yield* returningIn(system, ahead, sizes)) < 0) return steadyAt(rest);
      if (isLast || sofar.revivals++ > 3) return CHANGING;
      // Those that were lost to rounding are put back.
      next = { from: to, start: rest.map((value, i) => value || 1e-7 * sizes[i]), span: duration };
      continue;
    }

    const before = approach;
    approach = edge && { edge, gap: farthest(late.states, edge, sizes) };
    if (approach && before && (yield* isCreepingTo(system, approach, before, sizes))) return steadyAt(approach.edge);

    const swings = swingsOf(system, late, names);
    // Towards a cycle too, the way in can be slow.
    if (swings?.kind === 'cycle' && !isNearing && (from > 0 || isLast)) return swings;
    if (isLast) {
      const only = yield* onlyRootWithin(system, round);
      return only
        ? steadyAt(only, only)
        : (swings ?? (soars(system, round) ? failureOf(path, system, isWild) : CHANGING));
    }
    next = { from: path.times[path.times.length - 1], start: round.end, span: 2 * span };
  }
}
