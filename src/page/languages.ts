import type { Sections } from '../i18n/words.js';
import { page, tellWatchers } from './shared.js';

/**
 * Adds a language, or changes some of its words. Elements that are in it follow at once.
 *
 * @param code A language tag, such as `de` or `pt-BR`.
 * @param messages Message tables by section. Whatever they leave out stays as it was, or in English.
 */
export function registerLanguage(code: string, messages: Partial<Sections>): void {
  store(code.toLowerCase(), page.languages.get(code.toLowerCase()), messages);
}

/** For the languages that we ship. Words that an author has registered stay, whichever came first. */
export function provideLanguage(code: string, messages: Sections): void {
  page.languageRequests.set(code, Promise.resolve());
  provideSections(code, messages);
}

/** The same for some of a language's sections. */
export function provideSections(code: string, messages: Sections): void {
  store(code, messages, page.languages.get(code));
}

function store(code: string, under: Partial<Sections> = {}, over: Partial<Sections> = {}): void {
  const merged = { ...under };
  for (const [section, table] of Object.entries(over)) merged[section] = { ...under[section], ...table };
  page.languages.set(code, merged);
  tellWatchers();
}
