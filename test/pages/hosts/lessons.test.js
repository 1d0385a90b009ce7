// Lessons in whole pages: progress, the student's name, a phone, print and the loader.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { LOADER, alive, failing, holding, partsOf } from './parts.js';
import { KIT, frames, hostPages, settled } from './visit.js';

const STOCK = '<population-growth id="stock" r="0.4" capacity="800"></population-growth>';
const VARIED = STOCK.replace('>', ' vary="r: 0.1..0.4; capacity: 500..2000">');
const TASK = '<model-task for="stock" name="quota" min="10">Take ten.</model-task>';
const QUESTION = '<model-question for="stock" name="maximumYield">How many at most?</model-question>';
const STEP = '<p><model-step for="stock" set="quota=50">Take fifty</model-step></p>';
const GAP = '<div style="height: 2400px"></div>';

const ticks = (page) =>
  settled(page).then(() => page.$$eval('model-task, model-question', (all) => all.map(({ done }) => done)));
const reload = (page) => page.reload().then(() => alive(page));

async function type(page, selector, text) {
  await (await page.waitForSelector(selector, { visible: true })).evaluate((field) => (field.focus(), field.select()));
  await page.keyboard.type(`${text}\n`);
  await settled(page);
}

describe('lessons', () => {
  const open = hostPages();

  /** A page on a phone, whose browser has stored nothing but what is given. */
  async function visit(markup, { stored = {}, prepare, ...options } = {}) {
    const blank = await open('');
    await blank.evaluate((all) => (localStorage.clear(), Object.assign(localStorage, all)), stored);
    const asPhone = async (page) => (
      await page.setViewport({ width: 360, height: 640, isMobile: true, hasTouch: true }),
      prepare?.(page)
    );
    return open(markup, { ...options, prepare: asPhone });
  }

  for (const [name, script] of Object.entries({ 'the whole script': KIT, 'the loader': LOADER }))
    it(`progress outlasts a reload with ${name}, sends nothing, and can be cleared`, async () => {
      const page = await alive(await visit(script + STOCK + TASK + QUESTION));
      await type(page, '#stock >>> #quota', '20');
      await type(page, 'model-question >>> input', '80');
      await page.evaluateOnNewDocument(() => addEventListener('complete', () => console.error('It was done before.')));
      await reload(page);
      await page.waitForSelector('model-question[done]');
      assert.deepEqual(await ticks(page), [true, true]);
      assert.deepEqual(
        [page.requests.filter((path) => !/^\/(dist\/|favicon|$)/.test(path)), await page.cookies()],
        [[], []],
      );

      for (const tag of ['model-task', 'model-question'])
        await page.$eval(`${tag} >>> .more .quiet:nth-of-type(2)`, (clear) => clear.click());
      await settled(page);
      await reload(page);
      assert.deepEqual([await ticks(page), await page.evaluate(() => localStorage.length)], [[false, false], 0]);
    });

  const PROGRESS = { 'demography-elements.progress /': readFileSync('test/samples/progress-1.json', 'utf8') };

  it('progress of version 1 is taken up, but not by an exercise or a figure that has changed', async () => {
    const markup = KIT + STOCK + TASK + QUESTION;
    assert.deepEqual(await ticks(await visit(markup, { stored: PROGRESS })), [true, true]);
    assert.deepEqual(await ticks(await visit(markup.replace('min="10"', 'min="20"'), { stored: PROGRESS })), [
      false,
      true,
    ]);
    assert.deepEqual(await ticks(await visit(markup.replace('800', '900'), { stored: PROGRESS })), [false, false]);
  });

  it('a browser that stores nothing still ticks', async () => {
    const refuse = () => Object.defineProperty(window, 'localStorage', { get: () => JSON.parse('refused') });
    const page = await visit(KIT + VARIED + QUESTION, { prepare: (one) => one.evaluateOnNewDocument(refuse) });
    await type(page, '#stock >>> #student', 'Ada Lovelace');
    await type(page, 'model-question >>> input', '61.6');
    assert.deepEqual(await ticks(page), [true]);
  });

  it('a page asks for the name once, and each student has their own ticks', async () => {
    const page = await alive(await visit(LOADER + VARIED + QUESTION + VARIED.replace('stock', 'other')));
    const become = async (name) => {
      await page.$eval('#stock >>> .student button', (change) => change.click());
      await type(page, '#stock >>> #student', name);
      return [await page.$eval('#other', ({ capacity }) => capacity), ...(await ticks(page))];
    };
    await type(page, '#stock >>> #student', 'Ada Lovelace');
    await type(page, 'model-question >>> input', '61.6');
    assert.deepEqual(await become('Alfred Lotka'), [500, false]);
    assert.deepEqual(await become('LOVELACE Ada'), [1450, true]);
    await reload(page);
    await page.waitForSelector('model-question[done]');
    assert.equal(await page.$('>>> #student'), null);
  });

  const isInSight = (page, selector) =>
    page.$eval(selector, (element) => {
      const { top, bottom } = element.getBoundingClientRect();
      return top >= -1 && bottom <= innerHeight + 1;
    });

  it('on a phone the figure is one tap away, the tick is seen there, and so is the way back', async () => {
    const page = await visit(KIT + STOCK + GAP + TASK + GAP);
    await page.tap('model-task >>> .quiet');
    await page.waitForSelector('model-task >>> .bar', { visible: true });
    assert.ok(await isInSight(page, '#stock >>> .chart'));
    await type(page, '#stock >>> #quota', '20');
    await page.waitForSelector('model-task >>> .bar svg.done', { visible: true });
    assert.ok(await isInSight(page, 'model-task >>> .bar'));
    await page.tap('model-task >>> .bar button');
    assert.ok(await isInSight(page, 'model-task'));
    await page.waitForSelector('model-task >>> .bar', { hidden: true });
  });

  it('the bar has the student’s own numbers, and covers no control that has the focus', async () => {
    const task = TASK.replace('Take ten.', 'Take ten of <model-value for="stock" name="capacity">800</model-value>.');
    const page = await visit(KIT + VARIED.replace('>', ' student="Ada Lovelace">') + GAP + task + GAP);
    await page.tap('model-task >>> .quiet');
    const bar = await page.waitForSelector('model-task >>> .bar', { visible: true });
    assert.equal(await bar.$eval('.text', ({ textContent }) => textContent), 'Take ten of 1,450.');
    const { y: top } = await bar.boundingBox();
    for (let press = 0; press < 8; press++) {
      await page.keyboard.press('Tab');
      const bottom = await page.$eval('#stock >>> :focus', (control) => control.getBoundingClientRect().bottom);
      assert.ok(bottom <= top, `after ${press + 1} presses`);
    }
  });

  it('a tick that is earned far from its task is shown, and one that is in sight needs no bar', async () => {
    const page = await visit(
      KIT + TASK.replace('Take', 'Near') + STOCK.replace('>', ' controls="quota" views="none">') + GAP + TASK,
    );
    await page.$eval('#stock >>> #quota', (field) => ((field.value = '20'), field.dispatchEvent(new Event('change'))));
    await page.waitForSelector('model-task:last-of-type >>> .bar svg.done', { visible: true });
    assert.equal(await page.$('model-task:first-of-type >>> .bar'), null);
  });

  it('a step brings the chart into view, and Escape leads back', async () => {
    const page = await visit(KIT + STEP + GAP + STOCK + GAP);
    await page.focus('model-step >>> [part=phrase]');
    await page.keyboard.press('Enter');
    await page.waitForSelector('model-step >>> [aria-pressed=true]', { visible: true });
    assert.ok(await isInSight(page, '#stock >>> .chart'));
    await page.waitForSelector('model-step >>> .bar', { visible: true });
    await page.keyboard.press('Escape');
    assert.ok(await isInSight(page, 'model-step'));
  });

  it('all of it passes axe, in six languages, and paper has no buttons', async () => {
    const WORDS = '<model-question for="b" name="regime">Which?</model-question><growth-vs-b id="b"></growth-vs-b>';
    for (const lang of ['en', 'es', 'fr', 'pt', 'ru', 'zh']) {
      const page = await visit(
        `<title>A lesson</title>${KIT}<main lang="${lang}">${VARIED + STEP + TASK + QUESTION + WORDS}</main>`,
      );
      await page.waitForFunction(
        (code) => document.querySelector('model-question').shadowRoot.querySelector(`form[lang=${code}]`),
        {},
        lang,
      );
      await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
      const { violations } = await page.evaluate(() => globalThis.axe.run('main'));
      assert.deepEqual(
        [violations.map(({ id }) => id), await page.evaluate(() => document.documentElement.scrollWidth)],
        [[], 360],
        lang,
      );
      await page.emulateMediaType('print');
      assert.deepEqual(await page.$$eval('>>> button', (all) => all.filter((one) => one.checkVisibility()).length), 0);
    }
  });

  it('through the loader, only a lesson fetches the code for lessons', async () => {
    const [plain, lesson] = [
      partsOf(await alive(await visit(LOADER + STOCK))),
      partsOf(await alive(await visit(LOADER + VARIED))),
    ];
    assert.deepEqual(lesson.filter((name) => !plain.includes(name)).length > 0, true);
    for (const name of plain) assert.doesNotMatch(name, /^(model-|lesson)/);
  });

  it('no answer is drawn while a question’s script is still on its way', async () => {
    const page = await visit(LOADER + '<div></div>', { prepare: holding(/parts\/model-question/) });
    await page.$eval('div', (holder, markup) => (holder.innerHTML = markup), STOCK + QUESTION);
    const sentence = await page.waitForSelector('#stock >>> [part=sentence]', { visible: true });
    assert.match(await sentence.evaluate(({ textContent }) => textContent), /^Held back/);
    page.holds = undefined;
    for (const request of page.held) await request.continue();
  });

  it('a figure whose numbers did not come says so, and draws nobody else’s', async () => {
    const page = await alive(
      await visit(LOADER + VARIED.replace('>', ' student="Ada Lovelace">'), { prepare: failing(/parts\/lesson/) }),
    );
    assert.deepEqual(await page.$eval('#stock', ({ error, results }) => [error.code, results]), ['notLoaded', null]);
    page.faults.length = 0;
    page.fails = undefined;
    await page.$eval('#stock >>> .retry', (retry) => retry.click());
    await page.waitForFunction(() => document.querySelector('#stock').results?.capacity === 1450);
  });

  it('a pane that hides controls in a low frame shows that it does, until its end', async () => {
    const page = await visit('<iframe src="/dist/embed.html#v=1&tag=leslie-matrix" width="340" height="560"></iframe>');
    const side = await page.frames()[1].waitForSelector('>>> .side[data-more]', { visible: true });
    await side.evaluate((pane) => pane.scrollTo(0, pane.scrollHeight));
    await frames(page);
    await page.frames()[1].waitForSelector('>>> .side:not([data-more])', { visible: true });
  });
});
