import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { teacherAt } from '../../builder-page.js';
import { figuresIn, openSite } from './support.js';

const site = await openSite();
const folder = mkdtempSync(join(tmpdir(), 'lessons-'));
after(() => rmSync(folder, { recursive: true }));

const builder = async (t, link, options) =>
  teacherAt(await site.tab(t, options), `${site.address}builder.html#v=1&${link}`, folder);

test('the author is told whether a control reaches each goal', async (t) => {
  // Between the thresholds, growth is 0.003/b − 7%. With b alone it stays between 0.62% and 3%.
  const { add, remarkOn, paste, textOf } = await builder(t, 'tag=growth-vs-b&controls=b+c');
  const remarkFor = async (texts) => remarkOn(await add('model-task', { text: 'Do it.', ...texts }));
  assert.match(await remarkFor({ name: 'growthRate', min: '0.99%', max: '1.01%' }), /^It can be done: b=0\.0375\.$/);
  assert.match(
    await remarkFor({ name: 'growthRate', max: '0%', only: 'b' }),
    /^No control was found.*from 0\.62% to 3%/,
  );
  assert.match(await remarkFor({ name: 'lambda1', min: '4%', only: 'b' }), /None of them moves/);
  assert.match(
    await remarkFor({ name: 'b1', min: '5.9%' }),
    /^No slider stops at this goal, but typing reaches it: c=/,
  );
  assert.match(await remarkFor({ name: 'growthRate', max: '1%', also: 'b: ..2%', only: 'b' }), /^No control was found/);
  await add('model-step', { text: 'Look', set: 'b=5%' });
  assert.match(
    await remarkFor({ name: 'regime', equals: 'complete' }),
    /^A step of the lesson \(b=5%\) does this task/,
  );
  assert.equal(await textOf('#mend'), '');

  await paste('.block:last-child [name=task-text]', '');
  assert.match(await remarkOn('.block:last-child'), /needs some words/);
  assert.match(await textOf('#mend'), /not finished/);
});

test('a path, a matrix, a group’s slider and no control at all are each judged rightly', async (t) => {
  for (const [markup, said] of [
    [
      '<population-pyramid id="f"></population-pyramid><model-task for="f" name="tfr" max="1">Do.</model-task>',
      /^It can be done: tfr=/,
    ],
    [
      '<leslie-matrix id="f"></leslie-matrix><model-task for="f" name="lambda" min="1.3" max="1.31">Do.</model-task>',
      /^It can be done/,
    ],
    [
      '<growth-vs-b id="f" controls="none"></growth-vs-b><model-task for="f" name="b" min="5%">Do.</model-task>',
      /the reader has none/,
    ],
    [
      '<growth-vs-b id="f" group="g" controls="none"></growth-vs-b><demo-transition group="g"></demo-transition><model-task for="f" name="b" min="5%">Do.</model-task>',
      /^It can be done: b=/,
    ],
  ]) {
    const { open, remarkOn } = await builder(t, 'tag=life-table');
    await open(markup);
    assert.match(await remarkOn('[data-tag=model-task]'), said);
  }
});

test('with `vary`, the author is told of students at the ends of the ranges', async (t) => {
  const link = 'tag=population-growth&initial=500&years=200&vary=r:+0.1..0.4;+capacity:+500..2000';
  const { add, remarkOn } = await builder(t, link);
  const remarkFor = async (texts) => remarkOn(await add('model-task', { text: 'Do it.', only: 'quota', ...texts }));
  // The most that a stock bears is rK/4, which is from 12.5 to 200.
  assert.match(await remarkFor({ name: 'finalSize', max: '0' }), /^For “Student 1” it can be done: quota=/);
  assert.match(
    await remarkFor({ name: 'finalSize', max: '0', also: 'quota: ..140' }),
    /^Tried at the ends of the ranges, with r = 0\.4, capacity = 2000\. No control was found/,
  );
  assert.match(
    await remarkFor({ name: 'finalSize', max: '505' }),
    /^Tried at the ends of the ranges, with r = 0\.1, capacity = 500\. The figure meets this goal as it stands/,
  );
});

test('an answer is given with the age that it holds for, if that matters', async (t) => {
  const { add, remarkOn } = await builder(t, 'tag=life-table&age=30');
  const remarkFor = async (name) => remarkOn(await add('model-question', { text: 'How long?', name }));
  assert.match(await remarkFor('remainingYears'), /^The answer is [\d.]+\syears \(Age: 30\syears[;)]/);
  assert.match(await remarkFor('medianLifespan'), /^The answer is (?!.*Age)/);
});

test('an exercise is never handed to another figure, or left out, unsaid', async (t) => {
  const { page, add, press, remarkOn, textOf, markup } = await builder(t, 'tag=growth-vs-b');
  const task = await add('model-task', { text: 'Do it.', max: '1%' });
  await page.select('#element', 'life-table');
  assert.match(await textOf('#aside'), /^Left out of the lesson until this figure is “.+” again: 1 of/);
  await page.select('#element', 'growth-vs-b');
  assert.equal(await textOf('#aside'), '');

  await add('figure');
  await press('.block:first-child [data-action=Remove]');
  assert.match(await remarkOn(task), /^Its figure was removed/);
  assert.match(await textOf('#mend'), /not finished/);
  await page.select(`${task} [name=for]`, await page.$eval('[data-tag=growth-vs-b]', ({ dataset }) => dataset.key));
  assert.match(await markup(), /^<model-task for="([^"]+)".*\n<growth-vs-b id="\1"/);
});

test('each line of a paragraph is handed out as a paragraph', async (t) => {
  const { add, markup } = await builder(t, 'tag=growth-vs-b');
  await add('p', { text: 'One.\n\nTwo.\nThree.\n' });
  assert.equal(await markup(), '<growth-vs-b></growth-vs-b>\n<p>One.</p>\n<p>Two.</p>\n<p>Three.</p>');
});

test('a step is set by moving a copy of the figure, which leaves the figure itself alone', async (t) => {
  const { page, add, press, paste, markup } = await builder(t, 'tag=growth-vs-b');
  const block = await add('model-step', { text: 'Look' });
  await press(`${block} .point`);
  await page.waitForSelector('.copy > * >>> #b', { visible: true });
  await paste('.copy > * >>> #b', '5');
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => document.querySelector('[name=step-set]').value);
  assert.match(await markup(), /^<growth-vs-b id="[^"]+"><.*\n<p><model-step for="[^"]+" set="b=0.05">Look</);
});

test('two figures of one kind get two ids, in one lesson or built apart', async (t) => {
  const { add, paste, markup } = await builder(t, 'tag=growth-vs-b');
  const ids = async () => [...(await markup()).matchAll(/ (?:id|for)="(.*?)"/g)].map(([, id]) => id);
  await add('model-task', { text: 'One.', max: '1%' });
  const [first] = await ids();
  await paste('[name=m]', '1%');
  assert.notEqual((await ids())[0], first);
  await paste('[name=m]', '');
  await add('figure');
  await add('model-task', { text: 'Two.', max: '1%' });
  const [a, forA, b, forB] = await ids();
  assert.deepEqual([a, forA, forB, a === b], [first, first, b, false]);
});

test('a lesson works as an iframe, a link and an offline file, with the countries of its steps', async (t) => {
  const { page, add, textOf, saved } = await builder(t, 'tag=population-pyramid&country=Japan&controls=country');
  await add('p', { text: '<img src=x onerror=alert(1)> é' });
  await add('model-step', { text: 'Chad', set: 'country=Chad' });
  await add('model-task', { text: 'Find a young country.', name: 'medianAge', max: '100', also: 'year: 2025' });
  site.pages['/framed.html'] = `<!doctype html>${await textOf('#iframe')}`;
  site.pages['/linked.html'] = `<!doctype html>${await textOf('#link')}`;
  const file = pathToFileURL(await saved()).href;
  const host = await site.tab(t, { width: 360 });
  for (const address of [`${site.origin}/framed.html`, `${site.origin}/linked.html`, file]) {
    await host.goto(address);
    const frame = host.frames().at(-1);
    await frame.waitForSelector('model-task[done]');
    await (
      await frame.waitForSelector('model-step >>> [part=phrase]', { visible: true })
    ).evaluate((phrase) => phrase.click());
    await frame.waitForSelector('model-step >>> [aria-pressed=true]', { visible: true });
    assert.match((await figuresIn(frame))[0].text[0], /Chad/, address);
    assert.equal(
      await frame.$eval('population-pyramid + p', ({ textContent }) => textContent),
      '<img src=x onerror=alert(1)> é',
    );
  }
  await host.$eval(
    'population-pyramid >>> .country input',
    (field) => ((field.value = 'Nigeria'), field.dispatchEvent(new Event('change'))),
  );
  const reason = await host.waitForSelector('population-pyramid >>> .reason', { visible: true });
  assert.match(
    await reason.evaluate(({ textContent }) => textContent),
    /“Nigeria” is not in this file, which has only: Japan; Chad/,
  );
  assert.deepEqual([...page.complaints, ...host.complaints], []);
});

test('what the first release handed out is opened, with its exercise', async (t) => {
  const { open, markup, page } = await builder(t, 'tag=life-table');
  assert.match(await open(readFileSync('test/samples/offline-file-1.html.txt', 'utf8')), /is open, as a new draft\.$/);
  assert.deepEqual((await markup()).replace(/leslie-matrix-\w{5}/g, 'ID').split('\n'), [
    '<leslie-matrix id="ID" caption="Chouettes &amp; &#171; campagnols &#187;" lang="fr" data-table="1 4&#10;0.5 0">&nbsp;</leslie-matrix>',
    '<model-task for="ID" name="lambda" min="2,9" lang="fr">Triplez &lt;la&gt; population. <span slot="hint">En haut.</span></model-task>',
  ]);
  for (const handed of [
    'https://example.org/kit/embed.html#v=1&tag=growth-vs-b&b=0.05',
    'https://example.org/kit/embed.html?v=1&tag=growth-vs-b&b=0.05',
    '<iframe src="https://example.org/kit/embed.html#v=1&amp;tag=growth-vs-b&amp;b=0.05" height="700"></iframe>',
  ]) {
    await open(handed);
    assert.equal(await markup(), '<growth-vs-b b="0.05"></growth-vs-b>');
  }
  assert.deepEqual(page.complaints, []);
});

test('what cannot be opened says why and changes nothing, and what is left out is named', async (t) => {
  const { open, markup, page } = await builder(t, 'tag=life-table');
  for (const [text, said] of [
    ['<p>Only words.</p>', /not opened: there is no figure in it/],
    ['embed.html#v=2&tag=growth-vs-b', /needs a newer version/],
    ['lesson.html?fig.v=1&fig.b=0.05', /only a reader’s changes/],
    [{ file: 'test/samples/made-up.xlsx' }, /no index\.html/],
  ]) {
    assert.match(await open(text), said);
    assert.equal(await markup(), '<life-table></life-table>');
  }
  const said = await open(
    '<p>A <b>bold</b> <img src="https://example.org/a.png">claim.</p><growth-vs-b onclick="x"></growth-vs-b>',
  );
  assert.match(said, /no place for <b>, <img>, onclick="x"/);
  assert.deepEqual([await markup(), page.complaints], ['<p>A bold claim.</p>\n<growth-vs-b></growth-vs-b>', []]);
});

test('a lesson’s form passes axe on a phone, and can be tried without a trace', async (t) => {
  const { page, add, press, settled } = await builder(t, 'tag=population-growth&vary=r:+0.1..0.4', { width: 320 });
  for (const [tag, texts] of Object.entries({
    h2: {},
    'model-step': { set: 'r=0.5' },
    'model-task': { min: '5' },
    'model-question': { name: 'maximumYield' },
  }))
    await add(tag, { text: 'Words', ...texts });
  await settled();
  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  const { violations } = await page.evaluate(() => globalThis.axe.run('#tasks'));
  assert.deepEqual(
    [violations.map(({ id }) => id), await page.evaluate(() => document.documentElement.scrollWidth)],
    [[], 320],
  );

  await press('#try');
  const frame = await (await page.waitForSelector('dialog iframe')).contentFrame();
  await (await frame.waitForSelector('population-growth >>> #student', { visible: true })).type('Ada\n');
  await frame.waitForSelector('population-growth >>> div[part=student]', { visible: true });
  assert.deepEqual(await page.evaluate(() => Object.keys(localStorage).filter((name) => !name.includes('draft'))), []);
});
