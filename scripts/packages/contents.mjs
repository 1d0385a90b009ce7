// What the packages for hosts are made of.
import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { zipSync } from 'fflate';
import { rollup } from 'rollup';
import { filesIn } from '../files-in.mjs';
import { onwarn } from '../rollup-plugins.mjs';

/** @typedef {Record<string, string | Uint8Array>} Files Their contents, by path. */

export const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

/**
 * A host's own files, with the package's version filled in.
 * @type {(host: string, wanted: RegExp) => Files}
 */
export const sourceFiles = (host, wanted) =>
  Object.fromEntries(
    filesIn(`src/hosts/${host}`)
      .filter((path) => wanted.test(path))
      .map((path) => [path, readFileSync(`src/hosts/${host}/${path}`, 'utf8').replaceAll('@VERSION@', version)]),
  );

const IN_EVERY_KIT = /^(demography-elements\.js|embed\.(html|css|js)|lang\/\w+\.js|THIRD-PARTY-NOTICES\.txt)$/;

/**
 * The kit, as a folder called kit.
 * @type {(more?: RegExp) => Files}
 */
export const kitFiles = (more) =>
  Object.fromEntries(
    filesIn('dist')
      .filter((path) => IN_EVERY_KIT.test(path) || more?.test(path))
      .map((path) => [`kit/${path}`, readFileSync(`dist/${path}`)]),
  );

/**
 * A module of src/hosts with all that it imports, not minified.
 * @type {(path: string, format: 'iife' | 'es') => Promise<string>}
 */
export async function bundled(path, format) {
  const build = await rollup({ input: `dist/esm/hosts/${path}`, external: /^node:/, plugins: [nodeResolve()], onwarn });
  return (await build.generate({ format })).output[0].code;
}

/** @type {(folder: string, files: Files) => Uint8Array} */
export const zipped = (folder, files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, body]) => [`${folder}/${path}`, Buffer.from(body)])));
