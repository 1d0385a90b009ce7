import { Gunzip } from 'fflate';
import { InputError, tooLarge } from '../errors.js';
import { MOST_HELD_BYTES } from '../limits.js';
import type { Bytes } from './bytes.js';
import { BATCH_BYTES, decoded } from './decode.js';
import { sheetLine } from './lines.js';
import { WORKBOOK, workbookLines } from './workbook.js';
import { PACKED_STEP, directoryOf, unzipped } from './zip.js';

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

const SLICE_BYTES = 2_000_000;

/** A file's bytes, `size` at a time. They are fetched in larger slices, since each fetch is slow to start. */
async function* chunksOf(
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

async function* counted(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  count: (bytes: number) => unknown,
): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    await count(chunk.length);
    yield chunk;
  }
}

/** For a browser that cannot inflate by itself, which is several times faster. */
async function* gunzippedByScript(blob: Bytes, { step }: FileOptions): AsyncGenerator<Uint8Array> {
  const inflated: Uint8Array[] = [];
  const gunzip = new Gunzip((chunk) => inflated.push(chunk));
  let read = 0;
  for await (const packed of chunksOf(blob, PACKED_STEP, step)) {
    read += packed.length;
    gunzip.push(packed, read === blob.size);
    yield* inflated.splice(0);
  }
}

/** The browser inflates all that it is handed at once, so it is handed little, and only when it has run dry. */
async function* gunzipped(blob: Bytes, options: FileOptions): AsyncGenerator<Uint8Array> {
  let read = 0;
  const steps = chunksOf(blob, PACKED_STEP);
  const packed = new ReadableStream<BufferSource>({
    async pull(stream) {
      const { value } = await steps.next();
      read += value?.length ?? 0;
      if (value) stream.enqueue(value);
      else stream.close();
    },
  });
  const reader = packed.pipeThrough(new DecompressionStream('gzip')).getReader();
  try {
    for (let chunk; (chunk = (await reader.read()).value);) {
      yield chunk;
      await options.step(read / blob.size);
    }
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** A workbook's sheets; or an archive's text files, each as a sheet. */
async function* archiveTexts(blob: Bytes, { language, allowance, step }: FileOptions): AsyncGenerator<string> {
  if (blob.size > MOST_HELD_BYTES) throw tooLarge(MOST_HELD_BYTES);
  const archive = new Uint8Array(await blob.arrayBuffer());
  const directory = directoryOf(archive);
  const isWorkbook = directory.has(WORKBOOK);
  const names = [...directory.keys()].filter((name) =>
    (isWorkbook ? /^xl\/.*\.(xml|rels)$/ : /^(?!__MACOSX).*\.(csv|tsv|txt|dat)$/i).test(name),
  );
  if (!names.length) throw new InputError('workbook');
  const size = names.reduce((total, name) => total + (directory.get(name) ?? 0), 0);
  allowance.expect(size);

  let done = 0;
  // The directory may lie, so what comes out is counted too.
  const count = (bytes: number): unknown => {
    allowance.spend(bytes);
    done += bytes;
    return step(Math.min(done / (size || 1), 1));
  };
  const parts = (name: string): AsyncIterable<string> =>
    decoded(counted(directory.has(name) ? unzipped(archive, name) : [], count), language);
  if (isWorkbook) return yield* workbookLines(parts);
  for (const name of names) {
    yield `\n${sheetLine(name.replace(/^.*\//, ''))}`;
    yield* parts(name);
  }
}

/** Any file as text, piece by piece: plain, gzipped, zipped, or a workbook. */
export async function* textsOf(blob: Bytes, options: FileOptions): AsyncGenerator<string> {
  const { allowance, language } = options;
  allowance.expect(blob.size);
  const start = new Uint8Array(await blob.slice(0, 4).arrayBuffer()).join();
  // The old format of workbooks, which is also the wrapper of one that has a password.
  if (start === '208,207,17,224') throw new InputError('workbook');
  if (start === '80,75,3,4') return yield* archiveTexts(blob, options);
  const gunzip = 'DecompressionStream' in globalThis ? gunzipped : gunzippedByScript;
  const chunks = start.startsWith('31,139,') ? gunzip(blob, options) : chunksOf(blob, BATCH_BYTES, options.step);
  yield* decoded(
    counted(chunks, (bytes) => allowance.spend(bytes)),
    language,
  );
}
