// Whether what a reader has typed answers a question, and what slip it may have.
import { thousandsIn } from '../i18n/marks.js';
import { type Unit, formatNumber, isPercent } from '../i18n/numbers.js';
import { parseNumber } from '../input/number.js';
import { plain, spelling, unquoted } from '../input/text.js';
import type { Said } from './goal.js';

/** A number that is asked for. */
export interface Wanted {
  value: number;
  unit?: Unit;
  /** How far off an answer may be. */
  slack: number;
}

/** Without `within`. */
const USUAL_SHARE = 0.01;

/** At 1%, a yearly factor of 1.008 would be answered by 1. */
const MOST_FOR_FACTOR = 0.005;

/** Half of the last place that the figure shows, so that the figure's own number is a right answer. */
function roundingOf(value: number, unit?: Unit): number {
  const shown = parseNumber(formatNumber('en', value, unit), ',') / (unit === 'perThousand' ? 1000 : 1);
  return Math.abs(shown - value) || 0;
}

/**
 * How far from a value an answer may be. NaN if `within` is no amount.
 * @param within A share of the value, as in "2%", or an amount in its own units.
 */
export function slackFor(value: number, unit: Unit | undefined, within = '', thousands = ''): number {
  const text = unquoted(within);
  if (text) {
    const amount = parseNumber(text.replace(/^±/, ''), thousands);
    return amount >= 0 ? amount * (/[%％‰]/.test(text) ? Math.abs(value) : 1) : NaN;
  }
  if (unit === 'year') return 0.5;
  const usual = USUAL_SHARE * Math.abs(value);
  return Math.max(unit === 'factor' && value < 2 ? Math.min(usual, MOST_FOR_FACTOR) : usual, roundingOf(value, unit));
}

export const isNear = (number: number, { value, slack }: Wanted): boolean =>
  Math.abs(number - value) <= slack + 1e-9 * Math.max(Math.abs(value), 1e-3);

/** What a word after a number multiplies it by: a million for "million", and 1 for "years". */
function multipleIn(word: string, language: string): number {
  const long = new Intl.NumberFormat(language, { notation: 'compact', compactDisplay: 'long' });
  const isCalledSo = (power: number): boolean =>
    [1, 1.5, 2, 5].some((count) => {
      const parts = long.formatToParts(count * power);
      const name = spelling(parts.find(({ type }) => type === 'compact')?.value ?? '');
      return (
        name && word.split(/\s+/).some((one) => spelling(one) === name) && parts[0].value === String(Math.floor(count))
      );
    });
  return [1e3, 1e4, 1e6, 1e8, 1e9, 1e12].find(isCalledSo) ?? 1;
}

/** The number that a reader has typed, perhaps with words after it. A rate per 1,000 is typed as the figure shows it. */
function numberTyped(typed: string, unit: Unit | undefined, language: string): number {
  const [, digits = typed, words = ''] = /^(.*?[\d%‰])\s*((?![eE][+-]?\d)\p{L}\D*)$/u.exec(plain(typed)) ?? [];
  const number = parseNumber(digits.trim(), thousandsIn(language)) * multipleIn(words, language);
  return unit === 'perThousand' && !/[%‰]/.test(digits) ? number / 1000 : number;
}

/** True for a right answer; or else what to tell the reader. */
export function mark(typed: string, wanted: Wanted, language: string): true | Said {
  const number = numberTyped(typed, wanted.unit, language);
  if (Number.isNaN(number)) return { key: 'noNumber', details: { text: typed.trim() } };
  if (isNear(number, wanted)) return true;
  // With a wide margin round a value near 0, any number would have the right digits.
  if (wanted.slack >= Math.abs(wanted.value) / 2) return { key: 'wrong' };

  const hasSign = /[%％]/.test(typed);
  if (hasSign !== isPercent(wanted.unit) && isNear(hasSign ? 100 * number : number / 100, wanted))
    return { key: 'slip.percent', details: { text: typed.replace(/[%％]/, '').trim() } };
  for (const factor of [10, 100, 1e3, 1e6, 1e9]) {
    if (isNear(number / factor, wanted)) return { key: 'slip.large', details: { factor } };
    if (isNear(number * factor, wanted)) return { key: 'slip.small', details: { factor } };
  }
  return { key: isNear(-number, wanted) ? 'slip.sign' : 'wrong' };
}
