// Flows that happen one individual at a time, by Gillespie's (1977) direct method.
import { luckOf } from '../luck.js';
import { evenly } from '../../numerics/vectors.js';
import type { Steps } from '../../runtime/steps.js';
import type { Path } from './path.js';
import { switchesIn } from './switches.js';
import type { State, System } from './system.js';
import type { Equations } from './types.js';

/** In all the runs together. */
export const MOST_EVENTS = 20_000_000;

/** So many runs are kept, to be drawn. */
const KEPT_RUNS = 30;

export interface Chances {
  /** The first few runs, each as its states at the times that were asked for. */
  kept: State[][];
  /** For each variable, the share of all runs that end with none. */
  extinct: number[];
}

/** About how many events one run has, to go by the solution without chance. */
export function eventsAlong({ flows }: Equations, system: System, { times, states }: Path): number {
  const rates = flows.map(({ rate }) => system.reader(rate));
  let total = 0;
  for (let i = 1; i < times.length; i++)
    for (const rate of rates) total += Math.abs(rate(times[i], states[i]) || 0) * (times[i] - times[i - 1]);
  return total;
}

/** Rates that change with time are held for short stretches, which are halved where a rate bends sharply. These are their ends. */
function* stretchesOf(system: System, rates: ReturnType<System['reader']>[], duration: number): Steps<number[]> {
  if (!system.isTimed) return [duration];
  const turns = [0, ...((yield* switchesIn(system, 0, duration)) ?? []).map(([, after]) => after), duration];
  const ends = turns
    .slice(1)
    .flatMap((end, i) => evenly(turns[i], end, Math.max(6, Math.ceil((200 * (end - turns[i])) / duration))).slice(1));
  const some = system.start.map((count) => count || 1);
  /** For each flow, its events in a stretch, going by the rate at that share of the way. */
  const eventsIn = (from: number, to: number, share: number): number[] =>
    rates.map((rate) => Math.abs(rate(from + share * (to - from), some)) * (to - from) || 0);
  const totals = rates.map(() => 0);
  for (const [i, end] of ends.entries()) {
    eventsIn(ends[i - 1] ?? 0, end, 0.5).forEach((count, k) => (totals[k] += count));
    yield;
  }
  function* halved(from: number, to: number, depth: number): Steps<number[]> {
    yield;
    const [first, middle, last] = [1e-6, 0.5, 1 - 1e-6].map((share) => eventsIn(from, to, share));
    const isStraight = totals.every(
      (total, k) => Math.abs(first[k] + last[k] - 2 * middle[k]) <= 1e-3 * (total + first[k] + last[k]),
    );
    const half = (from + to) / 2;
    return isStraight || depth > 12
      ? [to]
      : [...(yield* halved(from, half, depth + 1)), ...(yield* halved(half, to, depth + 1))];
  }
  const all: number[] = [];
  for (const [i, end] of ends.entries()) all.push(...(yield* halved(ends[i - 1] ?? 0, end, 0)));
  return all;
}

/**
 * Nobody leaves an empty class, and a flow whose rate is negative runs backwards. Gives a fault's name if there are too
 * many events, or if a rate has no value.
 * @param times From 0 to the end.
 */
export function* chancesOf(
  equations: Equations,
  system: System,
  { runs, seed, times }: { runs: number; seed: number; times: readonly number[] },
): Steps<Chances | 'tooManyEvents' | 'noRate'> {
  const placeOf = (wanted?: string): number => equations.variables.findIndex(({ name }) => name === wanted);
  const flows = equations.flows.map(({ from, to, rate }) => ({
    from: placeOf(from),
    to: placeOf(to),
    of: system.reader(rate),
    rate: 0.5,
  }));
  const stretches = yield* stretchesOf(
    system,
    flows.map(({ of }) => of),
    times[times.length - 1],
  );
  const [kept, gone]: [State[][], number[]] = [[], system.start.map(() => 0)];
  let events = 0;
  for (let run = 0; run < runs; run++) {
    const [luck, state] = [luckOf(seed, run), system.start.map(Math.round)];
    const states: State[] = [];
    let time = 0;
    for (const end of stretches) {
      for (const middle = (time + end) / 2; time < end;) {
        if (++events % 200 === 0) yield;
        if (events > MOST_EVENTS) return 'tooManyEvents';
        let total = 0;
        for (const flow of flows) {
          const rate = flow.of(middle, state);
          flow.rate = state[rate < 0 ? flow.to : flow.from] === 0 || (!rate && !state.some(Boolean)) ? 0 : rate;
          total += Math.abs(flow.rate);
        }
        if (!(total < Infinity)) return 'noRate';
        time = total ? Math.min(time - Math.log(1 - luck()) / total, end) : end;
        while (run < KEPT_RUNS && times[states.length] < time) states.push(state.slice());
        if (time === end) break;
        let left = luck() * total;
        const { from, to, rate } = flows.find((flow) => (left -= Math.abs(flow.rate)) < 0) ?? flows[0];
        if (from >= 0) state[from] -= Math.sign(rate);
        if (to >= 0) state[to] += Math.sign(rate);
      }
    }
    while (run < KEPT_RUNS && states.length < times.length) states.push(state);
    if (run < KEPT_RUNS) kept.push(states);
    state.forEach((count, i) => (gone[i] += Number(!count)));
  }
  return { kept, extinct: gone.map((count) => count / runs) };
}
