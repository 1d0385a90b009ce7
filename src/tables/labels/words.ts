import { folded } from '../../input/text.js';
import { memoEach } from '../../runtime/memo.js';
import type { Steps } from '../../runtime/steps.js';
import { type Concept, LEXICON } from './lexicon.js';

/** Scripts in which a word may be part of a longer run of letters. One Hangul syllable is too common for that. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|\p{sc=Hangul}{2}|[률율]/u;

const LONGEST_LABEL = 300;

/** "PopMale_2010" as "Pop Male_2010". */
export const uncamelled = (text: string): string =>
  text.slice(0, LONGEST_LABEL).replace(/(\p{Ll}{2}(?=\p{Lu})|x(?=[FM]\b))/gu, '$1 ');

/** A label's words, numbers and signs, folded, with a space at each end and between them. */
export const wordsOf = memoEach((text: string) => {
  // Japanese and Chinese tables space out a short heading: 人 口.
  const joined = uncamelled(text).replace(/(\p{sc=Han})\s+(?=\p{sc=Han}(?!\p{sc=Han}))/gu, (all, first: string) =>
    /[男女]/.test(first) ? all : first,
  );
  const found = folded(joined).match(/\p{L}+|\d+|[%‰+<>≥≤]/gu) ?? [];
  // Arabic joins its article to the word.
  return ` ${found.map((word) => word.replace(/^ال(?=..)/, '')).join(' ')} `;
});

function patternOf(entry: string): string {
  const stem = wordsOf(entry).trim().replace('+', '\\+');
  if (UNSPACED.test(stem)) return stem;
  return ` ${entry.startsWith('*') ? '\\S*' : ''}${stem}${entry.endsWith('*') ? '\\S*' : ''}(?= )`;
}

const patternFor = memoEach((concept: Concept): RegExp => {
  const entries = Object.values(LEXICON).flatMap((language) => language[concept]?.split(',') ?? []);
  const longestFirst = entries.sort((a, b) => b.length - a.length);
  return new RegExp(longestFirst.map(patternOf).join('|'), 'g');
});

/** Compiles the patterns one by one, which would otherwise happen all at once in the first table. */
export function* warmUp(): Steps {
  for (const concept of Object.keys(LEXICON.en) as Concept[]) {
    for (const text of [' a ', ' b ', ' я ']) text.search(patternFor(concept));
    yield;
  }
}

const plainWordsOf = memoEach((text: string) => wordsOf(text).replace(patternFor('name'), ' '));

/** Whether a label has a word for any of these concepts. */
export const says = (text: string, ...concepts: Concept[]): boolean =>
  concepts.some((concept) => plainWordsOf(text).search(patternFor(concept)) >= 0);

/** A label's words, but for those of these concepts. */
export const without = (text: string, ...concepts: Concept[]): string =>
  concepts
    .reduce((words, concept) => words.replace(patternFor(concept), ' '), wordsOf(text))
    .replace(/ +/g, ' ')
    .trim();

/** Whether a label names the first concept, and has no words but for these concepts. */
export const saysOnly = (text: string, ...concepts: Concept[]): boolean =>
  says(text, concepts[0]) && !/\p{L}/u.test(without(text, ...concepts));

/** Whether a label stands for all its neighbours together. `T` and `_T` are SDMX's codes for that. */
export const isTotal = (text: string): boolean => /^_?T$/i.test(text) || says(text, 'total', 'both');
