// <population-model> in a reader's hands, through the loader, under a strict policy.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { close } from '../../unit/support/close.js';
import { LOGISTIC, logisticAt } from '../../unit/support/models.js';
import { LOADER, alive, holding } from './parts.js';
import { hostPages, press, settled } from './visit.js';

const visit = hostPages();
const STRICT = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html demography-elements";
const open = async (markup) => alive(await visit(LOADER + markup, { headers: { 'content-security-policy': STRICT } }));
const resultsOf = (page, id = 'f') => settled(page).then(() => page.$eval(`#${id}`, ({ results }) => results));
const textOf = (page, selector) =>
  settled(page).then(() => page.$eval(`>>> ${selector}`, ({ textContent }) => textContent));

async function type(page, selector, text) {
  await page.$eval(`>>> ${selector}`, (field) => (field.focus(), field.select()));
  await page.keyboard.type(text);
  await page.keyboard.press('Tab');
}

it('a student drags the start across the phase plane, the axes hold still, and the other species wins', async () => {
  const page = await open('<population-model id="f" preset="competition" view="phase"></population-model>');
  const ticks = () =>
    page.$$eval('>>> [part=chart] text', (all) =>
      all.map(({ textContent }) => textContent).filter((text) => /^\d+$/.test(text)),
    );
  const [before, box] = [await ticks(), await (await page.$('>>> [part=chart]')).boundingBox()];
  assert.ok((await resultsOf(page)).final.N1 > 499);
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 5, box.y, { steps: 8 });
  await page.mouse.up();
  const { final, values } = await resultsOf(page);
  assert.ok(final.N2 > 449 && values['N2(0)'] > 450 && values['N1(0)'] < 150, JSON.stringify(values));
  assert.deepEqual(await ticks(), before);
});

it('a finger moves the start straight up, and elsewhere on the plane scrolls the page', async () => {
  const prepare = (page) => page.setViewport({ width: 360, height: 640, isMobile: true, hasTouch: true });
  const figure = '<population-model id="f" preset="competition" view="phase"></population-model>';
  const page = await alive(await visit(`${LOADER}${figure}<p style="height: 300vh">`, { prepare }));
  const { values } = await resultsOf(page);
  async function swipeUp(x, y) {
    await page.touchscreen.touchStart(x, y);
    for (let step = 1; step <= 8; step++) await page.touchscreen.touchMove(x, y - 10 * step);
    await page.touchscreen.touchEnd();
    return (await resultsOf(page)).values;
  }
  const boxes = await page.$$eval('>>> [part=chart] path', (all) =>
    all.map((one) => one.getBoundingClientRect().toJSON()),
  );
  const start = boxes.find(({ width, height }) => Math.round(width) === 24 && Math.round(height) === 24);
  const moved = await swipeUp(start.x + start.width / 2, start.y + start.height / 2);
  assert.ok(moved['N2(0)'] > values['N2(0)'] + 80, JSON.stringify(moved));
  assert.equal(await page.evaluate(() => scrollY), 0);
  assert.deepEqual(await swipeUp(300, start.y), moved);
  await page.waitForFunction(() => scrollY > 0);
});

it('the code for tables comes only with a reader’s file, which is then fitted, and kept in the link', async () => {
  const page = await open(`<population-model id="f" permalink equations="${LOGISTIC}"></population-model>`);
  const hasTables = () => page.requests.some((path) => path.includes('/tables-'));
  assert.ok(!hasTables());
  const counts = `year,N\n${[0, 3, 6, 9, 12].map((year) => `${year},${logisticAt(year, { K: 250 })}`).join('\n')}`;
  await page.$eval(
    '#f',
    (figure, text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'mine.csv'));
      figure.dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
    },
    counts,
  );
  await page.waitForFunction(() => location.search.includes('f.data'));
  assert.ok(hasTables());
  await page.reload();
  await (await alive(page)).$eval('#f', (figure) => figure.setAttribute('fit', 'K'));
  await page.waitForFunction(() => document.querySelector('#f').results?.values.K < 399);
  close((await resultsOf(page)).values.K, 250, 1e-4);
});

it('a student rewrites the equations, sees each fault at its place, and keeps the last figure that worked', async () => {
  const page = await open(
    `<population-model id="f" permalink controls="equations r K" duration="4">${LOGISTIC}</population-model>`,
  );
  const field = await page.waitForSelector('>>> textarea');
  await type(page, '[id=":r"]', '0.25');
  await settled(page);
  assert.equal(await field.evaluate(({ value }) => value), LOGISTIC.replace('0.5', '0.25'));

  await field.evaluate((area) => (area.focus(), area.setSelectionRange(18, 18)));
  await page.keyboard.type('- quota*N');
  assert.equal(await textOf(page, 'mark'), 'quota');
  assert.match(await textOf(page, '.reason'), /“quota” is not known/);
  close((await resultsOf(page)).final.N, logisticAt(4, { r: 0.25 }), 1e-7);

  await field.evaluate((area) => area.setSelectionRange(999, 999));
  await page.keyboard.type('\nquota = 0.05');
  await page.keyboard.press('Tab');
  const harvested = logisticAt(4, { r: 0.2, K: 320 });
  close((await resultsOf(page)).final.N, harvested, 1e-7);

  await page.waitForFunction(() => location.search.includes('0.05'));
  await page.reload();
  close((await resultsOf(await alive(page))).final.N, harvested, 1e-7);
  await press(page, 'Reset');
  close((await resultsOf(page)).final.N, logisticAt(4), 1e-7);
});

it('a group shares the symbols, a step sets them, and a task and a live number follow', async () => {
  const page = await open(`<population-model id="f" group="g" duration="4" equations="${LOGISTIC}"></population-model>
    <population-model id="same" group="g" view="phase"></population-model>
    <population-model id="other" group="g" equations="M' = r*k; M(0) = 0; r = 2; k = 3"></population-model>
    <model-step for="f" set="r=1 K=200">Faster</model-step> <model-value for="other" name="final.M"></model-value>
    <model-task for="same" name="N" min="140" only="r K">Reach 140.</model-task>`);
  await page.click('model-step');
  await page.waitForSelector('model-task[done]');
  await page.waitForFunction(() => document.querySelector('#other').results.values.r === 1);
  close((await resultsOf(page, 'same')).final.N, logisticAt(4, { r: 1, K: 200 }), 1e-7);
  close((await resultsOf(page, 'other')).final.M, 12);
  assert.match(await page.$eval('model-value', ({ shadowRoot }) => shadowRoot.textContent), /12/);
});

it('a script may set the values as an object, change the attribute, and rewrite the children', async () => {
  const page = await open(`<population-model id="f" values="K: 300">${LOGISTIC}</population-model>`);
  const seen = await page.$eval('#f', (figure) =>
    [
      () => (figure.values = { r: 1, 'N(0)': 5 }),
      () => (figure.values = 'r: 2'),
      () => figure.setAttribute('values', 'K: 100'),
      () => (figure.textContent = "N' = K; N(0) = 1; K = 7"),
    ].map((change) => (change(), figure.values)),
  );
  assert.deepEqual(seen, [
    { 'N(0)': 5, r: 1, K: 300 },
    { 'N(0)': 10, r: 2, K: 300 },
    { 'N(0)': 10, r: 0.5, K: 100 },
    { 'N(0)': 1, K: 100 },
  ]);
});

it('a student gets numbers of their own, and a question withholds its answer from the equations too', async () => {
  const page =
    await open(`<population-model id="f" student="Ada" vary="K: 500..900" controls="equations">${LOGISTIC}</population-model>
    <model-question for="f" name="K">What is the capacity?</model-question>`);
  const { K } = (await resultsOf(page)).values;
  assert.ok(K >= 500 && K <= 900);
  assert.equal(await page.$('>>> textarea'), null);
  assert.doesNotMatch(await textOf(page, '[part=sentence]'), RegExp(K));
});

it('an author is told of equations that an editor has pushed out of the element', async () => {
  const page = await open(`<p><population-model id="f"></population-model></p>\n<pre>${LOGISTIC}</pre>`);
  assert.match(await textOf(page, '[part=warning]'), /equations after the figure are outside/);
  assert.match(page.faults.splice(0).join(), /outside its tags/);
});

it('the author’s values are never drawn while those of a link wait for their code', async () => {
  const markup = `${LOADER}<population-model id="f" permalink equations="${LOGISTIC}"></population-model>`;
  const page = await alive(await visit(markup, { prepare: holding(/never/) }));
  page.holds = /page-address/;
  await page.setCacheEnabled(false);
  await page.goto(`${page.url()}?f.values=r:2`, { waitUntil: 'domcontentloaded' });
  await page.waitForSelector('>>> p.waiting');
  assert.equal(await page.$eval('#f', ({ results }) => results), null);
  while (!page.held.length) await page.evaluate(() => new Promise(requestAnimationFrame));
  page.holds = undefined;
  for (const request of page.held) await request.continue();
  assert.equal((await resultsOf(page)).values.r, 2);
});
