// An author's text, cut into statements, with the signs that books and editors use made plain.
import type { equationFaults } from '../../i18n/messages/equations.js';
import { InputError } from '../errors.js';
import { plain } from '../text.js';

export interface Statement {
  kind: 'rate' | 'step' | 'start' | 'definition' | 'flow';
  /** What it is of. A flow has the class that is left, and the one that is entered; either may be empty. */
  names: string[];
  formula: string;
  label?: string;
  /** A step that is written `N[t] = … N[t-1]`. */
  looksBack?: boolean;
  /** As it was written, and where it starts in the whole text. */
  line: string;
  at: number;
}

const LONGEST_STATEMENT = 1500;

export const NAME = String.raw`\p{L}[\p{L}\p{M}\d_]*`;

/** A fault that quotes its statement. `text` is the part of it that is to blame. */
export const faultIn = (
  { line, at }: Pick<Statement, 'line' | 'at'>,
  code: keyof typeof equationFaults,
  text = '',
  more: InputError['details'] = {},
): InputError => new InputError(code, { line, at, text, ...more });

/** Raised and lowered signs as `^(2)` and `[t+1]`, and one way to write each operator. `N₁`, `N_1` and `N1` are one name. */
export function plainSigns(text: string): string {
  const lifted = text
    .replace(/[⁰¹²³⁴-⁾ⁿᵃ-ᵛ]+/g, '^($&)')
    .replace(/[₀-₎ₐ-ₜᵢ-ᵪⱼ]+/g, '_{$&}')
    .replace(/(^|\D)([¼-¾⅐-⅞])/g, (_, before, part) => `${before}(${part.normalize('NFKD').replace('⁄', '/')})`)
    .replace(/[’‘′ʹʼ´`]/g, "'");
  return plain(lifted.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .replace(/\*\*/g, '^')
    .replace(/[×∗⋅∙•]/g, '*')
    .replace(/[÷∕]/g, '/')
    .replace(/-*[→⟶]|-+>/g, '->')
    .replace(/[≤⩽]/g, '<=')
    .replace(/[≥⩾]/g, '>=')
    .replace(/≠|<>/g, '!=')
    .replace(/&+/g, ' and ')
    .replace(/\|\|/g, ' or ')
    .replace(/√ ?(\p{L}\d*|[\d.]+)(?![\p{L}\d._([^])/gu, '√($1)')
    .replaceAll('√', ' sqrt')
    .replace(/\bifelse\b/g, 'if')
    .replaceAll('π', 'pi')
    .replaceAll('∆', 'Δ')
    .replace(/_\{(\d*),? ?(t(?: ?[+-] ?\d+)?)\}/g, '$1[$2]')
    .replace(/_t(?![\p{L}\d_])/gu, '[t]')
    .replace(/_\{([\p{L}\d]+)\}/gu, '_$1')
    .replace(/_(?=\d)/g, '');
}

const LEFT_SIDES = Object.entries({
  rate: String.raw`[d∂](@)(?:\(t\))?/[d∂]t|d/dt\(?(@)\)?|(@)(?:'|'\(t\)|\(t\)')`,
  step: String.raw`(@)(?:[([]t\+1[)\]]|\[t\]\+1)`,
  start: String.raw`(@)[([]0[)\]]`,
  definition: String.raw`(@)(?:[([]t[)\]])?`,
}).map(([kind, form]) => [kind as Statement['kind'], RegExp(`^(?:${form.replaceAll('@', NAME)})$`, 'u')] as const);

const FLOW = RegExp(`^(?:(${NAME})|[0∅])? ?-> ?(?:(${NAME})|[0∅])? ?:(.*)`, 'u');

/** `(1/N) dN/dt`, the growth per head. */
const PER_HEAD = RegExp(String.raw`^\(?1/(${NAME})\)?\*?\(?d\1/dt\)?$`, 'u');

/** What a left side such as `dN/dt` or `N(0)` is, and of which name. */
export function leftSideOf(text: string): Pick<Statement, 'kind' | 'names'> | undefined {
  // Newton's dot is a prime.
  const bare = text
    .replaceAll(' ', '')
    .normalize('NFD')
    .replace(/\u0307(\d*)/, "$1'")
    .normalize();
  for (const [kind, form] of LEFT_SIDES) {
    const name = form.exec(bare)?.slice(1).find(Boolean);
    if (name) return { kind, names: [name] };
  }
  return undefined;
}

/** @param isInN The steps are counted by `n`, as in `x[n+1]`. */
function statementOf(line: string, at: number, isInN: boolean): Statement | undefined {
  if (line.length > LONGEST_STATEMENT) throw faultIn({ line, at }, 'longStatement', '', { most: LONGEST_STATEMENT });
  const [, code, comment] = /^([^#]*)#*(.*)$/s.exec(line) ?? [];
  const inT = isInN
    ? code.replaceAll('ₙ', 'ₜ').replace(/([([{] ?)n(?=( ?[-−+] ?\d+)? ?[)\]}])|(_)n\b/g, '$1$3t')
    : code;
  const text = plainSigns(inT).replace(/ ?[.,]$/, '');
  const label = comment.trim() || undefined;
  if (!text) return undefined;
  const [, from = '', to = '', rate] = FLOW.exec(text) ?? [];
  if (from !== to) return { kind: 'flow', names: [from, to], formula: rate, label, line, at };
  const [, left = '', formula] = /^(.+?)(?::=|<-|←|=)(.*)$/.exec(text) ?? [];
  const [, own] = PER_HEAD.exec(left.replaceAll(' ', '')) ?? [];
  if (own) return { kind: 'rate', names: [own], formula: `${own}*(${formula.trim()})`, label, line, at };
  const side = leftSideOf(left);
  if (!side) throw faultIn({ line, at }, 'notStatement');
  return { ...side, formula, label, line, at };
}

/** A line or a semicolon ends one. So does a comma between two values, as in `r = 0.5, K = 100`. */
export function statementsIn(text: string): Statement[] {
  const divided = text.replace(/#[^\n;]*|((?:=|<-) *[\d.,%e-]{1,30}),(?= [^\s=]{1,30} *(?:=[^=]|<-))/g, (all, value) =>
    value ? `${value};` : all,
  );
  const lines = [...divided.matchAll(/[^\s;；][^\n\r;；]*/g)];
  const isInN = /([([{]n ?\+ ?1[)\]}]|ₙ₊₁) *(=|<-)/.test(text);
  const all = lines.flatMap(({ 0: line, index }) => statementOf(line.trimEnd(), index, isInN) ?? []);
  return all.map((one) => {
    if (one.kind !== 'definition') return one;
    const name = one.names[0].replace(/^Δ(?=.)/, '');
    // `ΔN = …` and `N[t] = … N[t-1]` are steps if N has a start, and nothing else is said of it.
    const others = all.filter((other) => other !== one && other.names.includes(name));
    if (others.length !== 1 || others[0].kind !== 'start') return one;
    if (name !== one.names[0])
      return { ...one, kind: 'step', names: [name], formula: `${name} + (${one.formula.trim()})` };
    return /[([] ?t ?- ?\d/.test(one.formula) ? { ...one, kind: 'step', looksBack: true } : one;
  });
}
