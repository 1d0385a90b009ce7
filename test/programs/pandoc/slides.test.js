// Slides from the filter, in real reveal.js.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { serve } from '../../../scripts/server.mjs';
import { FIGURES } from '../../tags.js';
import { HOSTS, tabs } from '../support/browser.js';
import { folder, pandoc } from './book.js';

cpSync(`${HOSTS}/reveal.js/dist`, join(folder, 'reveal/dist'), { recursive: true });
// Where Debian's Pandoc looks for them, as reveal.js 4 had them.
for (const name of ['notes', 'search', 'zoom'])
  cpSync(`${HOSTS}/reveal.js/dist/plugin/${name}.js`, join(folder, `reveal/plugin/${name}/${name}.js`));

const slides = FIGURES.map((tag) => `## A ${tag}\n\nA line of text.\n\n::: ${tag}\nIts caption.\n:::\n`);
const made = pandoc(
  `${slides.join('\n')}\n## The end`,
  '--to revealjs --standalone -M pagetitle=Slides -V revealjs-url=reveal -V transition=none -o slides.html',
);
assert.deepEqual([made.status, made.stderr], [0, '']);

const tab = await tabs();
const server = await serve(folder);
after(() => server.close());

async function deck(t, viewport) {
  const page = await tab(t, viewport);
  await page.goto(`${server.origin}/slides.html`);
  await page.waitForSelector('.reveal.ready');
  const slide = () => page.evaluate(() => window.Reveal.getIndices().h);
  const goTo = async (index) => {
    await page.evaluate((to) => window.Reveal.slide(to), index);
    await page.waitForSelector('section.present > [layout=slide] >>> [part=chart] path');
    await page.$eval('section.present > [layout=slide]', (figure) => figure.updateComplete);
  };
  return { page, slide, goTo };
}

it('each figure fits its slide, under a title and a line of text', async (t) => {
  const { page, goTo } = await deck(t);
  const room = await (await page.$('.slides')).boundingBox();
  for (const [index, tag] of FIGURES.entries()) {
    await goTo(index);
    const boxOf = async (selector) => (await page.$(selector)).boundingBox();
    const [title, figure, chart] = await Promise.all(
      ['.present h2', `${tag} >>> figure`, `${tag} >>> [part=chart]`].map(boxOf),
    );
    assert.ok(title.y >= room.y - 1 && figure.y + figure.height <= room.y + room.height + 1, tag);
    assert.ok(chart.height > 0.3 * room.height, `${tag}: the chart is ${chart.height} px high`);
  }
  assert.deepEqual(page.faults, []);
});

it('a finger drags the chart or a slider without turning the slide, and still turns it elsewhere', async (t) => {
  const { page, slide, goTo } = await deck(t, { width: 1000, height: 720, hasTouch: true });
  const index = FIGURES.indexOf('growth-vs-b');
  await goTo(index);
  const swipe = async (selector) => {
    const { x, y, width, height } = await (await page.$(selector)).boundingBox();
    await page.touchscreen.touchStart(x + 0.7 * width, y + height / 2);
    for (let step = 1; step <= 8; step++)
      await page.touchscreen.touchMove(x + (0.7 - 0.05 * step) * width, y + height / 2);
    await page.touchscreen.touchEnd();
  };
  const b = () => page.$eval('growth-vs-b', (figure) => figure.b);
  for (const part of ['[part=chart]', '[type=range]']) {
    await page.$eval('growth-vs-b', (figure) => figure.reset());
    const before = await b();
    await swipe(`growth-vs-b >>> ${part}`);
    assert.ok((await b()) < before, part);
    assert.equal(await slide(), index, part);
  }
  await swipe('.present h2');
  assert.equal(await slide(), index + 1);
});

it('PageDown turns the slide from a tab, the chart or a slider, whose arrows do not', async (t) => {
  const { page, slide, goTo } = await deck(t);
  for (const control of ['[role=tab]', '[part=chart]', '[type=range]']) {
    await goTo(0);
    await page.focus(`${FIGURES[0]} >>> ${control}`);
    if (control !== '[part=chart]') await page.keyboard.press('ArrowRight');
    assert.equal(await slide(), 0, control);
    const results = await page.$eval(FIGURES[0], (figure) => figure.results);
    await page.keyboard.press('PageDown');
    assert.equal(await slide(), 1, control);
    assert.deepEqual(await page.$eval(FIGURES[0], (figure) => figure.results), results);
  }
});
