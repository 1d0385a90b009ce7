// Death rates with the ages of a population taken out of them.
import { type Vector, clamp, dot, sharesOf, sum } from '../../numerics/vectors.js';

export interface Population {
  /** Where each group starts, and where the last ends: Infinity if it is open. */
  ages: Vector;
  end: number;
  people: Vector;
  /** Deaths a year for each person. */
  rates: Vector;
}

export const STANDARDS = ['average', 'own', 'against', 'who'] as const;

export type Standard = (typeof STANDARDS)[number];

/** The WHO's world standard population, in per cent, for 0–4, 5–9 and so on to 100 and over (Ahmad and others 2001). */
const WHO = [
  8.86, 8.69, 8.6, 8.47, 8.22, 7.93, 7.61, 7.15, 6.59, 6.04, 5.37, 4.55, 3.72, 2.96, 2.21, 1.52, 0.91, 0.44, 0.15, 0.04,
  0.005,
];

/** Each of its groups is taken as evenly spread. */
const whoUnder = (age: number): number => sum(WHO.map((share, i) => share * clamp(age / 5 - i, 0, 1)));

/** The first age at which a group of one starts or ends, and none of the other. */
export function ageApart(one: Population, other: Population): number | undefined {
  const [ours, theirs] = [one, other].map(({ ages, end }) => [...ages, end]);
  const lone = [...ours, ...theirs].filter((age) => !ours.includes(age) || !theirs.includes(age));
  return lone.length ? Math.min(...lone) : undefined;
}

/** Some populations as one, in groups that start at some of the ages of each. */
export function pooled(parts: readonly Population[], ages: Vector = parts[0].ages): Population {
  const [people, deaths] = [ages.map(() => 0), ages.map(() => 0)];
  for (const part of parts) {
    let group = 0;
    part.ages.forEach((age, i) => {
      if (age >= ages[group + 1]) group++;
      people[group] += part.people[i];
      deaths[group] += part.people[i] * part.rates[i];
    });
  }
  // A group that nobody is in keeps the rate that it was given.
  const rates = deaths.map((count, i) =>
    people[i] ? count / people[i] : parts[0].rates[parts[0].ages.indexOf(ages[i])],
  );
  return { ages, end: parts[0].end, people, rates };
}

export interface Adjusted {
  /** Each one's share of people in each group, and the standard's. */
  shares: [own: number[], against: number[], standard: number[]];
  crudeRate: number;
  againstCrudeRate: number;
  adjustedRate: number;
  againstAdjustedRate: number;
  /** Its deaths, over those that it would have at the other's rates. Null if those are none. */
  standardisedRatio: number | null;
  /** The parts of the gap in crude rates that the ages make, and that the rates make (Kitagawa 1955). */
  compositionEffect: number;
  rateEffect: number;
}

/** The two must have the same age groups. */
export function adjusted(own: Population, against: Population, standard: Standard): Adjusted {
  const [ours, theirs] = [sharesOf(own.people), sharesOf(against.people)];
  const average = ours.map((share, i) => (share + theirs[i]) / 2);
  const weights =
    standard === 'who'
      ? sharesOf(own.ages.map((age, i) => whoUnder(own.ages[i + 1] ?? own.end) - whoUnder(age)))
      : { average, own: ours, against: theirs }[standard];
  const [crudeRate, againstCrudeRate] = [dot(ours, own.rates), dot(theirs, against.rates)];
  const expected = dot(ours, against.rates);
  return {
    shares: [ours, theirs, weights],
    crudeRate,
    againstCrudeRate,
    adjustedRate: dot(weights, own.rates),
    againstAdjustedRate: dot(weights, against.rates),
    standardisedRatio: expected ? crudeRate / expected : null,
    compositionEffect: sum(ours.map((share, i) => ((share - theirs[i]) * (own.rates[i] + against.rates[i])) / 2)),
    rateEffect: dot(average, own.rates) - dot(average, against.rates),
  };
}
