// Which pages `render` is to work on, and where each goes.
import { readdir, stat } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import { isWithin } from '../site-files.js';
import { UsageError } from './command.js';

export interface Job {
  file: string;
  /** The site's folder. */
  root: string;
  target: string;
}

const isPage = (name: string): boolean => /\.x?html?$/i.test(name);

/** Links are not followed, and hidden folders and installed packages are passed over. */
async function pagesUnder(folder: string, except?: string): Promise<string[]> {
  const entries = (await readdir(folder, { withFileTypes: true })).sort((a, b) => (a.name < b.name ? -1 : 1));
  const pages: string[] = [];
  for (const entry of entries.filter(({ name }) => !/^(\.|node_modules$)/.test(name))) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && resolve(path) !== except) pages.push(...(await pagesUnder(path, except)));
    else if (entry.isFile() && isPage(path)) pages.push(path);
  }
  return pages;
}

async function pagesAt(path: string, root?: string, out?: string): Promise<Omit<Job, 'target'>[]> {
  const found = await stat(path).catch(() => undefined);
  if (!found) throw new UsageError(`There is no file or folder ${path}.`);
  if (root !== undefined && !isWithin(root, path))
    throw new UsageError(`${path} is not in the site’s folder, ${root}.`);
  if (!found.isDirectory()) {
    if (/\.([qR]?md|markdown|mdx|rst|ipynb)$/i.test(path))
      throw new UsageError(`${path} is not HTML. Render the pages that are built from it.`);
    return [{ file: path, root: root ?? (isWithin('.', path) ? '.' : dirname(path)) }];
  }
  const files = await pagesUnder(path, out && resolve(out));
  if (!files.length) throw new UsageError(`There is no HTML file in ${path}.`);
  return files.map((file) => ({ file, root: root ?? path }));
}

export async function jobsFor(paths: string[], { root, out }: { root?: string; out?: string }): Promise<Job[]> {
  const pages = (await Promise.all(paths.map((path) => pagesAt(path, root, out)))).flat();
  const byTarget = new Map<string, Job>();
  for (const page of pages) {
    const target = out === undefined ? page.file : isPage(out) ? out : join(out, relative(page.root, page.file));
    const rival = byTarget.get(resolve(target));
    if (rival && resolve(rival.file) !== resolve(page.file))
      throw new UsageError(`${rival.file} and ${page.file} would both be written to ${target}.`);
    byTarget.set(resolve(target), { ...page, target });
  }
  return [...byTarget.values()];
}
