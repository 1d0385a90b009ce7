import { dot, sum } from '../../numerics/vectors.js';
import { withPair } from '../choosing/terms.js';
import type { Pairs } from '../pairs.js';
import { InputError } from '../errors.js';
import type { Quantity } from '../labels/meaning.js';
import { says } from '../labels/words.js';
import { type Series, outlineOf } from '../series.js';
import type { Revision, Rule } from './revise.js';
import {
  fallsFromRadix,
  givenNumbers,
  isAtFertileAges,
  largestIn,
  largestRate,
  neverRises,
  sumsTail,
  surviveAlike,
  survivalIn,
} from './shapes.js';

export function ambiguous({ heading, handle, name }: Series, choices: Quantity[], columns: Pairs = []): InputError {
  return new InputError(
    'ambiguousColumn',
    { text: heading, choices: choices.join(', '), columns: withPair(columns, [choices[0], handle]) },
    { name },
  );
}

const having = (series: Series[], ...quantities: Quantity[]): Series[] =>
  series.filter(({ quantity }) => quantities.includes(quantity as Quantity));

const takenFor = (quantity: 'population' | 'lx' | 'qx', { heading }: Series): Revision => ({
  quantity,
  guess: { key: `takenFor.${quantity}`, details: { text: heading } },
});

/** Capitals that are counts in one book and chances in another; and columns that only sum another. */
const counts: Rule = (series, beside) => {
  const { symbol, quantity } = series;
  const largest = largestRate(series);
  if (quantity === 'Lx' && having(beside, 'Lx').some((other) => sumsTail(series, other))) return { quantity: 'other' };
  if (
    quantity === 'Lx' &&
    !symbol &&
    having(beside, 'deaths', 'births').length &&
    !having(beside, 'lx', 'qx', 'population').length
  )
    return { quantity: 'exposure' };
  if (symbol === 'E' && largest > 150) return { quantity: 'exposure' };
  if (symbol === 'P' && largest > 100) return { quantity: 'population' };
  if (symbol === 'W') return { sex: 'female' };
  if (symbol === 'B' && largest > 20 && having(beside, 'population', 'exposure').length) return { quantity: 'births' };
  // Numbers alive: aₓ to some ecologists, and Nₓ where each falls by the deaths beside it.
  if (symbol === 'a' && neverRises(series) && largest >= 10 && givenNumbers(series).every(Number.isInteger))
    return { quantity: 'lx', weak: true };
  if (quantity === 'population' && beside.some((other) => sumsTail(series, other)))
    return { quantity: 'lx', weak: true };
  if (symbol !== 'n') return undefined;
  // A lone n is the width of each age group.
  const { ages, numbers } = outlineOf(series);
  return ages.slice(1).every((age, i) => age - ages[i] === numbers[i]) ? { quantity: 'other' } : { weak: true };
};

/** To an actuary qy is for women, and qx beside it for men. */
const actuaries: Rule = ({ heading, sex }, beside) => {
  if (sex || !/^[ql]_?[xy]$/.test(heading)) return undefined;
  if (heading.endsWith('y')) return { sex: 'female' };
  return beside.some((other) => /^[ql]_?y$/.test(other.heading)) ? { sex: 'male' } : undefined;
};

/** A worksheet's births may be for the five years of an age group. */
const overFiveYears: Rule = ({ quantity, heading, per = 1 }) =>
  quantity === 'fertility' && /(\b(over|per|during|x)|[×*]) ?(5|five)([ -]years?)?\)?$/i.test(heading)
    ? { per: 5 * per, guess: { key: 'perGroup', details: { text: heading } } }
    : undefined;

/** Whether a column headed lx, Lx, S(x) or "survival" holds survivors. They start from 1, 10, 100… and never rise. */
const survivors: Rule = (series, beside) => {
  const { quantity, heading, symbol } = series;
  if (!having([series], 'lx', 'Lx', 'survival').length || series.weak) return undefined;
  const twin = beside.find((other) => other.heading.toLowerCase() === heading.toLowerCase());
  // A life table gives lx before Lx.
  if (twin && quantity !== 'survival')
    return twin.heading === heading
      ? { quantity: (series.field?.index ?? 0) < (twin.field?.index ?? 1) ? 'lx' : 'Lx' }
      : undefined;
  const isS = symbol?.toLowerCase() === 's';
  if (isS && largestIn(series) > 1 && !series.per && neverRises(series)) return { quantity: 'lx', weak: true };
  // To a demographer Sₓ is the ratio of one Lₓ to the one before.
  if (isS && having(beside, 'Lx').length) return { quantity: 'other' };
  if (/^[n\d]+_?S_?x$/.test(heading)) return { guess: { key: 'takenFor.survival', details: { text: heading } } };
  const saysEachStep =
    (symbol && quantity === 'survival' && symbol !== 'S') ||
    says(heading, 'rate', 'probability') ||
    /annual|\b[psg]\W?_?x/i.test(heading.replace(/^S\W?x?\W?$/, ''));
  if (
    saysEachStep ||
    (quantity !== 'lx' && having(beside, 'lx').some(({ weak, symbol: other }) => !weak && other !== 'n'))
  )
    return undefined;
  if (fallsFromRadix(series) && (symbol !== 'S' || givenNumbers(series).length > 2)) return { quantity: 'lx' };
  if (quantity === 'survival' && largestIn(series) > 100 && neverRises(series)) return { quantity: 'lx' };
  if (heading === 'LX') throw ambiguous(series, ['lx', 'Lx']);
  return undefined;
};

/** Numbers alive that do not follow the survival beside them are a population to start from; and the reverse, with none beside. */
const cohortOrPopulation: Rule = (series, beside, all) => {
  const survival = having(beside, 'survival', 'qx', 'lx').find(({ weak }) => !weak);
  if (series.symbol === 'n' && series.quantity === 'lx' && survival && !surviveAlike(series, survival))
    return { ...takenFor('population', series), weak: false };
  if (series.symbol === 'N' && survival && neverRises(series) && surviveAlike({ ...series, quantity: 'lx' }, survival))
    return { quantity: 'lx', weak: true };
  const isAlone =
    !having(all, 'mortality', 'qx', 'survival', 'lx', 'Lx', 'deaths').length &&
    having(beside, 'offspring', 'mx').length > 0;
  const breeds = having(beside, 'offspring', 'mx').some(
    (other) => !outlineOf(other).numbers[0] && !isAtFertileAges(other),
  );
  return (series.quantity ?? 'population') === 'population' && isAlone && breeds && neverRises(series)
    ? takenFor('lx', series)
    : undefined;
};

/** Whether most of these rates are the death rates that a column of qₓ, pₓ or lₓ implies. */
function matchesDeaths(mx: Series, survival: Series): boolean {
  const { ages, numbers } = outlineOf(mx);
  const agreeing = survivalIn(survival).filter((alive, i) => {
    const ratio = numbers[i] / (mx.per ?? 1) / (-Math.log(alive) / (ages[i + 1] - ages[i]));
    return ratio > 0.7 && ratio < 1.4;
  });
  return 2 * agreeing.length >= ages.length - 1;
}

/** An ecologist's mₓ may match the deaths by chance. Its product with lₓ gives it away, as do the fertile ages alone. */
const surelyOffspring: Rule = (mx, beside) => {
  if (mx.quantity !== 'mx' || having(beside, 'offspring', 'fertility').length) return undefined;
  const hasProduct = beside.some(({ heading }) => /^\W*l\W?_?x?[\W_]*m\W?_?x?\W*$/.test(heading.normalize('NFKC')));
  const startsLate = outlineOf(mx).ages[0] > 0 && having(beside, 'lx').some((lx) => largestIn(lx) < 1);
  return hasProduct || (startsLate && largestIn(mx) > 1 && !mx.per) ? { quantity: 'offspring' } : undefined;
};

/** Life tables give their rates per 1,000 without saying so, but their survivors show it. */
const baseBySurvivors: Rule = (series, beside) => {
  const [lx] = having(beside, 'lx');
  if (
    !lx ||
    series.per ||
    !having([series], 'mortality', 'mx', 'qx').length ||
    largestIn(series) <= 1 ||
    !outlineOf(series).numbers[0]
  )
    return undefined;
  const per = [1, 100, 1000, 1e5].find(
    (base) =>
      matchesDeaths({ ...series, per: base }, lx) ||
      (series.quantity === 'qx' && surviveAlike({ ...series, per: base }, lx) && largestIn(series) <= base),
  );
  return per && per > 1 ? { per } : undefined;
};

/** In some languages the word for a death rate also heads qₓ, which the survivors then match to the digit. */
const rateOrChance: Rule = (series, beside) => {
  const [other] = having(beside, 'lx', 'survival');
  if (series.quantity !== 'mortality' || series.symbol || !other || having(beside, 'qx').length) return undefined;
  const { numbers } = outlineOf(series);
  const dying = survivalIn(other).map((alive) => 1 - alive);
  const telling = [...dying.keys()].filter((i) => dying[i] > 0.1 && dying[i] < 1);
  const matches = (i: number): boolean => Math.abs(numbers[i] / (series.per ?? 1) / dying[i] - 1) < 0.02;
  return telling.length && telling.filter(matches).length > 0.7 * telling.length ? takenFor('qx', series) : undefined;
};

/** Whether `mx` is a demographer's death rate or an ecologist's offspring. Newborns die, but do not breed. */
const deathsOrOffspring: Rule = (mx, beside, all) => {
  if (mx.quantity !== 'mx') return undefined;
  const { ages, numbers } = outlineOf(mx);
  const survivals = having(beside, 'qx', 'lx', 'survival');
  if (!survivals.length) {
    const hasBirths = all.some(({ quantity }) => /^(fert|offs|birth)/.test(quantity ?? ''));
    return {
      quantity: (numbers[0] === 0 || (ages[0] > 0 && isAtFertileAges(mx))) && !hasBirths ? 'offspring' : 'mortality',
    };
  }
  if (!numbers[0] && numbers.length) return { quantity: 'offspring' };
  if (survivals.some((survival) => matchesDeaths(mx, survival))) return { quantity: 'mortality' };
  if (ages[0] > 0 || mx.panel.axis.areStages) return { quantity: 'offspring' };
  // An actuary's Mₓ is neither.
  if (having(beside, 'ex', 'Lx').length) return { quantity: 'other' };
  throw ambiguous(mx, ['offspring', 'mortality']);
};

/** Beside a cohort's numbers alive, a column of offspring may be for all of them, and not for each. */
const eachOrAll: Rule = (series, beside) => {
  const alive = having(beside, 'lx').find((other) => largestIn(other) >= 10);
  if (
    !having([series], 'offspring', 'fertility').length ||
    !alive ||
    ['m', 'b'].includes(series.symbol ?? '') ||
    says(series.heading, 'per')
  )
    return undefined;
  if (says(series.heading, 'total')) return { quantity: 'births' };
  const [young, living] = [series, alive].map((one) => outlineOf(one).numbers.map((number) => number || 0));
  const [ifEach, ifAll] = [dot(young, living) / living[0], sum(young) / living[0]];
  // Some books give the cohort's young as Fₓ, or as a "number of" them.
  const most = series.symbol === 'F' || says(series.heading, 'value') ? 5 : 20;
  if (!(ifEach > most && ifAll > 0.3) || isAtFertileAges(series) || !young.every(Number.isInteger)) return undefined;
  return {
    quantity: 'births',
    guess: {
      key: 'allOffspring',
      level: 'warning',
      details: { text: series.heading, columns: withPair([], ['offspring', series.handle]) },
    },
  };
};

/** In a table of stages, Pₓ beside Gₓ is the chance of staying, and Gₓ that of moving on. */
export const stages: Rule = (series, beside) => {
  const { heading, symbol, quantity, panel } = series;
  const letters = [symbol, ...beside.map((other) => other.symbol)].join('').toLowerCase();
  const hasBoth = letters.includes('p') && letters.includes('g');
  if (!panel.axis.areStages) return undefined;
  if (quantity === 'lx' && !symbol && largestIn(series) <= 1 && !fallsFromRadix(series))
    return { quantity: 'survival' };
  if (says(heading, 'duration')) return { quantity: 'duration' };
  if (says(heading, 'staying') || (hasBoth && /p/i.test(symbol ?? ''))) return { quantity: 'staying' };
  return says(heading, 'growing') || (hasBoth && /g/i.test(symbol ?? '')) ? { quantity: 'growing' } : undefined;
};

/** In order, the rules that settle what means different things to different people. */
export const SYMBOL_RULES: Rule[] = [
  actuaries,
  overFiveYears,
  counts,
  survivors,
  surelyOffspring,
  baseBySurvivors,
  rateOrChance,
  cohortOrPopulation,
  deathsOrOffspring,
  eachOrAll,
];
