import type { ReactiveController } from 'lit';
import type { InputError } from '../../input/errors.js';
import type { TableText } from '../../input/series.js';
import { unquoted } from '../../input/text.js';
import type { Origin } from '../definition.js';
import type { Editor } from '../editor.js';
import { asInputError } from '../evaluator.js';
import type { Figure } from '../figure.js';
import { describe } from '../problem.js';
import type { Snapshot } from '../sharing/format.js';
import { childTables } from './children.js';
import { fetchFile, readFile } from './files.js';

const identity = (table: TableText | string): string => (typeof table === 'string' ? table : table.text);

/** An element's tables: the author's, from children and `src`; or the reader's own files in their place. */
export class TableSource implements ReactiveController {
  /** The reader's files. */
  opened: TableText[] = [];
  /** Settles when the fetches under way have. */
  loading?: Promise<void>;
  readonly #figure: Figure;
  readonly #observer = new MutationObserver(() => this.#childrenChanged());
  #children?: (TableText | string)[];
  #wanted: (TableText | string)[] = [];
  #authors?: TableText[] | InputError = [];
  #fetching?: AbortController;
  /** The reader's files that are being read. A later choice, or a reset, supersedes them. */
  #opening?: File[];

  constructor(figure: Figure) {
    this.#figure = figure;
    figure.host.addController(this);
  }

  /** The tables in force; or the error that fetching them gave; or undefined while they load. */
  get loaded(): TableText[] | InputError | undefined {
    return this.opened.length ? this.opened : this.#authors;
  }

  get origin(): Origin | undefined {
    return this.opened.length ? 'current' : this.#wanted.length ? 'attribute' : undefined;
  }

  /** The parameters that the tables in force give another way. */
  get replaced(): string[] {
    const { definition, inputs, language } = this.#figure;
    const tables = Array.isArray(this.loaded) ? this.loaded : undefined;
    return definition.tables?.replaced(tables, (name) => inputs.textOf(name), language.words.thousands) ?? [];
  }

  hostConnected(): void {
    this.#observer.observe(this.#figure.host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['src'],
    });
    this.#childrenChanged();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  /** Catches up with the children and `src`. An answer to an earlier request is never used. */
  refresh(): void {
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
    const { signal } = (this.#fetching = new AbortController());
    const arrive = (tables?: TableText[] | InputError): void => {
      if (signal.aborted) return;
      this.#authors = tables;
      this.#figure.invalidate();
    };
    if (wanted.every((table) => typeof table !== 'string')) return arrive(wanted);
    arrive(undefined);
    const tables = wanted.map(async (table) =>
      typeof table === 'string' ? fetchFile(table, language.words.locale, signal) : table,
    );
    this.loading = Promise.all(tables).then(arrive, (fault) => arrive(asInputError(fault)));
  }

  reset(): void {
    this.#opening = undefined;
    this.opened = [];
  }

  use(tables: TableText[]): void {
    this.opened = tables;
    this.#figure.set(Object.fromEntries(this.replaced.map((name) => [name, null])));
  }

  /** Lets the reader drop files on the figure. */
  acceptDrops(editor: Editor): void {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files') || this.#figure.state.values.tools?.includes('open') === false)
        return;
      event.preventDefault();
      if (event.type === 'drop') this.loading = this.#open([...event.dataTransfer.files], editor);
    };
    for (const type of ['dragover', 'drop'] as const) this.#figure.host.addEventListener(type, onDrag);
  }

  /** Asks the reader for files. */
  pick(editor: Editor): void {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
    input.onchange = () => (this.loading = this.#open([...(input.files ?? [])], editor));
    input.click();
  }

  snapshot(): Pick<Snapshot, 'data' | 'source'> {
    const tables = this.opened.length ? this.opened : this.#wanted;
    return {
      data: tables.flatMap((table) => (typeof table === 'string' ? [] : table.text)),
      source: tables.flatMap((table) =>
        typeof table === 'string' ? Object.assign(document.createElement('a'), { href: table }).href : [],
      ),
    };
  }

  /** Files that cannot be used leave the figure as it was, with the reason. */
  async #open(files: File[], editor: Editor): Promise<void> {
    if (!files.length) return;
    this.#opening = files;
    const figure = this.#figure;
    const { words } = figure.language;
    let [opened, current] = [this.opened, figure.inputs.current];
    try {
      const tables = await Promise.all(files.map((file) => readFile(file, words.locale)));
      if (this.#opening !== files) return;
      [opened, current] = [this.opened, figure.inputs.current];
      this.use(tables);
      // The author's `where` and `columns` may suit the reader's file, or may have been for another.
      if (/^(noSuchColumn|noRows)$/.test(figure.state.error?.code ?? '')) figure.set({ where: '', columns: '' });
      if (figure.state.error) throw figure.state.error;
      editor.drafts.clear();
      editor.acted();
      editor.finish();
    } catch (fault) {
      if (this.#opening !== files) return;
      this.opened = opened;
      figure.set({ where: null, columns: null, ...Object.fromEntries(current) });
      editor.refuse('file', '', describe(asInputError(fault), words).message);
    }
  }

  #childrenChanged(): void {
    this.#children = undefined;
    this.#figure.invalidate();
  }
}
