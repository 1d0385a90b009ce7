// Fetches one of the UN's files, over a line that may fail.
import { createWriteStream, existsSync } from 'node:fs';
import { mkdir, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as pause } from 'node:timers/promises';
import { type Progress, readRows } from './rows.js';
import type { UnFile } from './un-files.js';

export interface DownloadOptions {
  onProgress?: Progress;
  /** Told why a try has failed, when another is to follow. */
  onRetry?(reason: string): void;
  /** Before the second try. Each later wait is twice the last. */
  waitMs?: number;
  /** A line that is silent for so long counts as cut. */
  silenceMs?: number;
}

/** Tries that bring nothing new. One that gets further does not count. */
const MOST_TRIES = 5;

/** Asking again would bring the same answer. */
class Refusal extends Error {}

/** What has come so far. `version` is the server's name for the file's content, if the rest can be asked for. */
interface Draft {
  path: string;
  version?: string;
}

const sizeOf = (path: string): Promise<number> =>
  stat(path).then(
    ({ size }) => size,
    () => 0,
  );

async function fetchRest(
  address: string,
  draft: Draft,
  { onProgress, silenceMs = 60_000 }: DownloadOptions,
): Promise<void> {
  const had = draft.version ? await sizeOf(draft.path) : 0;
  const abort = new AbortController();
  const silence = setTimeout(() => abort.abort(new Error('the server stopped answering')), silenceMs);
  try {
    const asked: Record<string, string> =
      had && draft.version ? { range: `bytes=${had}-`, 'if-range': draft.version } : {};
    const { ok, status, headers, body } = await fetch(address, {
      headers: { 'accept-encoding': 'identity', ...asked },
      signal: abort.signal,
    });
    const isRest = status === 206;
    if (!ok || !body || (isRest && !headers.get('content-range')?.startsWith(`bytes ${had}-`))) {
      await body?.cancel();
      if (status < 500) draft.version = undefined;
      throw new (status >= 400 && status < 500 && ![408, 416, 429].includes(status) ? Refusal : Error)(
        `the server answered ${status}`,
      );
    }
    // What fetch has unpacked on the way cannot be taken up in the middle.
    draft.version = headers.has('content-encoding')
      ? undefined
      : (headers.get('etag') ?? headers.get('last-modified') ?? undefined);
    let done = isRest ? had : 0;
    const whole = done + Number(headers.get('content-length'));
    async function* counted(): AsyncGenerator<Uint8Array> {
      for await (const chunk of body as unknown as AsyncIterable<Uint8Array>) {
        silence.refresh();
        done += chunk.length;
        if (done <= whole) onProgress?.(done / whole);
        yield chunk;
      }
    }
    await pipeline(counted, createWriteStream(draft.path, { flags: isRest ? 'a' : 'w' }));
  } finally {
    clearTimeout(silence);
  }
}

/** A file gets its own name only once it is whole and has the right headings, so one that has it is not fetched again. */
export async function download(
  address: string,
  path: string,
  file: UnFile,
  options: DownloadOptions = {},
): Promise<void> {
  if (existsSync(path)) return;
  await mkdir(dirname(path), { recursive: true });
  const draft: Draft = { path: `${path}.${process.pid}.part` };
  try {
    for (let tries = 1, furthest = 0; ; tries++) {
      try {
        await fetchRest(address, draft, options);
        draft.version = undefined;
        await readRows(draft.path, file);
        return await rename(draft.path, path);
      } catch (fault) {
        const { message, cause } = fault as Error;
        const reason = cause instanceof Error ? cause.message || message : message;
        const size = draft.version ? await sizeOf(draft.path) : 0;
        if (size > furthest) [tries, furthest] = [1, size];
        if (fault instanceof Refusal || tries >= MOST_TRIES)
          throw new Error(`${address} could not be downloaded: ${reason}.`, { cause: fault });
        options.onRetry?.(reason);
        await pause((options.waitMs ?? 1000) * 2 ** (tries - 1));
      }
    }
  } finally {
    await rm(draft.path, { force: true });
  }
}
