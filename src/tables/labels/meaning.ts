import { memoEach } from '../../runtime/memo.js';
import { TIME_UNITS } from './ages.js';
import type { Concept } from './lexicon.js';
import { baseIn, withoutUnit } from './units.js';
import { says, saysOnly, uncamelled, without, wordsOf } from './words.js';

/** What a column of numbers holds. `other` is something known to be of no use to a model, such as Tₓ or a sex ratio. */
export type Quantity =
  | ('population' | 'exposure' | 'deaths' | 'births' | 'migration')
  | ('mortality' | 'qx' | 'survival' | 'lx' | 'Lx' | 'dx' | 'ex')
  | ('fertility' | 'fertility_high' | 'fertility_low' | 'birth_order' | 'offspring')
  | ('staying' | 'growing' | 'duration')
  // Undecided: an ecologist means offspring by it, a demographer deaths.
  | 'mx'
  | 'other';

/** What a column of labels tells. */
export type Role = 'age' | 'stage' | 'year' | 'sex' | 'place' | 'variant' | 'indicator' | 'unit';

export interface Meaning {
  quantity?: Quantity;
  /** The letter of a symbol that no word explains, in its own case: the S of S(x). */
  symbol?: string;
  /** For births by order: 1 for first births. */
  order?: number;
  /** They are of that order and all higher ones. */
  andHigher?: boolean;
  /** The births are of girls only. */
  daughters?: boolean;
}

/** The usual meaning of each symbol's letter. The numbers settle those that have several. */
const SYMBOLS: Record<string, Quantity | undefined> = {
  ...{ q: 'qx', l: 'lx', L: 'Lx', e: 'ex', p: 'survival', s: 'survival', g: 'survival', n: 'lx' },
  ...{ m: 'mx', μ: 'mortality', f: 'fertility', b: 'offspring' },
  ...{ d: 'dx', D: 'deaths', N: 'population', K: 'population', W: 'population' },
};

/** Letters that mean the same in every book, and so outrank the words beside them. */
const PLAIN_SYMBOLS = 'qlLpdT';

function symbolIn(heading: string): string | undefined {
  const text = uncamelled(heading.normalize('NFKC'));
  const whole = /^(?:n|\d+)?[ _]?([a-wyzμ])[ _]?(?:x|\([xa][^)]*\))$|^([a-wyz])_?i?$/i.exec(text);
  return whole ? (whole[1] ?? whole[2]) : /(?:^|\P{L})n?([A-Za-zμ])(?:_?\{?| ?\( ?)[xX](?!\p{L})/u.exec(text)?.[1];
}

/** The first line to match decides. A label must have a word for each of a line's concepts. */
const PHRASES: [Quantity, ...Concept[]][] = [
  ['ex', 'expectancy'],
  ['qx', 'probability', 'deaths'],
  ['qx', 'probability', 'mortality'],
  ['survival', 'probability', 'survival'],
  ['lx', 'survivors'],
  ['Lx', 'lived'],
  ['survival', 'survival'],
  ['mortality', 'mortality'],
  ['offspring', 'offspring'],
  ['fertility', 'fertility'],
  ['deaths', 'deaths'],
  ['births', 'births'],
  ['offspring', 'daughters'],
  ['migration', 'migration'],
  ['exposure', 'exposure'],
  ['population', 'population'],
];

const AS_RATES: Partial<Record<Quantity, Quantity>> = { deaths: 'mortality', births: 'fertility', migration: 'other' };

function quantityInWords(text: string): Quantity | undefined {
  const quantity = PHRASES.find(([, ...concepts]) => concepts.every((concept) => says(text, concept)))?.[0];
  const isRate = says(text, 'rate', 'per') || !!baseIn(text);
  if (quantity === 'Lx' && says(text, 'exposure')) return 'exposure';
  if (quantity === 'population' && says(text, 'rate')) return 'other';
  // A lone "quotient" or "probability" in a table by age is that of dying.
  if (!quantity) return says(text, 'probability') && !says(text, 'staying', 'growing') ? 'qx' : undefined;
  return (isRate && AS_RATES[quantity]) || quantity;
}

/** What a label says that its numbers are. */
export const meaningOf = memoEach((text: string): Meaning => {
  const words = wordsOf(text);
  const order = /^ (?:births?|asfr|order|parity|h|rang|orden|ordem) ([1-9]) (?!000)/.exec(words)?.[1];
  if (order)
    return { quantity: 'birth_order', order: Number(order), andHigher: says(text, 'over') || /\dp$/i.test(text) };
  const isProduct = / n? ?[lp] ?x.*[mbf] ?x /.test(words);
  if (isProduct || says(text, 'other')) return { quantity: 'other' };

  if (/^ n 0 $/.test(words)) return { quantity: 'population' };

  // Actuaries write y for a woman's age.
  const symbol = symbolIn(text.replace(/^([ql]_?)y$/, '$1x'));
  const worded = quantityInWords(text);
  const daughters = says(text, 'daughters');
  if (symbol && (!worded || PLAIN_SYMBOLS.includes(symbol) || (worded === 'population' && !'NPK'.includes(symbol))))
    return { quantity: SYMBOLS[symbol] ?? SYMBOLS[symbol.toLowerCase()] ?? 'other', symbol, daughters };
  if (worded !== 'fertility') return { quantity: worded, daughters };
  if (symbol === 'm') return { quantity: 'offspring', daughters };
  const kind = (['high', 'low'] as const).find((concept) => says(text, concept));
  return { quantity: kind ? `fertility_${kind}` : worded, daughters };
});

/** Whether a label has only a sex, a year, a unit or a word such as "value", and so leaves it to others to say what is counted. */
export const isBare = (text: string): boolean =>
  (!saysOnly(text, 'aged') || says(text, 'year', 'total') || /^_?T$|\d/.test(text)) &&
  !/\p{L}{2}/u.test(without(withoutUnit(text), 'both', 'male', 'female', 'total', 'value', 'year', 'sex', 'aged'));

const ROLES: Role[] = ['age', 'stage', 'sex', 'variant', 'indicator', 'unit', 'place', 'year'];

/** What a heading says that its labels are. */
export const roleOf = memoEach((heading: string): Role | undefined => {
  if (/^x$/i.test(heading) || (/^x ?[([,]/.test(heading) && says(heading, 'year', 'otherTime', ...TIME_UNITS)))
    return 'age';
  const { quantity } = meaningOf(heading);
  // "Age at death" and "Age of mother at birth" are ages; "Deaths at age x" is not.
  const isAgeFirst =
    says(wordsOf(heading).trim().split(' ')[0], 'age') && ['deaths', 'births'].includes(quantity ?? '');
  if (isAgeFirst) return 'age';
  return quantity || says(heading, 'note') ? undefined : ROLES.find((role) => says(heading, role));
});
