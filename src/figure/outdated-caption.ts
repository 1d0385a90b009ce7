import { folded } from '../input/text.js';
import { type Markup, captionIn, textContentOf } from '../tables/sources/markup.js';
import { countryNamesIn } from './countries.js';
import type { Figure } from './figure.js';

/** The places and years that the author chose, and in whose place the reader has put others. */
function namesReplaced({ input: { layers, countries }, parameters, texts, timeName, words }: Figure): string[] {
  const authorsText = (name: string): string | undefined =>
    layers.scripted.get(name) ?? layers.group?.attributes.get(name) ?? layers.attributes.get(name);
  // A moment of a timeline is drawn on the chart, and a caption may well be of the whole course.
  return ['country', 'against', 'where', 'year'].flatMap((name) => {
    if (texts.get(name)?.origin !== 'reader' || name === timeName) return [];
    const authors = authorsText(name) ?? (name === 'year' ? authorsText('where') : undefined);
    const [before, now] = [authors, texts.get(name)?.text].map((text) => {
      const country = text && parameters[name].editor === 'country' ? countries?.(text) : undefined;
      return country && 'nameIn' in country ? [country.nameIn(words.language)] : countryNamesIn(text);
    });
    return before.filter((one) => !now.includes(one));
  });
}

/** Whether the caption is of other data than those shown: the reader has opened a file, or left a place that it names. */
export function isCaptionOutdated(host: Markup, figure: Figure): boolean {
  const isNamed = (name: string): boolean =>
    folded(textContentOf(captionIn(host)) || (figure.values.caption ?? '')).includes(folded(name));
  return figure.input.tables.from === 'reader' || namesReplaced(figure).some(isNamed);
}
