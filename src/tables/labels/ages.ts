import { OLDEST_AGE } from '../../input/limits.js';
import { folded, plain } from '../../input/text.js';
import { memoEach } from '../../runtime/memo.js';
import { says, without, wordsOf } from './words.js';

/** An age group as it was written: 15 has no `to`, 15-19 has 19. */
export interface AgeGroup {
  from: number;
  to?: number;
  open?: boolean;
  /** Written as "under 20", which does not say where it starts. */
  under?: boolean;
  /** Written as "over 84", which may mean from 84 or from 85. */
  beyond?: boolean;
}

/** An age group within a label, and the label's other words: "pop female" in "Pop_0-4_Female". */
export interface AgeLabel extends AgeGroup {
  rest: string;
}

export const TIME_UNITS = ['hours', 'days', 'weeks', 'months'] as const;

export type TimeUnit = (typeof TIME_UNITS)[number];

const SHORT_UNITS: Record<string, TimeUnit> = { h: 'hours', hr: 'hours', d: 'days', mo: 'months' };

/** The unit of time that a label names, other than years: "Age in days", or "x (h)". */
export const timeUnitIn = (text: string): TimeUnit | undefined =>
  TIME_UNITS.find((unit) => says(text, unit)) ?? SHORT_UNITS[/^\D+[([](h|hr|d|mo)[)\]]$/.exec(text)?.[1] ?? ''];

/** Three numbers, a fraction, a serial number, or a month's name beside a number. */
const DATE =
  /\d+[-/.]\d+[-/.]\d+|^\d+\/\d+$|^\d{5}$|\d月\d|^\d+[-/.] ?\p{L}{3,5}\.?([-/. ]\d+)?$|^\p{L}{3,5}\.?[-/]\d+$/u;

/** Whether a spreadsheet may have made this of an age group, as it makes "Oct-14" of 10-14. */
export const looksLikeDate = (text: string): boolean =>
  text.length < 40 && DATE.test(folded(text)) && !says(text, 'age', 'aged', 'over', 'under');

/** A number that can be an age. The alternatives before it pass over "per 1,000" and "per 100". */
const NUMBER = / (?:10{0,2} 000|per 100)(?= )| (\d{1,3})(?= )/g;

function groupOf(text: string, [first, second, ...more]: number[]): AgeGroup | undefined {
  const isUnder = says(text, 'under');
  // "85-" is the oldest, but "12-" the youngest mothers.
  const isOver = (says(text, 'over') && !/^up to/i.test(text)) || (first >= 40 && /^\d+ ?[-~]( \D*)?$/.test(text));
  if (first === undefined)
    return isUnder && says(text, 'aged') && !says(text, 'total') ? { from: 0, to: 0, under: true } : undefined;
  if (more.length) return undefined;
  if (second >= first) return { from: first, to: second };
  // A smaller number after "85 and over" marks a footnote.
  if (isOver) return { from: first, open: true, beyond: /^(>(?!=)|\p{L}\D*\d+$)/u.test(text) && !/ge|\+/i.test(text) };
  if (second !== undefined) return undefined;
  return isUnder && first ? { from: 0, to: first - 1, under: true } : { from: first };
}

/** The age group that a label has in it, if any. */
export const ageIn = memoEach((label: string): AgeLabel | undefined => {
  const text = plain(label)
    .replace(/^['=]|"/g, '')
    .replace(/^(age)(lt|ge)/i, '$1 $2')
    // The month of a date is no age: 2020년06월.
    .replace(/(\d{4} ?[년年]) ?\d\d? ?[월月]( ?\d\d? ?[일日])?/, '$1');
  if (/^\d{1,3}([.,]\d{1,2}|\.\d+)?$/.test(text)) {
    const from = Number(text.replace(',', '.'));
    return from <= OLDEST_AGE ? { from, rest: '' } : undefined;
  }
  const [, from, to] = /^(\d{1,3}(?:\.\d+)?) ?- ?(\d{1,3}\.\d+)$/.exec(text) ?? [];
  if (to) return { from: Number(from), to: Number(to), rest: '' };
  // R's cut() leaves out the age that it writes first: (4,9] is 5–9.
  const [, after, last] = /^\((-1|\d?[49]), ?(\d{1,3}|Inf)\]$/.exec(text) ?? [];
  if (after) return { from: Number(after) + 1, rest: '', ...(last === 'Inf' ? { open: true } : { to: Number(last) }) };
  // Nordic offices write "-14" for the youngest.
  const [, upTo, unit] = /^[-~] ?([49]|[12]\d)(\D*)$/.exec(text) ?? [];
  if (upTo && !without(unit, 'aged')) return { from: 0, to: Number(upTo), under: true, rest: '' };
  const isOtherNumber =
    /^[-+]?[\d\s.,']*$|^[\d.]+(e[-+]?\d+| ?%)$/i.test(text) && !/^\d+\.$|^\d{4} \d{1,3}$|^\d{1,3} \d{4}$/.test(text);
  if (isOtherNumber || looksLikeDate(text)) return undefined;

  const numbers: number[] = [];
  const others = wordsOf(text).replace(NUMBER, (all, digits?: string) => {
    if (digits) numbers.push(Number(digits));
    return digits ? '' : all;
  });
  const group = groupOf(text, numbers);
  if (!group || Math.max(group.from, group.to ?? 0) > OLDEST_AGE) return undefined;
  return { ...group, rest: without(others, 'over', 'under', 'age', 'aged', ...TIME_UNITS) };
});

/** Whether a label is an age group and nothing else. */
export const isAge = (text: string): boolean => ageIn(text)?.rest === '';

/** Whether a label shows by its form that it is an age group, as a bare number does not. */
export const isSpan = (group?: AgeGroup): boolean => group?.to !== undefined || !!group?.open;

/** Codes such as POP.0004 and POP.1519 pack two ages into four digits. Only the youngest shows that they are not years. */
export function unpacker(labels: readonly string[]): (label: string) => string {
  const isPacked = labels.some((label) => /(^|\D)0(004|509)(\D|$)/.test(label));
  return (label) => (isPacked ? label.replace(/(^|\D)(\d\d)(\d\d)(?!\d)/, '$1$2-$3') : label);
}
