import type { Font, Frame } from '../../charts/types.js';
import type { Scene } from '../../figure/definition.js';
import type { Figure } from '../../figure/figure.js';
import { type DrawnView, type Room, drawView, shownView } from '../../figure/views.js';
import { memo } from '../../runtime/memo.js';
import type { Viewport } from './viewport.js';

/** Draws an element's view, once for each figure and size. */
export class Drawer {
  last?: DrawnView;
  readonly #viewport: Viewport;
  /** For each view, the domains of its axes as last drawn, so that they hold still while a slider moves. */
  readonly #axes = new Map<string, Frame['memory']>();

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
  }

  /** By default it is as wide as the whole figure. */
  draw(figure: Figure, scene: Scene, { width, height }: Pick<Room, 'width' | 'height'> = this.#viewport): DrawnView {
    return (this.last = this.#draw(figure, scene, width, height, this.#viewport.font));
  }

  /** Lets the axes fit their data afresh. */
  releaseAxes(): void {
    this.#axes.clear();
  }

  readonly #draw = memo(
    (figure: Figure, scene: Scene, width: number, height: number | undefined, font: Font): DrawnView => {
      // Another country is on another scale, and so are more scenarios or fewer.
      const key = `${shownView(figure, scene)} ${figure.texts.get('country')?.text} ${scene.peers?.length}`;
      const memory: Frame['memory'] = this.#axes.get(key) ?? new Map();
      this.#axes.set(key, memory);
      // Whether a preview is ever shown depends on the machine's speed, so it leaves no trace on the axes.
      return drawView(figure, scene, {
        width,
        height,
        font,
        memory: scene === figure.scene ? memory : new Map(memory),
      });
    },
  );
}
