// A page's figures, each with all that a browser would give it: its language, its tables and its group's values.
import { readAttributes } from '../figure/attributes.js';
import { allParameters } from '../figure/common-parameters.js';
import type { Figure } from '../figure/figure.js';
import type { Layers, Texts } from '../figure/layers.js';
import { tableValuesIn } from '../figure/table-parameters.js';
import { figureFrom } from '../figure/work-out.js';
import { localeOf } from '../i18n/locale.js';
import { thousandsIn } from '../i18n/marks.js';
import { childTables } from '../input/child-tables.js';
import { isShort, siftText } from '../input/choosing/excerpts.js';
import { SHORT_TEXT } from '../input/choosing/sieve.js';
import { type InputError, asInputError } from '../input/errors.js';
import { authorsTables } from '../input/file-tables.js';
import type { TableText } from '../input/sheets/sheet.js';
import { unquoted } from '../input/text.js';
import { memo } from '../numerics/memo.js';
import { finish } from '../numerics/steps.js';
import { Membership } from '../page/group.js';
import { page } from '../page/shared.js';
import { strangersAmong } from '../page/strangers.js';
import { type FoundFigure, figuresIn } from './html.js';
import { type Whereabouts, bytesAt } from './site-files.js';
import '../generated/languages.js';

export interface PageOptions {
  /** The site's folder. A `src` is read from it, and never from outside it. Without it, no file is read. */
  root?: string;
  /** The page's own path, from which a relative `src` starts. By default the page is at the top of `root`. */
  file?: string;
  /** The language of a page, or a part of one, that has no `lang`. By default English. */
  language?: string;
  /** The page is served as XML. By default, that is so if `file` ends in `.xhtml`, or the text starts with `<?xml`. */
  xhtml?: boolean;
}

export interface PageFigure {
  found: FoundFigure;
  figure: Figure;
  /** What a browser would say in its console. */
  slips: string[];
}

const OF_HTML = /^(id|lang|dir|style|title|hidden|slot|part|role|inert|is|translate|nonce|xml:lang|xmlns)$/;

/** A figure with its attributes read, and nothing yet worked out. */
interface Written extends Pick<PageFigure, 'found' | 'slips'> {
  texts: Texts;
  locale: string;
}

function writtenAs(found: FoundFigure, language = 'en'): Written {
  const { definition, attributes } = found;
  const { texts, others } = readAttributes(Object.entries(attributes), allParameters(definition));
  const slips = strangersAmong(others, definition, (name) => OF_HTML.test(name));
  return { found, texts, slips, locale: localeOf((found.language ?? language) || 'en') };
}

/** For each figure, what its group gives it. Every figure has left its group again by the end, so pages never meet. */
function groupLayers(all: Written[]): Layers['group'][] {
  const memberships = all.map(({ found: { definition }, texts, slips, locale }) => {
    const membership = new Membership({
      definition,
      thousands: () => thousandsIn(locale),
      warn: (message) => slips.push(message),
      changed: () => undefined,
      restate: () => undefined,
    });
    membership.moveTo(unquoted(texts.get('group') ?? '') || undefined);
    membership.offerMarkup(texts);
    return membership;
  });
  const layers = memberships.map((membership, i) => membership.layerOver(all[i].texts));
  for (const membership of memberships) membership.moveTo(undefined);
  return layers;
}

/** Figures that follow one another often use the same files, which are then read once. */
function tableReader(where: Whereabouts): (written: Written) => Promise<TableText[] | InputError> {
  const read = memo(
    (wanted: (TableText | string)[], language: string) =>
      authorsTables(wanted, (address) => (allowance) => bytesAt(address, where, allowance), {
        language,
        step: () => undefined,
      }),
    (wanted, language) => [JSON.stringify(wanted), language],
  );
  return async ({ found, texts, locale }) => {
    if (!found.definition.tables) return [];
    const src = unquoted(texts.get('src') ?? '');
    const { where: terms = [], columns = [] } = tableValuesIn((name) => texts.get(name));
    try {
      const tables = await read([...(src ? [src] : []), ...childTables(found.node)], locale);
      return tables.every(({ text }) => text.length <= SHORT_TEXT)
        ? tables
        : tables.map((table) => (isShort(table) ? table : finish(siftText(table, terms, columns))));
    } catch (fault) {
      return asInputError(fault);
    }
  };
}

/** One at a time, so that a page of any length needs little memory. */
export async function* figuresOf(
  text: string,
  { root, file, language, xhtml }: PageOptions,
): AsyncGenerator<PageFigure> {
  const { figures, base } = figuresIn(text, xhtml ?? (/\.xhtml$/i.test(file ?? '') || /^\ufeff?<\?xml/.test(text)));
  const all = figures.map((found) => writtenAs(found, language));
  const groups = groupLayers(all);
  const tablesOf = tableReader({ root, file, base });
  for (const [i, written] of all.entries()) {
    const { found, locale, slips } = written;
    const figure = figureFrom(found.definition, {
      attributes: found.attributes,
      tables: await tablesOf(written),
      group: groups[i],
      language: locale,
      translation: page.languages.get(locale.split('-')[0]),
    });
    yield { found, figure, slips };
  }
}
