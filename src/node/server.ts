// demography-elements/server: figures from their markup, in Node, with no browser.
import { captionOf } from '../figure/plain-caption.js';
import { type Outcome, outcomeOf } from '../figure/work-out.js';
import { type RenderOptions, type Report, editsOf, spliced } from './edits.js';
import { type PageOptions, figuresOf } from './page-figures.js';

export type { RenderOptions, Report } from './edits.js';

export interface FigureOptions extends PageOptions {
  /** Of the chart in `svg`, in pixels: from 240 to 4,000, and by default 640. */
  width?: number;
}

/** A figure's `results`, `sentence`, `notes`, `warnings` and `svg`; or its `error`. */
export type WorkedFigure = Outcome & Pick<Report, 'tag' | 'line'>;

/** Every figure of a page, in order. */
export async function readPage(html: string, options: FigureOptions = {}): Promise<WorkedFigure[]> {
  const { width } = options;
  if (width !== undefined && !(width >= 240 && width <= 4000))
    throw new RangeError('The width must be from 240 to 4000.');
  const all: WorkedFigure[] = [];
  for await (const { found, figure, fault: error } of figuresOf(html, options)) {
    const outcome = error ? { error, reading: null } : outcomeOf(figure, width, captionOf(found.node, figure));

    all.push({ tag: found.definition.tag, line: found.line, ...outcome });
  }
  return all;
}

/** The one figure in some markup. Throws if there is none, or there are several. */
export async function readFigure(markup: string, options: FigureOptions = {}): Promise<WorkedFigure> {
  const all = await readPage(markup, options);
  if (all.length !== 1)
    throw new RangeError(
      `The markup should have one figure, such as <growth-vs-b></growth-vs-b>, and has ${all.length}.`,
    );
  return all[0];
}

/** The page with a still picture in each figure that has no error, in place of any that it had. */
export async function render(html: string, options: RenderOptions = {}): Promise<{ html: string; figures: Report[] }> {
  const { edits, figures } = await editsOf(html, options);
  return { html: spliced(edits, (start, end) => html.slice(start, end), String).join(''), figures };
}
