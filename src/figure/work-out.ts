// A figure from start to end with no DOM, as a server or a test wants it.
import { estimatedFont } from '../charts/estimated-font.js';
import { localeOf } from '../i18n/locale.js';
import { unmarked } from '../i18n/rich-text.js';
import { type Sections, wordsFor } from '../i18n/words.js';
import { InputError } from '../input/errors.js';
import type { Reading } from '../tables/report/reading.js';
import type { TableText } from '../tables/sheets/sheet.js';
import { readAttributes } from './attributes.js';
import { addOnFor, allParameters } from './common-parameters.js';
import type { Countries } from './countries.js';
import { readingOf } from './data/reading.js';
import { NO_TABLES, type Tables } from './data/tables.js';
import type { AnyDefinition } from './definition.js';
import { Figure, type FigureInput, messagesOf } from './figure.js';
import { framing } from './framing/add-on.js';
import { INKS } from './inks.js';
import { type Layers, NO_LAYERS } from './layers.js';
import { posterOf, svgOf } from './poster.js';
import { type Problem, describe } from './problem.js';
import { resultsIn } from './results.js';
import { scenarios } from './scenarios/add-on.js';
import { notesOf, warningsOf } from './sharing/notes.js';
import { USUAL_WIDTH, drawView, fontSizeFor, offeredViews, sentenceOf } from './views.js';

/** What an author would write in a page. */
export interface Written extends Pick<FigureInput, 'fault' | 'withhold'> {
  /** By their names in HTML, such as `female-share`. */
  attributes?: Readonly<Record<string, string>>;
  /** The tables' texts. Nothing is fetched: whoever reads a `src` gives its text here, or the fault in reading it. */
  tables?: readonly TableText[] | InputError;
  unread?: Tables['unread'];
  /** The countries that it names. */
  countries?: Countries;
  /** What the other figures of its group give. */
  group?: Layers['group'];
  /** A language tag. It says how numbers are read and written. */
  language?: string;
  /** The messages in that language. What they lack stays in English. */
  translation?: Partial<Sections>;
}

/** All that a figure says and shows. Its texts are plain. */
interface WorkedOut {
  results: Record<string, unknown>;
  sentence: string;
  /** How to read the view, then caveats and credits. */
  notes: string[];
  warnings: string[];
  /** The view that is drawn, and all that are offered. */
  view: string;
  views: string[];
  svg: string;
}

export type Outcome = { reading: Reading | null } & ({ error: Problem } | ({ error: null } & WorkedOut));

export function figureFrom(definition: AnyDefinition, written: Written = {}): Figure {
  const { attributes = {}, tables = [], unread, countries, group, language = 'en', translation } = written;
  const { texts, rejoined, others } = readAttributes(Object.entries(attributes), allParameters(definition));
  const addOn = addOnFor((name) => texts.get(name), scenarios, framing);
  return new Figure(definition, {
    layers: { ...NO_LAYERS, attributes: texts, group },
    tables:
      (tables instanceof InputError || tables.length) && definition.tables
        ? { content: tables, from: 'author', unread }
        : { ...NO_TABLES, unread },
    words: wordsFor(localeOf(language), messagesOf(definition, addOn), translation && [translation]),
    countries,
    rejoined,
    others,
    fault: written.fault,
    withhold: written.withhold,
    addOn,
  });
}

/** @param width Of the chart, in pixels. */
export function outcomeOf(figure: Figure, width = USUAL_WIDTH, caption = figure.values.caption ?? ''): Outcome {
  const { value: results = {}, error: fault } = resultsIn(figure);
  const tried = fault ? figure.failedWith(fault) : figure;
  const { value: shown, error } = tried.attempt((scene): WorkedOut => {
    const { theme } = figure.values;
    const drawn = drawView(figure, scene, { width, font: estimatedFont(fontSizeFor(width)) });
    return {
      results,
      sentence: unmarked(sentenceOf(figure, scene)),
      notes: notesOf(figure, scene, drawn.view).map(unmarked),
      warnings: warningsOf(figure, scene).map(unmarked),
      view: drawn.view,
      views: offeredViews(figure, scene),
      svg: svgOf(posterOf(figure, scene, drawn, { caption, inks: theme === 'dark' ? INKS.dark : INKS.light })),
    };
  });
  const reading = readingOf(error ? figure.failedWith(error) : figure);
  return shown ? { ...shown, reading, error: null } : { reading, error: describe(error as InputError, figure.words) };
}

/** @tested */
export const workOut = (definition: AnyDefinition, written: Written = {}, width?: number): Outcome =>
  outcomeOf(figureFrom(definition, written), width);
