// The Markdown manual as pages of the site.
import { readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { Marked, Renderer } from 'marked';
import { escaped, listing } from './listing.mjs';
import { assemble } from './page.mjs';

/** The manual opens on the page for authors. The README is for those who have the source. */
const START = 'docs/start.md';

const withoutTags = (html) => html.replace(/<[^>]*>/g, '');

/** Where a file of the repository is in the site. Source files become plain text, which every browser shows. */
function placeOf(file) {
  if (file === START) return 'manual/index.html';
  if (file === 'README.md') return 'manual/overview.html';
  if (/^demo\/(\w+\.html|data\/.*)$/.test(file)) return file.replace('demo/', '');
  const path = `manual/${file.replace(/^docs\//, '')}`;
  if (/^docs\/.*\.md$/.test(file)) return path.replace(/md$/, 'html');
  return /\.(png|svg|csv|txt)$/.test(file) ? path : `${path}.txt`;
}

const linkFrom = (source, file) => posix.relative(posix.dirname(placeOf(source)), placeOf(file));

/** Gives headings the anchors that GitHub does, so that one link works in both places. */
function anchorMaker() {
  const used = new Map();
  return (html) => {
    const words = withoutTags(html).replace(/&#?\w+;|[^\p{L}\p{M}\p{Nd} _-]/gu, '');
    const anchor = words.toLowerCase().replaceAll(' ', '-');
    const count = used.get(anchor) ?? 0;
    used.set(anchor, count + 1);
    return count ? `${anchor}-${count}` : anchor;
  };
}

/** A table with many columns and long cells is marked as prose, which a phone sets as a list with each cell named. */
function table(token) {
  const names = token.header.map(({ tokens }) => withoutTags(this.parser.parseInline(tokens)));
  const isProse = names.length > 2 && token.rows.flat().some(({ text }) => text.length > 50);
  let cell = 0;
  const html = Renderer.prototype.table
    .call(this, token)
    .replace(/<td/g, () => `<td data-name="${names[cell++ % names.length]}"`)
    .replace(/<th[^>]*><\/th>/g, '<td></td>');
  return `<div class="table${isProse ? ' prose' : ''}" tabindex="0">${html}</div>\n`;
}

/** One page: its HTML, its headings, and the files of the repository that it links to. */
function render(source) {
  const [headings, linked, anchorFor] = [[], [], anchorMaker()];
  const marked = new Marked({
    walkTokens(token) {
      if (!['link', 'image'].includes(token.type) || /^(#|[a-z]+:)/.test(token.href)) return;
      const [, path, anchor] = /^([^#]*)(.*)$/.exec(token.href);
      const file = posix.join(posix.dirname(source), decodeURI(path));
      const found = statSync(file, { throwIfNoEntry: false });
      if (found?.isFile()) linked.push(file);
      // A static site cannot list a folder, so a link to one keeps only its words.
      if (found?.isDirectory()) token.type = 'em';
      else token.href = linkFrom(source, file) + anchor;
    },
    renderer: {
      // Markdown is typed with straight apostrophes, and a book is set with curled ones.
      text(token) {
        const html = Renderer.prototype.text.call(this, token);
        return token.tokens ? html : html.replace(/&#39;(?=s\b)|(?<=\p{L})&#39;/gu, '’');
      },
      code: ({ text, lang }) => listing(text, lang),
      heading({ tokens, depth }) {
        const html = this.parser.parseInline(tokens);
        const id = anchorFor(html);
        headings.push({ depth, id, html: html.replace(/<\/?a\b[^>]*>/g, '') });
        return `<h${depth} id="${id}">${html}</h${depth}>\n`;
      },
      table,
    },
  });
  const html = marked.parse(readFileSync(source, 'utf8'));
  return { source, html, headings, linked, title: headings[0]?.html ?? escaped(source) };
}

/** The list of pages, with the sections of the one that is open. */
function contents(pages, open) {
  const sections = open.headings
    .filter(({ depth }) => depth === 2)
    .map(({ id, html }) => `<li><a href="#${id}">${html}</a></li>`);
  const entry = ({ source, title }) => {
    const name = source === 'README.md' ? 'Overview' : title;
    if (source !== open.source) return `<li><a href="${linkFrom(open.source, source)}">${name}</a></li>`;
    return `<li><a href="#content" aria-current="page">${name}</a>${sections.length ? `<ul>${sections.join('')}</ul>` : ''}</li>`;
  };
  const isReference = ({ source }) => source.startsWith('docs/reference/');
  return [
    ['Guides', pages.filter((page) => !isReference(page))],
    ['Reference', pages.filter(isReference)],
  ]
    .map(([name, group]) => `<p class="label">${name}</p><ul>${group.map(entry).join('\n')}</ul>`)
    .join('\n');
}

/** The pages, in the order in which the README last mentions them, and the files that they link to. */
export function manualFiles(sources) {
  const [readme, ...others] = sources.map(render);
  const rank = ({ source }) => readme.linked.lastIndexOf(source) + 1 || readme.linked.length + 1;
  const [start, ...rest] = others.sort((a, b) => rank(a) - rank(b));
  const pages = [start, readme, ...rest];
  const template = readFileSync('demo/parts/manual.html', 'utf8');
  const files = new Map();
  for (const file of pages.flatMap(({ linked }) => linked))
    if (placeOf(file).startsWith('manual/')) files.set(placeOf(file), readFileSync(file));
  for (const page of pages) {
    const path = placeOf(page.source);
    const values = { title: withoutTags(page.title), contents: contents(pages, page), text: page.html };
    files.set(
      path,
      assemble(template, path).replace(/\{\{(\w+)\}\}/g, (_, name) => values[name]),
    );
  }
  return files;
}
