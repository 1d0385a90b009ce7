import { InputError } from '../../input/errors.js';
import { MOST_FILE_BYTES, MOST_TABLE_BYTES } from '../../input/limits.js';
import { sum } from '../../numerics/vectors.js';
import type { Pace } from '../../runtime/steps.js';
import type { TableText } from '../../tables/sheets/sheet.js';
import { Allowance, type Bytes, bytesIn } from '../../tables/sources/bytes.js';
import { textsOf } from '../../tables/sources/file-text.js';
import { authorsTables, checkCount, headed, wholeOf } from '../../tables/sources/files.js';
import { type Source, faultIn } from '../../tables/sources/source.js';
import { pacer } from './pacer.js';

/** The files that a reader has picked or dropped. */
export async function readFiles(files: readonly File[], language: string, step: Pace = pacer()): Promise<Source[]> {
  checkCount(files.length);
  const sources: Source[] = [];
  for (const file of files) {
    const { name } = file;
    const texts = (pace: Pace): AsyncIterable<string> =>
      headed(
        textsOf(file, { language, allowance: new Allowance(MOST_FILE_BYTES), step: pace }),
        files.length > 1 ? name : undefined,
      );
    const text = await wholeOf(texts(step), MOST_TABLE_BYTES).catch((fault) => Promise.reject(faultIn(name, fault)));
    sources.push(text === undefined ? { name, texts } : { name, text });
  }
  return sources;
}

/** Stops at the limit, without waiting for the rest. */
async function download(request: Promise<Response>, allowance: Allowance, step: Pace): Promise<Bytes> {
  const { ok, status, body, headers } = await request;
  if (!ok || !body) throw new InputError('notFound', { status });
  const reader = body.getReader();
  const chunks: Uint8Array[] = [];
  try {
    allowance.expect(Number(headers.get('content-length')));
    for (let chunk; (chunk = (await reader.read()).value); chunks.push(chunk)) {
      allowance.spend(chunk.length);
      await step(0);
    }
  } finally {
    reader.cancel().catch(() => undefined);
  }
  const whole = new Uint8Array(sum(chunks.map(({ length }) => length)));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
    await step(0);
  }
  return bytesIn(whole);
}

/** An author's tables, with those that are addresses fetched. */
export function fetchTables(
  tables: readonly (TableText | string)[],
  language: string,
  signal?: AbortSignal,
): Promise<TableText[]> {
  const step = pacer(signal);
  const ask = (address: string): ((allowance: Allowance) => Promise<Bytes>) => {
    const request = fetch(address, { signal });
    // Its fault is met when its turn comes.
    request.catch(() => undefined);
    const unreachable: InputError['code'] =
      location.protocol === 'file:' && !/^https?:/.test(address) ? 'localFile' : 'blocked';
    return (allowance) =>
      download(request, allowance, step).catch((fault) => Promise.reject(faultIn(address, fault, unreachable)));
  };
  return authorsTables(tables, ask, { language, step });
}

/** The code that reads files, as one part. */
export const fileReading = { fetchTables, readFiles };
