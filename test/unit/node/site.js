// A made-up site on disk.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** The growth factor of Fibonacci's rabbits, whose matrix this is. */
export const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
export const RABBITS = '1,1\n1,0';

/** A folder with these files, which goes after the test. */
export function folderWith(test, files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'site-')));
  test.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** A page as it was before it was rendered. A picture ends where its credits do. */
export const withoutStills = (html) => html.replace(/<span slot="still".*?still-credits">.*?<\/small><\/span>/g, '');
