// The builder never loses work, and what it hands out is never stale.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { teacherAt } from '../../builder-page.js';
import { figuresIn, openSite } from './support.js';

const site = await openSite();
const folder = mkdtempSync(join(tmpdir(), 'drafts-'));
after(() => rmSync(folder, { recursive: true }));

async function builder(t, tag, path = 'builder.html') {
  const teacher = await teacherAt(await site.tab(t), site.address + path, folder);
  if (tag) await teacher.page.select('#element', tag);
  return { ...teacher, results: () => teacher.settled().then(async () => (await figuresIn(teacher.page))[0].results) };
}

async function pick({ page }, name, text) {
  writeFileSync(join(folder, name), text);
  await (await page.$('#tables [type=file]')).uploadFile(join(folder, name));
}

test('work outlasts a reload, Back and a closed tab, even where it is unfinished', async (t) => {
  const { page, paste, add, markup, valueOf, settled } = await builder(t, 'leslie-matrix');
  await paste('#tables textarea', '1 4\n0.5 0');
  await add('model-task', { text: 'Halt it.', max: '1' });
  const before = await markup();
  await page.reload();
  assert.equal(await markup(), before);
  await page.goto(`${site.address}manual/index.html`);
  await page.goBack();
  assert.equal(await markup(), before);
  await page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
  await paste('[name=steps]', 'twelv');
  await settled();
  assert.deepEqual([await valueOf('steps'), page.complaints], ['twelv', []]);
  await page.close();

  const next = await builder(t);
  assert.equal(await next.valueOf('steps'), 'twelv');
  await next.paste('[name=steps]', '');
  assert.equal(await next.markup(), before);
});

test('a link, a new draft and a second tab each leave the last work whole', async (t) => {
  const first = await builder(t, 'growth-vs-b');
  await first.paste('[name=b]', '5%');
  const second = await builder(t, null, 'builder.html#v=1&tag=life-table&age=40');
  await second.paste('[name=age]', '50');
  await second.page.reload();
  assert.equal(await second.markup(), '<life-table age="50"></life-table>');
  await second.press('#new');
  const ids = await second.page.$$eval('#drafts option', (all) => all.map(({ value }) => value));
  assert.equal(ids.length, 3);
  await second.page.select('#drafts', ids[2]);
  assert.equal(await second.markup(), '<growth-vs-b b="0.05"></growth-vs-b>');

  await second.unfold();
  await second.paste('[name=m]', '1%');
  await first.page.bringToFront();
  await first.page.waitForFunction(() => document.querySelector('[name=m]').value);
  await first.paste('[name=b]', '4%');
  assert.equal(await first.markup(), '<growth-vs-b b="0.04" m="0.01"></growth-vs-b>');

  await first.press('#delete');
  assert.match(await first.markup(), /life-table/);
  await first.press('#undo');
  await first.page.reload();
  assert.match(await first.markup(), /b="0.04" m="0.01"/);
});

test('a draft of version 1 opens whole, and one of a later version is left alone', async (t) => {
  const { page, markup, textOf } = await builder(t);
  const LATER = '{"version":2}';
  const drafts = {
    'demography-elements.draft a': readFileSync('test/samples/draft-1.json', 'utf8'),
    'demography-elements.draft b': LATER,
  };
  await page.evaluate((all) => Object.assign(localStorage, all), drafts);
  await page.reload();
  assert.deepEqual((await markup()).split('\n'), [
    '<h2>Owls</h2>',
    '<leslie-matrix id="owls" steps="20" lang="en" data-table="1 4&#10;0.5 0">&nbsp;</leslie-matrix>',
    '<p>Try <model-step for="owls" set="steps=5" lang="en">five</model-step>.</p>',
    '<model-question for="owls" name="lambda" within="2%" lang="en">How fast? <span slot="hint">Square it.</span></model-question>',
  ]);
  await page.select('#element', 'growth-vs-b');
  assert.match(await markup(), /b="0.05".*\n<model-task .*Lower it/);
  assert.match(await textOf('#kept'), /cannot open 1 of your drafts/);
  assert.equal(await page.evaluate(() => localStorage['demography-elements.draft b']), LATER);
});

test('a browser that is full says so, and asks before the page is left', async (t) => {
  const { page, paste, textOf } = await builder(t, 'growth-vs-b');
  await page.evaluate(() => {
    for (let size = 2 ** 22, n = 0; size >= 1; size /= 2)
      try {
        for (;;) localStorage[`full ${n++}`] = 'x'.repeat(size);
      } catch {
        // A smaller piece may still fit.
      }
  });
  await paste('[name=caption]', 'A caption that is longer than the room that is left.');
  assert.match(await textOf('#kept'), /will not keep this draft/);
  assert.equal(await page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true }))), false);
});

test('undo takes back a field’s typing, a slider, an example and a removal, one at a time', async (t) => {
  const { page, add, choose, press, markup } = await builder(t, 'demo-transition');
  const states = [await markup()];
  const note = async () => states.push(await markup());
  await page.type('[name=m]', '1.5%').then(note);
  await page.focus('#preview >>> [type=range]');
  await page.keyboard.press('ArrowRight').then(note);
  await choose('preset', 'figure-2c').then(note);
  assert.equal(new Set(states).size, 4);
  for (const state of states.slice(0, -1).reverse()) {
    await press('#undo');
    assert.equal(await markup(), state);
  }
  await page.keyboard.down('Control');
  for (const state of states.slice(1)) {
    await page.keyboard.press('y');
    assert.equal(await markup(), state);
  }
  await page.keyboard.up('Control');

  const block = await add('p', { text: 'Keep me.' });
  await press(`${block} [data-action=Remove]`);
  assert.equal(await markup(), states.at(-1));
  await press('#undo');
  assert.match(await markup(), /Keep me/);
});

test('each example keeps the values that were typed for it', async (t) => {
  const { paste, choose, markup, textOf } = await builder(t, 'population-growth');
  await paste('[name=r]', '0.25');
  await choose('preset', 'chaos');
  assert.deepEqual(
    [await markup(), /come back/.test(await textOf('#remark-preset'))],
    ['<population-growth preset="chaos"></population-growth>', true],
  );
  await choose('preset', '');
  assert.equal(await markup(), '<population-growth r="0.25"></population-growth>');
});

test('typing the value that a field shows changes nothing, in any figure', async (t) => {
  const { page, paste, results, press } = await builder(t);
  for (const [tag, name] of [
    ['population-pyramid', 'tfr'],
    ['population-pyramid', 'life-expectancy'],
    ['leslie-matrix', 'fertility'],
    ['leslie-matrix', 'survival'],
    ['leslie-matrix', 'matrix'],
    ['extinction-risk', 'mean'],
  ]) {
    await press('#new');
    await page.select('#element', tag);
    const before = await results();
    await paste(`[name=${name}]`, await page.$eval(`[name=${name}]`, ({ placeholder }) => placeholder));
    assert.deepEqual(await results(), before, name);
  }
});

test('another language keeps the meaning of every number, in fields, tables and exercises', async (t) => {
  const { paste, add, choose, results, markup, valueOf } = await builder(t, 'population-growth');
  await paste('[name=capacity]', '2,000');
  await paste('[name=vary]', 'initial: 900..1,100');
  await add('model-task', { text: 'Halve it.', name: 'finalSize', max: '1,000' });
  await choose('lang', 'fr');
  assert.deepEqual([(await results()).capacity, await valueOf('vary')], [2000, 'initial: 900..1100']);
  assert.match(await markup(), /max="1000" lang="fr"/);

  const counts = await builder(t, null, 'builder.html#v=1&tag=population-pyramid');
  await counts.paste('#tables textarea', 'age\tpopulation\n0\t2,000\n5\t1,500');
  await counts.choose('lang', 'fr');
  assert.equal((await counts.results()).population, 3500);
});

const PLACES = (...names) =>
  `Place,Age,Population\n${names.flatMap((name, i) => [0, 5].map((age) => `${name},${age},${i + 1}`)).join('\n')}`;

test('a choice of place is asked for calmly, and does not pass to the next file', async (t) => {
  const teacher = await builder(t, 'population-pyramid');
  const { page, textOf, results, valueOf } = teacher;
  for (const names of [
    ['North', 'South'],
    ['East', 'West'],
  ]) {
    await pick(teacher, `${names[0]}.csv`, PLACES(...names));
    await page.waitForSelector(`[data-choice=Place] [value=${names[1]}]`);
    assert.match(await textOf('.question'), /Choose one/);
    assert.deepEqual(
      [await valueOf('where'), await page.$('.settings .error:not(:empty)'), !!(await page.$('#preview[hidden]'))],
      ['', null, true],
    );
    await page.select('[data-choice=Place]', names[1]);
    assert.equal((await results()).population, 4);
  }
});

test('Save, pressed while a long file is read again, saves the place that was just chosen', async (t) => {
  const teacher = await builder(t, 'population-pyramid');
  await pick(
    teacher,
    'long.csv',
    PLACES(...Array.from({ length: 40 }, (_, i) => `Place ${i}`)).replaceAll(
      /\n(.*),5,(\d+)/g,
      (row) => row + `\n${' '.repeat(60_000)}`,
    ),
  );
  await teacher.page.waitForSelector('.held:not([hidden])');
  await teacher.page.waitForSelector('[data-choice=Place]');
  await teacher.page.select('[data-choice=Place]', 'Place 3');
  await teacher.page.waitForSelector('#take[aria-busy=false] #forms:not([hidden])');
  const file = await teacher.saved('#save', (button) =>
    teacher.page.$eval(button, (save) => {
      Object.assign(document.querySelector('[data-choice=Place]'), { value: 'Place 7' }).dispatchEvent(
        new Event('change'),
      );
      save.click();
    }),
  );
  assert.match(readFileSync(file, 'utf8'), /<population-pyramid where="Place: Place 7"/);
});

test('the kit’s address may be typed without https, and is remembered', async (t) => {
  const { page, paste, textOf } = await builder(t);
  await paste('#folder', 'www.school.org/kit');
  await page.reload();
  assert.match(await textOf('#iframe'), /src="https:\/\/www\.school\.org\/kit\/embed\.html#/);
});
