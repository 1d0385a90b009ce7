// Between a place on an axis and the text for it. An author writes what the axis shows: 50 or 50% for a half, 8K for 8,000.
import { tickStep } from 'd3-array';
import type { Axis } from '../../charts/axes.js';
import type { Unit } from '../../i18n/numbers.js';
import { unmarked } from '../../i18n/rich-text.js';
import { InputError } from '../../input/errors.js';
import { type Thousands, parseNumber, readNumber, thousandsAmong, writeNumber } from '../../input/number.js';
import { spelling } from '../../input/text.js';

/**
 * For axes whose numbers are per cent or per thousand: how many times the value they show, and up to what size a bare
 * number is the value itself, as it is in every other attribute.
 */
const SCALED: Partial<Record<Unit, { times: number; sign: string; fractionsUpTo: number }>> = {
  share: { times: 100, sign: '%', fractionsUpTo: 1 },
  rate: { times: 100, sign: '%', fractionsUpTo: 0.1 },
  perThousand: { times: 1000, sign: '‰', fractionsUpTo: 0.1 },
};

const MULTIPLES: Record<string, number> = { k: 1e3, m: 1e6, b: 1e9 };

/** 1914–1918. On an axis of classes, that is the name of one. */
const DASHED_STRETCH = /^(.*[\d%‰kmb]) *[-–—] *(\d.*)$/i;

const hasSign = (text: string): boolean => /[%‰％]/.test(text);

function numberIn(text: string, thousands: Thousands): number {
  const [, digits, letter] = /^(.*\d) ?([kmb])$/i.exec(text) ?? [];
  return letter ? readNumber(digits, thousands) * MULTIPLES[letter.toLowerCase()] : readNumber(text, thousands);
}

/** A class by its name; or by the age that it starts at; or, among names in words, by its place from 1. */
function placeAmong(names: readonly string[], text: string): number {
  const plain = names.map(unmarked);
  const found = [
    plain.findIndex((name) => spelling(name) === spelling(text)),
    plain.findIndex(
      (name) => parseFloat(name) === parseNumber(text) || spelling(name.replace(/^\d+ /, '')) === spelling(text),
    ),
    /\d/.test(plain.join('')) || !plain[parseNumber(text) - 1] ? -1 : parseNumber(text) - 1,
  ].find((index) => index >= 0);
  if (found === undefined) throw new InputError('notChoice', { text, choices: plain.slice(0, 12).join(', ') });
  return found;
}

/** One place, or the two ends of a stretch. On a log scale, a value of 0 or less lies infinitely far down. */
export function placesOn(
  { names, unit = 'number', log }: Axis,
  given: readonly string[],
  thousands: Thousands,
): number[] {
  if (names) return given.map((text, i) => placeAmong(names, text) + (given.length > 1 ? i - 0.5 : 0));
  const texts = given.length > 1 ? given : (DASHED_STRETCH.exec(given[0])?.slice(1) ?? given);
  const numbers = texts.map((text) => numberIn(text, thousandsAmong(texts, thousands)));
  const { times = 1, fractionsUpTo = 0 } = SCALED[unit] ?? {};
  const areFractions = !texts.some(hasSign) && numbers.every((number) => Math.abs(number) <= fractionsUpTo);
  const values = numbers.map((number, i) => (areFractions || hasSign(texts[i]) ? number : number / times));
  return log ? values.map((value) => Math.log(Math.max(value, 0))) : values;
}

/** The same texts, in the form that reads alike in every language. */
export const neutralPlaces = (texts: readonly string[], thousands: Thousands): string[] =>
  texts.map((text) =>
    text.replace(/^-?[\d.,]*\d/, (digits) => {
      const value = parseNumber(digits, thousandsAmong(texts, thousands));
      return Number.isNaN(value) ? digits : writeNumber(value);
    }),
  );

/** The text for a place that was pointed at, rounded to about a hundredth of the axis's `length`. */
export function textOfPlace({ names, unit = 'number', log, whole }: Axis, place: number, length: number): string {
  if (names) return unmarked(names[Math.min(Math.max(Math.round(place), 0), names.length - 1)]);
  const { times = 1, sign = '' } = SCALED[unit] ?? {};
  const fine = 10 ** Math.floor(Math.log10(tickStep(0, Math.abs(length) * times, 50)));
  const step = whole || (unit === 'year' && Math.abs(length) >= 20) ? Math.max(fine, 1) : fine;
  const value = log
    ? (times * Math.exp(place)).toPrecision(2)
    : (step * Math.round((times * place) / step)).toPrecision(10);
  return writeNumber(Number(value) + 0) + sign;
}
