import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { readFigure, readPage, render } from '../../../dist/esm/node/server.js';
import { close } from '../support/close.js';
import { GOLDEN_RATIO, RABBITS, withoutStills } from './site.js';

const PAGE = `<!DOCTYPE html>\r\n<P CLASS=a>Ünïcode 😀 &amp &nbsp;<GROWTH-VS-B  b='5%'  caption="A < B"></GROWTH-VS-B ><p>
  <div><leslie-matrix>\r\n<pre>${RABBITS}</pre>\n<b slot=caption>Rabbits</b></leslie-matrix></div><!-- end`;

const rendered = async (html, options) => (await render(html, options)).html;
const stillsIn = (html) => html.split('slot="still"').length - 1;

describe('rendering', () => {
  it('adds a picture to each figure, and changes nothing else', async () => {
    const html = await rendered(PAGE);
    assert.deepEqual([stillsIn(html), withoutStills(html)], [2, PAGE]);
  });

  it('puts in the sentence, a text alternative, and a caption that is not there already', async () => {
    const html = await rendered(PAGE);
    assert.match(html, /role="img" aria-label="[^"]*Complete transition/);
    assert.match(html, /still-sentence">Complete transition/);
    assert.match(html, /still-caption"[^>]*>A &lt; B</);
    assert.equal(html.split('Rabbits').length, 2);
  });

  it('gives the same page a second time, and refreshes a picture whose figure has changed', async () => {
    const html = await rendered(PAGE);
    assert.equal(await rendered(html), html);
    assert.equal(await rendered(html.replace("b='5%'", "b='1%'")), await rendered(PAGE.replace("b='5%'", "b='1%'")));
  });

  it('never takes a picture for data, even one that has been made into a table', async () => {
    const html = (await rendered(PAGE)).replace(/(<leslie-matrix><span[^>]*>)/, '$1<pre>9</pre>');
    close((await readPage(html))[1].results.lambda, GOLDEN_RATIO);
  });

  it('takes the old picture out of a figure that now has an error', async () => {
    const { html, figures } = await render((await rendered(PAGE)).replace("b='5%'", "b='many'"));
    assert.deepEqual(
      [stillsIn(html), figures.map(({ line, error }) => [line, error?.code])],
      [
        1,
        [
          [2, 'notNumber'],
          [3, undefined],
        ],
      ],
    );
  });

  it('keeps an author’s text as text, on one line of ASCII that no template takes for its own', async () => {
    const text = '&lt;/span>&lt;img src=x>{{ a }}{% b %}é\u0001';
    const html = await rendered(`<leslie-matrix labels="${text}; b; c" caption="${text}"></leslie-matrix>`);
    const still = html.slice(html.indexOf('<span slot'));
    assert.doesNotMatch(still, /<img|\{\{|\{%|&#1;|[^ -~]/);
    assert.equal(stillsIn(await rendered(html)), 1);
  });

  it('leaves the styles out on request', async () => {
    assert.match(await rendered(PAGE), /<style>/);
    assert.doesNotMatch(await rendered(PAGE, { styles: false }), /<style| style=/);
  });

  it('reads XHTML as XML: tags that close themselves, and CDATA', async () => {
    const inside = `<script type="text/csv"><![CDATA[${RABBITS}]]></script><i slot="caption"><![CDATA[<b & <c]]></i>`;
    const page = (first) =>
      `<?xml version="1.0"?><html><head><title/><script src="a.js"/></head><body>${first}<a id="x"/><leslie-matrix>${inside}</leslie-matrix></body></html>`;
    const html = await rendered(page('<growth-vs-b b="5%" />'));
    assert.deepEqual([stillsIn(html), withoutStills(html)], [2, page('<growth-vs-b b="5%" ></growth-vs-b>')]);
    assert.equal(await rendered(html), html);
    close((await readPage(html))[1].results.lambda, GOLDEN_RATIO);
  });
});

it('a page that was rendered in format 1 is read, and refreshed, whole', async () => {
  const stored = readFileSync('test/samples/rendered-1.html.txt', 'utf8');
  close((await readFigure(stored)).results.lambda, GOLDEN_RATIO);
  const html = await rendered(stored);
  assert.equal(stillsIn(html), 1);
  assert.ok(html.endsWith(stored.slice(stored.indexOf('<pre>'))));
});
