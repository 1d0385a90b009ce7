// The column that says when each count was made.
import { timeUnitIn } from '../labels/ages.js';
import { says, saysOnly } from '../labels/words.js';
import { isYear, yearOf } from '../labels/years.js';
import { type Thousands, parseNumber } from '../number.js';
import { holdsNumber, unflagged } from '../observations/cells.js';

const hasEra = (text: string): boolean =>
  /\d/.test(text) && (saysOnly(text, 'backwards', 'year', 'aged') || saysOnly(text, 'era'));

const runsBackwards = (text: string): boolean => says(text, 'backwards') && !says(text, 'era');

export const isTime = (text = ''): boolean => holdsNumber(text) || isYear(text) || hasEra(text);

/** Whether a time is a day, a month or a period, of which only the year is read. */
export const isDate = (text: string): boolean => /^\d{6,}$|\//.test(text) || !(holdsNumber(text) || hasEra(text));

/** Years before our era are negative, and so are those under a heading such as "Years ago". */
export function timeIn(text: string, heading: string, thousands: Thousands): number | undefined {
  if (isDate(text)) return yearOf(text);
  const size = hasEra(text)
    ? Number(/\d+/.exec(text.replace(/[,. ](?=\d{3})/, '')))
    : parseNumber(unflagged(text), thousands);
  return runsBackwards(text) || runsBackwards(heading) ? -Math.abs(size) : size;
}

/** Whether a heading is that of times which are not years. */
export const isOtherTime = (heading: string): boolean =>
  !!timeUnitIn(heading) || says(heading, 'otherTime') || /\([hd]\)/i.test(heading);

/** Whether times are years by their looks, or have a heading that names no other unit. */
export const areYears = (heading: string, times: string[]): boolean =>
  !isOtherTime(heading) &&
  (/^(t|#\d+)$/i.test(heading) || saysOnly(heading, 'year') || times.some((time) => isYear(time) || hasEra(time)));

const isInOrder = (years: number[]): boolean =>
  new Set(years.slice(1).map((year, i) => Math.sign(year - years[i]))).size === 1;

/** Whether years have lost their century, as 98, 99, 00, 01 have. */
export const wrapRound = (years: number[]): boolean =>
  years.every((year) => year >= 0 && year < 100) &&
  !isInOrder(years) &&
  isInOrder(years.map((year) => (year < 50 ? year + 100 : year)));
