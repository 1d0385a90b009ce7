import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { readFigure, readPage } from '../../../dist/esm/node/server.js';
import { close } from '../support/close.js';
import { GOLDEN_RATIO, RABBITS, folderWith } from './site.js';

const isGolden = ({ results, error }) => (assert.equal(error, null), close(results.lambda, GOLDEN_RATIO));
const leslie = (inside, attributes = '') => `<leslie-matrix ${attributes}>${inside}</leslie-matrix>`;

describe('a figure from its markup', () => {
  it('has its results, sentence and picture, with its caption', async () => {
    const figure = await readFigure(
      leslie('<i slot="caption">Pairs of <math><msup><mi>x</mi><mn>2</mn></msup></math></i>', 'matrix="1 1; 1 0"'),
      { width: 400 },
    );
    isGolden(figure);
    assert.match(figure.sentence, /λ = 1\.618/);
    assert.match(figure.svg, /^<svg [^>]* width="432"[^>]*aria-label="Pairs of x²"/);
  });

  for (const [kind, child] of Object.entries({
    '<pre>': `<pre>\n${RABBITS}</pre>`,
    'Markdown’s wrappers': '<p><pre><code>1,1<br>\n1,0</code></pre></p>',
    '<script>': `<script type="text/csv">${RABBITS}</script>`,
    '<table>': '<table><tfoot><tr><td>1<td>0</tfoot><tbody><tr><td colspan="2">1</tbody></table>',
    'a data address': `<source src="data:text/csv,${encodeURIComponent(RABBITS)}">`,
  }))
    it(`reads its table from ${kind}`, async () => isGolden(await readFigure(leslie(child))));

  it('gives an error, and does not throw, for a wrong value', async () => {
    const { error, line, tag } = await readFigure('\n\n<growth-vs-b b="many"></growth-vs-b>');
    assert.deepEqual([error.code, line, tag], ['notNumber', 3, 'growth-vs-b']);
  });

  it('is refused where a browser would throw its table out, and draw the example', async () => {
    assert.equal((await readFigure(`<p>${leslie(`<pre>${RABBITS}</pre>`)}</p>`)).error.code, 'notClosed');
  });

  it('warns of a misspelt attribute', async () => {
    assert.match((await readFigure(leslie('', 'id="a" matrx="1"'))).warnings.join(), /no attribute “matrx”.*“matrix”/);
  });

  it('must be one figure, of a width that can be drawn', async () => {
    for (const markup of ['<p>', leslie('') + leslie('')]) await assert.rejects(readFigure(markup), /one figure/);
    for (const width of [NaN, 10, 1e9]) await assert.rejects(readFigure(leslie(''), { width }), /width/);
  });
});

describe('a page', () => {
  it('gives each figure the language around it, for words and for numbers', async () => {
    const figure = leslie('', 'fertility="1,000" survival="0"');
    const [french, english] = await readPage(`<html lang="fr">${figure}<div lang="en-GB">${figure}</div>`);
    assert.deepEqual([french.results.lambda, english.results.lambda], [1, 1000]);
    assert.match(french.sentence, /population/);
    assert.notEqual(french.sentence.slice(0, 10), english.sentence.slice(0, 10));
  });

  it('shares a group’s attributes, forwards and backwards, and never with another page', async () => {
    const first = '<demo-transition group="g"></demo-transition>';
    const [run] = await readPage(`${first}<growth-vs-b group="g" b="6%"></growth-vs-b>`);
    assert.equal(run.results.regime, 'complete');
    assert.equal((await readFigure(first)).results.regime, 'partial');
  });

  it('refuses a group that is given two values, since a browser might take either', async () => {
    const [, { error }] = await readPage(
      '<growth-vs-b group="g" b="5%"></growth-vs-b><demo-transition group="g" b="2%"></demo-transition>',
    );
    assert.match(error.message, /b="2%" gives way to b="0.05".*once/);
  });

  it('heeds xml:lang only in XHTML', async () => {
    const markup = '<growth-vs-b xml:lang="fr"></growth-vs-b>';
    assert.match((await readFigure(markup)).sentence, /^Partial/);
    assert.match((await readFigure(markup, { xhtml: true })).sentence, /partielle/);
  });

  it('has no figure in a comment, a script, a text area or a template', async () => {
    const figure = leslie('');
    assert.deepEqual(
      await readPage(
        `<!--${figure}--><script>'${figure}'</script><textarea>${figure}</textarea><template>${figure}</template>`,
      ),
      [],
    );
  });
});

describe('a src', () => {
  const at = (root, src, head = '') =>
    readFigure(head + leslie('', `src="${src}"`), { root, file: join(root, 'a b/page.html') });

  it('is read as a browser would find it', async (test) => {
    const root = folderWith(test, { 'a b/é.csv': RABBITS, 'data/m.csv.gz': gzipSync(RABBITS) });
    for (const src of ['é.csv', '%C3%A9.csv?v=2#top', '/a%20b/é.csv', '../data/m.csv.gz'])
      isGolden(await at(root, src));
    isGolden(await at(root, 'm.csv.gz', '<base href="/data/">'));
  });

  it('may start with the site’s own address or path', async (test) => {
    const root = folderWith(test, { 'm.csv': RABBITS });
    for (const [baseUrl, src] of [
      ['/course', '/course/m.csv'],
      ['https://me.example/course/', 'https://me.example/course/m.csv'],
      ['/course/', 'm.csv'],
    ])
      isGolden(await readFigure(leslie('', `src="${src}"`), { root, baseUrl }));
    assert.match(
      (await readFigure(leslie('', 'src="/m.csv"'), { root, baseUrl: '/course/' })).error.message,
      /outside the site/,
    );
  });

  it('never leads out of the site’s folder', async (test) => {
    const outer = folderWith(test, { 'secret.csv': RABBITS, 'site/a b/page.html': '' });
    const root = join(outer, 'site');
    symlinkSync(join(outer, 'secret.csv'), join(root, 'link.csv'));
    for (const src of [
      '../../secret.csv',
      '..%2F..%2Fsecret.csv',
      '/link.csv',
      join(outer, 'secret.csv'),
      `file://${outer}/secret.csv`,
    ])
      assert.equal((await at(root, src)).error.code, 'notFound', src);
    assert.match((await at(root, '/link.csv')).error.message, /leads out of the site’s folder/);
  });

  it('says why it cannot be read', async (test) => {
    const root = folderWith(test, { 'a b/page.html': '<!doctype html>' });
    assert.match((await at(root, 'none.csv')).error.message, /^none\.csv: there is no file .*none\.csv/);
    assert.match((await at(root, 'https://example.org/m.csv')).error.message, /nothing is fetched/);
    assert.match((await at(root, '.')).error.message, /not a file/);
    assert.equal((await at(root, 'page.html')).error.code, 'webPage');
    assert.match((await readFigure(leslie('', 'src="m.csv"'))).error.message, /option root/);
  });

  it('may be a workbook, or a long file from which `where` chooses', async (test) => {
    const places = Array.from({ length: 3000 }, (_, place) =>
      Array.from({ length: 21 }, (_, x) => `Place ${place},2020,${5 * x},${place},${place}`),
    );
    const long = ['Location,Year,Age,Male,Female', ...places.flat()].join('\n');
    const root = folderWith(test, { 'long.csv': long, 'book.xlsx': readFileSync('test/samples/made-up.xlsx') });
    const pyramid = (attributes) => readFigure(`<population-pyramid ${attributes}></population-pyramid>`, { root });
    assert.ok(long.length > 1e6);
    assert.match((await pyramid('src="long.csv" where="Place 17"')).sentence, /there are 714 people/);
    assert.equal((await pyramid('src="long.csv"')).error.code, 'severalGroups');
    assert.match((await pyramid('src="book.xlsx" where="Norland; 2010"')).sentence, /there are 8,412 people/);
  });
});
