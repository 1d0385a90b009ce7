import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { test } from 'node:test';
import { marked } from 'marked';
import { manualSources } from '../../../scripts/site/files.mjs';
import { examplesIn } from '../../../scripts/site/page.mjs';
import { FIGURES, figuresIn, openSite } from './support.js';

const site = await openSite();
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
};

function htmlBlocksIn(file) {
  const blocks = [];
  marked.walkTokens(marked.lexer(readFileSync(file, 'utf8')), ({ type, lang, text }) => {
    if (type === 'code' && lang === 'html') blocks.push(text);
  });
  return blocks;
}

/** Examples keep the kit and their data in all sorts of places. Whatever the place, the site's own file answers. */
function answer({ pathname }) {
  const path = [...site.files.keys()]
    .filter((file) => /^(kit|data)\//.test(file) && pathname.endsWith(file.slice(file.indexOf('/'))))
    .sort((a, b) => b.length - a.length)[0];
  const headers = { 'access-control-allow-origin': '*' };
  return path && { body: site.files.get(path), contentType: TYPES[extname(path)] ?? 'text/plain', headers };
}

/** Everything that goes wrong when some markup is pasted into a blank page. */
async function faultsOf(page, markup) {
  const hasScript = /<script[^>]* src=[^>]*(demography-elements|loader|elements\/[\w-]+)\.js/.test(markup);
  const script = hasScript ? '' : '<script src="demography-elements.js"></script>';
  site.pages['/example.html'] = `<!doctype html>${script}${markup}`;
  page.complaints.length = 0;
  await page.goto(`${site.origin}/example.html`);
  for (const iframe of await page.$$('iframe')) {
    await iframe.scrollIntoView();
    await (await iframe.contentFrame()).waitForSelector(`${FIGURES}, [role=alert]`);
  }
  const figures = (await Promise.all(page.frames().map(figuresIn))).flat();
  const strays = await page.evaluate(() => [
    ...[...document.querySelectorAll(':not(:defined)')].map(({ localName }) => `<${localName}> is not defined`),
    ...[...document.querySelectorAll('model-value')]
      .filter((value) => !value.shadowRoot?.querySelector('[part=value]'))
      .map(({ outerHTML }) => `${outerHTML} has no value`),
  ]);
  return [
    ...page.complaints,
    ...strays,
    ...(markup.includes('<iframe') && !figures.length ? ['the frame shows no figure'] : []),
    ...figures.flatMap(({ tag, error, results, warnings }) =>
      results ? warnings : [error?.message ?? `<${tag}> has no results`],
    ),
  ];
}

const sources = [
  ...manualSources().map((file) => [file, htmlBlocksIn(file)]),
  ['demo/index.html', examplesIn(readFileSync('demo/index.html', 'utf8'))],
].filter(([, examples]) => examples.length);

test('the README, the docs and the gallery all have examples to mount', () => {
  for (const place of ['README', 'docs/', 'demo/'])
    assert.ok(
      sources.some(([file]) => file.startsWith(place)),
      place,
    );
});

test('a faulty example is found out', async (t) => {
  const page = await site.tab(t, { answer });
  for (const [markup, fault] of [
    ['<growth-vs-b b="many"></growth-vs-b>', /many/],
    ['<growth-vs-b view="grwoth"></growth-vs-b>', /grwoth/],
    ['<growth-vs-c></growth-vs-c>', /not defined/],
    ['<leslie-matrix src="absent.csv"></leslie-matrix>', /absent\.csv/],
    ['<model-value for="nothing" name="b"></model-value>', /no value/],
  ])
    assert.match((await faultsOf(page, markup)).join('\n'), fault);
});

for (const [file, examples] of sources)
  test(`every HTML example in ${file} mounts with no error or warning`, async (t) => {
    const page = await site.tab(t, { answer });
    const faulty = [];
    for (const markup of examples) {
      const faults = await faultsOf(page, markup);
      if (faults.length) faulty.push({ markup, faults });
    }
    assert.deepEqual(faulty, []);
  });
