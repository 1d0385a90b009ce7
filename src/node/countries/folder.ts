// The folder of countries' files.
import { existsSync } from 'node:fs';
import { mkdir, readFile, readdir, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Shelf } from '../../input/countries/finding.js';
import { contentOf, unreadable } from '../../input/countries/format.js';
import { memoEach } from '../../runtime/memo.js';

/** Beside the kit that this is part of. */
export const USUAL_FOLDER = fileURLToPath(new URL('../../../countries', import.meta.url));

export const shelfAt = (folder: string): Shelf => ({
  read: memoEach(async (key: string) => {
    const script = /^\w+$/.test(key)
      ? await readFile(join(folder, `${key}.js`), 'utf8').catch(() => undefined)
      : undefined;
    const content = script && contentOf(script);
    if (script !== undefined && !content) throw unreadable({ key });
    return content || undefined;
  }),
});

/** The folder is replaced whole, so it must hold nothing of anyone else's. */
export async function checkReplaceable(folder: string): Promise<void> {
  const names = existsSync(folder) ? (await readdir(folder)).filter((name) => name !== '.DS_Store') : [];
  const isOurs = names.includes('index.js') && names.every((name) => /^([A-Z]{2}|\d+|index)\.js$/.test(name));
  if (names.length && !(isOurs && contentOf(await readFile(join(folder, 'index.js'), 'utf8'))))
    throw new Error(`${folder} has other files in it. Give --out a folder that is for the countries alone.`);
}

/** Writes the files beside the folder, and only then puts them in its place. */
export async function replaceFolder(given: string, files: Iterable<[name: string, text: string]>): Promise<void> {
  const folder = await realpath(given).catch(() => resolve(given));
  const [draft, old] = ['new', 'old'].map((age) => `${folder}.${process.pid}.${age}`);
  try {
    await mkdir(draft, { recursive: true });
    for (const [name, text] of files) await writeFile(join(draft, name), text);
    if (existsSync(folder)) await rename(folder, old);
    await rename(draft, folder).catch(async (fault) => {
      if (existsSync(old)) await rename(old, folder);
      throw fault;
    });
    await rm(old, { recursive: true, force: true });
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}
