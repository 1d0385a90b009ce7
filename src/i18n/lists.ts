import { memoEach } from '../runtime/memo.js';
import type { Words } from './words.js';

const listFormat = memoEach((language: string) => new Intl.ListFormat([language, 'en']));

/** "A, B and C". */
export const listOf = (texts: readonly string[], { language }: Words): string => listFormat(language).format(texts);
