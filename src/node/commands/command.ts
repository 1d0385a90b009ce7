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
