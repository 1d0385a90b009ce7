import { estimatedFont } from '../../../../dist/esm/charts/estimated-font.js';
import { decode, encode } from '../../../../dist/esm/figure/sharing/link-format.js';
import { snapshotOf } from '../../../../dist/esm/figure/sharing/snapshot.js';
import { drawView } from '../../../../dist/esm/figure/views.js';
import { outcomeOf } from '../../../../dist/esm/figure/work-out.js';
import { definitions } from '../../../../dist/esm/generated/definitions.js';
import { unmarked } from '../../../../dist/esm/i18n/rich-text.js';
import { translations } from '../../languages/catalogue.js';
import { figureOf } from '../../promises/figures.js';

export const written = (tag, attributes, more) =>
  figureOf({
    definition: definitions.find((one) => one.tag === tag),
    attributes,
    translation: translations.get(more?.language),
    ...more,
  });

export const growth = (attributes, more) => written('population-growth', attributes, more);

/** The logistic curve, in closed form. */
export const logistic = ({ r, K = 1000, start = 50 }, time) => K / (1 + (K / start - 1) * Math.exp(-r * time));

export const drawn = (figure, width = 640) => drawView(figure, figure.scene, { width, font: estimatedFont(12) });

export const picturesIn = (drawing) => [drawing, ...(drawing.panels ?? [])];

const plain = (text) => unmarked(text).replace(/\s/g, ' ');

export const textsOf = (figure, width) =>
  picturesIn(drawn(figure, width).drawing).flatMap(({ texts }) => texts.map(({ text }) => plain(text)));

export const sentenceOf = (figure) => plain(outcomeOf(figure).sentence);

export const namesOf = (figure) => figure.display.runs(figure.scene).map(({ name }) => plain(name));

/** The figure that its link opens. */
export function reopened(figure) {
  const { content } = figure.input.tables;
  const tables = { data: content.map(({ text }) => text), source: [] };
  const { tag, attributes, data } = decode(encode(snapshotOf(figure, '', tables)));
  const { lang, ...rest } = Object.fromEntries(attributes);
  return written(tag, rest, { tables: data.map((text) => ({ name: 'data', text })), language: lang });
}
