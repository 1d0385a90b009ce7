// For an element that seldom has a table. Through the loader, it fetches even the code that looks for one only when
// there is something to find: a child, an address, or a reader's file.
import type { ReactiveController } from 'lit';
import { NO_TABLES, type Tables } from '../../figure/data/tables.js';
import { onDemand } from '../../runtime/on-demand.js';
import { isTableAttribute } from '../../tables/sources/attributes.js';
import { addStyles } from '../add-styles.js';
import { AwaitedCode } from '../awaited-code.js';
import type { LiveFigure } from '../live-figure.js';
import { tableTools } from './table-tools.js';

const code = onDemand(tableTools);

export class DeferredTables implements ReactiveController {
  readonly awaited: AwaitedCode<typeof tableTools>;
  readonly #live: LiveFigure;
  readonly #observer = new MutationObserver(() => this.#live.notify());
  #attach?: (tools: typeof tableTools) => void;

  /** @param attach Gives the element its tools, once. */
  constructor(live: LiveFigure, attach: (tools: typeof tableTools) => void) {
    this.#live = live;
    this.#attach = attach;
    this.awaited = new AwaitedCode(code, () => live.notify());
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
      store.textOf('src') || host.getAttributeNames().some(isTableAttribute) || [...host.childNodes].some(isData);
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
