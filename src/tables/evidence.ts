// How a table is made out. No rule decides anything: each offers a reading with its clue, and `weigh` picks among them.
import { sum } from '../numerics/vectors.js';

/** Arithmetic outranks headings, and headings outrank size. Each clue has a message, which `reading` gives as a reason. */
const WEIGHTS = {
  /** `columns` names it. */
  author: 100,
  /** Its numbers follow from others, as a total does from its parts. */
  arithmetic: 30,
  /** It has no numbers at all. */
  empty: 30,
  heading: 12,
  title: 12,
  /** Its cells are words such as "Men" and "Women". */
  labels: 12,
  /** Its numbers rise and fall with age as people's deaths or births do. */
  lifeCourse: 8,
  /** Its numbers go up in even steps, as years and ages do. */
  steps: 8,
  /** It stands beside a column that goes with it, as those at risk go with deaths. */
  neighbours: 6,
  /** Its numbers start, rise or fall in the right way. */
  shape: 4,
  size: 3,
  /** It is what this figure takes, as a pyramid takes people. */
  need: 3,
  /** Nothing but that this is the commoner meaning. */
  habit: 1,
};

/** A reading that leads by less than this is stated in the figure, with its runner-up. */
const CLEAR_LEAD = 3;

export type Clue = keyof typeof WEIGHTS;

export interface Evidence {
  clue: Clue;
  /** The heading of the other column that shows it. */
  witness?: string;
}

export interface Offer<T> extends Evidence {
  reading: T;
}

/** What a rule gives. It may write `condition && offer`, and lists within lists. */
export type Offers<O> = O | false | undefined | readonly Offers<O>[];

export interface Verdict<O extends Offer<unknown>> {
  reading: O['reading'];
  /** The offers for it, weightiest first. */
  grounds: O[];
  /** The reading that came close, if one did. */
  runnerUp?: O['reading'];
  /** The two weigh the same, so the author must be asked. */
  isTied: boolean;
}

const listOf = <O>(offers: Offers<O>): O[] =>
  Array.isArray(offers) ? offers.flatMap(listOf<O>) : offers ? [offers as O] : [];

/** The reading with the most weight. A clue counts once for a reading, however many rules find it. */
export function weigh<O extends Offer<unknown>>(offers: Offers<O>): Verdict<O> | undefined {
  const byReading = new Map<O['reading'], O[]>();
  for (const offer of listOf(offers)) byReading.set(offer.reading, [...(byReading.get(offer.reading) ?? []), offer]);
  const ranked = [...byReading].map(([reading, grounds]) => ({
    reading,
    grounds: grounds.sort((a, b) => WEIGHTS[b.clue] - WEIGHTS[a.clue]),
    weight: sum([...new Set(grounds.map(({ clue }) => clue))].map((clue) => WEIGHTS[clue])),
  }));
  const [first, second] = ranked.sort((a, b) => b.weight - a.weight);
  const lead = second ? first.weight - second.weight : Infinity;
  return first && { ...first, runnerUp: lead < CLEAR_LEAD ? second.reading : undefined, isTied: !lead };
}
