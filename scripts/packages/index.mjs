// Writes dist/packages: what an author installs in a host.
import { mkdirSync, writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { quartoFiles } from './quarto.mjs';
import { scormExample } from './scorm.mjs';
import { wordpressFiles } from './wordpress.mjs';

/** @type {(folder: string, files: import('./contents.mjs').Files) => Uint8Array} */
const zipped = (folder, files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, body]) => [`${folder}/${path}`, Buffer.from(body)])));

/** @type {() => Promise<void>} */
export async function writePackages() {
  mkdirSync('dist/packages', { recursive: true });
  writeFileSync('dist/packages/wordpress.zip', zipped('demography-elements', await wordpressFiles()));
  writeFileSync('dist/packages/quarto.zip', zipped('_extensions/demography', await quartoFiles()));
  writeFileSync('dist/packages/scorm-example.zip', scormExample());
}
