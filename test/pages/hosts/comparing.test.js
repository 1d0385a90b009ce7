// Scenarios, kept runs and annotations in whole pages.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { render } from '../../../dist/esm/node/server.js';
import { LOADER, alive, failing, partsOf } from './parts.js';
import { hostPages, press, settled } from './visit.js';

const visit = hostPages();
const open = async (markup, options) => alive(await visit(LOADER + markup, options));
const growth = (attributes = '', inner = '') => `<population-growth id="f" ${attributes}>${inner}</population-growth>`;
const runsIn = (page) => page.$eval('#f', ({ results }) => results.scenarios?.map(({ label }) => label));
const SCENARIOS = 'scenario-tools';

describe('through the loader', () => {
  it('a figure fetches the code for scenarios, for annotations and for paths only if it has them', async () => {
    const plain = partsOf(await open(growth('tools="all"')));
    const more = async (attributes) => partsOf(await open(growth(attributes))).filter((part) => !plain.includes(part));
    const [framed, compared, harvested] = [
      await more('ylim="0 900"'),
      await more('scenarios="Slow: r=0.1"'),
      await more('quota="0: 0; 9: 20"'),
    ];
    assert.ok(framed.length && framed.every((part) => compared.includes(part)) && !framed.includes(SCENARIOS));
    assert.ok(compared.includes(SCENARIOS) && harvested.includes('path-editor') && !harvested.includes(SCENARIOS));
  });

  it('a figure whose scenarios cannot be fetched says so, and does not pass for one without them', async () => {
    const page = await open(growth('scenarios="Slow: r=0.1"'), { prepare: failing(RegExp(SCENARIOS)) });
    page.faults.length = 0;
    assert.equal(await page.$eval('#f', ({ error }) => error.code), 'notLoaded');
    assert.equal(await page.$('>>> [part=chart]'), null);
  });

  it('a run is kept at the second press, if the first found no network', async () => {
    const page = await open(growth('tools="keep"'), { prepare: failing(RegExp(SCENARIOS)) });
    await press(page, 'Keep this run');
    await page.waitForSelector('>>> .reason', { visible: true });
    page.fails = undefined;
    await press(page, 'Keep this run');
    await page.waitForSelector('>>> .kept', { visible: true });
    page.faults.length = 0;
    assert.deepEqual(await runsIn(page), ['r = 0.3']);
  });

  it('kept runs outlast a reload, where the figure has a permalink', async () => {
    const page = await open(growth('tools="keep" permalink'));
    await press(page, 'Keep this run');
    await page.waitForFunction(() => location.search.includes('f.kept='));
    await page.reload();
    await alive(page);
    assert.deepEqual(await runsIn(page), ['r = 0.3']);
  });
});

describe('a still picture', () => {
  const MARKUP = growth('scenarios="Slow: r=0.1 | Small: capacity=400" annotations="y=500: Half full"');
  const textsIn = (page, selector) =>
    page.$$eval(selector, (all) => all.filter((one) => one.getClientRects().length).map((one) => one.textContent));

  it('has the names, the note and the table, and the live figure takes its place', async () => {
    const { html } = await render(MARKUP);
    const still = await visit(html);
    const texts = await textsIn(still, 'svg text');
    for (const text of ['Slow', 'Small', 'Half full']) assert.ok(texts.includes(text), text);
    assert.match((await textsIn(still, '.still-compared')).join(), /Slow[^]*Small/);
    assert.deepEqual(await runsIn(await open(html)), ['Slow', 'Small']);
  });

  it('and a printed page name each run', async () => {
    const page = await open(MARKUP);
    await page.emulateMediaType('print');
    await settled(page);
    assert.match((await textsIn(page, '>>> [part=readouts]')).join(), /Slow[^]*Small/);
    assert.deepEqual(await textsIn(page, '>>> .tools'), []);
  });
});
