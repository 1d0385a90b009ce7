import { localeOf } from '../i18n/locale.js';
import { type Words, wordsFor } from '../i18n/words.js';
import { modelTask } from '../lessons/messages.js';
import { page } from '../page/shared.js';
import '../generated/languages.js';

/** The words that a task, a question or a step has in a page of some language. */
export function exerciseWords(language: string): Words {
  const locale = localeOf(language);
  const translation = page.languages.get(locale.split('-')[0]);
  return wordsFor(locale, { modelTask }, translation && [translation]);
}
