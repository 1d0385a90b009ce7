import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { type TableValues, tableValuesIn } from '../../figure/data/parameters.js';
import { type TableParser, type Tables, readersTables } from '../../figure/data/tables.js';
import { type AnyDefinition, hasOtherData } from '../../figure/definition.js';
import type { Snapshot } from '../../figure/sharing/link-format.js';
import type { Words } from '../../i18n/words.js';
import { type InputError, asInputError, isLoadFailure } from '../../input/errors.js';
import { memo } from '../../runtime/memo.js';
import type { Part } from '../../runtime/on-demand.js';
import type { TableText } from '../../tables/sheets/sheet.js';
import { parsersFor } from '../../tables/sheets/text-formats.js';
import { type MarkupReader, onlyTables, tablesInMarkup, withSrc } from '../../tables/sources/children.js';
import { isTableAttribute } from '../../tables/sources/markup.js';
import type { Source } from '../../tables/sources/source.js';
import { pause } from '../pause.js';
import type { Sifting } from './long-tables.js';
import { files, handling } from './on-demand.js';

/**
 * Whether the page's parser may still be inside an element, so that its table would be cut short.
 * A script that the parser is waiting for shows that it is not.
 */
function isStillArriving(host: Element): boolean {
  const script = document.currentScript;
  const isParserElsewhere = script instanceof HTMLScriptElement && !script.async && !host.contains(script);
  if (document.readyState !== 'loading' || host.getRootNode() !== document || isParserElsewhere) return false;
  for (let node: Node | null = host; node; node = node.parentNode) if (node.nextSibling) return false;
  return true;
}

const identity = (table: TableText | string): string => (typeof table === 'string' ? table : table.text);

const touchesTables = ({ attributeName }: MutationRecord): boolean => !attributeName || isTableAttribute(attributeName);

/** What a source of tables needs of its element. */
export interface TableOwner {
  host: ReactiveControllerHost & HTMLElement;
  definition: AnyDefinition;
  parser: TableParser;
  textOf(name: string): string | undefined;
  /** The same, without what has been set since. */
  attributeOf(name: string): string | undefined;
  words(): Words;
  /** Works the figure out, without drawing it. */
  solve(): void;
  onChange(): void;
}

/** An element's tables: the author's, from children and `src`; or the reader's own files in their place. */
export class TableSource implements ReactiveController {
  /** The reader's files. */
  opened: Source[] = [];
  /** Settles when the author's tables have arrived. */
  loading?: Promise<unknown>;
  /** Settles when the code that reads tables has come, or failed to. */
  equipping?: Promise<unknown>;
  /** Settles when the rows of long tables have been chosen. */
  sifted?: Promise<unknown>;
  /** The share of a long table that has been read. */
  progress?: number;
  readonly #owner: TableOwner;
  readonly #reader: MarkupReader;
  readonly #observer = new MutationObserver((records) => records.some(touchesTables) && this.#childrenChanged());
  /** Watches the page for the end of the element, while its children are still coming. */
  readonly #arrival = new MutationObserver(() => this.#checkArrival());
  #arrived?: () => void;
  /** Counts the changes to the children, and to what follows them. */
  #version = 0;
  #wanted: (TableText | string)[] = [];
  #authors?: TableText[] | InputError = [];
  #fetching?: AbortController;
  #sifting?: Sifting;
  /** Why the code that reads tables did not come. */
  #lack?: InputError;

  constructor(owner: TableOwner, reader = onlyTables) {
    this.#owner = owner;
    this.#reader = reader;
    owner.host.addController(this);
  }

  /** The parameters that the tables in force give another way. */
  get replaced(): string[] {
    const { parser, words } = this.#owner;
    return parser.replaced(this.current().content, this.#values, words().thousands);
  }

  /** The equations among the children, once all of those have come. */
  get declaringText(): string | undefined {
    this.#checkArrival();
    return this.#arrived ? undefined : this.#textInside(this.#latestVersion);
  }

  get #latestVersion(): number {
    if (this.#observer.takeRecords().some(touchesTables) || !this.#owner.host.isConnected) this.#version++;
    return this.#version;
  }

  get #sources(): Source[] | InputError | undefined {
    const given = this.opened.length ? this.opened : this.#arrived ? undefined : this.#authors;
    const hasAny = this.opened.length + this.#wanted.length > 0;
    if (!hasAny || this.#parserParts.every(({ isHere }) => isHere)) return given;
    this.equipping ??= this.loadParser()
      .catch((fault) => (this.#lack = asInputError(fault)))
      .then(() => {
        // What has come may show that more is needed.
        if (!this.#lack) this.equipping = undefined;
        this.#owner.onChange();
      });
    return this.#lack;
  }

  get #parserParts(): Part<unknown>[] {
    const formats = this.#wanted.flatMap((table) => (typeof table === 'string' ? [] : parsersFor(table)));
    const { parts, extra } = this.#owner.parser;
    const usual = [handling, ...parts, ...formats];
    if (!extra || extra.part.isHere || !usual.every(({ isHere }) => isHere)) return usual;
    const sources = this.opened.length ? this.opened : this.#authors;
    const needsMore =
      Array.isArray(sources) && !(handling().areShort(sources) && !extra.isFor(sources as TableText[], this.#values));
    return needsMore ? [...usual, extra.part] : usual;
  }

  get #values(): Partial<TableValues> {
    return tableValuesIn((name) => this.#owner.textOf(name));
  }

  hostConnected(): void {
    const { host } = this.#owner;
    this.#observer.observe(host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    // Only then is it known what follows the element.
    document.addEventListener('DOMContentLoaded', this.#childrenChanged);
    if (isStillArriving(host)) {
      this.loading = new Promise<void>((resolve) => (this.#arrived = resolve));
      this.#arrival.observe(document, { subtree: true, childList: true });
      document.addEventListener('readystatechange', this.#checkArrival, { once: true });
    }
    this.#childrenChanged();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    document.removeEventListener('DOMContentLoaded', this.#childrenChanged);
    this.#checkArrival();
  }

  /** The tables in force, once it has caught up with the children, `src` and `where`. */
  current(): Tables {
    this.#checkArrival();
    if (!this.#arrived) this.#load();
    this.#sift();
    const content = this.#sifting ? this.#sifting.excerpts : (this.#sources as Tables['content']);
    const from = this.opened.length ? 'reader' : this.#wanted.length ? 'author' : undefined;
    return this.#tablesOf(content, from, this.#unread(this.#version, !!from));
  }

  loadParser(): Promise<unknown> {
    return Promise.all(this.#parserParts.map((part) => part.load()));
  }

  /** Asks again for the author's files and the code that reads them, if they did not come. False if they did. */
  retry(): boolean {
    const hasFailed = !!this.#lack || isLoadFailure(this.#authors);
    if (!hasFailed) return false;
    this.#wanted = [];
    this.equipping = this.#lack = undefined;
    return true;
  }

  /** Finishes sifting at once, where that needs no file to be read again. */
  hurry(): void {
    if (this.current().content || !this.#sifting) return;
    this.#sifting.hurry();
    if (this.#sifting.excerpts) this.#endSifting();
  }

  /** With no files, it goes back to the author's tables. */
  open(files: Source[]): void {
    this.opened = files;
  }

  showProgress(share?: number): void {
    this.progress = share;
    this.#owner.host.requestUpdate();
  }

  snapshot(): Pick<Snapshot, 'data' | 'source'> {
    if (this.opened.length) return { data: readersTables(this.current()).map(({ text }) => text), source: [] };
    return {
      data: this.#wanted.flatMap((table) => (typeof table === 'string' ? [] : table.text)),
      source: this.#wanted.flatMap((table) =>
        typeof table === 'string' ? Object.assign(document.createElement('a'), { href: table }).href : [],
      ),
    };
  }

  /** An answer to an earlier request is never used. */
  #load(): void {
    const { definition, textOf, words } = this.#owner;
    const wanted = withSrc(
      textOf,
      this.#children(this.#latestVersion, hasOtherData(definition, this.#owner.attributeOf)),
    );
    if (
      wanted.length === this.#wanted.length &&
      wanted.every((table, i) => identity(table) === identity(this.#wanted[i]))
    )
      return;

    this.#wanted = wanted;
    this.equipping = this.#lack = undefined;
    this.#fetching?.abort();
    const fetching = new AbortController();
    this.#fetching = fetching;
    const arrive = (tables?: TableText[] | InputError): void => {
      if (fetching.signal.aborted) return;
      this.#authors = tables;
      this.#owner.onChange();
    };
    if (wanted.every((table) => typeof table !== 'string')) return arrive(wanted);
    arrive(undefined);
    const fetched = files.load().then(({ fetchTables }) => fetchTables(wanted, words().locale, fetching.signal));
    this.loading = fetched.then(arrive, (fault) => {
      arrive(asInputError(fault));
      fetching.abort();
    });
  }

  #sift(): void {
    const sources = this.#sources;
    const before = this.#sifting;
    if (!Array.isArray(sources) || !sources.length || handling().areShort(sources)) {
      before?.cancel();
      if (before) this.progress = this.#sifting = undefined;
      return;
    }
    const { where = [], columns = [] } = this.#values;
    if (before?.isFor(sources, where, columns)) return;
    before?.cancel();
    const { parser, words } = this.#owner;
    const { thousands } = words();
    const values = this.#values;
    const sifting: Sifting = new (handling().Sifting)(sources, {
      where,
      columns,
      before,
      onProgress: (share) => this.#sifting === sifting && this.showProgress(share),
      prepare: (tables) => parser.prepare(tables, values, thousands),
    });
    this.#sifting = sifting;
    if (sifting.excerpts) return this.#endSifting();
    this.sifted = sifting.done.then(async () => {
      // Solving and drawing are each long enough for a turn of their own.
      if (this.#sifting === sifting) this.#owner.solve();
      await pause();
      if (this.#sifting === sifting) this.#endSifting();
    });
    this.#owner.onChange();
  }

  #endSifting(): void {
    this.progress = undefined;
    this.#owner.onChange();
  }

  readonly #tablesOf = memo((content: Tables['content'], from: Tables['from'], unread: Tables['unread']): Tables => ({
    content,
    from,
    unread,
  }));

  readonly #children = memo((_version: number, hasOthers: boolean) =>
    tablesInMarkup(this.#owner.host, hasOthers, this.#reader.isEquations),
  );

  readonly #textInside = memo<[version: number], string | undefined>(() =>
    this.#reader.equationsIn?.(this.#owner.host),
  );

  readonly #unread = memo((_version: number, hasTables: boolean) => this.#reader.unreadAt(this.#owner.host, hasTables));

  readonly #checkArrival = (): void => {
    if (!this.#arrived || isStillArriving(this.#owner.host)) return;
    this.#arrival.disconnect();
    document.removeEventListener('readystatechange', this.#checkArrival);
    this.#arrived();
    this.#arrived = undefined;
    this.#childrenChanged();
  };

  readonly #childrenChanged = (): void => {
    this.#version++;
    this.#owner.onChange();
  };
}
