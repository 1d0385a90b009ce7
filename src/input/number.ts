import { InputError } from './errors.js';
import { plain, unquoted } from './text.js';

/** The mark that groups thousands, if "1,000" or "1.000" could be read either way. Anything else means that neither does. */
export type Thousands = string;

const MISSING = /^(|n\/?a|nan|nd|null|none|\.+|…|:|-+|\?|#.*)$/i;
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([1-9]\d{0,2}(?:([.,'’\p{Zs}_])(?:\d\d\2)*\d{3})(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/u;
const PARTS = /^([+-]?) ?([\d.,'’\s_]*[\d.,])\s*(?:(?:[ed]|[×x*·] ?10\^)\(?([+-]?\d+)\)?\s*)?([%‰]?)$/i;

export const isMissing = (text: string): boolean => MISSING.test(plain(text));

/** Whether a number's mark could be decimal, or could group thousands. */
export const isEitherWay = (text: string): boolean => EITHER_WAY.test(text.replace(/^-/, ''));

/** Digits with one decimal point, or undefined. */
function digitsOf(text: string, thousands: Thousands): string | undefined {
  if (EITHER_WAY.test(text) && text.at(-4) === thousands) return text.replace(thousands, '');
  if (/^(\d+[.,]?\d*|[.,]\d+)$/.test(text)) return text.replace(',', '.');
  const [, whole, , fraction = ''] = GROUPED.exec(text) ?? [];
  return whole && `${whole.replace(/\D/g, '')}.${fraction}`;
}

function decimal(text: string, thousands: Thousands): number {
  const [, sign, body, exponent, unit] = PARTS.exec(text.trim()) ?? [];
  // Nobody groups the thousands before an exponent.
  const digits = body && digitsOf(body, exponent ? '' : thousands);
  // Shifting the exponent, rather than dividing, makes 3.5% exactly the same number as 0.035.
  return digits ? Number(`${sign}${digits}e${Number(exponent ?? 0) - (unit === '%' ? 2 : unit ? 3 : 0)}`) : NaN;
}

/** A sign of multiplication, unless it is that of a power of ten. A raised dot may be a decimal point, and is not one. */
const TIMES = /[*×](?! ?10 ?[\^⁻⁰¹²³⁴-⁹])/;

function productOf(factors: string[], thousands: Thousands): number {
  const product = factors.reduce((value, factor) => value * parseNumber(factor.trim(), thousands), 1);
  return Number.isFinite(product) ? product + 0 : NaN;
}

/** The number that a text stands for, or NaN. */
export function parseNumber(text: string, thousands: Thousands = ''): number {
  if (/^(0|0\.\d+|[1-9]\d{0,14}|\d{1,15}\.(\d\d?|\d{4,}))$/.test(text)) return Number(text);
  if (thousands !== '.' && /^\d{1,12}\.\d{3}$/.test(text)) return Number(text);
  if (/^(0,\d+|\d[.,]\d+e[+-]?\d\d?)$/i.test(text)) return Number(text.replace(',', '.'));
  if (text.length > 100 || !/\p{N}/u.test(text) || /^[a-z]/i.test(text)) return NaN;
  const factors = text.split(TIMES);
  if (factors.length > 1) return productOf(factors, thousands);
  const [above, below, ...more] = plain(unquoted(text))
    .replace(/^-?[¼-¾⅐-⅞]$|[⁻⁰¹²³⁴-⁹]+$/, (raised) => (/[¼-¾⅐-⅞]/.test(raised) ? '' : '^') + raised.normalize('NFKD'))
    .replace('−', '-')
    .replace(/^10\^/, '1×10^')
    .split(/[/⁄]/);
  const value = decimal(above, thousands) / (below === undefined ? 1 : decimal(below, thousands));
  // "1/2%" could be half a per cent, or one divided by 2%.
  return more.length || /[%‰]/.test(below ?? '') || !Number.isFinite(value) ? NaN : value + 0;
}

export const isNumber = (text: string): boolean => !Number.isNaN(parseNumber(text));

export function readNumber(text: string, thousands: Thousands): number {
  const value = parseNumber(text, thousands);
  if (Number.isNaN(value)) throw new InputError(isMissing(text) ? 'missingValue' : 'notNumber', { text });
  return value;
}

/** The marks that would group thousands, to go by those of some numbers that can be read only one way. */
export function groupingMarksIn(texts: readonly string[]): Thousands[] {
  const found = new Set<string>();
  for (const text of texts) {
    const digits =
      /[.,，．]/.test(text) && !EITHER_WAY.test(text) && isNumber(text) && /[\d.,]+/.exec(plain(text))?.[0];
    if (!digits || EITHER_WAY.test(digits)) continue;
    const [last, before] = (digits.match(/[.,]/g) ?? []).reverse();
    if (last) found.add(last === before ? last : last === '.' ? ',' : '.');
  }
  return [...found];
}

export const soleMark = (marks: readonly Thousands[], fallback: Thousands): Thousands =>
  new Set(marks).size === 1 ? marks[0] : fallback;

/** A number's neighbours outrank the language: beside 0.5, "1.250" has a decimal point and "1,250" has not. */
export const thousandsAmong = (texts: readonly string[], fallback: Thousands): Thousands =>
  soleMark(groupingMarksIn(texts), fallback);

/** Text that reads back as the same number in every language. */
export function writeNumber(value: number): string {
  const text = String(value);
  return isEitherWay(text) ? `${text}0` : text;
}
