import { sum } from '../numerics/vectors.js';
import { spansOf } from './text.js';
import type { Font } from './types.js';

/** Widths in ems, rounded from those of Helvetica and Arial. The first pattern to match a character decides. */
const WIDTHS: [RegExp, number][] = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff00-\uff60—…]/u, 1],
  [/[ijl'’|]/, 0.23],
  [/[\sftI.,:;!/]/, 0.28],
  [/[r()₀-₉-]/, 0.35],
  [/[mwMW%жшщфюыЖШЩЮ]/, 0.85],
  [/\p{Lu}/u, 0.7],
  [/[cksvxyz]/, 0.5],
];

const USUAL_WIDTH = 0.56;

const emsIn = (text: string): number =>
  sum([...text].map((letter) => WIDTHS.find(([pattern]) => pattern.test(letter))?.[1] ?? USUAL_WIDTH));

/** A sans-serif font for where there is no browser to measure text. */
export function estimatedFont(size: number): Font {
  return {
    family: 'Helvetica, Arial',
    size,
    measure: (text, at) => sum(spansOf(text, at).map((span) => span.size * emsIn(span.text))),
  };
}
