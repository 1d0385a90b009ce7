import type { ReactiveController } from 'lit';
import type { Excerpt } from '../../input/choosing/sieve.js';
import type { InputError } from '../../input/errors.js';
import type { TableText } from '../../input/sheets/sheet.js';
import { unquoted } from '../../input/text.js';
import type { Origin } from '../definition.js';
import { asInputError } from '../evaluator.js';
import type { Figure } from '../figure.js';
import type { Snapshot } from '../sharing/format.js';
import { childTables, isStillArriving } from './children.js';
import { type Source, fetchTables } from './files.js';
import { pause } from './pace.js';
import { type TableValues, valuesIn } from './parameters.js';
import { Sifting, areTrifling } from './sifting.js';

const identity = (table: TableText | string): string => (typeof table === 'string' ? table : table.text);

/** An element's tables: the author's, from children and `src`; or the reader's own files in their place. */
export class TableSource implements ReactiveController {
  /** The reader's files. */
  opened: Source[] = [];
  /** Settles when the author's tables have arrived. */
  loading?: Promise<unknown>;
  /** Settles when the rows of long tables have been chosen. */
  sifted?: Promise<unknown>;
  /** The share of a long table that has been read. */
  progress?: number;
  readonly #figure: Figure;
  readonly #observer = new MutationObserver(() => this.#childrenChanged());
  /** Watches the page for the end of the element, while its children are still coming. */
  readonly #parser = new MutationObserver(() => this.#checkArrival());
  #arrived?: () => void;
  #children?: (TableText | string)[];
  #wanted: (TableText | string)[] = [];
  #authors?: TableText[] | InputError = [];
  #fetching?: AbortController;
  #sifting?: Sifting;
  /** Whether the figure has been told of the sifted rows. */
  #isShown = false;

  constructor(figure: Figure) {
    this.#figure = figure;
    figure.host.addController(this);
  }

  /** The tables in force; or the error that fetching them gave; or undefined while they load. */
  get loaded(): Excerpt[] | InputError | undefined {
    return this.#sifting ? this.#sifting.excerpts : (this.#sources as TableText[] | InputError | undefined);
  }

  get origin(): Origin | undefined {
    return this.opened.length ? 'current' : this.#wanted.length ? 'attribute' : undefined;
  }

  /** The parameters that the tables in force give another way. */
  get replaced(): string[] {
    const tables = Array.isArray(this.loaded) ? this.loaded : undefined;
    return this.#figure.definition.tables?.replaced(tables, this.#values, this.#figure.language.words.thousands) ?? [];
  }

  /** The texts of the reader's files, or as much of them as is kept. */
  get openedTexts(): string[] {
    return this.opened.length && Array.isArray(this.loaded) ? this.loaded.map(({ text }) => text) : [];
  }

  get #sources(): Source[] | InputError | undefined {
    return this.opened.length ? this.opened : this.#arrived ? undefined : this.#authors;
  }

  get #values(): Partial<TableValues> {
    return valuesIn((name) => this.#figure.inputs.textOf(name));
  }

  hostConnected(): void {
    const { host } = this.#figure;
    this.#observer.observe(host, { subtree: true, childList: true, characterData: true, attributeFilter: ['src'] });
    if (isStillArriving(host)) {
      this.loading = new Promise<void>((resolve) => (this.#arrived = resolve));
      this.#parser.observe(document, { subtree: true, childList: true });
      document.addEventListener('readystatechange', this.#checkArrival, { once: true });
    }
    this.#childrenChanged();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    this.#checkArrival();
  }

  /** Catches up with the children, `src` and `where`. An answer to an earlier request is never used. */
  refresh(): void {
    this.#checkArrival();
    if (!this.#arrived) this.#load();
    this.#sift();
  }

  /** Finishes sifting at once, where that needs no file to be read again. */
  hurry(): void {
    this.refresh();
    this.#sifting?.hurry();
    this.#endSifting();
  }

  use(sources: Source[]): void {
    this.opened = sources;
    this.#sift();
    this.#figure.set(Object.fromEntries(this.replaced.map((name) => [name, null])));
  }

  showProgress(share?: number): void {
    this.progress = share;
    this.#figure.host.requestUpdate();
  }

  snapshot(): Pick<Snapshot, 'data' | 'source'> {
    if (this.opened.length) return { data: this.openedTexts, source: [] };
    return {
      data: this.#wanted.flatMap((table) => (typeof table === 'string' ? [] : table.text)),
      source: this.#wanted.flatMap((table) =>
        typeof table === 'string' ? Object.assign(document.createElement('a'), { href: table }).href : [],
      ),
    };
  }

  #load(): void {
    const { host, inputs, language } = this.#figure;
    if (this.#observer.takeRecords().length || !host.isConnected) this.#children = undefined;
    const src = unquoted(inputs.textOf('src') ?? '');
    const wanted = [...(src ? [src] : []), ...(this.#children ??= childTables(host))];
    if (
      wanted.length === this.#wanted.length &&
      wanted.every((table, i) => identity(table) === identity(this.#wanted[i]))
    )
      return;

    this.#wanted = wanted;
    this.#fetching?.abort();
    const fetching = (this.#fetching = new AbortController());
    const arrive = (tables?: TableText[] | InputError): void => {
      if (fetching.signal.aborted) return;
      this.#authors = tables;
      this.#figure.invalidate();
    };
    if (wanted.every((table) => typeof table !== 'string')) return arrive(wanted);
    arrive(undefined);
    this.loading = fetchTables(wanted, language.words.locale, fetching.signal).then(arrive, (fault) => {
      arrive(asInputError(fault));
      fetching.abort();
    });
  }

  #sift(): void {
    const [sources, before] = [this.#sources, this.#sifting];
    if (!Array.isArray(sources) || areTrifling(sources)) {
      before?.cancel();
      if (before) this.progress = this.#sifting = undefined;
      return;
    }
    const { where = [], columns = [] } = this.#values;
    if (before?.isFor(sources, where, columns)) return;
    before?.cancel();
    const { definition, language } = this.#figure;
    const sifting: Sifting = new Sifting(sources, {
      where,
      columns,
      before,
      onProgress: (share) => this.#sifting === sifting && this.showProgress(share),
      prepare: definition.tables?.preparer(this.#values, language.words.thousands),
    });
    this.#sifting = sifting;
    this.#isShown = false;
    this.#endSifting();
    this.sifted = sifting.done.then(async () => {
      // Solving and drawing are each long enough for a turn of their own.
      if (this.#sifting === sifting && !this.#isShown) this.#figure.stateAfter({});
      await pause();
      if (this.#sifting === sifting) this.#endSifting();
    });
    this.#figure.invalidate();
  }

  #endSifting(): void {
    if (this.#isShown || !this.#sifting?.excerpts) return;
    this.#isShown = true;
    this.progress = undefined;
    this.#figure.invalidate();
  }

  readonly #checkArrival = (): void => {
    if (!this.#arrived || isStillArriving(this.#figure.host)) return;
    this.#parser.disconnect();
    document.removeEventListener('readystatechange', this.#checkArrival);
    this.#arrived();
    this.#arrived = undefined;
    this.#childrenChanged();
  };

  #childrenChanged(): void {
    this.#children = undefined;
    this.#figure.invalidate();
  }
}
