// Which ages a label stands for, where only the other labels can tell.
import { type AgeGroup, isSpan, looksLikeDate } from '../labels/ages.js';
import { says } from '../labels/words.js';
import type { Observation } from '../layout/cells.js';

export interface Group extends Observation {
  age: AgeGroup & { isLoose?: boolean };
  /** Its label is a date, which a spreadsheet made of the ages. */
  wasDate?: boolean;
}

export const hasNumber = ({ number }: Observation): boolean => !Number.isNaN(number);
export const lastAgeOf = ({ age }: Group): number => age.to ?? age.from;

/** "Over 84" starts at 85 where another group has 84, and "19 and under" has 19 where the next starts at 20. */
function opened(group: Group, all: Group[]): Group {
  const { from, to = 0, beyond, under } = group.age;
  const starts = all.map(({ age }) => age.from);
  if (under)
    return !starts.includes(to + 1) && starts.includes(to + 2)
      ? { ...group, age: { ...group.age, to: to + 1 } }
      : group;
  const isShared = all.some(
    ({ age }) =>
      age.to !== undefined &&
      all.some((other) => other.age.from === age.to && other.age.to !== undefined && other.age !== age),
  );
  const isTaken = beyond && !isShared && all.some((other) => !other.age.open && lastAgeOf(other) === from);
  return isTaken ? { ...group, age: { from: from + 1, open: true } } : group;
}

/** One number among words that we do not know is an age only where the other ages leave room for it. */
function placed(group: Group, all: Group[]): Group | undefined {
  const { from } = group.age;
  // A word in front may be "under", though we know it as another language's "to".
  const isPrefixed =
    /^\p{L}+ \d/u.test(group.label) &&
    all.some(({ age }) => age.from === from && isSpan(age)) &&
    all.every(({ age }) => age.from >= from);
  if (!(group.age.isLoose || isPrefixed) || isSpan(group.age)) return group;
  if (/^\d+\p{sc=Latin}$/u.test(group.label)) return undefined;
  const starts = all.flatMap((other) => (other === group ? [] : other.age.from));
  if (from > 0 && from === Math.min(...starts)) return { ...group, age: { from: 0, to: from - 1, under: true } };
  if (from + 1 === Math.min(...starts) && all.some(({ age }) => isSpan(age)))
    return { ...group, age: { from: 0, to: from, under: true } };
  const fits =
    all.every((other) => other === group || (lastAgeOf(other) <= from && other.age.from < from)) ||
    starts.includes(from - 1) ||
    starts.includes(from + 1);
  return fits && !starts.includes(from) ? group : undefined;
}

/** The age group that a spreadsheet made a date of, if one of the gaps between the other groups is just that. */
function undated(observation: Observation, all: Group[]): Group | undefined {
  const { label } = observation;
  const numbers = (label.match(/\d+/g) ?? []).map((digits) => Number(digits) % 100);
  const isIn = (age: number): boolean => numbers.includes(age);
  const fits = (from: number, to: number): boolean =>
    /\p{L}{3}/u.test(label) ? (isIn(from) && to <= 12) || (isIn(to) && from <= 12) : isIn(from) && isIn(to);
  const spans = [
    [1, 4],
    [5, 9],
    [10, 14],
    [1, 5],
    [5, 10],
    [10, 15],
    [1, 9],
    [5, 14],
    [10, 19],
  ];
  const isFree = (from: number, to: number): boolean =>
    !all.some((group) => group.age.from < to && lastAgeOf(group) > from - Number(group.age.to === undefined));
  const style = all.some(({ age }) => age.to !== undefined && age.to % 5 === 0 && age.from % 5 === 0) ? 0 : 4;
  const [from, to] = spans.find(([a, b]) => b % 5 === style && fits(a, b) && isFree(a, b)) ?? [];
  return from && all.some(({ age }) => isSpan(age)) ? { ...observation, age: { from, to }, wasDate: true } : undefined;
}

/** The observations that are for an age, each as a group. */
export function groupsAmong(observations: Observation[]): Map<Group, Observation> {
  const written = observations.filter((one): one is Group => !!one.age);
  const sources = new Map<Group, Observation>();
  const aged: Group[] = [];
  for (const one of observations) {
    const own = one.age && placed(opened(one as Group, one.age.beyond || one.age.under ? written : []), written);
    const couldBeDate = looksLikeDate(one.label) || /^\d+ \p{L}{3,5}\.?$/u.test(one.label);
    const group =
      own ?? (couldBeDate ? undated(one, [...written.filter(({ age }) => !age.isLoose), ...aged]) : undefined);
    if (group) aged.push(group);
    if (group) sources.set(group, one);
  }
  // "Open-ended age class" starts where the numbers stop.
  const open = observations.find((one) => !one.age && says(one.label, 'over') && hasNumber(one));
  const counted = aged.filter(hasNumber);
  if (open && counted.length && !counted.some(({ age }) => age.open)) {
    const oldest = counted.reduce((one, other) => (lastAgeOf(other) > lastAgeOf(one) ? other : one));
    aged.push({ ...open, age: { from: lastAgeOf(oldest) + 1, open: true } });
    sources.set(aged[aged.length - 1], open);
  }

  return sources;
}
