import { codeByAge } from '../figure/data/code-by-age.js';
import { describe } from '../figure/problem.js';
import { common } from '../i18n/messages/common.js';
import { countries } from '../i18n/messages/countries.js';
import { problems } from '../i18n/messages/problems.js';
import { wordsFor } from '../i18n/words.js';
import { InputError } from '../input/errors.js';

/** The builder speaks English, whatever its figure does. */
export const words = wordsFor('en', { common, problems, countries, ...codeByAge.messages });

export const messageOf = (fault: unknown): string =>
  fault instanceof InputError ? describe(fault, words).message : (fault as Error).message;
