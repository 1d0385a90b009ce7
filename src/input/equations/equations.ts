// An author's statements, checked against one another and put together as a model.
import { numberOf } from '../../models/equations/system.js';
import {
  type Constant,
  type Equations,
  type Expression,
  FIXED,
  type Quantity,
  type Variable,
  WITH_STATE,
  WITH_TIME,
  namesIn,
} from '../../models/equations/types.js';
import { memoEach } from '../../runtime/memo.js';
import { InputError } from '../errors.js';
import { type Thousands, thousandsAmong } from '../number.js';
import { unquoted } from '../text.js';
import { LONGEST_LAG, type Scope, isReserved, readFormula } from './formula.js';
import { isPercent, rangedIn } from './range.js';
import { type Statement, faultIn, statementsIn } from './statements.js';

const MOST = { letters: 20_000, statements: 500, variables: 100 };

/** The name under which a statement's right side is known. */
const nameOf = ({ kind, names: [name] }: Statement): string => (kind === 'start' ? `${name}(0)` : name);

function checkCount(count: number, of: keyof typeof MOST): void {
  if (count > MOST[of]) throw new InputError('largeModel', { wording: `tooMany.${of}`, count, most: MOST[of] });
}

/** For each variable, the first statement that changes it. */
function rulesAmong(statements: Statement[]): Map<string, Statement> {
  const firsts = new Map<string, Statement>();
  for (const statement of statements) {
    const { kind } = statement;
    for (const name of kind === 'flow' ? statement.names.filter(Boolean) : [nameOf(statement)]) {
      const first = firsts.get(name) ?? statement;
      if (isReserved(name)) throw faultIn(statement, 'reserved', name);
      if (first !== statement && (kind !== 'flow' || first.kind !== kind))
        throw faultIn(statement, 'givenTwice', name, { first: first.line });
      firsts.set(name, first);
    }
  }
  const rules = new Map([...firsts].filter(([, { kind }]) => kind !== 'start' && kind !== 'definition'));
  const [step, other] = [true, false].map((is) => [...rules.values()].find(({ kind }) => (kind === 'step') === is));
  if (step && other) throw faultIn(step, 'mixedTime', '', { first: other.line });
  const orphan = statements.find(({ kind, names }) => kind === 'start' && !rules.has(names[0]));
  if (orphan) throw faultIn(orphan, 'noRule', orphan.names[0]);
  if (!rules.size) throw new InputError('noEquations');
  checkCount(rules.size, 'variables');
  return rules;
}

function constantOf(statement: Statement, formula: Expression): Constant {
  const { label, at } = statement;
  const value = numberOf(formula);
  if (!(Math.abs(value) <= 1e15)) throw faultIn(statement, 'badNumber', statement.formula.trim());
  return { name: nameOf(statement), label, value, isPercent: isPercent(statement), at };
}

/** Each after those that it uses, and with what it changes with. */
function inOrder(formulas: Map<string, [Statement, Expression]>, constants: Constant[]): Quantity[] {
  const known = new Map([['t', WITH_TIME], ...constants.map(({ name }) => [name, FIXED] as const)]);
  const ordered: Quantity[] = [];
  function changesOf(name: string, waiting: string[]): number {
    const [statement, formula = 0] = formulas.get(name) ?? [];
    if (known.has(name) || !statement) return known.get(name) ?? WITH_STATE;
    if (waiting.includes(name))
      throw faultIn(statement, 'circle', name, { circle: [...waiting.slice(waiting.indexOf(name)), name].join(' → ') });
    let changes = FIXED;
    for (const used of namesIn(formula)) {
      changes = Math.max(changes, changesOf(used, [...waiting, name]));
      if (changes && statement.kind === 'start') throw faultIn(statement, 'movingStart', used);
    }
    known.set(name, changes);
    ordered.push({ name, label: statement.label, formula, changes });
    return changes;
  }
  for (const name of formulas.keys()) changesOf(name, []);
  return ordered;
}

/** `N[t-2]` needs `N[t-1]` too. Each is a variable that takes the value of the one before. */
function lagsOf({ name, start }: Variable, used: ReadonlySet<string>): Variable[] {
  const lagged = (steps: number): string => (steps ? `${name}[t-${steps}]` : name);
  const lags = Array.from({ length: LONGEST_LAG }, (_, i) => ({
    name: lagged(i + 1),
    rule: lagged(i),
    start,
    isLag: true,
  }));
  while (lags.length && !used.has(lags[lags.length - 1].name)) lags.pop();
  return lags;
}

/** A rule for `N[t]` as one for `N[t+1]`. All that changes in it must be of an earlier step. */
function stepLater(rule: Expression, statement: Statement, isChanging: (name: string) => boolean): Expression {
  if (typeof rule === 'object')
    return [rule[0], ...rule.slice(1).map((part) => stepLater(part, statement, isChanging))];
  if (typeof rule === 'number') return rule;
  if (isChanging(rule)) throw faultIn(statement, 'notLag', rule, { most: LONGEST_LAG });
  return rule === 't' ? ['+', rule, 1] : rule.replace(/\[t-(\d+)\]/, (_, lag) => (lag > 1 ? `[t-${lag - 1}]` : ''));
}

/** In a model of an epidemic, R₀ is seldom where R starts. It is not if a rule uses it, or it is a ratio, or other starts are written out. */
function isReproductionNumber(statements: Statement[]): boolean {
  const isOfIt = ({ names }: Statement): boolean => names[0] === 'R0';
  const own = statements.find(isOfIt)?.formula.trim() ?? '';
  const isApart = ({ kind, formula, names }: Statement): boolean =>
    kind === 'start' || (/R0(?!\d)/.test(formula) && !/^(N|.0)$/.test(names[0]));
  return own !== '0' && (/\p{L}.*\//u.test(own) || statements.some(isApart));
}

function equationsIn(text: string, language: Thousands): Equations {
  checkCount(text.length, 'letters');
  // Curled quotes round an attribute are an editor's doing. Blanks keep the places of the rest.
  const statements = statementsIn(unquoted(text) === text.trim() ? text : text.replace(/\S([^]*)\S/, ' $1'));
  checkCount(statements.length, 'statements');
  const rules = rulesAmong(statements);
  const numbers = statements.flatMap(
    ({ formula }) => formula.replace(/(if|min|max) ?\(.*/, '').match(/\d+([.,]\d+)+/g) ?? [],
  );
  const thousands = thousandsAmong(numbers, language);
  const scope: Scope = {
    names: new Set(statements.flatMap(({ names }) => names).filter(Boolean)),
    variables: new Set(rules.keys()),
    isDiscrete: statements.some(({ kind }) => kind === 'step'),
    thousands,
    doubtfulMarks: thousands === language ? '' : thousands + (language === ',' ? language : ''),
  };

  const { constants, flows }: Pick<Equations, 'constants' | 'flows'> = { constants: [], flows: [] };
  const [formulas, changes] = [new Map<string, [Statement, Expression]>(), new Map<string, Expression>()];
  for (const statement of statements) {
    const { kind, names, label } = statement;
    const isValue = kind === 'start' || kind === 'definition';
    const { value, rangeFor } = isValue ? rangedIn(statement, thousands) : { value: statement.formula };
    const formula = readFormula(value, statement, scope);
    if (isValue && !namesIn(formula).length) {
      const constant = constantOf(statement, formula);
      constants.push({ ...constant, range: rangeFor?.(constant.value) });
    } else if (rangeFor) throw faultIn(statement, 'outOfPlace', '..');
    else if (isValue) formulas.set(nameOf(statement), [statement, formula]);
    else if (kind !== 'flow') changes.set(names[0], formula);
    else {
      flows.push({ from: names[0] || undefined, to: names[1] || undefined, rate: formula, label });
      names.forEach((name, i) => changes.set(name, [i ? '+' : '-', changes.get(name) ?? 0, formula]));
    }
  }

  const variables = [...rules].map(([name, rule]): Variable => {
    const stated = statements.find((one) => nameOf(one) === `${name}(0)`);
    // Books write N₀ for the start.
    const alias = stated ? formulas.get(`${name}(0)`)?.[1] : `${name}0`;
    if (!stated && (!scope.names.has(`${name}0`) || (name === 'R' && isReproductionNumber(statements))))
      throw faultIn(rule, 'noStart', name);
    if (!stated) formulas.set(`${name}(0)`, [{ ...rule, kind: 'start', label: undefined }, `${name}0`]);
    const start = constants.find((constant) => constant.name === alias)?.name ?? `${name}(0)`;
    // Flows have no line for the variable itself, so its start names it.
    const label = (rule.kind === 'flow' ? undefined : rule.label) ?? stated?.label;
    const own = constants.find((constant) => constant.name === `${name}(0)`);
    if (own?.label === label && own) own.label = undefined;
    return { name, label, rule: changes.get(name) ?? 0, start };
  });
  const quantities = inOrder(formulas, constants);
  const isChanging = (name: string): boolean =>
    rules.has(name) || quantities.some((one) => one.name === name && one.changes);
  for (const variable of variables) {
    const statement = rules.get(variable.name);
    if (statement?.looksBack) variable.rule = stepLater(variable.rule, statement, isChanging);
  }
  const used = namesUsedIn({ variables, quantities });
  variables.push(...variables.flatMap((variable) => lagsOf(variable, used)));
  checkCount(variables.length, 'variables');
  return { isDiscrete: scope.isDiscrete, variables, constants, quantities, flows };
}

export const namesUsedIn = ({ variables, quantities }: Pick<Equations, 'variables' | 'quantities'>): Set<string> =>
  new Set([
    ...variables.flatMap(({ rule, start }) => [start, ...namesIn(rule)]),
    ...quantities.flatMap(({ formula }) => namesIn(formula)),
  ]);

/** The same object for the same text. */
export const readEquations = memoEach(equationsIn, (text, thousands) => `${thousands} ${text}`);
