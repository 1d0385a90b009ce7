// The figure and its iframe. A host that listens gives it the height that it asks for; in any other it makes do.
import { FITTED } from '../../figure/fitted.js';
import { FigureElement } from '../../widget/figure-element.js';

/** In a lower frame the chart would be too small, so the figure scrolls instead. */
const LEAST_HEIGHT = 320;

/** Keeps the parent told of the height. Gives a function that fits a new figure to the frame. */
export function fitToFrame(main: HTMLElement): () => Promise<void> {
  const root = document.documentElement;
  const wanted = (): number => Math.ceil(root.getBoundingClientRect().height);

  let lastHeight = innerHeight;
  const asked = new Set<number>();
  /** The parent has once given the height that was asked for, and so will again. */
  let isHeeded = false;

  function ask(): void {
    if (root.classList.contains('fitted')) return;
    const height = wanted();
    asked.add(height);
    // The height tells the parent nothing that it does not know of its own frame, so any origin may hear it.
    parent.postMessage({ type: 'demography-elements:height', height }, '*');
  }

  async function lay(figure: Element & Partial<FigureElement>, isFitted: boolean): Promise<void> {
    root.classList.toggle('fitted', isFitted);
    figure.toggleAttribute(FITTED, isFitted);
    figure.requestUpdate?.();
    await figure.updateComplete;
  }

  async function fit(): Promise<void> {
    const figure = main.firstElementChild;
    if (parent === window || !figure) return;
    await lay(figure, false);
    if (!figure.isConnected) return;
    ask();
    const isSlide = figure.matches('[layout=slide i]');
    if (figure.shadowRoot && !isHeeded && innerHeight >= LEAST_HEIGHT && (isSlide || wanted() > innerHeight))
      await lay(figure, true);
  }

  new ResizeObserver(ask).observe(root);
  addEventListener('resize', () => {
    isHeeded ||= innerHeight !== lastHeight && asked.has(innerHeight);
    lastHeight = innerHeight;
    void fit();
  });
  return fit;
}
