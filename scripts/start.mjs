// Serves the site. Unless dist is up to date, a quick draft is served while the real build runs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gather, listen, secondsSince } from './site/listen.mjs';

/** The build writes this last. */
const BUILT = 'dist/THIRD-PARTY-NOTICES.txt';

/** @type {(path: string) => number} */
const timeOf = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const sources = ['src', 'scripts'].flatMap((folder) => [
  folder,
  ...readdirSync(folder, { recursive: true }).map((path) => join(folder, path)),
]);
const isDraft = [...sources, 'package.json', 'package-lock.json', 'rollup.config.mjs', 'tsconfig.json'].some(
  (path) => timeOf(path) > timeOf(BUILT),
);

/** @type {Promise<import('./site/listen.mjs').Files>} */
let site;
await listen(() => site);
console.log(isDraft ? 'Making a quick draft of the kit…' : 'The kit in dist is up to date. Gathering the site…');
site = gather({ isDraft });
await site;
console.log(`Ready after ${secondsSince(0)}.`);

if (isDraft) {
  console.log('Now building the small kit for your own pages, which takes under a minute…');
  const [status] = await once(spawn('npm run --silent build', { shell: true, stdio: 'inherit' }), 'exit');
  if (status === 0) site = Promise.resolve(await gather());
  console.log(
    status === 0
      ? 'Wrote dist/demography-elements.js. The site now serves it.'
      : 'The build failed, so the site keeps the draft.',
  );
}
