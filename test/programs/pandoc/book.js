// A folder with the extension unpacked in it, as an author would have.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onPath } from '../../../scripts/browser.mjs';
import { scratchFolder, unzip } from '../support/browser.js';

export const folder = scratchFolder();
unzip('dist/packages/quarto.zip', folder);
mkdirSync(join(folder, 'data'));
writeFileSync(join(folder, 'data/island.csv'), 'Age,Male,Female\n0,5,5\n5,4,4\n10,1,1\n');

/** Converts some Markdown, and gives Pandoc's exit status and all that it said. */
export function pandoc(input, args, env = process.env) {
  const all = ['--lua-filter', '_extensions/demography/demography.lua', ...args.split(' ').filter(Boolean)];
  return spawnSync(onPath('pandoc'), all, { cwd: folder, input, encoding: 'utf8', env, maxBuffer: 1e8 });
}
