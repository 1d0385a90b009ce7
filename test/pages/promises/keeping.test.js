/* global figure, reader */
// A reader never loses a working figure, and whatever failed to load is tried again.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { definitions } from '../../../dist/esm/generated/definitions.js';
import { render } from '../../../dist/esm/node/server.js';
import { TABLES, tableFor } from '../../specimens.js';
import { LOADER, failing } from '../hosts/parts.js';
import { KIT, frames } from '../hosts/visit.js';
import { phonePages } from './pages.js';

const open = phonePages();

const seen = (page) => page.evaluate(() => reader.seen(figure));
const press = (page, name) => page.evaluate((name) => reader.press(figure, name), name);
const reasons = (page) => page.$$eval('>>> .reason', (all) => all.map(({ textContent }) => textContent).join());

/** The browser has logged each request that failed, and nothing else may have been. */
async function reconnect(page) {
  page.fails = undefined;
  await frames(page);
  page.faults.splice(0, Infinity, ...page.faults.filter((fault) => !/ERR_FAILED/.test(fault)));
}

const WAYS_BACK = {
  'at the press of a button': (page) => press(page, 'Try again'),
  'when the phone is back online': (page) => page.evaluate(() => dispatchEvent(new Event('online'))),
};

describe('with the connection lost, a figure goes on working', () => {
  for (const definition of definitions)
    it(`<${definition.tag}>`, async () => {
      const { tag, tables, parameters } = definition;
      const page = await open(
        `${LOADER}<${tag} views="all" ${parameters.country ? 'controls="country"' : ''}></${tag}>`,
        { prepare: failing(undefined) },
      );
      page.fails = /./;

      const tabs = await page.$$eval('>>> [role=tab]', (all) => all.map(({ textContent }) => textContent));
      for (const tab of [...tabs, tabs[0]]) {
        await press(page, tab);
        assert.ok((await seen(page)).chart, tab);
      }
      const first = await seen(page);
      await press(page, 'Data and sharing');
      if (tables) await page.evaluate((text) => reader.drop(figure, text), tableFor(definition));
      if (parameters.country) {
        await page.evaluate(() => reader.enter(figure.shadowRoot.getElementById('country'), 'Chad'));
        await page.waitForSelector('>>> #country-reason', { visible: true });
      }
      assert.deepEqual(await seen(page), first);
      assert.match(await reasons(page), /could not be loaded/);
      assert.doesNotMatch(await reasons(page), /reload|npx|not among/);

      await reconnect(page);
      await press(page, tabs.at(-1));
      assert.equal(await page.evaluate(() => figure.view), 'model');
      if (!parameters.country) return;
      await page.evaluate(() => reader.enter(figure.shadowRoot.getElementById('country'), 'Chad'));
      await page.waitForFunction(() => figure.country === 'TD' && figure.results);
      await page.evaluate((text) => reader.drop(figure, text), tableFor(definition));
      assert.ok(await page.evaluate(() => figure.reading && figure.results));
    });
});

it('a tab that did not load says so, keeps the reader’s values, and is tried again', async () => {
  const page = await open(`${LOADER}<growth-vs-b></growth-vs-b>`, { prepare: failing(/parts\/model/) });
  await page.evaluate(() => reader.enter(figure.shadowRoot.getElementById('b'), '5'));
  await press(page, 'Model');
  assert.match(await reasons(page), /could not be loaded/);
  await reconnect(page);
  await press(page, 'Try again');
  assert.deepEqual([await page.evaluate(() => [figure.view, figure.b]), await reasons(page)], [['model', 0.05], '']);
});

for (const [where, other] of [
  ['in it', ''],
  ['in its group', '<demo-transition group="g"></demo-transition>'],
])
  it(`a value that is set ${where} while a tab is on its way outlasts the tab’s failure`, async () => {
    const page = await open(`${LOADER}<growth-vs-b group="g"></growth-vs-b>${other}`, {
      prepare: failing(/parts\/model/),
    });
    await page.evaluate(() => {
      figure.shadowRoot.getElementById('tab-model').click();
      return reader.enter((document.querySelector('demo-transition') ?? figure).shadowRoot.getElementById('b'), '5');
    });
    await page.waitForSelector('>>> .notice', { visible: true });
    await reconnect(page);
    assert.equal(await page.evaluate(() => figure.b), 0.05);
    assert.equal(await page.$('>>> #b-reason'), null);
  });

for (const [way, tryAgain] of Object.entries(WAYS_BACK))
  describe(`what failed at first is tried again ${way}`, () => {
    for (const [what, markup, fails] of [
      ['a file', '<population-growth src="/counts.csv"></population-growth>', /counts\.csv/],
      ['the table reader', `<life-table><pre>${TABLES.byAge}</pre></life-table>`, /parts\/tables/],
      ['a country', '<life-table country="Japan"></life-table>', /countries\//],
      ['a view', '<growth-vs-b view="model"></growth-vs-b>', /parts\/model/],
    ])
      it(what, async () => {
        const page = await open(LOADER + markup, { prepare: failing(fails), files: { '/counts.csv': TABLES.byYear } });
        assert.ok((await seen(page)).error);
        const told = await page.$eval('>>> [part=error]', ({ innerText }) => innerText.split('\n')[0]);
        assert.match(told, /could not be loaded.* Check the connection/);
        assert.doesNotMatch(told, /CORS|npx|population-growth|life-table|growth-vs-b/);
        await reconnect(page);
        await tryAgain(page);
        const { error, chart } = await seen(page);
        assert.deepEqual([error, !!chart], [null, true]);
      });

    it('an editor, whose figure works meanwhile', async () => {
      const page = await open(`${LOADER}<leslie-matrix></leslie-matrix>`, { prepare: failing(/parts\/editor/) });
      assert.ok((await seen(page)).chart);
      assert.equal(await page.$('>>> .matrix input'), null);
      await reconnect(page);
      await tryAgain(page);
      await page.waitForSelector('>>> .matrix input', { visible: true });
    });
  });

for (const [way, tryAgain] of Object.entries({
  'its button': (page) => press(page, 'Try again'),
  Enter: async (page) => (await page.$('>>> #country')).press('Enter'),
}))
  it(`a country that did not come is asked for again by ${way}`, async () => {
    const page = await open(`${LOADER}<life-table country="Japan"></life-table>`, {
      prepare: failing(/countries\/TD/),
    });
    await page.evaluate(() => reader.enter(figure.shadowRoot.getElementById('country'), 'Chad'));
    await page.waitForSelector('>>> #country-reason', { visible: true });
    await reconnect(page);
    await tryAgain(page);
    await page.waitForFunction(() => figure.country === 'TD');
  });

it('what was set for a country is not applied to the reader’s file', async () => {
  const page = await open(`${KIT}<population-pyramid country="Nigeria"></population-pyramid>`);
  await page.evaluate(() => reader.enter(figure.shadowRoot.getElementById('tfr'), '1.25'));
  assert.match(await page.evaluate(() => figure.toHTML()), /tfr="1.25"/);
  await page.evaluate((text) => reader.drop(figure, text), 'age,male,female\n0,9,9\n5,8,8\n10,7,7\n15,6,6');
  assert.doesNotMatch(await page.evaluate(() => figure.toHTML()), /tfr=/);
});

it('a language that failed is tried again', async () => {
  const page = await open(`${LOADER}<growth-vs-b lang="fr"></growth-vs-b>`, { prepare: failing(/\/fr\b/) });
  assert.match((await seen(page)).sentence, /^Partial/);
  await reconnect(page);
  await WAYS_BACK['when the phone is back online'](page);
  await page.waitForFunction(() => figure.shadowRoot.querySelector('figure').lang === 'fr');
  assert.equal(await page.$('>>> [part=warning]'), null);
});

it('a still picture stays while its file does not come', async () => {
  const { html } = await render(`<population-growth><pre>${TABLES.byYear}</pre></population-growth>`);
  const markup = html.replace(/<pre>[^]*<\/pre>/, '').replace('>', ' src="/counts.csv">');
  const page = await open(LOADER + markup, { prepare: failing(/counts\.csv/) });
  assert.equal((await seen(page)).error.code, 'blocked');
  assert.ok(await page.$eval('.still', (still) => still.getClientRects().length));
  await reconnect(page);
});
