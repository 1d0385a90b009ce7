import { readFileSync } from 'node:fs';
import { declarations } from '../../dist/esm/builder/declarations.js';
import { elements } from '../api/elements.mjs';
import { assemble } from '../site/page.mjs';
import { bundled, kitFiles, sourceFiles } from './contents.mjs';

/** All that the plugin lets through. */
const allowed = elements.map(({ tag, attributes, isFigure = false }) => [
  tag,
  { attributes: [...attributes.map(({ name }) => name), 'id', 'lang'], isFigure },
]);

const STYLES = ['demo/css/book.css', 'demo/css/builder.css', 'src/hosts/wordpress/editor/frame.css'];

/** @type {() => Promise<import('./contents.mjs').Files>} */
export async function wordpressFiles() {
  const own = sourceFiles('wordpress', /\.(php|json|txt|html)$/);
  return {
    ...own,
    // WordPress's guidelines ask for the source of minified scripts, which the maps hold.
    ...kitFiles(/^(loader\.js|parts\/)/),
    LICENSE: readFileSync('LICENSE'),
    'elements.json': JSON.stringify(Object.fromEntries(allowed)),
    'editor/block.js': await bundled('wordpress/editor/block.js', 'iife'),
    'editor/frame.js': await bundled('wordpress/editor/frame.js', 'iife'),
    'editor/builder.html': assemble(own['editor/builder.html'], 'builder.html'),
    'editor/builder.css': STYLES.map((file) => readFileSync(file, 'utf8')).join('\n'),
    'editor/declarations.json': JSON.stringify(declarations),
  };
}
