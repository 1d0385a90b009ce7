// The column that says when each count was made.
import { type Thousands, parseNumber } from '../../input/number.js';
import type { Clue } from '../evidence.js';
import { holdsNumber, unflagged } from '../layout/cells.js';
import { timeUnitIn } from './ages.js';
import { roleOf } from './meaning.js';
import { says, saysOnly } from './words.js';
import { isYear, yearIn, yearOf } from './years.js';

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

export const headsTimes = (heading: string): boolean =>
  !holdsNumber(heading) && (roleOf(heading) === 'year' || /^t$/i.test(heading) || isOtherTime(heading));

/** Whether there are several numbers, each above the last. */
export const rise = (cells: string[]): boolean =>
  cells.length > 1 && cells.every((cell, i) => parseNumber(cell) > (i ? parseNumber(cells[i - 1]) : -Infinity));

export const areEven = (cells: string[]): boolean =>
  new Set(cells.slice(1).map((cell, i) => (parseNumber(cell) - parseNumber(cells[i])).toPrecision(6))).size === 1;

/** What some cells show of being times. Counts of some 1,500 to 2,300 look like years too, but do not keep step. */
export function cluesIn(cells: string[]): Clue[] {
  const given = cells.filter((cell) => holdsNumber(cell) || isYear(cell));
  const times = [...new Set(given.map((cell) => String(yearIn(cell) ?? cell)))];
  const areYears = given.length > 0 && given.every(isYear);
  const isInOrder = rise(times) || rise([...times].reverse());
  // Nobody counts once in a hundred years, but a flock may grow by as many each time.
  const keepStep =
    times.length > 2 &&
    isInOrder &&
    areEven(times) &&
    !(areYears && Math.abs(Number(times[1]) - Number(times[0])) > 10);
  const clues = [keepStep && 'steps', isInOrder && 'shape', areYears && 'size'] as const;
  return clues.flatMap((clue) => clue || []);
}
