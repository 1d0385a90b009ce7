import type { Font, Frame } from '../../charts/types.js';
import type { Scene } from '../../figure/definition.js';
import type { Figure } from '../../figure/figure.js';
import { type DrawnView, type Room, drawView, shownView } from '../../figure/views.js';
import { memo } from '../../numerics/memo.js';
import type { Viewport } from './viewport.js';

/** Draws an element's view, once for each figure and size. */
export class Drawer {
  readonly #viewport: Viewport;
  /** For each view, the domains of its axes as last drawn, so that they hold still while a slider moves. */
  readonly #axes = new Map<string, Frame['memory']>();

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
  }

  /** By default it is as wide as the whole figure. */
  draw(figure: Figure, scene: Scene, { width, height }: Pick<Room, 'width' | 'height'> = this.#viewport): DrawnView {
    return this.#draw(figure, scene, width, height, this.#viewport.font);
  }

  /** Lets the axes fit their data afresh. */
  releaseAxes(): void {
    this.#axes.clear();
  }

  readonly #draw = memo(
    (figure: Figure, scene: Scene, width: number, height: number | undefined, font: Font): DrawnView => {
      const view = shownView(figure, scene);
      const memory: Frame['memory'] = this.#axes.get(view) ?? new Map();
      this.#axes.set(view, memory);
      return drawView(figure, scene, { width, height, font, memory });
    },
  );
}
