// What one quantity does along a path: where it turns, and what becomes of it.
import { lazy } from '../../runtime/memo.js';
import { type Path, stateAt } from './path.js';
import type { System } from './system.js';

export interface Moment {
  time: number;
  value: number;
}

interface Turn extends Moment {
  isPeak: boolean;
}

export interface Course {
  /** At the solver's own moments. */
  times: number[];
  values: number[];
  at(time: number): number;
  /** Its peaks and troughs, in order, each found between those moments. */
  turns(): Turn[];
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where a function with one peak between two times is highest, by golden sections. */
function summit(f: (time: number) => number, from: number, to: number): number {
  let inner = from + GOLDEN * (to - from);
  let best = f(inner);
  for (let turn = 0; turn < 22; turn++) {
    const other = from + GOLDEN * (inner - from);
    const value = f(other);
    if (value > best) [to, inner, best] = [inner, other, value];
    else [from, to] = [to, other];
  }
  return inner;
}

/** Finding a turn exactly is worth it only for the first and the last so many. */
const EXACT_TURNS = 300;

/** @param noise A swing of less than this share of the value is the solver's, and no turn. */
export function courseOf(system: System, path: Path, name: string, noise = 2e-6): Course {
  const [read, { times, states }] = [system.reader(name), path];
  const values = times.map((time, i) => read(time, states[i]));
  const at = (time: number): number => read(time, stateAt(path, time));
  function turns(): Turn[] {
    const floor = 1e-12 * values.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
    const found: [at: number, direction: number][] = [];
    let [extreme, direction] = [0, 0];
    values.forEach((value, i) => {
      const change = value - values[extreme];
      if (change * direction > 0) extreme = i;
      else if (Math.abs(change) > noise * Math.abs(value) + floor) {
        if (direction) found.push([extreme, direction]);
        [extreme, direction] = [i, Math.sign(change)];
      }
    });
    return found.map(([i, sign], count) => {
      const isRough = system.isDiscrete || (count > EXACT_TURNS && count < found.length - EXACT_TURNS);
      const time = isRough ? times[i] : summit((when) => sign * at(when), times[i - 1], times[i + 1]);
      const isBetter = !isRough && sign * at(time) > sign * values[i];
      return { time: isBetter ? time : times[i], value: isBetter ? at(time) : values[i], isPeak: sign > 0 };
    });
  }
  return { times, values, at, turns: lazy(turns) };
}

/** The highest point. Of a cycle's equal peaks, it is the first. */
export function peakOf({ times, values, turns }: Course): Moment {
  const [first, last] = [0, times.length - 1].map((i) => ({ time: times[i], value: values[i] }));
  return [...turns(), last].reduce(
    (best, one) => (one.value - best.value <= 1e-6 * Math.abs(best.value) ? best : one),
    first,
  );
}

export function extentOf(values: readonly number[]): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return [low, high];
}

export interface Cycle {
  period: number;
  low: number;
  high: number;
  /** How many peaks one period has. */
  peaks: number;
}

/** The cycle that a course ends in, if its last peaks repeat to within a two-hundredth of their swing. */
export function cycleOf({ times, turns }: Course): Cycle | undefined {
  const all = turns();
  const peaks = all.filter(({ isPeak }) => isPeak).reverse();
  for (let lag = 1; lag <= 16 && 2 * lag <= peaks.length; lag++) {
    const [low, high] = extentOf(all.slice(-2 * lag).map(({ value }) => value));
    const period = peaks[0].time - peaks[lag].time;
    const repeats = (i: number, later: number, within: number): boolean =>
      Math.abs(peaks[i].value - peaks[i + later].value) < within * (high - low);
    const recent = peaks.slice(0, Math.min(3 * lag, peaks.length - lag));
    // A slow drift shows only over many turns.
    const holds = repeats(0, lag * Math.ceil(peaks.length / lag / 4), 0.02);
    const goesOn = times[times.length - 1] - peaks[0].time < 1.1 * period;
    // The peaks before may still be on their way in.
    const hasArrived = lag === 1 && peaks.length < 6 && repeats(0, 1, 0.0005);
    if (holds && goesOn && (hasArrived || recent.every((_, i) => repeats(i, lag, 0.005))))
      return { period, low, high, peaks: lag };
  }
  return undefined;
}

export type Fate =
  | ({ kind: 'cycles' } & Cycle)
  | { kind: 'settles'; limit: number }
  | { kind: 'stays' | 'dies' | 'damped' | 'widening' | 'swings' | 'rising' | 'falling' | 'level' };

/** Whether the swings get wider (1) or narrower (−1) to the end; or neither (0). Undefined if they have stopped. */
function swingsOf({ times, turns }: Course): number | undefined {
  const last = turns().slice(-Math.max(7, turns().length >> 1));
  const end = times[times.length - 1];
  if (last.length < 4 || end - last[last.length - 1].time > last[last.length - 1].time - last[0].time) return undefined;
  const swings = last.slice(1).map(({ value }, i) => Math.abs(value - last[i].value));
  const signs = new Set(swings.slice(2).map((swing, i) => Math.sign(swing - swings[i])));
  // A few uneven swings may yet come to repeat.
  return signs.size < 2 ? [...signs][0] : turns().length > 9 ? 0 : undefined;
}

/**
 * What a course has come to by its end.
 * @param ahead Its values for some time beyond. A population in a long trough looks just like one that has died out.
 */
export function fateOf(course: Course, ahead: () => readonly number[]): Fate {
  const { times, values, at } = course;
  const [end, final] = [times[times.length - 1], values[values.length - 1]];
  const [low, high] = extentOf(values);
  if (high - low <= 1e-7 * Math.abs(high)) return { kind: 'stays' };
  const cycle = cycleOf(course);
  if (cycle) return { kind: 'cycles', ...cycle };

  const late = [at(0.9 * end), ...values.filter((_, i) => times[i] > 0.9 * end)];
  const staysWithin = (band: number, of: number, before = late): boolean =>
    [() => before, ahead].every((some) => some().every((value) => Math.abs(value - of) <= band));
  const isSigned = low < -1e-9 * high;
  const isGone = (): boolean => Math.abs(ahead()[ahead().length - 1]) <= Math.max(0.05 * final, 1e-12 * high);
  if (!isSigned && final < 1 && staysWithin(0.01 * high, 0, [final]) && isGone()) return { kind: 'dies' };
  // What swings round 0 settles there, and not at its last rounding error.
  if (staysWithin(0.01 * (isSigned ? high - low : Math.abs(final)), final))
    return {
      kind: 'settles',
      limit: isSigned && Math.abs(final) < 0.01 * (high - low) ? 0 : ahead()[ahead().length - 1],
    };
  const swings = swingsOf(course);
  if (swings !== undefined) return { kind: (['damped', 'swings', 'widening'] as const)[swings + 1] };
  const change = final - values[values.length - 2];
  return { kind: Math.abs(change) <= 1e-7 * Math.abs(final) ? 'level' : change > 0 ? 'rising' : 'falling' };
}
