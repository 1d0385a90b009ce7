import { readFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { type RenderOptions, editsOf } from '../edits.js';
import { edited, pageText, writeSafely } from '../page-file.js';
import { type Command, UsageError, checkLanguage, say, sayWhatIsWrong } from './command.js';
import { type Job, jobsFor } from './pages.js';

const help = `Usage: demography-elements render FILE-OR-FOLDER... [options]

Puts a still picture, the sentence and the caption inside each figure of some
HTML files. Run it again to refresh them. Nothing else in a file is changed,
and a file that has a figure with an error is not written at all.

  --out PATH      Write to this folder, and leave the files as they are.
                  For one file, it may be a name that ends in .html
  --root FOLDER   The site's folder, from which data files are read. By default
                  the folder that is given, or else the present one
  --base-url URL  Where that folder is on the web, as in /course/
  --countries FOLDER
                  The files of countries, if they are not in this package's kit
  --lang CODE     The language of pages that have no lang attribute
  --no-styles     Leave out each picture's <style>, for a site whose content
                  security policy forbids it. Link still.css instead
  --quiet         Report only warnings and errors`;

const options = {
  out: { type: 'string' },
  root: { type: 'string' },
  'base-url': { type: 'string' },
  countries: { type: 'string' },
  lang: { type: 'string' },
  'no-styles': { type: 'boolean' },
  quiet: { type: 'boolean' },
} as const;

const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;

/** Resolves to the number of figures; or to nothing, once it has said what is wrong. */
async function renderFile({ file, root, target }: Job, settings: RenderOptions): Promise<number | undefined> {
  try {
    const bytes = await readFile(file);
    const text = pageText(bytes);
    const { edits, figures } = await editsOf(text, { ...settings, file, root });
    for (const figure of figures) sayWhatIsWrong(file, figure);
    if (figures.some(({ error }) => error)) return undefined;
    const rendered = edits.length ? edited(bytes, text, edits) : bytes;
    if (target !== file || !rendered.equals(bytes)) await writeSafely(target, rendered);
    return figures.length;
  } catch (fault) {
    say(`${file}: error: ${(fault as Error).message}`);
    return undefined;
  }
}

async function run(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (!positionals.length) throw new UsageError('Name the files or folders to render.');
  checkLanguage(values.lang);
  const jobs = await jobsFor(positionals, values);
  let [figures, failures] = [0, 0];
  for (const [i, job] of jobs.entries()) {
    const count = await renderFile(job, {
      baseUrl: values['base-url'],
      countries: values.countries,
      language: values.lang,
      styles: !values['no-styles'],
    });
    if (count === undefined) failures++;
    else figures += count;
    const outcome = count === undefined ? 'not written' : counted(count, 'figure');
    if (!values.quiet && jobs.length > 1) say(`[${i + 1}/${jobs.length}] ${job.file}: ${outcome}`);
  }
  if (!values.quiet) say(`Rendered ${counted(figures, 'figure')} in ${counted(jobs.length - failures, 'file')}.`);
  if (failures) say(`${counted(failures, 'file')} could not be rendered.`);
  return !failures;
}

export const render: Command = { summary: 'Put a still picture inside each figure of some HTML files', help, run };
