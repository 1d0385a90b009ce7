import type { ReactiveController } from 'lit';
import { readersParameters } from '../../figure/common-parameters.js';
import { attributeFor } from '../../figure/parameter.js';
import { decode } from '../../figure/sharing/link-format.js';
import { asInputError } from '../../input/errors.js';
import { warn } from '../../page/console.js';
import { onDemand } from '../../runtime/on-demand.js';
import type { LiveFigure } from '../live-figure.js';
import { PermalinkWriter } from './permalink-writer.js';

const writerCode = onDemand(PermalinkWriter);

/** Keeps the reader's values in the page's query string, and takes them from there. */
export class Permalink implements ReactiveController {
  readonly #live: LiveFigure;
  #isRestored = false;
  #writer?: PermalinkWriter;

  constructor(live: LiveFigure) {
    this.#live = live;
    live.host.addController(this);
    live.onSettled.add(() => this.#prefix && this.#withWriter((writer) => writer.writeSoon()));
  }

  /** The page's address with the reader's values; undefined if permalinks are off, or the values are too long. */
  get address(): string | undefined {
    if (this.#prefix) this.#withWriter();
    return this.#writer?.withValues(location.href);
  }

  hostConnected(): void {
    const live = this.#live;
    if (this.#isOn && !live.host.id) warn(live.host, 'permalink needs an id, as in id="fig1".');
    if (this.#isRestored || !this.#prefix) return;
    this.#isRestored = true;
    this.#withWriter();
    try {
      const { attributes = [], data = [] } = decode(location.search, this.#prefix) ?? {};
      const names = readersParameters(live.definition);
      const changes = attributes.flatMap(([attribute, text]) =>
        names.filter((name) => attributeFor(name) === attribute).map((name) => [name, text] as const),
      );
      if (data.length) live.useFiles(data.map((text, i) => ({ name: `data ${i + 1}`, text })));
      if (changes.length) live.set(Object.fromEntries(changes), 'reader');
    } catch (fault) {
      live.fail(asInputError(fault));
    }
  }

  hostDisconnected(): void {
    this.#writer?.withdraw();
  }

  get #isOn(): boolean {
    return (this.#live.store.textOf('permalink') ?? 'false') !== 'false';
  }

  get #prefix(): string {
    const { id } = this.#live.host;
    return this.#isOn && id ? `${id}.` : '';
  }

  /** Through the loader, only a figure with a permalink fetches it. */
  #withWriter(use?: (writer: PermalinkWriter) => void): void {
    const go = (): void => {
      this.#writer ??= new (writerCode())(this.#live, () => this.#prefix);
      use?.(this.#writer);
    };
    if (writerCode.isHere) go();
    else writerCode.load().then(go, () => warn(this.#live.host, 'a part did not load, so the address is out of date.'));
  }
}
