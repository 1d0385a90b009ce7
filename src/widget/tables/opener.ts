import { type InputError, asInputError } from '../../input/errors.js';
import type { Interaction } from '../interaction.js';
import type { LiveFigure } from '../live-figure.js';
import { files as fileReading } from './on-demand.js';
import { pacer } from './pacer.js';
import type { TableSource } from './source.js';

/** Files that are being read, and the way back. A later choice, or a reset, supersedes them. */
interface Opening {
  abort: AbortController;
  undo?(): void;
}

/** Lets a reader put their own files in the place of the author's tables. */
export class Opener {
  /** Settles when the last files have been opened, refused or given up. */
  done?: Promise<void>;
  readonly #live: LiveFigure;
  readonly #tables: TableSource;
  readonly #interaction: Interaction;
  #opening?: Opening;

  constructor(live: LiveFigure, tables: TableSource, interaction: Interaction) {
    this.#live = live;
    this.#tables = tables;
    this.#interaction = interaction;
    for (const type of ['dragover', 'drop'] as const) live.host.addEventListener(type, (event) => this.#onDrag(event));
  }

  /** Whether there is a reader's file to stop reading. */
  get isBusy(): boolean {
    return !!this.#opening || (this.#tables.opened.length > 0 && this.#tables.progress !== undefined);
  }

  /** Asks the reader for files. */
  pick(): void {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
    input.onchange = () => this.#start([...(input.files ?? [])]);
    input.click();
  }

  /** Stops reading. Files that were being opened leave the figure as it was; one that was being read again is closed. */
  cancel(): void {
    const opening = this.#opening;
    this.forget();
    if (opening) opening.undo?.();
    else this.#live.reset('reader');
  }

  forget(): void {
    this.#opening?.abort.abort();
    this.#opening = undefined;
    this.#tables.showProgress(undefined);
  }

  #onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files') || this.#live.figure.values.tools?.includes('open') === false)
      return;
    event.preventDefault();
    if (event.type === 'drop') this.#start([...event.dataTransfer.files]);
  }

  #start(files: File[]): void {
    if (!files.length) return;
    if (this.#opening) this.cancel();
    const abort = new AbortController();
    // A slow disk may keep the reading waiting long after it has been cancelled.
    const cancelled = new Promise<void>((resolve) => abort.signal.addEventListener('abort', () => resolve()));
    this.done = Promise.race([this.#open(files, abort), cancelled]);
  }

  /** The figure's error, once any more code has come, and any long file has been sifted. */
  async #outcome(): Promise<InputError | undefined> {
    while (this.#tables.opened.length && !this.#live.figure.error && !this.#tables.current().content)
      await (this.#tables.equipping ?? this.#tables.sifted);
    return this.#live.figure.error;
  }

  /** Files that cannot be used leave the figure as it was, with the reason. Those that need a choice stay, and ask. */
  async #open(files: File[], abort: AbortController): Promise<void> {
    const live = this.#live;
    const tables = this.#tables;
    const interaction = this.#interaction;
    const opening: Opening = { abort };
    this.#opening = opening;
    const { words } = live.language;
    try {
      const [{ readFiles }] = await Promise.all([fileReading.load(), tables.loadParser()]);
      const sources = await readFiles(
        files,
        words.locale,
        pacer(abort.signal, (share) => abort.signal.aborted || tables.showProgress(share)),
      );
      if (abort.signal.aborted) return;
      const { opened } = tables;
      const { edits } = live.store.layers;
      opening.undo = () => {
        tables.open(opened);
        live.set({ where: null, columns: null, sexes: null, ...Object.fromEntries(edits) }, 'reader');
      };
      live.useFiles(sources);
      // The author's `where` and `columns` may suit the reader's file, or may have been for another.
      if (/^(noSuchColumn|noRows)$/.test((await this.#outcome())?.code ?? '') && !abort.signal.aborted)
        live.set({ where: '', columns: '' }, 'reader');
      const error = await this.#outcome();
      if (abort.signal.aborted) return;
      if (error && !live.figure.data?.choices.some(({ chosen }) => chosen === null)) throw error;
      this.forget();
      interaction.refusals.clear();
      interaction.acted();
      interaction.finish();
    } catch (fault) {
      if (abort.signal.aborted) return;
      this.cancel();
      interaction.refuse('file', '', asInputError(fault));
    }
  }
}
