import { decode } from '../../input/decode.js';
import { InputError } from '../../input/errors.js';
import { MOST_TABLE_BYTES } from '../../input/limits.js';
import type { TableText } from '../../input/series.js';

/** Stops at the limit, without waiting for the rest. */
async function blobOf(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Blob> {
  const reader = stream.getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0, chunk; (chunk = (await reader.read()).value); chunks.push(chunk)) {
    if ((size += chunk.length) <= MOST_TABLE_BYTES) continue;
    await reader.cancel();
    throw new InputError('tooLarge');
  }
  return new Blob(chunks);
}

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  if (blob.size > MOST_TABLE_BYTES) throw new InputError('tooLarge');
  return new Uint8Array(await blob.arrayBuffer());
}

async function textOf(blob: Blob, language: string): Promise<string> {
  const bytes = await bytesOf(blob);
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  if (!isGzip) return decode(bytes, language);
  const unzipped = await blobOf(blob.stream().pipeThrough(new DecompressionStream('gzip'))).catch((fault) => {
    throw fault instanceof InputError ? fault : new InputError('notTable');
  });
  return decode(await bytesOf(unzipped), language);
}

async function named(name: string, text: Promise<string>, otherwise: InputError['code']): Promise<TableText> {
  try {
    return { name, text: await text };
  } catch (fault) {
    throw fault instanceof InputError
      ? new InputError(fault.code, fault.details, { name })
      : new InputError(otherwise, {}, { name });
  }
}

export const readFile = (file: File, language: string): Promise<TableText> =>
  named(file.name, textOf(file, language), 'notTable');

export function fetchFile(address: string, language: string, signal: AbortSignal): Promise<TableText> {
  const text = fetch(address, { signal }).then(async ({ ok, status, body }) => {
    if (!ok || !body) throw new InputError('notFound', { status });
    return textOf(await blobOf(body), language);
  });
  return named(address, text, location.protocol === 'file:' && !/^https?:/.test(address) ? 'localFile' : 'blocked');
}
