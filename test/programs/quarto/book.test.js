// The sample book, as an author gets it, in every format.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { serve } from '../../../scripts/server.mjs';
import { scratchFolder, shown, tabs, unzip } from '../support/browser.js';
import { TEXT_OF, filesOf, render, spaced } from './quarto.js';

const top = scratchFolder();
unzip('dist/packages/quarto-book.zip', top);
const [folder, book] = [join(top, 'book'), join(top, 'book/_book/How-populations-settle')];

// Each value loses the number that was written for it, and gains marks by which to find it.
for (const file of ['settling.qmd', 'own-data/counts.qmd'].map((name) => join(folder, name)))
  writeFileSync(file, readFileSync(file, 'utf8').replace(/\[[^[\]]*\](\{\.model-value[^}]*\})/g, '«[?]$1»'));
render(folder);
render(folder, 'slides.qmd');

const [server, tab] = await Promise.all([serve(top), tabs()]);
after(() => server.close());

/** The larger root of λ² = 0.9λ + 0.4 × 0.7; and rK/4, for r = 0.3 and K = 1,000. */
const [LAMBDA, YIELD] = [(0.9 + Math.sqrt(0.81 + 4 * 0.28)) / 2, 75];

const valuesIn = (text) => [...text.matchAll(/«(.*?)»/g)].map(([, value]) => value.trim());
const captionsIn = (text) => [...text.matchAll(/(?:Figure|Table) \d\.\d+: \S+ \S+/g)].map(String);

const web = { values: [], captions: [], faults: [] };

it('has live figures on the web, under a path of its own', async (t) => {
  for (const path of ['settling.html', 'own-data/counts.html']) {
    const page = await tab(t);
    await page.goto(`${server.origin}/book/_book/${path}`);
    for (const id of await page.$$eval('[id$=-live]', (all) => all.map(({ id }) => id))) {
      const { error, warnings } = await shown(page, `#${id}`);
      assert.deepEqual([error, warnings], [null, []], id);
    }
    await page.waitForFunction(() =>
      [...document.querySelectorAll('model-value')].every((one) => one.shadowRoot?.querySelector('[part=value]')),
    );
    web.values.push(
      ...(await page.$$eval('model-value', (all) =>
        all.map((one) => one.shadowRoot.querySelector('[part=value]').textContent.replace(/\s/g, ' ')),
      )),
    );
    web.captions.push(...captionsIn(spaced(await page.$eval('main', ({ textContent }) => textContent))));
    web.faults.push(
      ...page.faults,
      ...(await page.$$eval(':is(model-task, model-question, model-step) >>> [part=error]', (all) => all.map(String))),
    );
  }
  assert.deepEqual([web.values[0], web.values.includes(String(YIELD)), web.faults], [LAMBDA.toFixed(4), true, []]);
  assert.equal(web.captions.length, 19);
});

for (const [format, textOf] of Object.entries(TEXT_OF))
  describe(format, () => {
    const text = textOf(book);

    it('has the web’s values, and its numbers and captions', () => {
      assert.deepEqual([valuesIn(text), captionsIn(text)], [web.values, web.captions]);
      assert.doesNotMatch(text, /\?@|The figures are live/);
    });

    it('has each hint with its exercise, and the answers at the end of their chapter', () => {
      const order = [
        'Exercise 1. In Figure 1.1',
        'Hint: Who has few',
        'Exercise 8. In Figure 1.10',
        'Exercise 9. What is the most',
        'Answers Exercise 1. Try 5 young',
        'Exercise 8. No.',
        // rK/4 and K(1 − 0.1/r), for r = 0.4 and K = 1,200.
        'Exercise 9. Maximum sustainable yield: 120. That is',
        'Exercise 10. At the end: 900. That is',
        'Exercise 1. In Figure 2.1',
        'Answers Exercise 1. Any capacity',
      ];
      const places = order.map((words) => text.indexOf(words));
      assert.deepEqual(
        places,
        places.filter((place) => place >= 0).sort((a, b) => a - b),
      );
    });

    it('has every row of the life table, and credits the UN', () => {
      assert.match(text, / 0 0\.\d{5} 0\.\d{5} 100,000 [\d, ]+ 60\.00 .* 75 0\.\d{5} .* 100\+ 0\.\d{5} 1\.00000 /);
      assert.match(text, /Figure 1\.3: [^:]*Chad.{0,300}United Nations/);
    });
  });

it('is a valid e-book, whose pictures are charts alone and drawn for their widths', () => {
  const { stdout, stderr } = spawnSync('java', ['-jar', '/usr/share/java/epubcheck.jar', `${book}.epub`], {
    encoding: 'utf8',
  });
  assert.match(stdout + stderr, /0 errors \/ 0 warnings/);
  const pictures = filesOf(`${book}.epub`, /\.svg$/);
  assert.deepEqual(
    pictures.map((svg) => Number(/width="(\d+)"/.exec(svg)[1])),
    [...Array(17).fill(576), 288, 288],
  );
  for (const svg of pictures) assert.doesNotMatch(svg, /Made with|[^>]{70}<\/text>/);
});

it('gives each picture a text alternative', () => {
  for (const [zip, files, attribute] of [
    ['epub', /text\/ch/, /<img [^>]*alt="[^"]{60}/g],
    ['docx', /word\/document\.xml$/, /<wp:docPr descr="[^"]{60}/g],
  ])
    assert.equal(filesOf(`${book}.${zip}`, files).join('').match(attribute).length, 19, zip);
  assert.equal(readFileSync(`${book}.pdf`, 'latin1').match(/\/Alt ?[(<]/g).length, 19);
});

it('has slides, on which each figure fits with its caption', async (t) => {
  const page = await tab(t);
  await page.goto(`${server.origin}/book/slides.html`);
  await page.waitForSelector('.reveal.ready');
  const room = await (await page.$('.slides')).boundingBox();
  const results = [];
  for (let slide = 1; slide <= 10; slide++) {
    await page.evaluate((to) => window.Reveal.slide(to), slide);
    results.push(await shown(page, `#fig-${slide}-live`));
    await page.waitForSelector(`#fig-${slide}-live >>> [part=chart]`, { visible: true });
    const { y, height } = await (await page.$(`#fig-${slide}`)).boundingBox();
    assert.ok(y + height <= room.y + room.height + 1, `slide ${slide} ends at ${y + height}`);
  }
  assert.ok(Math.abs(results[0].lambda - LAMBDA) < 1e-9 && Math.abs(results[8].maximumYield - YIELD) < 1e-9);
  assert.deepEqual(page.faults, []);
});
