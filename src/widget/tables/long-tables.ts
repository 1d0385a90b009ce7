import type { Pairs } from '../../input/pairs.js';
import type { Pace, Steps } from '../../runtime/steps.js';
import { type Excerpt, isShort, siftStream, siftText } from '../../tables/choosing/long-tables.js';
import { warmUp } from '../../tables/labels/words.js';
import type { Source } from '../../tables/sources/source.js';
import { pause } from '../pause.js';
import { pacer } from './pacer.js';

/** Tables of up to this length in all are read at once. */
const SHORT_IN_ALL = 30_000;

/** Among rows of up to this length, once they have been read, another choice is made at once. */
const QUICK_TO_CHOOSE = 2_000_000;

const lengthOf = (sources: readonly Source[]): number =>
  sources.reduce((length, source) => length + ('text' in source ? source.text.length : Infinity), 0);

export const areShort = (sources: readonly Source[]): boolean => lengthOf(sources) <= SHORT_IN_ALL;

interface SiftingOptions {
  where: Pairs;
  columns: Pairs;
  onProgress(share: number): void;
  /** What else to do with the rows, in small steps, before they count as ready. */
  prepare?(excerpts: Excerpt[]): Steps;
  /** An earlier sifting, whose rows may still do. */
  before?: Sifting;
}

/** Cuts long tables down to the rows that `where` may want, without holding the page. */
export class Sifting {
  /** Settles when `excerpts` is there, or the work is cancelled. */
  readonly done: Promise<void>;
  /** One for each source, once all are ready. */
  excerpts?: Excerpt[];
  readonly #sources: readonly Source[];
  readonly #where: Pairs;
  readonly #columns: Pairs;
  readonly #found: (Excerpt | undefined)[];
  readonly #steps: (Generator<number, Excerpt> | undefined)[];
  readonly #abort = new AbortController();

  constructor(sources: readonly Source[], { where, columns, onProgress, prepare, before }: SiftingOptions) {
    this.#sources = sources;
    this.#where = where;
    this.#columns = columns;
    const earlier = before?.isFor(sources, before.#where, columns) ? before.excerpts : undefined;
    const stillServes = (excerpt?: Excerpt): boolean =>
      !!excerpt?.terms?.every((term) => where.some((other) => String(other) === String(term)));
    this.#found = sources.map((source, i) =>
      isShort(source) ? source : stillServes(earlier?.[i]) ? earlier?.[i] : undefined,
    );
    this.#steps = sources.map((source) => ('text' in source ? siftText(source, where, columns) : undefined));
    // What has been made of the same rows is remembered by their list.
    const same = earlier && this.#found.every(Boolean) ? earlier : undefined;
    if (same) this.#found = same;
    if (same && lengthOf(same) <= QUICK_TO_CHOOSE) this.excerpts = same;
    this.done = this.excerpts
      ? Promise.resolve()
      : this.#run(pacer(this.#abort.signal, onProgress), prepare).catch(() => undefined);
  }

  isFor(sources: readonly Source[], where: Pairs, columns: Pairs): boolean {
    return (
      sources === this.#sources && JSON.stringify([where, columns]) === JSON.stringify([this.#where, this.#columns])
    );
  }

  cancel(): void {
    this.#abort.abort();
  }

  /** Finishes at once, if every text is held. A script that asks for results cannot wait. */
  hurry(): void {
    if (this.excerpts || !this.#steps.every(Boolean)) return;
    for (const at of this.#sources.keys()) while (!this.#found[at]) this.#step(at);
    this.excerpts = this.#found as Excerpt[];
  }

  #step(at: number): number {
    const next = this.#steps[at]?.next();
    if (next?.done) this.#found[at] = next.value;
    return next?.done ? 1 : (next?.value ?? 1);
  }

  async #run(pace: Pace, prepare: SiftingOptions['prepare']): Promise<void> {
    const take = async (steps: Steps | undefined, share: number): Promise<void> => {
      while (!this.excerpts && steps?.next().done === false) await pace(share);
    };
    await pace(0);
    await take(warmUp(), 0);
    // The first look at a long text has the browser join its pieces, which takes a turn of its own.
    await pause();
    for (const [at, source] of this.#sources.entries()) {
      const paced: Pace = (share) => pace((at + share) / this.#sources.length);
      if ('texts' in source) this.#found[at] ??= await siftStream(source, this.#where, this.#columns, paced);
      while (!this.#found[at]) await paced(this.#step(at));
      await paced(1);
    }
    // A fault in preparing is met again, and reported, when the rows are read.
    await take(prepare?.(this.#found as Excerpt[]), 1).catch(() => undefined);
    await pause();
    await pace(1);
    this.excerpts ??= this.#found as Excerpt[];
  }
}
