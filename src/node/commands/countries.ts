import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { download } from '../countries/download.js';
import { USUAL_FOLDER, checkReplaceable, replaceFolder } from '../countries/folder.js';
import type { Gathered } from '../countries/gathering.js';
import { type Finding, filesFor, placesToWrite, readInto } from '../countries/making.js';
import type { Progress } from '../countries/rows.js';
import { ADDRESS, TOGO, UN_FILES, type UnFile } from '../countries/un-files.js';
import { type Command, UsageError, say } from './command.js';

/** On a terminal, one line that counts up; in a log, a line at each quarter. */
function progressOf(doing: string): Progress {
  const { isTTY } = process.stderr;
  const stride = isTTY ? 1 : 25;
  let shown = -1;
  return (share) => {
    const percent = stride * Math.floor((100 * share) / stride);
    if (percent === shown) return;
    shown = percent;
    process.stderr.write(isTTY ? `\r${doing}: ${percent}% ${percent === 100 ? '\n' : ''}` : `${doing}: ${percent}%\n`);
  };
}

const help = `Usage: demography-elements countries [options]

Makes a small file for each country and region from the UN's World Population
Prospects 2024, for figures such as <population-pyramid country="Japan">.
Keep the folder that it makes beside the kit's script, as "countries".

  --from FOLDER       Take the UN's files from here, and download nothing
  --out FOLDER        The folder to make or replace. By default, "countries"
                      in this package's own kit
  --downloads FOLDER  Where downloads are kept. By default, "demography-elements"
                      in your cache folder
  --url ADDRESS       Download from this copy of the UN's folder
  --quiet             Report only warnings and errors

The files, about 420 MB in all, as .csv.gz or .csv:
${UN_FILES.map(({ name }) => `  ${name}`).join('\n')}
The UN has them at ${ADDRESS}`;

const options = {
  from: { type: 'string' },
  out: { type: 'string', default: USUAL_FOLDER },
  downloads: {
    type: 'string',
    default: join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'demography-elements'),
  },
  url: { type: 'string', default: ADDRESS },
  quiet: { type: 'boolean' },
} as const;

function pathIn(folder: string, { name }: UnFile): string {
  const path = ['.csv.gz', '.csv', '.gz'].map((ending) => join(folder, name + ending)).find(existsSync);
  if (!path) throw new UsageError(`There is no ${name}.csv.gz in ${folder}.`);
  return path;
}

async function downloadAll(
  url: string,
  folder: string,
  showing: (doing: string) => Progress | undefined,
): Promise<void> {
  if (!/^https?:\/\//.test(url))
    throw new UsageError('--url needs an address that starts with https://. For a folder, use --from.');
  for (const file of UN_FILES) {
    const name = `${file.name}.csv.gz`;
    const onRetry = (reason: string): void => say(`${name}: ${reason}. Trying again.`);
    await download(url.replace(/\/?$/, '/') + name, join(folder, name), file, {
      onProgress: showing(`Downloading ${name}`),
      onRetry,
    }).catch((fault) => {
      throw new Error(`${fault.message} Run this again to go on; or save the files with a browser, and use --from.`, {
        cause: fault,
      });
    });
  }
}

async function run(args: string[]): Promise<boolean> {
  const { from, out, downloads, url, quiet } = parseArgs({ args, options }).values;
  const showing = (doing: string): Progress | undefined => (quiet ? undefined : progressOf(doing));
  await checkReplaceable(out);
  if (from === undefined) await downloadAll(url, downloads, showing);
  const paths = UN_FILES.map((file) => pathIn(from ?? downloads, file));

  // Left to itself, Node lets garbage take a further 100 MB.
  setFlagsFromString('--heap-growing-percent=30');
  const places = new Map<string, Gathered>();
  for (const [i, file] of UN_FILES.entries()) await readInto(places, paths[i], file, showing(`Reading ${file.name}`));
  const { kept, leftOut } = placesToWrite(places);
  const findings: Finding[] = [];
  await replaceFolder(out, filesFor(kept, findings, showing('Checking and writing')));
  for (const { name, message, isLeftOut } of findings)
    say(`warning: ${name} is ${isLeftOut ? 'left out' : 'kept, with a doubt'}: ${message}.`);
  if (leftOut.length)
    say(
      `warning: left out, since the UN has only some tables for them: ${leftOut.map(({ name }) => name).join('; ')}.`,
    );
  if (kept.some(({ iso2 }) => iso2 === 'TG')) say(`warning: ${TOGO}`);
  const written = kept.length - findings.filter(({ isLeftOut }) => isLeftOut).length;
  if (!quiet) say(`Wrote ${written} countries and regions to ${out}.`);
  return true;
}

export const countries: Command = { summary: 'Make the files of countries from the UN’s data', help, run };
