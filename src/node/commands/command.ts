import { LANGUAGES } from '../../generated/language-codes.js';
import { localeOf } from '../../i18n/locale.js';
import type { Report } from '../edits.js';

/** One of the things that `demography-elements` does. */
export interface Command {
  /** One line for the list of commands. */
  summary: string;
  help: string;
  /** Resolves to whether all went well. */
  run(given: string[]): Promise<boolean>;
}

/** A fault in how a command was called. */
export class UsageError extends Error {}

/** An author's text must not be able to steer the terminal. */
export const say = (message: string): void => console.error(message.replace(/\p{Cc}/gu, ' '));

/** In the form that editors turn into links. */
export function sayWhatIsWrong(file: string, { tag, line, error, warnings }: Report): void {
  if (error) say(`${file}:${line}: error: <${tag}> ${error.message}`);
  for (const warning of warnings) say(`${file}:${line}: warning: <${tag}> ${warning}`);
}

/** Refuses a `--lang` that is no language, and warns of one that has no translation. */
export function checkLanguage(given?: string): void {
  if (given === undefined) return;
  const [code] = localeOf(given).split('-');
  const name = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(code);
  const codes = ['en', ...LANGUAGES];
  if (!name || (code === 'en' && !/^eng?([-_]|$)/i.test(given)))
    throw new UsageError(
      `--lang needs the code of a language, and “${given}” is none. There are translations for ${codes.join(', ')}.`,
    );
  if (!codes.includes(code))
    say(`warning: there is no translation into ${name}. Numbers are read as in ${name}, and figures are in English.`);
}
