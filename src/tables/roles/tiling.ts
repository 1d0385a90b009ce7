import { InputError } from '../../input/errors.js';
import { MOST_CLASSES, OLDEST_AGE } from '../../input/limits.js';
import { sum } from '../../numerics/vectors.js';
import { isSpan, looksLikeDate, timeUnitIn } from '../labels/ages.js';
import { meaningOf } from '../labels/meaning.js';
import { isBothSexes } from '../labels/sexes.js';
import { isTotal, says } from '../labels/words.js';
import type { Observation } from '../layout/cells.js';
import { type Group, groupsAmong, hasNumber } from './age-groups.js';
import { finest, withoutRepeats } from './overlapping-ages.js';

/** Why a row is no part of a series. A `stray` is one that nothing explains. */
export type Reason = 'total' | 'subtotal' | 'unknownAge' | 'notByAge' | 'empty' | 'stray';

/** A series' observations, sorted into those that cover each age just once and the rest. */
export interface Tiling {
  groups: Group[];
  asides: (Observation & { reason: Reason })[];
}

/** Equal but for the rounding of `count` parts. */
export const addsUp = (total: number, parts: number, count: number): boolean =>
  Math.abs(total - parts) <= 1e-3 * Math.abs(total) + (Math.abs(total) > 20 * count ? count / 2 : 0);

function reasonFor(observation: Observation, groups: Group[], unknown: number): Reason {
  const { label, age, number, place } = observation;
  if (!hasNumber(observation)) return 'empty';
  if (age && (!age.isLoose || isSpan(age))) return 'subtotal';
  const parts = sum(groups.filter(hasNumber).map((group) => group.number));
  const isSum = addsUp(number, parts, groups.length) || addsUp(number, parts + unknown, groups.length);
  if (says(label, 'unknown')) return 'unknownAge';
  if (meaningOf(label).quantity === 'other' || timeUnitIn(label)) return 'notByAge';
  if (isSum || isTotal(label) || (label.length > 1 && isBothSexes(label)) || says(label, 'fertility')) return 'total';
  // Censuses code an unknown age as 999, or below 0.
  if (/^(99[89]|9999|-\d)$/.test(label)) return 'unknownAge';
  if (/^\d{3,4}$/.test(label)) throw new InputError('tooBig', { text: label, most: OLDEST_AGE }, place);
  if (looksLikeDate(label)) throw new InputError('ageIsDate', { text: label }, place);
  if (!/\p{L}{2}|\p{sc=Han}/u.test(label)) throw new InputError('notAge', { text: label }, place);
  return 'stray';
}

/** Sorts observations by age. Arithmetic, as well as words, tells totals from the groups that they sum. */
export function tile(observations: Observation[]): Tiling {
  if (observations.length > 2 * MOST_CLASSES)
    throw new InputError('tooManyClasses', { count: observations.length, most: MOST_CLASSES });
  const sources = groupsAmong(observations);
  const groups = sources.size ? finest(withoutRepeats([...sources.keys()])) : [];
  if (groups.length > MOST_CLASSES)
    throw new InputError('tooManyClasses', { count: groups.length, most: MOST_CLASSES });
  if (!groups.length) throw new InputError('notAge', { text: observations[0].label }, observations[0].place);
  // The code for all ages may be an age, such as 99.
  const last = groups[groups.length - 1];
  const isCode =
    groups.length > 5 &&
    last.age.from >= 60 &&
    !isSpan(last.age) &&
    last.number > 0 &&
    last.number === sum(groups.slice(0, -1).map(({ number }) => number));
  if (isCode) groups.pop();

  const used = new Set(groups.map((group) => sources.get(group)));
  const rest = observations.filter((one) => !used.has(one));
  const unknown = sum(rest.filter((one) => says(one.label, 'unknown') && hasNumber(one)).map(({ number }) => number));
  const asides = rest.map((one) => ({
    ...one,
    reason: isCode && one === sources.get(last) ? 'total' : reasonFor(one, groups, unknown),
  }));
  return { groups, asides };
}
