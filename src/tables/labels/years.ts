import { plain } from '../../input/text.js';
import { memoEach } from '../../runtime/memo.js';
import { without } from './words.js';

/** A year of the calendar that is not part of a longer number. */
const YEAR = /(?:^|\D)(1[5-9]\d\d|2[0-2]\d\d)(?!\d)/;

/** The year that a label has in it: the first of "2020-2025", and that of "31.12.2014" or "Males_2010". */
export const yearIn = memoEach((text: string): number | undefined => {
  const found = YEAR.exec(plain(text))?.[1];
  return found ? Number(found) : undefined;
});

/** Whether a label is a year, a period or a date, and little else. */
export const isYear = (text: string): boolean =>
  yearIn(text) !== undefined &&
  !/[.,]\d*[1-9]$/.test(text.replace(/\d+\.\d+\.\d+/, '')) &&
  !/\p{L}{10}|\p{L}{4}.* .*\p{L}{4}/u.test(without(text, 'year'));

/** A cell in a column that is known to hold years, which may then be of any size, or run into their month: 202101. */
export function yearOf(text: string): number | undefined {
  const plainYear = /^(-?\d{1,5})([.,]0+|\+|\s*[-–/]\s*\d{2,4})?$/.exec(text)?.[1];
  const year = plainYear ?? /^((?:19|20)\d\d)[01]\d([0-3]\d)?$/.exec(text)?.[1];
  return yearIn(text) ?? (year ? Number(year) : undefined);
}

/** The year or period as it is written in a longer label. */
export const periodIn = (text: string): string => /\d{4}([-–/]\d{2,4}|[.MQ]\d\d?)?/.exec(plain(text))?.[0] ?? '';
