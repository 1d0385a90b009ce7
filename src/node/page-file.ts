// A page on disk: its text, whatever its encoding, and how to write it back.
import { randomUUID } from 'node:crypto';
import { access, chmod, chown, constants, mkdir, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { textOf } from '../tables/sources/encodings.js';
import { type Edit, spliced } from './edits.js';

/** A byte-order mark outranks what the page says of itself. A page that says nothing is UTF-8 if it can be. */
function encodingOf(bytes: Buffer): string {
  const start = bytes.toString('latin1', 0, 1024);
  if (/^(\xff\xfe|\xfe\xff)/.test(start)) throw new Error('it is in UTF-16. Save it as UTF-8.');
  const [, stated] = /<(?:meta[^>]+charset|\?xml[^>]+encoding)\s*=\s*["']?([\w:-]+)/i.exec(start) ?? [];
  if (start.startsWith('\xef\xbb\xbf') || /^utf/i.test(stated ?? '')) return 'utf-8';
  return stated ?? (Buffer.from(bytes.toString()).equals(bytes) ? 'utf-8' : 'windows-1252');
}

export const pageText = (bytes: Buffer): string => textOf(bytes, encodingOf(bytes));

const bracketsIn = (text: string): number[] => Array.from(text.matchAll(/[<>]/g), ({ index }) => index);

/**
 * The bytes with the edits of their text made. Edits are in ASCII and lie beside angle brackets, which are the same
 * single bytes in every encoding that we take. So the nth bracket of the text is the nth of the bytes.
 */
export function edited(bytes: Buffer, text: string, edits: Edit[]): Buffer {
  const [inText, inBytes] = [bracketsIn(text), bracketsIn(bytes.toString('latin1'))];
  if (inText.length !== inBytes.length) throw new Error('its encoding cannot be edited safely. Save it as UTF-8.');
  const byteOfBracket = new Map(inText.map((at, n) => [at, inBytes[n]]));
  const byteAt = (at: number): number => {
    const near = [at, at - 1, at + 1].find((place) => byteOfBracket.has(place));
    if (near === undefined) throw new Error('a still picture in it is cut short. Take that out.');
    return (byteOfBracket.get(near) as number) + at - near;
  };
  const moved = edits.map(({ start, end, text: put }) => ({ start: byteAt(start), end: byteAt(end), text: put }));
  return Buffer.concat(
    spliced<Buffer>(
      moved,
      (start, end) => bytes.subarray(start, end),
      (put) => Buffer.from(put),
    ),
  );
}

/** A file is whole, old or new, whenever the writing stops. It keeps its owner and permissions, and a link stays a link. */
export async function writeSafely(path: string, content: Buffer | string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  if (old && !old.isFile()) throw new Error(`${path} is not a file.`);
  // The system would let root write to it, and anyone who may write to its folder replace it.
  if (old && !(old.mode & 0o222)) throw new Error(`${path} is read-only.`);
  if (old) await access(target, constants.W_OK);
  await mkdir(dirname(target), { recursive: true });
  const draft = `${target}.${randomUUID().slice(0, 8)}.tmp`;
  try {
    const file = await open(draft, 'wx');
    await file
      .writeFile(content)
      .then(() => file.sync())
      .finally(() => file.close());
    const isGiven =
      !old ||
      (await chown(draft, old.uid, old.gid).then(
        () => true,
        () => false,
      ));
    // Only root can give a file away, and nothing else is sure to leave it whole.
    if (!isGiven && (await stat(draft)).uid !== old.uid)
      throw new Error(`${path} belongs to another user. Write elsewhere with --out.`);
    if (old) await chmod(draft, old.mode);
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}
