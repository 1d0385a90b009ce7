// The states in which nothing changes. They are found by Newton's method from many starts, so some may be missed.
import { modulus } from '../../numerics/complex.js';
import { eigenvaluesOf } from '../../numerics/eigenvalues.js';
import { factorShifted, solveInPlace } from '../../numerics/linear.js';
import { dot, tabulate, transpose } from '../../numerics/vectors.js';
import type { Steps } from '../../runtime/steps.js';
import { type State, type System, changeIn, closedIn } from './system.js';

export interface Equilibrium {
  state: State;
  /** Near a `neutral` one, the first order does not tell. */
  kind: 'stable' | 'unstable' | 'saddle' | 'centre' | 'neutral';
}

/** For each variable, a size that is not out of the way. */
function usualSizes({ start }: System): number[] {
  const sizes = start.map(Math.abs);
  return sizes.map((size) => size || Math.max(...sizes) || 1);
}

/** The largest gap between two states, as a share of their values. */
function distance(system: System, one: State, other: State, usual = usualSizes(system)): number {
  let most = 0;
  for (let i = 0; i < one.length; i++)
    most = Math.max(most, Math.abs(one[i] - other[i]) / (Math.abs(one[i]) + Math.abs(other[i]) + 1e-3 * usual[i]));
  return most;
}

/** Where units differ by millions, a search may stop with a trace of a variable that its own rule would take to 0. */
function isTrace(system: System, state: State, i: number): boolean {
  if (!state[i] || state[i] > 1e-6 * Math.max(...state)) return false;
  const doubled = state.map((value, k) => (k === i ? 2 * value : value));
  return Math.abs(changeIn(system, state)[i]) > 0.1 * Math.abs(changeIn(system, doubled)[i]);
}

/**
 * Gives a search from a state to an equilibrium with no negative variable.
 * @param closed Variables that stay at 0 if they start there. Otherwise their growth per head is brought to 0, which is
 * nearly linear, and so leads to the equilibrium from far away.
 */
export function rootFinder(system: System, closed: readonly boolean[] = []): (from: State) => State | undefined {
  const usual = usualSizes(system);
  const out = usual.slice();
  function search(from: State): State | undefined {
    const state = from.slice();
    const free = [...state.keys()].filter((i) => !closed[i] || state[i]);
    const gaps = (): number[] => (changeIn(system, state, out), free.map((i) => out[i] / (closed[i] ? state[i] : 1)));
    for (let turn = 0, bumps = 0; turn < 70 && bumps < 5; turn++) {
      const [here, units] = [gaps(), free.map((i) => state[i] + 1e-3 * usual[i])];
      const columns = free.map((i, j) => {
        const value = state[i];
        state[i] += 1e-7 * units[j];
        const there = gaps();
        state[i] = value;
        return there.map((gap, k) => (gap - here[k]) * 1e7);
      });
      // Each equation is scaled to its own slopes, so that a fast one does not drown a slow one.
      let worst = 0;
      here.forEach((gap, k) => {
        const size = columns.reduce((total, column) => total + Math.abs(column[k]), 0) || 1e-300;
        for (const column of columns) column[k] /= size;
        worst = Math.max(worst, Math.abs((here[k] = gap / size)));
      });
      if (worst < 1e-11 || (worst < 1e-8 && turn > 40)) {
        const snapped = state.map((value, i) => (value < 1e-9 * usual[i] ? 0 : value));
        return changeIn(system, snapped, out).every(Number.isFinite) ? snapped : undefined;
      }
      // By least squares, which also finds the nearest of a whole line of equilibria.
      const factors =
        worst < 1e15 &&
        factorShifted(
          1e-13,
          columns.map((one) => columns.map((other) => -dot(one, other))),
        );
      if (!factors) return undefined;
      const step = solveInPlace(
        factors,
        columns.map((column) => -dot(column, here)),
      );
      if (!(dot(step, step) > 1e-6 * worst * worst)) return undefined;
      let hasBumped = false;
      free.forEach((i, j) => {
        const next = state[i] + units[j] * Math.min(step[j], 1e4);
        hasBumped ||= next < -1e-6 * units[j];
        state[i] = next > 0 ? next : closed[i] ? state[i] / 30 : 0;
      });
      bumps += Number(hasBumped);
    }
    return undefined;
  }
  return (from) => {
    const root = search(from);
    const clean = root?.map((value, i) => (isTrace(system, root, i) ? 0 : value));
    if (!root || !clean || clean.every((value, i) => value === root[i])) return root;
    const again = search(clean);
    return again && distance(system, again, clean, usual) < 1e-6 ? again : root;
  };
}

export function* kindOf(system: System, state: State): Steps<Equilibrium['kind']> {
  const usual = usualSizes(system);
  const units = state.map((value, i) => value || 1e-3 * usual[i]);
  /** The Jacobian, in those units. At 0 it looks only upwards. */
  const slopesOver = (nudge: number): number[][] =>
    transpose(
      units.map((unit, j) => {
        const [near, far, here] = [1, 2, 0].map((times) =>
          changeIn(
            system,
            state.map((value, i) => value + (i === j ? times * nudge * unit : 0)),
          ),
        );
        return here.map((rate, i) => (4 * near[i] - far[i] - 3 * rate) / (2 * nudge * units[i]));
      }),
    );
  const jacobian = slopesOver(1e-5);
  if (!jacobian.flat().every(Number.isFinite)) return 'neutral';
  // What counts as no growth is judged by how the slowest variable moves some way off.
  const far = changeIn(
    system,
    state.map((value, i) => value + (units[i] * 0.3) / (i + 1)),
  );
  const slowest = Math.min(...far.map((rate, i) => Math.abs(rate) / units[i] || Infinity), 1e300);
  const roots = yield* eigenvaluesOf(jacobian);
  const signs = roots.map((root) => {
    const growth = system.isDiscrete ? Math.hypot(1 + root.re, root.im) - 1 : root.re;
    if (modulus(root) <= 1e-5 * slowest) return NaN;
    return Math.abs(growth) < 1e-8 * modulus(root) ? (root.im ? 0 : NaN) : Math.sign(growth);
  });
  if (signs.includes(1)) return signs.includes(-1) ? 'saddle' : 'unstable';
  return signs.includes(NaN) ? 'neutral' : signs.includes(0) ? 'centre' : 'stable';
}

/** Whether searches from just beside an equilibrium each end at another. */
function isOneOfMany(system: System, state: State): boolean {
  const [usual, rootFrom] = [usualSizes(system), rootFinder(system)];
  const [near, far] = [0.01, 0.02].map((share) =>
    rootFrom(state.map((value, i) => value + (share * (value + usual[i])) / (1 + 0.37 * i))),
  );
  return !!near && !!far && distance(system, state, near) > 1e-4 && distance(system, near, far) > 1e-4;
}

/** Starts that are spread evenly over many powers of ten, with every mix of closed populations present and absent. */
function startsFor(system: System, closed: boolean[]): State[] {
  const usual = usualSizes(system);
  const size = usual.length;
  const count = Math.ceil(Math.min(12 * 2 ** size, 300, 6e5 / size ** 3));
  return tabulate(count, (k) => {
    const mix = k % 3 ? Math.floor((2 * k) / 3) : -1;
    return usual.map((value, i) => {
      const share = (k * Math.sqrt(2 + i * (i + 1.1))) % 1;
      const isAbsent = size > 1 && !((mix >> (i % 8)) & 1) && (closed[i] || k % 2);
      return isAbsent ? 0 : value * 10 ** (7 * share - 2.5);
    });
  });
}

/**
 * Those with no negative variable, in rising order. Null if they are not isolated, or if the rules change with time.
 * @param hints States that may be near one.
 */
export function* equilibriaOf(system: System, hints: State[] = []): Steps<Equilibrium[] | null> {
  if (system.isTimed) return null;
  const [closed, usual] = [closedIn(system), usualSizes(system)];
  const rootFrom = rootFinder(system, closed);
  const found: Equilibrium[] = [];
  const starts = [usual.map(() => 0), ...hints.map((hint) => hint.map(Math.abs)), ...startsFor(system, closed)];
  for (const start of starts) {
    yield;
    const state = rootFrom(start);
    if (!state || found.some((one) => distance(system, one.state, state, usual) < 1e-5)) continue;
    const kind = yield* kindOf(system, state);
    if (kind !== 'stable' && isOneOfMany(system, state)) return null;
    // Between two equilibria there is often a third, which divides them.
    for (const one of found.length < 8 ? found : []) starts.push(state.map((value, i) => (value + one.state[i]) / 2));
    found.push({ state, kind });
  }
  return found.sort(({ state: a }, { state: b }) => {
    const i = a.findIndex((value, k) => Math.abs(value - b[k]) > 1e-7 * value);
    return a[i] - b[i];
  });
}
