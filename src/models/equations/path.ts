// The solution through time.
import { implicitStep } from '../../numerics/ode.js';
import { rungeKutta } from '../../numerics/runge-kutta.js';
import { clamp } from '../../numerics/vectors.js';
import type { Steps } from '../../runtime/steps.js';
import { switchesIn } from './switches.js';
import { type State, type System, closedIn, isOfPopulations } from './system.js';

export interface Path {
  /** Every moment that the solver stopped at, and the state there. */
  times: number[];
  states: State[];
  /** The rates of change there. Absent in steps, and where the system is stiff, since they are then mostly error. */
  slopes: (State | undefined)[];
  /** Why it ends before its time, if it does. */
  stop?: { reason: 'infinite' | 'overflow' | 'undefined' | 'tooManySteps' | 'tooManySwitches'; variable: number };
}

export interface Span {
  from?: number;
  to: number;
  start?: State;
  /** The error allowed in each step, as a share of each value. */
  tolerance?: number;
  mostSteps?: number;
}

/** A path is held whole, so a large model gets fewer steps. */
export const mostStepsFor = (size: number): number => Math.min(500_000, Math.floor(5e6 / size));

/** After so many steps that are too short, it is stiffness, and no passing jump. */
const STIFF_STEPS = 40;

const HUGE = 1e290;

/** A population that has fallen below this is taken as 0. */
const TINY = 1e-290;

const isLost = (value: number): boolean => !(Math.abs(value) < HUGE);

function* inSteps({ rules }: System, path: Path, to: number): Steps<Path> {
  const { times, states } = path;
  for (let [time, state] = [times[0], states[0]]; time < to; states.push(state)) {
    const before = state;
    rules(time, before, (state = before.slice()));
    const variable = state.findIndex(isLost);
    if (variable >= 0)
      return { ...path, stop: { reason: Number.isNaN(state[variable]) ? 'undefined' : 'overflow', variable } };
    if (times.push(++time) % 100 === 0) yield;
  }
  return path;
}

/** Why no step, however short, can be taken from the end of a path. */
function stopOf({ states }: Path, slope: State, largest: State, trial: readonly number[]): Path['stop'] {
  const state = states[states.length - 1];
  const speeds = slope.map((rate, i) => Math.abs(rate) / (largest[i] || 1));
  const lost = [slope, trial].map((values) => values.findIndex(Number.isNaN)).find((i) => i >= 0);
  const variable = lost ?? speeds.indexOf(Math.max(...speeds));
  const isSoaring =
    Math.abs(state[variable]) >= largest[variable] &&
    (lost === undefined || largest[variable] > 1e6 * Math.abs(states[0][variable] || 1));
  return { reason: largest.some((size) => size > 1e140) ? 'overflow' : isSoaring ? 'infinite' : 'undefined', variable };
}

/** Explicit steps, until the system proves stiff; and implicit ones from there on. */
function* continuously(system: System, path: Path, { to, tolerance = 1e-8, mostSteps }: Required<Span>): Steps<Path> {
  const { times, states, slopes } = path;
  let [time, state] = [times[0], states[0]];
  const switches = yield* switchesIn(system, time, to);
  if (!switches) return { ...path, stop: { reason: 'tooManySwitches', variable: 0 } };
  const [span, closed] = [to - time, closedIn(system)];
  const areAllAbove = !system.isTimed && isOfPopulations(system);
  const keepsDigits = closed.map((isClosed) => (isClosed || areAllAbove) && !system.hasThreshold);
  const [largest, weights] = [state.map(Math.abs), state.map(() => 0.5)];
  const least = 1e-12 * (Math.max(...largest) || 1);
  const zero = system.hasThreshold ? 1e-9 : TINY;
  let [end, h, tries, stiffSteps] = [to, span / 1000, 0, 0];
  const rules: System['rules'] = (when, y, out) => system.rules(Math.min(when, end), y, out);
  const explicitStep = rungeKutta(rules, state);

  /** A population may come back from almost nothing, so it keeps its digits however small it is. */
  function weigh(next: readonly number[]): void {
    for (let i = 0; i < weights.length; i++) {
      const size = Math.max(Math.abs(state[i]), Math.abs(next[i]));
      const hasBegun = closed[i] || states[0][i] > 0 || largest[i] > least;
      const floor = keepsDigits[i] && hasBegun ? TINY : Math.max(1e-6 * largest[i], least);
      weights[i] = Math.max(size, floor);
    }
  }

  /** In units of the weights, with time as one more variable. */
  function stiffStep(length: number): { next: State; isEasy: boolean } | undefined {
    weigh(state);
    const units = [...weights, span];
    const field = (scaled: readonly number[]): number[] => {
      const [y, out] = [weights.map((unit, i) => scaled[i] * unit), weights.slice()];
      rules(scaled[y.length] * span, y, out);
      return [...out, 1].map((rate, i) => rate / units[i]);
    };
    const step = implicitStep(
      field,
      [...state, time].map((value, i) => value / units[i]),
      length,
      tolerance,
    );
    return step ? { next: weights.map((unit, i) => step.y[i] * unit), isEasy: step.isEasy } : undefined;
  }

  for (const [before, after] of [...switches, [to, to]]) {
    end = before;
    let slope = state.slice();
    rules(time, state, slope);
    slopes[times.length - 1] = stiffSteps > STIFF_STEPS ? undefined : slope;
    while (time < end) {
      if (++tries % 20 === 0) yield;
      if (times.length > mostSteps || tries > 2 * mostSteps)
        return { ...path, stop: { reason: 'tooManySteps', variable: 0 } };
      const isStiff = stiffSteps > STIFF_STEPS;
      const length = Math.min(h, span / (isStiff ? 400 : 40), end - time);
      let next: State | undefined;
      if (isStiff) {
        const step = stiffStep(length);
        next = step?.next;
        h = step ? Math.max(h, step.isEasy ? 2 * length : 0) : length / 3;
      } else {
        const step = explicitStep(time, state, slope, length);
        weigh(step.y);
        let error = 0;
        for (let i = 0; i < weights.length; i++) error = Math.max(error, Math.abs(step.error[i]) / weights[i]);
        const scaled = length * clamp(0.9 * (tolerance / error) ** 0.2 || 0, 0.2, 5);
        h = error <= tolerance && length < h ? Math.max(h, scaled) : scaled;
        if (error <= tolerance) [next, slope] = [step.y.slice(), step.slope.slice()];
        // Stages that hop to and fro across a threshold hide its stiffness, so there the short steps alone must tell.
        const isHeldBack =
          2000 * h < to - time && (system.hasThreshold ? 1e5 * h < span : step.stiffness(weights) > 1.5);
        if (next) stiffSteps = Math.max(stiffSteps + (isHeldBack ? 1 : -1), 0);
      }
      if (!next || next.some(isLost) || time + length === time) {
        if (!next && h > 4e-15 * time + 1e-200) continue;
        rules(time, state, slope);
        return { ...path, stop: stopOf(path, slope, largest, next ?? explicitStep(time, state, slope, 1e3 * h).error) };
      }
      for (let i = 0; i < next.length; i++) {
        if (
          (closed[i] || keepsDigits[i]) &&
          next[i] < zero &&
          next[i] < state[i] &&
          state[i] >= 0 &&
          next[i] > -1e-6 * largest[i]
        ) {
          next[i] = 0;
          rules(time + length, next, slope);
        }
        largest[i] = Math.max(largest[i], Math.abs(next[i]));
      }

      time = length === end - time ? end : time + length;
      state = next;
      times.push(time);
      states.push(state);
      slopes.push(isStiff ? undefined : slope);
    }
    if (after > time) {
      times.push((time = after));
      states.push(state);
    }
  }
  return path;
}

export function pathOf(system: System, span: Span): Steps<Path> {
  const { from = 0, start = system.start, tolerance = 1e-8, mostSteps = mostStepsFor(start.length), to } = span;
  const path = { times: [from], states: [start], slopes: [] };
  return system.isDiscrete
    ? inSteps(system, path, Math.min(to, from + mostSteps))
    : continuously(system, path, { from, to, start, tolerance, mostSteps });
}

/** A long path is worked out again more finely, since a cycle's error of phase grows with the square of its turns. */
export function* exactPathOf(system: System, to: number): Steps<Path> {
  const first = yield* pathOf(system, { to });
  if (system.isDiscrete || first.stop || first.times.length < 1500 || first.slopes.includes(undefined)) return first;
  const finer = yield* pathOf(system, { to, tolerance: 1e-11 });
  return finer.stop ? first : finer;
}

/** The slope of a parabola through a moment and its neighbours. Beside a switch, that of the step itself. */
function slopeAt({ times, states }: Path, at: number, i: number, ofStep: number): number {
  const [before, after] = [times[at] - times[at - 1], times[at + 1] - times[at]];
  if (!(before < 10 * after && after < 10 * before)) return ofStep;
  const [left, right] = [states[at][i] - states[at - 1][i], states[at + 1][i] - states[at][i]];
  return ((left * after) / before + (right * before) / after) / (before + after);
}

/** The state at any time within a path, by Hermite's cubic. */
export function stateAt(path: Path, time: number): State {
  const { times, states, slopes } = path;
  let low = 0;
  let high = times.length - 1;
  if (time >= times[high]) return states[high];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (times[middle] <= time) low = middle;
    else high = middle;
  }
  const h = times[high] - times[low];
  const u = (time - times[low]) / h;
  return states[low].map((from, i) => {
    const rise = states[high][i] - from;
    const leaving = h * (slopes[low]?.[i] ?? slopeAt(path, low, i, rise / h)) - rise;
    const arriving = h * (slopes[high]?.[i] ?? slopeAt(path, high, i, rise / h)) - rise;
    return u ? from + u * (rise + (1 - u) * ((1 - u) * leaving - u * arriving)) : from;
  });
}

/**
 * Of the variables that are 0 in a state, and have had some size, the first that would multiply from a very few. Its last
 * few were then lost to rounding. −1 if there is none.
 */
export function* returningIn(system: System, { from, to, start = system.start }: Span, sizes: number[]): Steps<number> {
  const few = start.map((value, i) => value || 1e-100 * sizes[i]);
  if (system.hasThreshold || few.every((value, i) => value === start[i])) return -1;
  const { states } = yield* pathOf(system, { from, to, start: few, tolerance: 1e-4, mostSteps: 300 });
  const later = states.slice(states.length >> 1);
  return few.findIndex((value, i) => !start[i] && later.some((state) => state[i] > 10 * value));
}
