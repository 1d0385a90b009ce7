// Columns whose headings name no quantity: "Men", "2020", "Value", or a word that we lack.
import type { Meaning } from '../labels/meaning.js';
import { baseIn } from '../labels/units.js';
import { says } from '../labels/words.js';
import { type Series, isCount, outlineOf } from '../series.js';
import { measuresIn } from './context.js';
import { type ColumnOffer, type Expected, type Rule, holding, offer, stated, weakly } from './offers.js';
import {
  HIGHEST_RATE,
  fallsFromRadix,
  fallsLikeExpectancy,
  givenNumbers,
  isAtFertileAges,
  largestIn,
  largestRate,
  neverRises,
  risesLikeDeaths,
} from './shapes.js';

/** No yearly birth rate is above this, and none per 1,000 above the second. */
const HIGHEST_BIRTH_RATE = [0.6, 500];

function couldHold(column: Series, { quantity, line }: Meaning & { line: string }): boolean {
  const largest = largestIn(column) / (column.per ?? baseIn(line) ?? 1);
  const { ages, numbers } = outlineOf(column);
  if (quantity === 'mortality' || quantity === 'qx' || quantity === 'survival')
    return largest <= HIGHEST_RATE || risesLikeDeaths(column);
  if (quantity === 'lx') return neverRises(column);
  if (quantity === 'ex') return largest < 130 && numbers[0] > numbers[numbers.length - 1];
  if (/^(fert|offs|births)/.test(quantity ?? '')) return ages[0] > 0 || !numbers[0] || isAtFertileAges(column);
  return true;
}

/** What the numbers alone say, where they are rates. */
function byNumbers(column: Series, expected: Expected): ColumnOffer[] {
  const [numbers, largest] = [givenNumbers(column), largestRate(column)];
  const areDeaths = risesLikeDeaths(column) && largest <= HIGHEST_RATE;
  const allDie = numbers.at(-1) === (column.per ?? 1);
  const areBirths =
    isAtFertileAges(column) &&
    numbers.length > 4 &&
    (largest < HIGHEST_BIRTH_RATE[0] || (expected === 'rates' && largestIn(column) < HIGHEST_BIRTH_RATE[1]));
  const isRadix = [1, 1e5].includes(numbers[0]) || !column.bare;
  const areSurvivors =
    expected === 'rates' &&
    numbers.length > 2 &&
    fallsFromRadix(column) &&
    isRadix &&
    numbers[0] > numbers[numbers.length - 1];
  return [
    ...(areDeaths ? [offer('mortality', 'lifeCourse'), offer('mortality', 'habit')] : []),
    ...(areDeaths && says(column.heading, 'rate') ? [offer('mortality', 'heading')] : []),
    ...(areDeaths && largest <= 1 ? [offer('qx', 'lifeCourse')] : []),
    ...(areDeaths && allDie ? [offer('qx', 'shape')] : []),
    ...(areBirths ? [offer('fertility', 'lifeCourse')] : []),
    ...(expected === 'rates' && fallsLikeExpectancy(column) ? [offer('ex', 'lifeCourse')] : []),
    ...(areSurvivors ? [offer('lx', 'shape')] : []),
  ].map((one) => weakly(stated(column, one)));
}

/** Such a column holds what a title says, or what its numbers show, or people. */
export const unnamed: Rule = (column, { headed, inPanel, context, expected }) => {
  const { quantity, bare, sex, heading, unit, per } = column;
  if (quantity || (!bare && !givenNumbers(column).length)) return undefined;
  const [events] = holding(headed, ...(sex === 'female' ? (['births', 'deaths'] as const) : (['deaths'] as const)));
  const areMothers = bare && sex === 'female' && inPanel.has('births');
  const areAtRisk = areMothers || (bare && !!sex && inPanel.has('deaths'));
  const isAlone = [...inPanel].every((one) => one === 'other');
  const hasRates = [...inPanel].some((one) => one !== 'other' && !isCount({ quantity: one }));

  const measures =
    (bare || isAlone) && !areMothers ? context.flatMap(measuresIn).filter((one) => couldHold(column, one)) : [];
  // Nearly every title mentions a population, so that is a clue only where the numbers are no rates.
  const isOfPeople = (bare || expected === 'people') && !byNumbers(column, 'people').length;
  const titled = (measures.find((one) => one.quantity !== 'population') ?? (isOfPeople ? measures[0] : undefined))
    ?.quantity;
  const seen = areAtRisk || (unit && !per) ? [] : byNumbers(column, expected);
  const isFree = bare || !holding(headed, ...seen.map(({ reading }) => reading).slice(0, 1)).length;
  return [
    titled && { ...offer(titled, 'title'), weak: !bare },
    isFree && seen,
    areAtRisk && offer('population', 'neighbours', events),
    bare &&
      (!!sex || !hasRates || says(heading, 'value')) &&
      offer('population', expected === 'people' ? 'need' : 'habit'),
    !bare && isAlone && expected === 'people' && weakly(stated(column, offer('population', 'need'))),
  ];
};
