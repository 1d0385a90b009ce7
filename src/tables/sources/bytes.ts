// A file's bytes, read a little at a time and within a limit.
import { tooLarge } from '../../input/errors.js';

/** As much of a `Blob` as is needed to read a file. */
export interface Bytes {
  readonly size: number;
  slice(start: number, end?: number): Bytes;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** Bytes that are in memory already. Making a real `Blob` of many megabytes holds the page while the browser stores it. */
export const bytesIn = (array: Uint8Array): Bytes => ({
  size: array.length,
  slice: (start, end) => bytesIn(array.subarray(start, end)),
  arrayBuffer: async () => array.slice().buffer,
});

/** Bytes that several files may share. */
export class Allowance {
  #left: number;

  constructor(readonly limit: number) {
    this.#left = limit;
  }

  /** Refuses bytes that are known to be coming, before they are read. */
  expect(bytes: number): void {
    if (bytes > this.#left) throw tooLarge(this.limit);
  }

  spend(bytes: number): void {
    this.expect(bytes);
    this.#left -= bytes;
  }
}

export interface FileOptions {
  language: string;
  /** For the bytes once they are unzipped. */
  allowance: Allowance;
  /** Awaited after each step, with the share that is done. It may pause the reading, or end it by throwing. */
  step(share: number): Promise<void> | void;
}

/** Deflate shrinks at most a thousandfold, so a step never inflates to more than a few megabytes. */
export const PACKED_STEP = 8192;

const SLICE_BYTES = 2_000_000;

/** A file's bytes, `size` at a time. They are fetched in larger slices, since each fetch is slow to start. */
export async function* chunksOf(
  blob: Bytes,
  size: number,
  step?: FileOptions['step'],
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  for (let start = 0; start < blob.size; start += SLICE_BYTES) {
    const part = blob.size > SLICE_BYTES ? blob.slice(start, start + SLICE_BYTES) : blob;
    const slice = new Uint8Array(await part.arrayBuffer());
    for (let at = 0; at < slice.length; at += size) {
      yield slice.subarray(at, at + size);
      await step?.(Math.min((start + at + size) / blob.size, 1));
    }
  }
}

/** The same items, with a chance to count each and to pause before it. */
export async function* paced<T extends { length: number }>(
  items: AsyncIterable<T> | Iterable<T>,
  count: (length: number) => unknown,
): AsyncGenerator<T> {
  for await (const item of items) {
    await count(item.length);
    yield item;
  }
}
