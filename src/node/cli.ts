#!/usr/bin/env node
// The command `demography-elements`.
import { readFileSync } from 'node:fs';
import { answers } from './commands/answers.js';
import { type Command, UsageError, say } from './commands/command.js';
import { countries } from './commands/countries.js';
import { render } from './commands/render.js';
import { svg } from './commands/svg.js';

const COMMANDS = new Map<string, Command>(Object.entries({ render, svg, answers, countries }));

const EXIT = { done: 0, failed: 1, misused: 2 };

const HELP = `Usage: demography-elements COMMAND [options]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(11)}${summary}`).join('\n')}

For a command's options: demography-elements COMMAND --help
Exit codes: 0 done; 1 a figure or a file has an error; 2 the command was misused.`;

const isHelp = (word: string): boolean => word === '--help' || word === '-h';

function version(): string {
  return JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')).version;
}

async function main([name, ...given]: string[]): Promise<number> {
  const command = COMMANDS.get(name);
  if (name === '--version' || isHelp(name) || (command && given.some(isHelp))) {
    console.log(name === '--version' ? version() : (command?.help ?? HELP));
    return EXIT.done;
  }
  try {
    if (!command) throw new UsageError(name ? `There is no command "${name}".` : 'Name a command.');
    return (await command.run(given)) ? EXIT.done : EXIT.failed;
  } catch (fault) {
    const { message, code } = fault as NodeJS.ErrnoException;
    say(message);
    if (!(fault instanceof UsageError) && !code?.startsWith('ERR_PARSE_ARGS')) return EXIT.failed;
    say(`See: demography-elements ${command ? `${name} ` : ''}--help`);
    return EXIT.misused;
  }
}

process.exitCode = await main(process.argv.slice(2));
