// Whether a figure's value is what a task asks for.
import type { NamedValue } from '../figure/named-value.js';
import type { Details } from '../i18n/words.js';
import { parseNumber } from '../input/number.js';
import { spelling, unquoted } from '../input/text.js';
import { sum } from '../numerics/vectors.js';
import type { modelTask } from './messages.js';

/** As the author wrote it. */
export interface Goal {
  min?: string | number | null;
  max?: string | number | null;
  equals?: string | number | null;
}

/** A message for an exercise to show. */
export interface Said {
  key: keyof typeof modelTask;
  details?: Details;
}

/** A slider's 0.3 may be 0.1 + 0.2. */
const ROUNDING = 1e-12;

const ALSO_CALLED: Record<string, string | undefined> = { true: 'yes', false: 'no' };

const textOf = (given: Goal['min']): string => unquoted(String(given ?? '')).trim();

/** A list counts by its total, and a path through time by where it ends. A matrix is no one number. */
export function numberIn({ value, isPath }: NamedValue): number | undefined {
  if (!Array.isArray(value)) return typeof value === 'number' ? value : NaN;
  if (isPath) return value.at(-1)[1];
  return value.every((item) => typeof item === 'number') ? sum(value) : undefined;
}

/** `100..`, `..5%`, `2..3`, or one number or word. */
export function goalIn(range: string): Goal {
  const [min, max, ...more] = range.split(/\.{2,}|…/).map((end) => end.trim());
  return max === undefined || more.length ? { equals: range } : { min, max };
}

/** The least and the greatest number that will do. NaN for an end that is no number. */
export function endsOf({ min, max, equals }: Goal, thousands: string): number[] {
  return (textOf(equals) ? [equals, equals] : [min, max]).map((end, i) => {
    if (typeof end === 'number') return end;
    return textOf(end) ? parseNumber(textOf(end), thousands) : [-Infinity, Infinity][i];
  });
}

function isWord({ value, text, label, canBe }: NamedValue, wanted: string): boolean | Said {
  if (!canBe) return [value, text].some((name) => spelling(String(name)) === spelling(wanted));
  const word = ALSO_CALLED[wanted.toLowerCase()] ?? wanted.toLowerCase();
  return canBe(word) ? value === word : { key: 'neverIs', details: { name: label, text: wanted } };
}

/**
 * Whether a goal is met, or why it cannot be checked.
 * @param thousands The mark between thousands in the task's language.
 */
export function judge(named: NamedValue, goal: Goal, thousands: string): boolean | Said {
  const hasEnds = !!(textOf(goal.min) || textOf(goal.max));
  if (hasEnds === !!textOf(goal.equals)) return { key: 'noGoal' };
  if (named.canBe || typeof named.value === 'string')
    return hasEnds ? { key: 'noGoal' } : isWord(named, textOf(goal.equals));
  const value = numberIn(named);
  if (value === undefined) return { key: 'notBound', details: { text: named.label } };

  const [least, most] = endsOf(goal, thousands);
  if (Number.isNaN(least) || Number.isNaN(most))
    return {
      key: 'notBound',
      details: { text: textOf(goal.equals) || textOf(Number.isNaN(least) ? goal.min : goal.max) },
    };
  if (least > most) return { key: 'crossed' };
  const slack = ROUNDING * Math.max(Math.abs(value), 1);
  return Number.isFinite(value) && value >= least - slack && value <= most + slack;
}
