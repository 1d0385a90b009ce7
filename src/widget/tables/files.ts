import { InputError, tooLarge } from '../../input/errors.js';
import { MOST_FILES, MOST_FILE_BYTES, MOST_HELD_BYTES, MOST_TABLE_BYTES } from '../../input/limits.js';
import { type Bytes, bytesIn } from '../../input/sheets/bytes.js';
import { Allowance, textsOf } from '../../input/sheets/file.js';
import { looksLikeJson } from '../../input/sheets/json-text.js';
import { SHEET_START, sheetLine } from '../../input/sheets/lines.js';
import { type TableText, refuseWebPage } from '../../input/sheets/sheet.js';
import { sum } from '../../numerics/vectors.js';
import { type Pace, pacer } from '../pace.js';

/** A file too long to hold, which is read again whenever other rows are wanted. */
export interface Stream {
  name: string;
  texts(step: Pace): AsyncIterable<string>;
}

export type Source = TableText | Stream;

/** Any fault in reading a file, as one that names it. */
export function faultIn(name: string, fault: unknown, otherwise: InputError['code'] = 'notTable'): InputError {
  return fault instanceof InputError
    ? new InputError(fault.code, fault.details, { ...fault.place, name: fault.place.name || name })
    : new InputError(otherwise, {}, { name });
}

function checkCount(count: number): void {
  if (count > MOST_FILES) throw new InputError('tooManyFiles', { count, most: MOST_FILES });
}

/** Among several files, a name such as "women-2020" may be all that tells one from another. So it heads the text. */
async function* headed(texts: AsyncIterable<string>, name: string | undefined): AsyncGenerator<string> {
  let isFirst = true;
  for await (const text of texts) {
    if (isFirst) refuseWebPage(text);
    const isNamed = isFirst && name && !/^(data|blob):/.test(name) && !SHEET_START.test(text.trim().split('\n', 1)[0]);
    yield isNamed ? sheetLine(name.replace(/[?#].*/, '').replace(/^.*\/|(\.[a-z]+)+$/gi, '')) + text : text;
    isFirst = false;
  }
}

/** The whole text; or nothing, if it is longer than `most` and can be streamed. */
async function wholeOf(texts: AsyncIterable<string>, most: number): Promise<string | undefined> {
  let whole = '';
  let isJson: boolean | undefined;
  for await (const text of texts) {
    isJson ??= looksLikeJson(text.replace(/^# sheet: .*\n/, ''));
    whole += text;
    if (isJson && whole.length > MOST_HELD_BYTES) throw tooLarge(MOST_HELD_BYTES);
    if (!isJson && whole.length > most) return undefined;
  }
  return whole;
}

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

/** An author's tables, with those that are addresses fetched. The files share one limit. */
export async function fetchTables(
  tables: readonly (TableText | string)[],
  language: string,
  signal?: AbortSignal,
): Promise<TableText[]> {
  const count = tables.filter((table) => typeof table === 'string').length;
  checkCount(count);
  const [packed, allowance] = [new Allowance(MOST_HELD_BYTES), new Allowance(MOST_HELD_BYTES)];
  const step = pacer(signal);
  const fetched = async (name: string, request: Promise<Response>): Promise<TableText> => {
    const unreachable: InputError['code'] =
      location.protocol === 'file:' && !/^https?:/.test(name) ? 'localFile' : 'blocked';
    const blob = await download(request, packed, step).catch((fault) =>
      Promise.reject(faultIn(name, fault, unreachable)),
    );
    const texts = headed(textsOf(blob, { language, allowance, step }), count > 1 ? name : undefined);
    return {
      name,
      text: (await wholeOf(texts, Infinity).catch((fault) => Promise.reject(faultIn(name, fault)))) ?? '',
    };
  };
  // All are asked for at once, but read in turn, so that their work does not pile up between two frames.
  const readers = tables.map((table) => {
    if (typeof table !== 'string') return () => table;
    const request = fetch(table, { signal });
    // Its fault is met when its turn comes.
    request.catch(() => undefined);
    return () => fetched(table, request);
  });
  const texts: TableText[] = [];
  for (const read of readers) texts.push(await read());
  return texts;
}
