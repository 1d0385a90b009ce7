// The right side of a statement, as a tree. jsep would add 3.5 kB, and knows nothing of `rN(1 − N/K)` or `N[t−1]`.
import { FUNCTIONS } from '../../models/equations/system.js';
import type { Expression } from '../../models/equations/types.js';
import { type Thousands, isEitherWay, parseNumber } from '../number.js';
import { NAME, type Statement, faultIn } from './statements.js';

/** What a formula may name. */
export interface Scope {
  /** All that the statements define, and those of them that are variables. */
  names: ReadonlySet<string>;
  variables: ReadonlySet<string>;
  isDiscrete: boolean;
  thousands: Thousands;
  /** Where the numbers are not written as the page's language has it, 1,500 or 1.025 with one of these could be either. */
  doubtfulMarks: string;
}

interface Token {
  text: string;
  /** For a number or a name. */
  value?: Expression;
  /** No space comes before it. */
  isTouching: boolean;
}

const DEEPEST = 50;
export const LONGEST_LAG = 20;

export const isReserved = (name: string): boolean => FUNCTIONS.has(name) || /^(t|pi|and|or)$/.test(name);

const ENDING = String.raw`(?:[eE][+-]?\d+)?(?: ?[%‰])?`;
const tokenWith = (number: string): RegExp => RegExp(`^ ?(?:(${number})|(${NAME})|[<>=!]=|[^ ])`, 'u');

/** Among a function's operands, a comma divides. Anywhere else it is a number's own. A raised dot could be either. */
const IN_CALL = tokenWith(String.raw`(?:\d+\.?\d*|\.\d+)${ENDING}`);
const ELSEWHERE = tokenWith(String.raw`(?:\d+·(?!10\^)\d+|\d+(?:(?: \d{3}(?!\d)|[.,]\d+)+|\.)?|\.\d+)${ENDING}`);

/** When a name is taken: `(t)`, `[t-1]`, `(0)`; or what starts like that, and is not. */
const WHEN = /^ ?[([] ?(?:(0)|t ?(?:([+-]) ?([^()[\]]*?))?) ?[)\]]/;

/** The ways in which some letters are known names side by side, as far as the first two. */
function splitsOf(word: string, isKnown: (name: string, isLast: boolean) => boolean): string[][] {
  const ways: string[][][] = [[[]]];
  for (let end = 1; end <= word.length; end++) {
    ways[end] = [];
    for (let from = Math.max(0, end - 40); from < end; from++) {
      const name = word.slice(from, end);
      if (ways[from].length && isKnown(name, end === word.length))
        ways[end] = [...ways[end], ...ways[from].map((way) => [...way, name])].slice(0, 2);
    }
  }
  return ways[word.length];
}

/** `after` is the text that follows them. */
function namesOf(word: string, after: string, statement: Statement, { names, variables, isDiscrete }: Scope): string[] {
  // Unless the author has an e of their own, books' e^x is understood.
  const isKnown = (name: string, isLast: boolean): boolean =>
    names.has(name) ||
    /^(t|pi)$/.test(name) ||
    (isLast && (name === 'e' ? /^ ?\^/ : FUNCTIONS.has(name) ? /^ ?[([{]/ : /$./).test(after));
  if (isKnown(word, true) || isReserved(word)) return [word];
  const [one, other] = splitsOf(word, isKnown);
  if (other) throw faultIn(statement, 'twoWays', word, { one: one.join('·'), two: other.join('·') });
  if (!one) throw faultIn(statement, 'unknownName', word);
  // Pasting flattens a subscript.
  const stepped = isDiscrete && one.find((name, i) => variables.has(name) && one[i + 1] === 't');
  if (stepped) throw faultIn(statement, 'twoWays', word, { one: `${stepped}·t`, two: `${stepped}[t]` });
  return one;
}

/** A name with what follows it, and how much of that it takes up. */
function timed(name: string, after: string, statement: Statement, scope: Scope): [Expression, length: number] {
  const [when = '', start, sign, steps = '0'] = (scope.names.has(name) && WHEN.exec(after)) || [];
  const isVariable = scope.variables.has(name);
  if (!when || (!isVariable && (start || (sign && !when.includes('[') && !scope.isDiscrete)))) return [name, 0];
  if (start) return [`${name}(0)`, when.length];
  if (!sign) return [name, when.length];
  if (!scope.isDiscrete || !isVariable || sign === '+' || !/^[1-9]\d?$/.test(steps) || Number(steps) > LONGEST_LAG)
    throw faultIn(statement, scope.isDiscrete ? 'notLag' : 'noDelay', name + when, { most: LONGEST_LAG });
  return [`${name}[t-${steps}]`, when.length];
}

function tokensOf(text: string, statement: Statement, scope: Scope): Token[] {
  const tokens: Token[] = [];
  /** For each bracket that is open, whether it is a function's. */
  const calls: boolean[] = [];
  for (let rest = text.trim(), found; (found = (calls[calls.length - 1] ? IN_CALL : ELSEWHERE).exec(rest));) {
    const [all, number, word] = found;
    const [sign, isTouching] = [all.trim(), all[0] !== ' '];
    rest = rest.slice(all.length);
    if (word) {
      const names = namesOf(word, rest, statement, scope);
      const [last, length] = timed(names[names.length - 1], rest, statement, scope);
      rest = rest.slice(length);
      names.forEach((name, i) => {
        const value = name === 'pi' ? ([name] as const) : i < names.length - 1 ? name : last;
        tokens.push({
          text: name,
          value: isReserved(name) && !/^(t|pi)$/.test(name) ? undefined : value,
          isTouching: isTouching || i > 0,
        });
      });
    } else if (number) {
      const value = parseNumber(number, scope.thousands);
      if (
        Number.isNaN(value) ||
        (isEitherWay(number) && [...scope.doubtfulMarks].some((mark) => number.includes(mark)))
      )
        throw faultIn(statement, 'badNumber', number);
      tokens.push({ text: number, value, isTouching });
    } else {
      if ('([{'.includes(sign)) calls.push(FUNCTIONS.has(tokens[tokens.length - 1]?.text));
      if (')]}'.includes(sign)) calls.pop();
      tokens.push({ text: sign === '·' ? '*' : sign, isTouching });
    }
  }
  return tokens;
}

const isTest = (expression: Expression): boolean =>
  typeof expression === 'object' && /^([<>=!]|and|or)/.test(expression[0]);

/** Anything but 0 is true. */
const asTest = (expression: Expression): Expression => (isTest(expression) ? expression : ['!=', expression, 0]);

/** By recursive descent: each function reads the operators that bind more tightly than those of the one above it. */
export function readFormula(text: string, statement: Statement, scope: Scope): Expression {
  const tokens = tokensOf(text, statement, scope);
  let [at, depth] = [0, 0];
  const take = (wanted: RegExp): string | undefined =>
    wanted.test(tokens[at]?.text ?? '') ? tokens[at++].text : undefined;
  const unexpected = (): Error => faultIn(statement, tokens[at] ? 'outOfPlace' : 'unfinished', tokens[at]?.text);
  /** Whether a factor comes next, with no sign before it. */
  const isFactor = (token = tokens[at]): boolean =>
    !!token &&
    typeof token.value !== 'number' &&
    (!!token.value || /^[([{]$/.test(token.text) || FUNCTIONS.has(token.text));

  function chain(signs: RegExp, operand: () => Expression, as = (one: Expression): Expression => one): Expression {
    let left = operand();
    for (let sign; (sign = take(signs));) left = [sign, as(left), as(operand())];
    return left;
  }

  const either = (): Expression => chain(/^or$/, () => chain(/^and$/, comparison, asTest), asTest);

  /** `40 <= t < 41` is two. A lone = is one only inside brackets: elsewhere it shows that a semicolon is missing. */
  function comparison(): Expression {
    let [left, whole]: Expression[] = [sum()];
    for (let sign; (sign = take(depth ? /^([<>=]|[<>=!]=)$/ : /^([<>]|[<>=!]=)$/));) {
      const one: Expression = [sign === '=' ? '==' : sign, left, (left = sum())];
      if (!scope.isDiscrete && one[0] === '==' && one.includes('t')) throw faultIn(statement, 'noInstant', sign);
      whole = whole ? ['and', whole, one] : one;
    }
    return whole ?? left;
  }

  const sum = (): Expression => chain(/^[+-]$/, product);

  function product(): Expression {
    let left = signed();
    for (let sign; (sign = take(/^[*/]$/)) || isFactor();) {
      const from = at;
      left = [sign ?? '*', left, signed()];
      if (sign === '/') checkAlone(from - 1);
    }
    return left;
  }

  /** Books mean N/(2K) by N/2K, and programs (N/2)K; and so with e^rt. */
  function checkAlone(from: number): void {
    if (!isFactor() || !tokens[at].isTouching || /[)\]}]/.test(tokens[at - 1].text)) return;
    throw faultIn(
      statement,
      'needsBrackets',
      tokens
        .slice(from, at + 1)
        .map((token) => token.text)
        .join(''),
    );
  }

  function signed(): Expression {
    if (++depth > DEEPEST) throw faultIn(statement, 'tooDeep', '', { most: DEEPEST });
    const sign = take(/^[+-]$/);
    const value = sign ? signed() : power();
    depth--;
    return sign === '-' ? ['-', value] : value;
  }

  function power(): Expression {
    const base = single();
    if (!take(/^\^$/)) return base;
    const [from, exponent] = [at - 1, signed()];
    if (typeof exponent !== 'number' || base === 'e') checkAlone(from);
    return base === 'e' && !scope.names.has(base) ? ['exp', exponent] : ['^', base, exponent];
  }

  function bracketed(isCall = false): Expression[] {
    const open = take(/^[([{]$/);
    if (!open) throw isCall ? faultIn(statement, 'needsOperands', tokens[at - 1].text) : unexpected();
    const inside = [either()];
    while (isCall && take(/^,$/)) inside.push(either());
    if (!tokens[at]) throw faultIn(statement, 'openBracket', open);
    if (tokens[at].text !== ')]}'['([{'.indexOf(open)]) throw unexpected();
    at++;
    return inside;
  }

  function single(): Expression {
    const { text: name = '', value } = tokens[at] ?? {};
    const count = FUNCTIONS.get(name);
    if (value === undefined && !count) return bracketed()[0];
    const from = at++;
    if (!count) return value as Expression;
    const operands = bracketed(true);
    // max(0,5, N) could be of two numbers or of three.
    const hasComma = /\d,\d/.test(
      tokens
        .slice(from, at)
        .map((token) => (token.isTouching ? '' : ' ') + token.text)
        .join(''),
    );
    if (operands.length !== count && (count !== 2 || operands.length < 2 || hasComma))
      throw faultIn(statement, 'operandCount', name, { count });
    return name === 'if' ? [name, asTest(operands[0]), ...operands.slice(1)] : [name, ...operands];
  }

  const whole = either();
  if (tokens[at]) throw unexpected();
  return whole;
}
