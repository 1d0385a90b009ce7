// What a message may offer as a fix. A column is offered only for a role that its numbers could have.
import { median } from '../../input/grid/delimited.js';
import type { Term } from '../choosing/terms.js';
import {
  fallsFromRadix,
  givenNumbers,
  isAtFertileAges,
  largestIn,
  largestRate,
  neverRises,
  risesLikeDeaths,
} from '../roles/shapes.js';
import { type Series, outlineOf } from '../series.js';

/** What `columns` would call a series, or false if its numbers do not suit. */
type Test = (series: Series) => string | false;

function startsAtBirth(series: Series): boolean {
  const { ages, numbers } = outlineOf(series);
  return ages[0] === 0 && numbers[0] > 0;
}

const dwindles = (series: Series): boolean =>
  startsAtBirth(series) && neverRises(series) && new Set(givenNumbers(series)).size > 1;

const FOR_DEATHS: Test[] = [
  (series) => dwindles(series) && fallsFromRadix(series) && 'lx',
  // Where most of the numbers are over a half, they are more likely those who live.
  (series) =>
    startsAtBirth(series) &&
    largestRate(series) <= 1 &&
    (median(givenNumbers(series)) / (series.per ?? 1) > 0.5 ? 'survival' : 'mortality'),
  (series) => risesLikeDeaths(series) && !series.per && largestIn(series) <= 1000 && 'mortality per 1000',
  (series) => dwindles(series) && 'lx',
];

const forBirths = (name: string): Test[] => [
  (series) => !startsAtBirth(series) && largestRate(series) <= 1 && name,
  (series) => isAtFertileAges(series) && !series.per && largestIn(series) < 600 && `${name} per 1000`,
];

/** The tests for each thing that a model may lack, the surest first. */
function testsFor(wanted: string): Test[] {
  if (wanted === 'mortality') return FOR_DEATHS;
  if (wanted === 'rates') return [...FOR_DEATHS, ...forBirths('fertility')];
  // An animal may have any number of young.
  if (wanted === 'offspring') return [...forBirths('fertility'), (series) => !startsAtBirth(series) && 'offspring'];
  return /^(fertility|birth)/.test(wanted) ? forBirths(wanted) : [() => wanted];
}

/** The pair of `columns` that names the likeliest of the unrecognised series for what a model lacks. */
export function fixFor(wanted: string, all: readonly Series[]): { pair: Term; series: Series } | undefined {
  const unknown = all.filter(({ quantity, evidence }) => !quantity || evidence?.[0].clue === 'habit').slice(0, 100);
  const filled = unknown.filter(
    (series) => largestIn(series) > 0 && givenNumbers(series).every((number) => number >= 0),
  );
  for (const test of testsFor(wanted)) {
    for (const series of filled) {
      const ours = test(series);
      if (ours) return { pair: [ours, series.handle], series };
    }
  }
  return undefined;
}

/** Two populations as men and women, if their youngest are about as many. A few more boys than girls are born. */
export function asSexes(pair: readonly Series[]): [men: Series, women: Series] | undefined {
  if (pair.length !== 2) return undefined;
  const youngest = (series: Series): number => Math.abs(outlineOf(series).numbers[0]);
  const [men, women] = [...pair].sort((one, other) => youngest(other) - youngest(one));
  return youngest(men) <= 1.2 * youngest(women) ? [men, women] : undefined;
}
