import type { TableValues } from '../figure/data/parameters.js';
import type { InputError } from '../input/errors.js';
import type { Excerpt } from '../tables/choosing/long-tables.js';
import type { Choice } from '../tables/choosing/terms.js';
import type { Source } from '../tables/sources/source.js';
import { Sifting } from '../widget/tables/long-tables.js';

type Wanted = Partial<Pick<TableValues, 'where' | 'columns'>>;

/** Files too long for a text area. The builder keeps hold of them, and hands on only the rows that `where` may want. */
export class LongFiles {
  readonly names: string[];
  readonly #sources: Source[];
  readonly #onProgress: (share: number) => void;
  #sifting?: Sifting;

  constructor(sources: Source[], onProgress: (share: number) => void) {
    this.names = sources.map(({ name }) => name);
    this.#sources = sources;
    this.#onProgress = onProgress;
  }

  get #excerpts(): Excerpt[] {
    return this.#sifting?.excerpts ?? [];
  }

  /** Why there are no rows yet, which is most often that a place must be chosen. */
  get fault(): InputError | undefined {
    return this.#excerpts.find(({ fault }) => fault)?.fault;
  }

  get texts(): string[] {
    return this.fault ? [] : this.#excerpts.map(({ text }) => text);
  }

  /** With the values of the whole files, and not just of the rows that are kept. */
  get choices(): Choice[] {
    return this.#excerpts.flatMap(({ choices = [] }) => choices);
  }

  isSiftedFor({ where = [], columns = [] }: Wanted): boolean {
    return !!this.#sifting?.excerpts && this.#sifting.isFor(this.#sources, where, columns);
  }

  /** Gives false if a later call, or `cancel`, has cut it short. */
  async sift({ where = [], columns = [] }: Wanted): Promise<boolean> {
    this.cancel();
    const sifting = new Sifting(this.#sources, { where, columns, onProgress: this.#onProgress, before: this.#sifting });
    this.#sifting = sifting;
    await sifting.done;
    return this.#sifting === sifting && !!sifting.excerpts;
  }

  cancel(): void {
    this.#sifting?.cancel();
  }
}
