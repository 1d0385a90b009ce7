// The author's equations as a book would print them.
import type { Equation, Typeset } from '../../../figure/definition.js';
import { marked, unmarked } from '../../../i18n/rich-text.js';
import type { Words } from '../../../i18n/words.js';
import { type Equations, type Expression, variablesOf } from '../../../models/equations/types.js';
import { symbolOf, wordsOf } from '../naming.js';

/** How tightly each operator binds. Anything else binds tightest of all. */
const BINDING = ['or', 'and', '< > <= >= == !=', '+ -', '* /', '^'].map((signs) => signs.split(' '));
const [SUM, PRODUCT, POWER, TIGHTEST] = [3, 4, 5, 6];

const SIGNS: Record<string, string | undefined> = { '-': '−', '<=': '≤', '>=': '≥', '==': '=', '!=': '≠' };

function bindingOf(expression: Expression): number {
  const level = typeof expression === 'object' ? BINDING.findIndex((signs) => signs.includes(expression[0])) : -1;
  return level < 0 ? TIGHTEST : level;
}

/** `isTop` is outside any fraction or power, where a line may be broken. */
type Typesetter = (formula: Expression, isTop?: boolean) => Typeset[];

/** Where a line may be broken. */
const BREAK = '  ';

/** Between two factors. */
const THIN = '\u2009';

/** @param flat The typesetter for one line. With it, fractions are set one part over the other, but for those in brackets, which not every browser can stretch. */
function typesetter(equations: Equations, words: Words, flat?: Typesetter): Typesetter {
  const isBuiltUp = !!flat;
  const stepped = new Set(equations.isDiscrete ? variablesOf(equations) : []);
  const bracketed = (one: Expression, least: number, isTop = false): Typeset[] =>
    bindingOf(one) < least ? ['(', ...onOneLine(one, isTop), ')'] : set(one, isTop);
  const isWord = (part?: Typeset): boolean => typeof part === 'string' && /^\p{L}{2}/u.test(part);

  function product(a: Expression, b: Expression, isTop: boolean): Typeset[] {
    const isNegated = typeof a === 'object' && a[0] === '-' && a.length === 2;
    const [left, right] = [bracketed(a, isNegated ? SUM : PRODUCT, isTop), bracketed(b, PRODUCT, isTop)];
    const [first] = right.flatMap((part) => (typeof part === 'object' && 'base' in part ? part.base : part));
    const isAfterSlash = !isBuiltUp && typeof a === 'object' && a[0] === '/';
    const needsDot =
      isAfterSlash ||
      /^\d/.test(typeof first === 'string' ? first : '') ||
      (typeof b === 'string' && isWord(first)) ||
      isWord(left[left.length - 1]);
    return [
      ...left,
      needsDot ? ' · ' : isTop && first === '(' && [...left, ...right].length > 16 ? BREAK : THIN,
      ...right,
    ];
  }

  function set(one: Expression, isTop = false): Typeset[] {
    if (typeof one === 'number') return [words.exact(one)];
    if (typeof one === 'string') return [symbolOf(one) + (stepped.has(one) ? marked('[*t*]') : '')];
    const [operator, ...operands] = one;
    const [a, b] = operands;
    const [level, sign] = [bindingOf(one), SIGNS[operator] ?? operator];
    if (operator === 'pi') return ['π'];
    if (level === TIGHTEST)
      return [
        operator === 'sqrt' ? '√(' : `${operator}(`,
        ...operands.flatMap((part, i) => [...(i ? [',', isTop ? BREAK : ' '] : []), ...onOneLine(part, isTop)]),
        ')',
      ];
    if (b === undefined) return [sign, ...bracketed(a, PRODUCT, isTop)];
    // A variable's flows are added to 0.
    if (a === 0 && level === SUM) return set(operator === '-' ? ['-', b] : b, isTop);
    if (operator === '*') return product(a, b, isTop);
    if (operator === '/')
      return isBuiltUp ? [{ over: set(a), under: set(b) }] : [...bracketed(a, PRODUCT), '/', ...bracketed(b, POWER)];
    if (operator === '^') {
      const base = bracketed(a, TIGHTEST);
      return [{ base, power: onOneLine(b) }];
    }
    return [
      ...bracketed(a, level, isTop),
      isTop ? BREAK : ' ',
      `${sign} `,
      ...bracketed(b, level + Number(operator !== '+'), isTop),
    ];
  }

  const onOneLine = (one: Expression, isTop = false): Typeset[] => (flat ?? set)(one, isTop);
  return set;
}

/** For a picture or for print, which have only lines of text. */
function asText(parts: Typeset[]): string {
  const raised = (power: string): string =>
    ({ 2: '²', 3: '³' })[power] ?? (unmarked(power).length > 1 ? `^(${power})` : `^${power}`);
  return parts
    .map((part) => (typeof part === 'object' && 'base' in part ? asText(part.base) + raised(asText(part.power)) : part))
    .join('');
}

/** Every rule and quantity, with the author's words for it. The constants have their sliders. */
export function typeset(equations: Equations, words: Words): Equation[] {
  const { isDiscrete, variables, quantities } = equations;
  const flat = typesetter(equations, words);
  const builtUp = typesetter(equations, words, flat);
  function equation(left: string, formula: Expression, label?: string, over?: Typeset): Equation {
    const pieces: Typeset[][] = [[over ?? left], ['= ']];
    for (const part of builtUp(formula, true))
      if (part === BREAK) pieces.push([]);
      else pieces[pieces.length - 1].push(part);
    return {
      formula: `${left} = ${asText(flat(formula, true))}`,
      pieces,
      meaning: label && wordsOf(label, words),
    };
  }
  const dt = marked('d*t*');
  return [
    ...variables.flatMap(({ name, rule, label, isLag }) => {
      const symbol = symbolOf(name);
      if (isLag) return [];
      return isDiscrete
        ? equation(symbol + marked('[*t*+1]'), rule, label)
        : equation(`d${symbol}/${dt}`, rule, label, { over: ['d', symbol], under: [dt] });
    }),
    ...quantities.map(({ name, formula, label }) => equation(symbolOf(name), formula, label)),
  ];
}
