// For an element that takes equations, and seldom a table. Through the loader, it fetches even the code that looks for
// those only when there is something to find: a child, an address, a reader's file, or a likely text just after it.
import type { ReactiveController } from 'lit';
import { NO_TABLES, type Tables } from '../../figure/data/tables.js';
import { lazy } from '../../runtime/memo.js';
import { onDemand } from '../../runtime/on-demand.js';
import { isTableAttribute } from '../../tables/sources/markup.js';
import { addStyles } from '../add-styles.js';
import type { AwaitedCode } from '../awaited-code.js';
import type { LiveFigure } from '../live-figure.js';
import { equationTools } from './equation-tools.js';
import type { tableTools } from './table-tools.js';

const code = onDemand(equationTools);

/** Whether what follows an element, or the paragraph that it ends, may be equations or a table. */
function isFollowed({ nextSibling, nextElementSibling: next, parentElement: parent }: Element): boolean {
  const texts = [nextSibling?.nodeValue, next?.matches('p,pre,div,table') && next.textContent];
  return /[=>→]|\d\s*\n/.test(texts.join()) || (!next && parent?.localName === 'p' && isFollowed(parent));
}

export class DeferredTables implements ReactiveController {
  readonly awaited: AwaitedCode<typeof tableTools>;
  readonly #live: LiveFigure;
  readonly #observer = new MutationObserver(() => this.#live.notify());
  readonly #isFollowed = lazy(() => isFollowed(this.#live.host));
  #attach?: (tools: typeof tableTools) => void;

  /** @param attach Gives the element its tools, once. */
  constructor(live: LiveFigure, attach: (tools: typeof tableTools) => void) {
    this.#live = live;
    this.#attach = attach;
    this.awaited = live.awaits(code);
    live.host.addController(this);
    if (this.#isAttached) return;
    for (const type of ['dragover', 'drop'] as const) live.host.addEventListener(type, (event) => this.#onDrag(event));
  }

  hostConnected(): void {
    if (this.#attach)
      this.#observer.observe(this.#live.host, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes: true,
      });
  }

  hostUpdated(): void {
    if (code.isHere) addStyles(this.#live.host, code().styles);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  /** What stands for the tables until the tools have come. Nothing, once they have. */
  get standIn(): Tables | undefined {
    if (this.#isAttached) return undefined;
    const { host, store } = this.#live;
    const isData = (child: Node): boolean =>
      child instanceof Element ? !child.slot : !!child.nodeValue?.trim() && child instanceof Text;
    const hasAny =
      store.textOf('src') ||
      host.getAttributeNames().some(isTableAttribute) ||
      [...host.childNodes].some(isData) ||
      (host.isConnected && !store.textOf('equations') && !store.textOf('preset') && this.#isFollowed());
    return hasAny && !this.awaited.code ? this.awaited.standIn : NO_TABLES;
  }

  /** Settles when the element has its tools. */
  async load(): Promise<void> {
    await code.load();
    void this.#isAttached;
  }

  get #isAttached(): boolean {
    const attach = this.#attach;
    if (attach && code.isHere) {
      this.#attach = undefined;
      this.#observer.disconnect();
      attach(code());
    }
    return code.isHere;
  }

  /** The tools come while a file is held over the figure, and then take the drop. One that is too quick for them is made again. */
  #onDrag(event: DragEvent): void {
    if (!this.#attach || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    const dataTransfer = new DataTransfer();
    for (const file of event.dataTransfer.files) dataTransfer.items.add(file);
    const again = (): unknown =>
      event.type === 'drop' && this.#live.host.dispatchEvent(new DragEvent('drop', { dataTransfer }));
    this.load().then(again, () => undefined);
  }
}
