// Completes a page of demo/: the parts that all pages share, and the markup under each example.
import { readFileSync } from 'node:fs';
import { escaped, listing } from './listing.mjs';

const EXAMPLE = /^( *)<!-- example -->\n(.*?)\n *<!-- end -->/gms;

/** The markup of each example in a page's source. */
export const examplesIn = (source) =>
  [...source.matchAll(EXAMPLE)].map(([, indent, markup]) => markup.replace(new RegExp(`^${indent}`, 'gm'), ''));

/**
 * `<!-- part: name -->` becomes demo/parts/name.html, and `{{root}}` the way up to the top of the site.
 * What lies between `<!-- example -->` and `<!-- end -->` is shown live and then listed, so the two cannot differ.
 * A `<pre data-listing>` is listed only.
 */
export function assemble(source, path) {
  const section = path.startsWith('manual/') ? 'manual/index.html' : path;
  return source
    .replace(/<pre data-listing>\n(.*?)<\/pre>/gs, (_, text) => listing(text.replaceAll('&lt;', '<'), 'html'))
    .replace(EXAMPLE, (block) => {
      const [markup] = examplesIn(block);
      return `<div class="example">\n<div class="live">\n${markup}\n</div>\n${listing(markup, 'html')}\n</div>`;
    })
    .replace(/<!-- part: (\w+) -->/g, (_, name) =>
      readFileSync(`demo/parts/${name}.html`, 'utf8').replace(`<a href="{{root}}${escaped(section)}">`, (link) =>
        link.replace('>', ' aria-current="true">'),
      ),
    )
    .replaceAll('{{root}}', '../'.repeat(path.split('/').length - 1))
    .replace(/ *<!-- prettier-ignore -->\n/g, '');
}
