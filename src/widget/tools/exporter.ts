import { captionOf } from '../../figure/caption.js';
import type { Scene } from '../../figure/definition.js';
import type { Figure } from '../../figure/figure.js';
import { remarksOf } from '../../figure/notes.js';
import { type Poster, posterOf, svgOf } from '../../figure/poster.js';
import { describe } from '../../figure/problem.js';
import { csvOf } from '../../figure/sharing/csv.js';
import { type Snapshot, encode } from '../../figure/sharing/link-format.js';
import { escaped, markupOf } from '../../figure/sharing/markup.js';
import { snapshotOf } from '../../figure/sharing/snapshot.js';
import { kitFolder, scriptAddress } from '../../page/kit-address.js';
import type { FigureParts } from '../figure-parts.js';
import { inksOf } from './inks.js';
import type { Permalink } from './permalink.js';
import { pngOf } from './png.js';

/** The forms in which a figure can leave its page. */
export class Exporter {
  readonly #parts: FigureParts;
  readonly #permalink: Permalink;

  constructor(parts: FigureParts, permalink: Permalink) {
    this.#parts = parts;
    this.#permalink = permalink;
  }

  csv(): string {
    const { figure, scene } = this.#solved();
    return csvOf(this.#parts.drawer.draw(figure, scene).chart.table, remarksOf(figure, 'standIn'));
  }

  svg(): string {
    return svgOf(this.#poster());
  }

  async png(): Promise<Blob> {
    return pngOf(this.#poster());
  }

  markup(): string {
    return markupOf(this.#snapshot());
  }

  embedCode(): string {
    return `<script src="${escaped(scriptAddress ?? 'demography-elements.js')}"></script>\n${this.markup()}`;
  }

  /** This page if it keeps permalinks; otherwise the page that shows the figure alone. */
  link(): string {
    return this.#permalink.address ?? `${kitFolder}embed.html#${encode(this.#snapshot())}`;
  }

  #snapshot(): Snapshot {
    const { figureNow, host, tables } = this.#parts.live;
    return snapshotOf(figureNow, captionOf(host, figureNow), tables?.snapshot());
  }

  /** Throws while loading or invalid. */
  #solved(): { figure: Figure; scene: Scene } {
    const figure = this.#parts.live.figureNow;
    const { scene, error, words } = figure;
    if (!scene) throw new Error(error ? describe(error, words).message : words.t('loading'));
    return { figure, scene };
  }

  #poster(): Poster {
    const { live, viewport, drawer } = this.#parts;
    const { figure, scene } = this.#solved();
    viewport.catchUp();
    const caption = captionOf(live.host, figure);
    return posterOf(figure, scene, drawer.draw(figure, scene), { caption, inks: inksOf(live.host) });
  }
}
