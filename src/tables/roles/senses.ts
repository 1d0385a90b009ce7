// Headings that mean different things in different books: E, P, S, n, mx, "survival". The order of the rules does not matter.
import type { Remark } from '../../i18n/remarks.js';
import { dot, sum } from '../../numerics/vectors.js';
import { withPair } from '../choosing/terms.js';
import { says } from '../labels/words.js';
import { isAgeAtDeath } from '../layout/people.js';
import { BIRTHS, DEATHS, MORTALITY } from '../quantities.js';
import { type Series, outlineOf } from '../series.js';
import { type Rule, hasAny, holding, inOtherSense, offer, stated, weakly } from './offers.js';
import {
  HIGHEST_RATE,
  areWhole,
  baseOfDeaths,
  fallsFromRadix,
  givenNumbers,
  isAtFertileAges,
  isChanceOfDying,
  isProductOf,
  isRatioOfLived,
  largestIn,
  largestRate,
  neverRises,
  risesLikeDeaths,
  sumsTail,
  survivalIn,
  surviveAlike,
} from './shapes.js';

/** Nobody expects to live longer than this, in years. */
const LONGEST_LIFE = 150;
/** A cohort that is counted, and not given as shares, starts with at least so many. */
const LEAST_COHORT = 10;
/** Beyond so many young in a lifetime, a column is more likely the young of all together. */
const MOST_YOUNG = 20;

/** Tₓ is the sum of Lₓ from each age on, and numbers alive are that of the deaths beside them. */
const sums: Rule = (column, { beside }) => {
  const { quantity = column.bare && 'population' } = column;
  const parts = quantity === 'Lx' ? holding(beside, 'Lx') : quantity === 'population' ? beside : [];
  // Halley's table has each year's deaths beside those who are left after them.
  const part = parts.find(
    (other) => sumsTail(column, other) || (other.quantity === 'deaths' && sumsTail(column, other, 1)),
  );
  return part && (quantity === 'Lx' ? offer('other', 'arithmetic', part) : weakly(offer('lx', 'arithmetic', part)));
};

/** E, P and B are counts to an actuary; and so are person-years, beside events and no life table. */
const counts: Rule = (column, { beside }) => {
  const { symbol, quantity } = column;
  const largest = largestRate(column);
  const [[events], [people]] = [holding(beside, 'deaths', 'births'), holding(beside, 'population', 'exposure')];
  const isAtRisk = events && !holding(beside, 'lx', 'population').length;
  const isPersonYears = quantity === 'Lx' && !symbol && !holding(beside, 'qx').length;
  const offers = [
    isAtRisk && (isPersonYears || symbol === 'E') && offer('exposure', 'neighbours', events),
    symbol === 'E' && largest > LONGEST_LIFE && offer('exposure', 'size'),
    symbol === 'P' && isAtRisk && largest > 1 && offer('population', 'neighbours', events),
    symbol === 'P' && largest > 100 && offer('population', 'size'),
    symbol === 'B' &&
      people &&
      largest > (isAtFertileAges(column) ? 1 : MOST_YOUNG) &&
      offer('births', 'neighbours', people),
  ];
  return offers.map((one) => one && inOtherSense(one));
};

/** Outside a life table, n heads R's counts and P a population. Within one, n is the width of each age group. */
const loneLetters: Rule = (column, { headed, expected }) => {
  const { ages, numbers } = outlineOf(column);
  const isAlone = headed.every(({ quantity = 'other' }) => quantity === 'other');
  const isCounted = isAlone && expected === 'people' && /^[npk]$/i.test(column.heading);
  const areWidths =
    !isCounted &&
    column.symbol === 'n' &&
    ages.length > 1 &&
    ages.slice(1).every((age, i) => age - ages[i] === numbers[i]);
  return [
    isCounted && inOtherSense(offer('population', 'need')),
    areWidths && offer('other', 'arithmetic', { ...column, heading: column.panel.axis.heading ?? '' }),
    // H heads the men in Spanish and French, but h(x) is a hazard.
    /^h\W?x?\W?$/.test(column.heading) &&
      !areWhole(column) &&
      expected === 'rates' &&
      largestRate(column) <= HIGHEST_RATE &&
      inOtherSense({ ...offer('mortality', 'size'), isSexless: true }),
  ];
};

/** To a demographer, Sₓ or Pₓ is the ratio of one Lₓ to the next. */
const survivalRatios: Rule = (column, { beside }) => {
  const [[lived], [alive]] = [holding(beside, 'Lx'), holding(beside, 'lx', 'qx')];
  if (column.quantity !== 'survival' || !lived) return undefined;
  return [
    alive && isRatioOfLived(column, lived, alive) && offer('other', 'arithmetic', lived),
    /s/i.test(column.symbol ?? '') && largestRate(column) <= 1 && inOtherSense(offer('other', 'neighbours', lived)),
  ];
};

/** Whether a heading speaks of surviving one step, as pₓ and "annual survival" do, and S(x) need not. */
const isOfOneStep = ({ heading, symbol, quantity }: Series): boolean =>
  (!!symbol && quantity === 'survival' && symbol !== 'S') ||
  says(heading, 'rate', 'probability') ||
  /annual|\b[psg]\W?_?x/i.test(heading.replace(/^S\W?x?\W?$/, ''));

/** A column headed lx, Lx, S(x) or "survival" may hold survivors. They start from 1, 10, 100… and never rise. */
const survivors: Rule = (column, { beside, headed }) => {
  const { quantity, heading, symbol, field } = column;
  if (!holding([column], 'lx', 'Lx', 'survival').length || symbol === 'n') return undefined;
  const twin = quantity !== 'survival' && headed.find((other) => other.heading.toLowerCase() === heading.toLowerCase());
  // Where the two have lost their case, a life table gives lx before Lx.
  if (twin)
    return (
      twin.heading === heading &&
      inOtherSense(offer((field?.index ?? 0) < (twin.field?.index ?? 1) ? 'lx' : 'Lx', 'neighbours', twin))
    );
  if (/^[n\d]+_?S_?x$/.test(heading) && largestRate(column) <= 1) return stated(column, offer('survival', 'heading'));

  const hasOthers = quantity !== 'lx' && holding(headed, 'lx').some((other) => other.symbol !== 'n');
  const couldBe = !isOfOneStep(column) && !hasOthers && !(/s/i.test(symbol ?? '') && holding(beside, 'Lx').length);
  const areCounts = quantity === 'survival' && neverRises(column);
  const offers = [
    areCounts && /s/i.test(symbol ?? '') && !column.per && largestIn(column) > 1 && weakly(offer('lx', 'size')),
    couldBe && areCounts && largestIn(column) > 100 && offer('lx', 'size'),
    couldBe && fallsFromRadix(column) && (symbol !== 'S' || givenNumbers(column).length > 2) && offer('lx', 'shape'),
  ];
  return [offers.map((one) => one && inOtherSense(one)), couldBe && heading === 'LX' && offer('lx', 'heading')];
};

/** Numbers alive are a cohort if they follow the survival beside them, and otherwise a population to start from. */
const cohortOrPopulation: Rule = (column, { beside, anywhere }) => {
  const { symbol, quantity = 'population' } = column;
  const survival = holding(beside, 'survival', 'qx', 'lx').find(({ weak }) => !weak);
  const follows = survival && surviveAlike({ ...column, quantity: 'lx' }, survival);
  const young = holding(beside, 'offspring', 'mx').find(
    (other) => !outlineOf(other).numbers[0] && !isAtFertileAges(other),
  );
  const lacksDeaths = !hasAny(anywhere, [...MORTALITY, 'deaths']);
  const offers = [
    symbol === 'n' && survival && !follows && stated(column, offer('population', 'neighbours', survival)),
    symbol === 'N' && follows && neverRises(column) && weakly(offer('lx', 'arithmetic', survival)),
    quantity === 'population' &&
      young &&
      lacksDeaths &&
      neverRises(column) &&
      stated(column, offer('lx', 'neighbours', young)),
    // Some ecologists write aₓ for the numbers alive.
    symbol === 'a' &&
      neverRises(column) &&
      areWhole(column) &&
      largestRate(column) >= LEAST_COHORT &&
      weakly(offer('lx', 'shape')),
  ];
  return offers.map((one) => one && inOtherSense(one));
};

/** In some languages the word for a death rate also heads qₓ, which the survivors then match to the digit. */
const rateOrChance: Rule = (column, { beside }) => {
  const [alive] = holding(beside, 'lx', 'survival');
  const couldBe = column.quantity === 'mortality' && !column.symbol && alive && !holding(beside, 'qx').length;
  return couldBe && isChanceOfDying(column, alive) && stated(column, offer('qx', 'arithmetic', alive));
};

/** An ecologist's mₓ is offspring, a demographer's is a death rate, and an actuary's Mₓ is neither. */
const deathsOrOffspring: Rule = (mx, { beside, anywhere }) => {
  if (mx.quantity !== 'mx') return undefined;
  const { ages, numbers } = outlineOf(mx);
  const survivals = holding(beside, 'qx', 'lx', 'survival');
  const [exact, rough] = (['exactly', 'roughly'] as const).map((how) =>
    survivals.find((one) => baseOfDeaths(mx, one, how)),
  );
  const [[alive], [lived]] = [holding(beside, 'lx'), holding(beside, 'ex', 'Lx')];
  const product = beside.find(({ heading }) => /^\W*l\W?_?x?[\W_]*m\W?_?x?\W*$/.test(heading.normalize('NFKC')));
  const hasBirths = hasAny(anywhere, [...BIRTHS, 'fertility_high', 'fertility_low', 'birth_order']);
  const startsLate = ages[0] > 0 || !!mx.panel.axis.areStages;
  // Newborns die, but do not breed.
  const isNilAtFirst = numbers.length > 0 && !numbers[0];
  const losesYoung = isNilAtFirst && !exact && survivals.find((one) => survivalIn(one)[0] < 1);
  const breeds = survivals.length
    ? isNilAtFirst || startsLate
    : !hasBirths && (numbers[0] === 0 || (startsLate && isAtFertileAges(mx)));
  return [
    [offer('offspring', 'heading'), offer('mortality', 'heading')],
    exact && offer('mortality', 'arithmetic', exact),
    rough && offer('mortality', 'neighbours', rough),
    risesLikeDeaths(mx) && offer('mortality', 'lifeCourse'),
    !survivals.length && !breeds && offer('mortality', 'shape'),
    breeds && offer('offspring', 'shape'),
    losesYoung && !risesLikeDeaths(mx) && offer('offspring', 'arithmetic', losesYoung),
    product && !hasBirths && offer('offspring', 'neighbours', product),
    product && alive && isProductOf(product, alive, mx) && offer('offspring', 'arithmetic', product),
    startsLate && alive && largestIn(alive) < 1 && largestRate(mx) > 1 && offer('offspring', 'size'),
    survivals.length > 0 &&
      !breeds &&
      !rough &&
      !product &&
      !risesLikeDeaths(mx) &&
      lived &&
      inOtherSense(offer('other', 'neighbours', lived)),
  ];
};

/** Beside a cohort's numbers alive, a column of offspring may be for all of them, and not for each. */
const eachOrAll: Rule = (column, { beside }) => {
  const { heading, symbol = '', handle } = column;
  const alive = holding(beside, 'lx').find((other) => largestIn(other) >= LEAST_COHORT);
  if (!holding([column], 'offspring', 'fertility').length || !alive || /[mb]/.test(symbol) || says(heading, 'per'))
    return undefined;
  if (says(heading, 'total')) return inOtherSense(offer('births', 'neighbours', alive));
  const [young, living] = [column, alive].map((one) => outlineOf(one).numbers.map((number) => number || 0));
  const [ifEach, ifAll] = [dot(young, living) / living[0], sum(young) / living[0]];
  // Some books give the cohort's young as Fₓ, or as a "number of" them.
  const most = symbol === 'F' || says(heading, 'value') ? MOST_YOUNG / 4 : MOST_YOUNG;
  const remark: Remark = {
    key: 'allOffspring',
    level: 'warning',
    details: { text: heading, columns: withPair([], ['offspring', handle]) },
  };
  const isTooMany = ifEach > most && ifAll > 0.3 && !isAtFertileAges(column) && areWhole(column);
  return isTooMany && inOtherSense({ ...offer('births', 'size'), remark });
};

/** Deaths with nobody at risk of them can only be a cohort's, as in a graveyard. One year's deaths would mislead. */
const agesAtDeath: Rule = (column, { headed, anywhere, expected }) => {
  const { quantity, symbol, heading, bare, panel } = column;
  const isSaid = isAgeAtDeath(panel.axis.heading);
  const couldBe =
    quantity === 'deaths'
      ? (isSaid || (!!symbol && heading.length > 1)) &&
        !hasAny(anywhere, [...MORTALITY, 'dx', 'population', 'exposure'])
      : isSaid &&
        (bare || /^n$/i.test(heading) || quantity === 'population') &&
        areWhole(column) &&
        !holding(headed, ...DEATHS).length &&
        !anywhere.has('deaths');
  const remark: Remark = { key: 'agesAtDeath', level: isSaid ? undefined : 'warning', details: { text: heading } };
  return (
    couldBe && expected === 'rates' && inOtherSense({ ...offer('dx', 'need'), remark: panel.sheet.remark ?? remark })
  );
};

/** In a table of stages, Pₓ beside Gₓ is the chance of staying, and "proportion surviving" is for one step. */
const stages: Rule = (column, { headed }) => {
  const { symbol = '', quantity, panel } = column;
  const partner = headed.find((other) => /^(pg|gp)$/i.test(symbol + other.symbol));
  const offers = [
    partner && offer(/p/i.test(symbol) ? 'staying' : 'growing', 'neighbours', partner),
    quantity === 'lx' && !symbol && largestIn(column) <= 1 && !fallsFromRadix(column) && offer('survival', 'shape'),
  ];
  return !!panel.axis.areStages && offers.map((one) => one && inOtherSense(one));
};

export const SENSE_RULES: Rule[] = [
  sums,
  counts,
  loneLetters,
  survivalRatios,
  survivors,
  cohortOrPopulation,
  rateOrChance,
  deathsOrOffspring,
  eachOrAll,
  agesAtDeath,
  stages,
];
