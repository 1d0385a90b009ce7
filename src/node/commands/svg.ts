import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { writeSafely } from '../page-file.js';
import { readFigure } from '../server.js';
import { type Command, UsageError, checkLanguage, sayWhatIsWrong } from './command.js';

const help = `Usage: demography-elements svg MARKUP [options]

Prints one figure as an SVG picture, with its sentence, caption and credits.
For MARKUP, a dash reads it from standard input.

  demography-elements svg '<growth-vs-b b="5%"></growth-vs-b>' --out b.svg

  --out FILE      Write to this file
  --width PIXELS  The width of the chart, from 240 to 4000. By default 640.
                  The picture has a margin of 16 all round
  --root FOLDER   The folder from which data files are read. By default the
                  present one
  --countries FOLDER
                  The files of countries, if they are not in this package's kit
  --lang CODE     The language, if the figure has no lang attribute`;

const options = {
  out: { type: 'string' },
  width: { type: 'string' },
  root: { type: 'string' },
  countries: { type: 'string' },
  lang: { type: 'string' },
} as const;

async function run(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length !== 1) throw new UsageError('Give the markup of one figure, in quotes.');
  if (/\.(png|jpe?g|pdf|webp|gif)$/i.test(values.out ?? ''))
    throw new UsageError('It writes SVG, so --out should end in .svg.');
  checkLanguage(values.lang);
  const markup = positionals[0] === '-' ? await text(process.stdin) : positionals[0];
  const { root = '.', countries, lang: language, width, out } = values;
  const figure = await readFigure(markup, {
    root,
    countries,
    language,
    width: width === undefined ? width : Number(width),
  }).catch((fault) => Promise.reject(fault instanceof RangeError ? new UsageError(fault.message) : fault));
  sayWhatIsWrong('markup', { warnings: [], ...figure });
  if (figure.error) return false;
  if (out === undefined) console.log(figure.svg);
  else await writeSafely(out, `${figure.svg}\n`);
  return true;
}

export const svg: Command = { summary: 'Print one figure as an SVG picture', help, run };
