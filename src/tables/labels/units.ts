import { says, without, wordsOf } from './words.js';

const joinedWordsOf = (text: string): string => wordsOf(text).replace(/(\d) (?=000 )/g, '$1');

/** The base of a rate, as in "per 1,000", "‰" or "pour 100 000". */
export function baseIn(text: string): number | undefined {
  const words = joinedWordsOf(text);
  const isPer = says(text, 'per');
  const power = / (10{3,6}) (?!s )/.exec(words) ?? / (?:per|pour|por|cada|je|p|на|每|x) (100) (?!k )/.exec(words);
  if (power) return Number(power[1]);
  const exponent = /\b10(?:\^-?(\d)|⁻?([²³⁴⁵⁶]))/.exec(text);
  if (exponent) return 10 ** Number((exponent[1] ?? exponent[2]).normalize('NFKC'));
  if (/ (hundred thousand|100 k|cent mille|cien mil|cem mil) |(十|10 )万|(십|10 )만/.test(words)) return 1e5;
  if (isPer && says(text, 'million')) return 1e6;
  if (says(text, 'permille') || (isPer && says(text, 'thousand'))) return 1000;
  return says(text, 'percent') ? 100 : undefined;
}

/** In "5 million people", "Thousand Oaks" and 千葉, the word is part of a number or a name. */
function isNoUnit(text: string): boolean {
  const [, next] = /\b(?:Thousand|Mille|Mil) (\p{Lu}\p{Ll}+)/u.exec(text) ?? [];
  const isName = !!next && !says(next, 'population', 'male', 'female', 'births', 'deaths', 'aged');
  return isName || /(\d|\b(a|one|two)) (mil|thousand)|千[^人\s)）]/i.test(text);
}

/** How many people one unit of a count stands for, if a label says: "in thousands", "'000", "万人". */
export function multipleIn(text: string): number | undefined {
  // "Births per thousand" gives the base of a rate.
  if (says(text, 'per') && says(text, 'rate', 'births', 'deaths', 'fertility', 'mortality')) return undefined;
  if (isNoUnit(text)) return undefined;
  if (/\((persons|people)\)/i.test(text)) return 1;
  // A letter in brackets is a sex, unless a word has given that.
  const letter = says(text, 'male', 'female', 'total') && /\(([km])\)/.exec(text)?.[1];
  if (letter) return letter === 'k' ? 1000 : 1e6;
  if (says(text, 'million')) return 1e6;
  if (says(text, 'lakh')) return 1e5;
  if (text.includes('万人')) return 1e4;
  const isInFigures = /['’(]000|(^|[x×(]|\b(in|en|em) ) ?1[,. ]?000(?![,. ]?\d)/i.test(text.normalize('NFKC'));
  return isInFigures || says(text, 'thousand') ? 1000 : undefined;
}

/** The unit that a footnote gives. "In thousands" is one, and "to the nearest thousand" is not. */
export const multipleInNote = (text: string): number | undefined =>
  text
    .match(/\b(in|en|em|i) \S+/gi)
    ?.map(multipleIn)
    .find(Boolean);

/** A label's words without those of its unit. */
export const withoutUnit = (text: string): string =>
  without(text, 'percent', 'permille', 'thousand', 'lakh', 'million', 'per');
