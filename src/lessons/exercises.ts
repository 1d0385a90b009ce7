// What a task, a question or a step comes to on a figure. A page, the builder, a book and the teacher's key all ask here.
import type { NamedValue } from '../figure/named-value.js';
import type { Words } from '../i18n/words.js';
import { suggestion } from '../input/edit-distance.js';
import { readPairs } from '../input/pairs.js';
import { type Goal, type Said, goalIn, judge, numberIn } from './goal.js';
import type { Change, LessonFigure, Quantity, Refused } from './lesson-figure.js';
import { type Wanted, slackFor } from './marking.js';

type Text = string | null;

export interface Task extends Goal {
  name?: Text;
  only?: Text;
  also?: Text;
}

export interface Question {
  name?: Text;
  within?: Text | number;
  set?: Text;
}

/** Why an exercise cannot be checked. */
export interface Faulty {
  fault: Said;
}

/** How a task stands. It is done when its goal is met, and nothing is `unmet` or `forbidden`. */
export interface Standing {
  value: NamedValue;
  isMet: boolean;
  /** A sentence for each range of `also` that does not hold. */
  unmet: string[];
  forbidden: Change[];
}

export const isFaulty = (outcome: unknown): outcome is Faulty => !!(outcome as Partial<Faulty> | undefined)?.fault;

export const isDone = ({ isMet, unmet, forbidden }: Standing): boolean => isMet && !unmet.length && !forbidden.length;

const because = ({ reason }: Refused): Faulty => ({ fault: { key: 'unchecked', details: { text: reason } } });

const noValue = (text: string, names: string[]): Faulty => ({
  fault: { key: 'noValue', details: { text, guess: suggestion(text, names) } },
});

/** The ranges of `also`, by name. A pair with no colon has no name. */
export const rangesIn = (also?: Text): [name: string, goal: Goal][] =>
  readPairs(also ?? '').map(([name, range]) => [name, goalIn(range)]);

function wantedText({ min, max, equals }: Goal, value: NamedValue, { t }: Words): string {
  if (equals) return (value as Quantity).choices?.find(([word]) => word === equals)?.[1] ?? String(equals);
  return t(min && max ? 'between' : min ? 'atLeast' : 'atMost', { least: min ?? '', most: max ?? '' });
}

/**
 * Undefined while the figure has no values.
 * @param valueOf Gives a value as the reader may see it.
 */
export function standingOf(
  task: Task,
  valueOf: (name: string) => NamedValue | string[] | null | undefined,
  figure: LessonFigure | undefined,
  words: Words,
): Standing | Faulty | undefined {
  const name = task.name ?? '';
  const verdicts: { value: NamedValue; goal: Goal; isMet: boolean }[] = [];
  for (const [i, [wanted, goal]] of [[name, task] as const, ...rangesIn(task.also)].entries()) {
    if (i && !wanted) return because({ reason: words.t('because.notRange', { text: goal.equals ?? task.also ?? '' }) });
    const value = valueOf(wanted);
    if (!value) return undefined;
    if (Array.isArray(value)) return noValue(wanted, value);
    const isMet = judge(value, goal, words.thousands);
    if (typeof isMet === 'object') return { fault: isMet };
    verdicts.push({ value, goal, isMet });
  }
  const forbidden = task.only?.trim() ? figure?.changesBeyond(task.only, name) : [];
  if (!forbidden) return undefined;
  if ('reason' in forbidden) return because(forbidden);

  const [main, ...others] = verdicts;
  const unmet = others.flatMap(({ value, goal, isMet }) => {
    const isList = Array.isArray(value.value) && !value.isPath;
    const [wanted, now] = [wantedText(goal, value, words), isList ? words.number(numberIn(value)) : value.text];
    return isMet ? [] : words.t('also', { name: value.label, wanted, value: now });
  });
  return { ...main, unmet, forbidden };
}

/** A question's answer. It has `wanted` unless it is a word. */
export interface Answer extends Quantity {
  wanted?: Wanted;
}

/** The answer on one figure, with no regard to `set`. Undefined while the figure has no values. */
export function answerOn(figure: LessonFigure, question: Question, thousands: string): Answer | Faulty | undefined {
  const quantity = figure.value(question.name ?? '');
  if (!quantity || Array.isArray(quantity)) return quantity && noValue(question.name ?? '', quantity);
  if (quantity.choices && typeof quantity.value === 'string') return quantity;
  const { unit, label } = quantity;
  const value = numberIn(quantity) ?? NaN;
  if (!Number.isFinite(value)) return { fault: { key: 'noAnswer', details: { name: label } } };
  const within = String(question.within ?? '');
  const slack = slackFor(value, unit, within, thousands);
  if (Number.isNaN(slack)) return { fault: { key: 'notBound', details: { text: within } } };
  return { ...quantity, wanted: { value, unit, slack } };
}

/** The answer for the author's values and the question's own `set`, whatever the reader has since moved. */
export function answerTo(
  question: Question,
  { authors }: LessonFigure,
  thousands: string,
): Answer | Faulty | undefined {
  const figure = question.set?.trim() ? authors?.with(question.set) : authors;
  if (!figure || 'reason' in figure) return figure && because(figure);
  const reason = !authors?.fault && figure.fault;
  return reason ? because({ reason }) : answerOn(figure, question, thousands);
}

/** Why a step cannot be taken, as far as that is known before it is tried. */
export function faultOfStep(settings: Text | undefined, figure: LessonFigure, { t }: Words): string | undefined {
  const asked = settings?.trim() ? figure.changesIn(settings) : { reason: t('because.noSettings') };
  return 'reason' in asked ? asked.reason : undefined;
}

/** A fault in words, with a guess at the name that was meant. */
export const faultText = ({ fault: { key, details } }: Faulty, { t }: Words): string =>
  t(key, details) + (details?.guess ?? '');
