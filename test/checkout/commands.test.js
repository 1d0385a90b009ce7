import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { after, it } from 'node:test';
import { launchChromium } from '../../scripts/browser.mjs';
import { languageCodes } from '../../scripts/folders.mjs';
import { copyOfCheckout } from './copy.js';

const ADDRESS = /http:\S+/;
const SLOW = { timeout: 400_000 };

const browser = await launchChromium();
after(() => browser.close());

async function sentenceOf(page, tag) {
  await (await page.waitForSelector(tag)).scrollIntoView();
  return (await page.waitForSelector(`${tag} >>> [part=sentence]`)).evaluate(({ textContent }) => textContent);
}

it('npm run dev reloads a page when the source changes, and outlives a slip', SLOW, async (t) => {
  const copy = copyOfCheckout(t);
  const line = copy.start('scripts/dev.mjs');
  const page = await browser.newPage();
  await page.goto(`${await line(ADDRESS)}builder.html#tag=leslie-matrix&fertility=1+1&survival=1`, { timeout: 0 });
  assert.match(await sentenceOf(page, 'leslie-matrix'), /1\.618/);

  const file = 'src/elements/leslie-matrix/definition.ts';
  const source = readFileSync(copy.path(file), 'utf8');
  copy.edit(file, () => `const = ;\n${source}`);
  await line(/leslie-matrix.definition\.ts:1: /);
  const reloaded = page.waitForNavigation({ timeout: 0 });
  copy.edit(file, () => `${source}\ndefinition.views.projection.sentence = () => 'Mended.';`);
  await reloaded;
  assert.equal(await sentenceOf(page, 'leslie-matrix'), 'Mended.');
});

it('the manual’s new element needs only its folder and its translations, and npm start serves it', SLOW, async (t) => {
  const copy = copyOfCheckout(t);
  const manual = readFileSync('docs/architecture.md', 'utf8');
  const files = Object.fromEntries(
    [...manual.matchAll(/```ts\n\/\/ (\w+\.ts)\n(.*?)```/gs)].map((block) => block.slice(1)),
  );
  mkdirSync(copy.path('src/elements/steady-growth'));
  for (const [name, code] of Object.entries(files))
    writeFileSync(copy.path(`src/elements/steady-growth/${name}`), code);
  const section = `steadyGrowth: ${/\{.*\}/s.exec(files['messages.ts'])},`;
  for (const code of languageCodes())
    copy.edit(`src/languages/${code}.ts`, (text) => text.replace(/^ {2}common: \{/m, `${section}$&`));

  const line = copy.start('scripts/start.mjs');
  const address = await line(ADDRESS);
  const page = await browser.newPage();
  await page.goto(`${address}builder.html`, { timeout: 0 });
  await page.waitForSelector('#element option[value=steady-growth]');
  await page.select('#element', 'steady-growth');
  assert.match(await sentenceOf(page, 'steady-growth'), /^The population grows/);

  assert.equal(await line(/^Wrote|^The build failed/), 'Wrote');
  await page.goto(`${address}kit/embed.html#v=1&tag=steady-growth&r=7%25`);
  assert.equal(await page.$eval('steady-growth', ({ results }) => results.doublingTime), Math.LN2 / 0.07);
  assert.equal((await fetch(`${address}kit/elements/steady-growth.js`)).status, 200);
  const imported = "import('demography-elements/steady-growth').then((module) => console.log(...Object.keys(module)))";
  assert.equal(copy.node('--eval', imported), 'SteadyGrowth\n');
  copy.node('scripts/write-reference.mjs');
  assert.match(readFileSync(copy.path('docs/reference/steady-growth.md'), 'utf8'), /Years to double/);
});
