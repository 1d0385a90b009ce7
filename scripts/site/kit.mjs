// kit.zip: all that an author puts on a site of their own. It has the builder too, so that a shared figure can lead there.
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';

const FOLDER = 'demography-elements';

/** @type {(embedPage: string | Uint8Array, builder: string) => string} */
export const withWayToBuilder = (embedPage, builder) =>
  Buffer.from(embedPage).toString().replace('</title>', `</title>\n    <link rel="edit" href="${builder}" />`);

/**
 * The site's builder, one folder down in the kit, and with no link to the rest of the site.
 * @type {(page: string) => string}
 */
const builderInKit = (page) =>
  page
    .replace(/<header class="masthead">.*?<\/header>|<footer class="colophon">.*?<\/footer>/gs, '')
    .replace(/<a\s[^>]*href="(?:manual\/|kit\.zip|kit\/packages\/)[^>]*>(.*?)<\/a\s*>/gs, '$1')
    .replaceAll('"kit/', '"../')
    .replaceAll('class="on-site"', 'hidden');

const OF_THE_BUILDER = [
  'icon.svg',
  'css/book.css',
  'css/builder.css',
  'js/listings.js',
  'js/builder-page.js',
  'js/declarations.json',
];

/** @type {(site: Map<string, string | Uint8Array>) => Buffer} */
export function kitZip(site) {
  const files = new Map([
    ...[...site].flatMap(([path, body]) =>
      /^kit\/(?!packages\/)(?!.*\.map$)/.test(path) ? [[path.slice(4), body]] : [],
    ),
    ...OF_THE_BUILDER.map((path) => [`builder/${path}`, site.get(path)]),
    ['builder/index.html', builderInKit(String(site.get('builder.html')))],
    ['embed.html', withWayToBuilder(site.get('kit/embed.html'), 'builder/index.html')],
    ['LICENSE', readFileSync('LICENSE')],
  ]);
  // With no maps, a browser's tools should not look for them.
  const contentOf = (path, body) =>
    Buffer.from(/\.m?js$/.test(path) ? String(body).replace(/^\/\/# sourceMappingURL=.*/m, '') : body);
  const zipped = [...files].map(([path, body]) => [`${FOLDER}/${path}`, contentOf(path, body)]);
  return Buffer.from(zipSync(Object.fromEntries(zipped), { level: 3 }));
}
