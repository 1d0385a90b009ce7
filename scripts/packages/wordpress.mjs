import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'fflate';
import { declarations } from '../../dist/esm/builder/declarations.js';
import { elements } from '../api/elements.mjs';
import { assemble } from '../site/page.mjs';
import { bundled, kitFiles, sourceFiles, zipped } from './contents.mjs';

/** All that the plugin lets through. */
const allowed = elements.map(({ tag, attributes, isFigure = false }) => [
  tag,
  {
    attributes: [...attributes.map(({ name }) => name), 'id', 'lang'],
    flags: attributes.filter(({ parameter }) => parameter?.default === false).map(({ name }) => name),
    isFigure,
  },
]);

const STYLES = ['demo/css/book.css', 'demo/css/builder.css', 'src/hosts/wordpress/editor/frame.css'];

/**
 * WordPress's guidelines ask for the source of minified scripts, which the maps hold. They come in a zip of their own,
 * since the plugin's would be over the 2 MB that PHP takes.
 * @type {() => import('./contents.mjs').Files}
 */
export const wordpressSource = () =>
  Object.fromEntries(Object.entries(kitFiles(/^parts\//)).filter(([path]) => path.endsWith('.map')));

/** @type {() => Promise<import('./contents.mjs').Files>} */
export async function wordpressFiles() {
  const own = sourceFiles('wordpress', /^(?!countries\/).*\.(php|json|txt|html)$/);
  return {
    ...own,
    ...kitFiles(/^(loader|parts\/.*)\.js$/),
    LICENSE: readFileSync('LICENSE'),
    'elements.json': JSON.stringify(Object.fromEntries(allowed)),
    'start.js': await bundled('wordpress/start.js', 'iife'),
    'editor/block.js': await bundled('wordpress/editor/block.js', 'iife'),
    'editor/frame.js': await bundled('wordpress/editor/frame.js', 'iife'),
    'editor/builder.html': assemble(own['editor/builder.html'], 'builder.html'),
    'editor/builder.css': STYLES.map((file) => readFileSync(file, 'utf8')).join('\n'),
    'editor/declarations.json': JSON.stringify(declarations),
  };
}

/** PHP takes an upload of 2 MB unless a host allows more. This leaves room for the zip's own records. */
const MOST_BYTES = 1_800_000;

/**
 * The countries as plugins, each small enough to upload: their zips, by name.
 * @type {(files: [path: string, body: Buffer][], mostBytes?: number) => [string, Uint8Array][]}
 */
export function countryPlugins(files, mostBytes = MOST_BYTES) {
  const parts = [];
  let room = 0;
  for (const file of files) {
    const { length } = deflateSync(file[1]);
    if (length > room) {
      parts.push([]);
      room = mostBytes;
    }
    parts.at(-1).push(file);
    room -= length;
  }
  const { 'countries/part.php': template } = sourceFiles('wordpress', /^countries\//);
  return parts.map((part, i) => {
    const stamp = createHash('sha256')
      .update(Buffer.concat(part.map(([, body]) => body)))
      .digest('hex')
      .slice(0, 12);
    const values = { PART: i + 1, PARTS: parts.length, STAMP: stamp };
    const name = `demography-elements-countries-${i + 1}`;
    const php = template.replace(/@(PARTS?|STAMP)@/g, (_, key) => values[key]);
    return [`wordpress-countries-${i + 1}.zip`, zipped(name, { [`${name}.php`]: php, ...Object.fromEntries(part) })];
  });
}
