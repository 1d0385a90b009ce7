// Whether a figure's value is what a task asks for.
import type { Details } from '../../i18n/words.js';
import { parseNumber } from '../../input/number.js';
import { spelling, unquoted } from '../../input/text.js';
import type { LiveValue } from '../../page/live-value.js';
import type { modelTask } from './messages.js';

/** As the author wrote it. */
export interface Goal {
  min?: string | number | null;
  max?: string | number | null;
  equals?: string | number | null;
}

/** Why a task cannot be checked. */
export interface Fault {
  key: keyof typeof modelTask;
  details?: Details;
}

/** A slider's 0.3 may be 0.1 + 0.2. */
const ROUNDING = 1e-12;

const ALSO_CALLED: Record<string, string | undefined> = { true: 'yes', false: 'no' };

const textOf = (given: Goal['min']): string => unquoted(String(given ?? '')).trim();

function isWord({ value, text, label, canBe }: LiveValue, wanted: string): boolean | Fault {
  if (!canBe) return [value, text].some((name) => spelling(String(name)) === spelling(wanted));
  const word = ALSO_CALLED[wanted.toLowerCase()] ?? wanted.toLowerCase();
  return canBe(word) ? value === word : { key: 'neverIs', details: { name: label, text: wanted } };
}

/** @param thousands The mark between thousands in the task's language. */
export function judge(live: LiveValue, goal: Goal, thousands: string): boolean | Fault {
  const { value, canBe } = live;
  const hasEnds = !!(textOf(goal.min) || textOf(goal.max));
  if (hasEnds === !!textOf(goal.equals)) return { key: 'noGoal' };
  if (canBe || typeof value === 'string') return hasEnds ? { key: 'noGoal' } : isWord(live, textOf(goal.equals));
  if (Array.isArray(value)) return { key: 'notBound', details: { text: live.label } };

  const ends = hasEnds ? [goal.min, goal.max] : [goal.equals, goal.equals];
  const numbers = ends.map((end, i) => {
    if (typeof end === 'number') return end;
    return textOf(end) ? parseNumber(textOf(end), thousands) : [-Infinity, Infinity][i];
  });
  const unread = numbers.findIndex(Number.isNaN);
  if (unread >= 0) return { key: 'notBound', details: { text: textOf(ends[unread]) } };
  const [least, most] = numbers;
  if (least > most) return { key: 'crossed' };
  if (typeof value !== 'number' || !Number.isFinite(value)) return false;
  const slack = ROUNDING * Math.max(Math.abs(value), 1);
  return value >= least - slack && value <= most + slack;
}
