// The filter's helper, in Node. It reads figures' markup, and writes seven fields for each. A NUL ends each text.
// Its arguments: "live" or "picture", the language, the folder that files are read from, and the document's path.
import { argv, stdin, stdout } from 'node:process';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { captionIn, captionOf } from '../../figure/caption.js';
import { countryNamesIn } from '../../figure/countries.js';
import { aboutView } from '../../figure/notes.js';
import { outcomeOf } from '../../figure/work-out.js';
import { LANGUAGES } from '../../generated/language-codes.js';
import { unmarked } from '../../i18n/rich-text.js';
import { looksLikeTable } from '../../input/bare-text.js';
import { textContentOf } from '../../input/markup.js';
import { InputError } from '../../input/errors.js';
import { pathOf } from '../../input/countries/format.js';
import { type PageFigure, figuresOf } from '../../node/page-figures.js';
import { stillOf } from '../../still/still.js';

const [kind, language, root, file] = argv.slice(2);
const countries = fileURLToPath(new URL('kit/countries', import.meta.url));

/** The kit's other files that a figure would fetch, which a page that is to stand alone must hold. */
function filesFor({ figure: { words, values, input } }: PageFigure): string[] {
  const [code] = words.locale.split('-');
  const names = [values.country, values.against].flatMap((text) => countryNamesIn(text as string | undefined));
  const found = names.map((name) => input.countries?.(name));
  return [
    ...found.flatMap((country) => (country && !(country instanceof InputError) ? pathOf(country.key) : [])),
    ...(LANGUAGES.includes(code) ? [`lang/${code}.js`] : []),
  ];
}

/** In a fenced div, a table that is in no code block is taken for the caption. */
const isCaptionATable = ({ found, figure }: PageFigure): boolean =>
  !!found.definition.tables && !figure.input.tables.from && looksLikeTable(textContentOf(captionIn(found.node)));

/** Its error, warnings, files, caption, text alternative and picture. */
function fieldsOf(one: PageFigure): string[] {
  const { found, figure, slips, fault } = one;
  const outcome = fault ? { error: fault } : outcomeOf(figure, undefined, '');
  const files = filesFor(one).join('\n');
  if (outcome.error) return [outcome.error.message, '', files, '', '', ''];
  const caption = captionOf(found.node, figure);
  const picture =
    kind === 'live'
      ? figure.attempt((scene) =>
          stillOf(figure, scene, { caption: captionIn(found.node) ? '' : caption, styles: true }),
        )
      : outcome.svg;
  const alternative = `${unmarked(aboutView(figure, outcome.view))} ${outcome.sentence}`;
  return ['', [...slips, ...outcome.warnings].join('\n'), files, caption, alternative, picture ?? ''];
}

const page = (await text(stdin))
  .split('\0')
  .map((markup) => `<div>${markup}</div><hr>`)
  .join('');
for await (const one of figuresOf(page, { language, root, file, countries }))
  for (const field of [isCaptionATable(one) ? 'yes' : '', ...fieldsOf(one)])
    stdout.write(`${field.replaceAll('\0', '')}\0`);
