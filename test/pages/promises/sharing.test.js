/* global figure, reader */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readFigure } from '../../../dist/esm/node/server.js';
import { SPECIMENS, TABLES, tableFor } from '../../specimens.js';
import { KIT } from '../hosts/visit.js';
import { countries, equipped, phonePages } from './pages.js';

const open = phonePages();

/** The width and the type of embed.html, so that a chart is drawn alike in both. */
const LIKE_EMBED = '<link rel="stylesheet" href="/dist/embed.css">';

/** Node and a browser may differ in the last digits of a power or a logarithm. */
const rounded = (data) =>
  JSON.stringify(data, (_, value) => (typeof value === 'number' ? Number(value.toFixed(9)).toPrecision(6) : value));

/** A new attribute lets the axes fit their data afresh, as they do in a copy. */
const shown = (page) => page.evaluate(() => (figure.setAttribute('notes', 'full'), reader.seen(figure)));
const copied = (page, name) => page.evaluate((name) => reader.copied(figure, name), name);

async function follow(page, address) {
  await page.goto('about:blank');
  await page.goto(address);
  return equipped(page);
}

describe('what is shared is what was shown', () => {
  const withFiles = SPECIMENS.filter(
    ({ definition, attributes, table }) => definition.tables && !table && !Object.keys(attributes).length,
  ).map((specimen) => ({
    ...specimen,
    name: `${specimen.name} with a reader’s file`,
    file: tableFor(specimen.definition),
  }));
  // A census leaves the rates to the figure, and a link to the example names it.
  const census = {
    name: 'a named example with a reader’s census',
    markup: (more) => `<population-pyramid preset="transition" baseline="tfr=5" ${more}></population-pyramid>`,
    file: TABLES.byAge.replace(/(,[^,\n]*){2}$/gm, ''),
  };
  for (const [i, { name, markup, file }] of [...SPECIMENS, ...withFiles, census].entries())
    it(name, async () => {
      const page = await open(LIKE_EMBED + KIT + markup('id="f" permalink'));
      if (file) await page.evaluate((text) => reader.drop(figure, text), file);
      const done = await page.evaluate((seed) => reader.wander(figure, seed, 7), 1000 + i);
      const original = await shown(page);
      assert.equal(original.error, null, String(done));

      const [permalink, code] = [await copied(page, 'Copy link'), await copied(page, 'Copy embed code')];
      const agrees = async (what) => assert.deepEqual(await shown(page), original, `${what}, after ${done}\n${code}`);
      await follow(page, permalink);
      await agrees('the permalink');

      await page.evaluate(() => figure.removeAttribute('permalink'));
      await follow(page, await copied(page, 'Copy link'));
      assert.match(page.url(), /embed\.html#/);
      await agrees('the link, which is the iframe’s too');

      await page.evaluate((code) => {
        document.body.innerHTML = code;
        globalThis.figure = document.body.lastElementChild;
      }, code);
      await agrees('the embed code');

      const still = await readFigure(code, { countries });
      assert.deepEqual([rounded(still.results), still.sentence], [rounded(original.results), original.sentence]);
    });
});

describe('a link', () => {
  it('keeps the line “Before your changes”, through further changes and links', async () => {
    const page = await open(`${KIT}<population-pyramid view="population"></population-pyramid>`);
    const before = async () => {
      const rows = (await page.evaluate(() => figure.toCSV())).trim().split('\r\n');
      return rows.map((row) => row.split(',').at(-1));
    };
    const authors = ['Before your changes', ...(await before()).slice(1)];
    for (const text of ['3', '1.5']) {
      await page.evaluate((text) => reader.enter(figure.shadowRoot.getElementById('tfr'), text), text);
      await follow(page, await copied(page, 'Copy link'));
      assert.deepEqual(await before(), authors);
    }
  });

  for (const attributes of ['', 'country="Japan"'])
    it(`to <population-pyramid ${attributes}> lends a file nothing of the example`, async () => {
      const page = await open(`${KIT}<population-pyramid ${attributes}></population-pyramid>`);
      await page.evaluate(() => reader.enter(figure.shadowRoot.getElementById('year'), '2000'));
      const link = await copied(page, 'Copy link');
      assert.equal(link.includes('preset'), !attributes);
      await follow(page, link);
      await page.evaluate((text) => reader.drop(figure, text), TABLES.byAge);
      assert.equal(await page.evaluate(() => figure.startYear), 2025);
    });
});

describe('an author’s caption', () => {
  const captions = (page) =>
    page.evaluate(async () => {
      await figure.updateComplete;
      const isShown = figure.shadowRoot.querySelector('figcaption').offsetHeight > 0;
      return [isShown, ...[figure.toSVG(), figure.toCSV(), figure.toHTML()].map((text) => text.includes('Census'))];
    });

  for (const year of ['year="1970"', 'where="Year: 1970"'])
    it(`is not put over another year than its ${year}`, async () => {
      const page = await open(`${KIT}<leslie-matrix country="JP" ${year} caption="Census of 1970"></leslie-matrix>`);
      assert.deepEqual(await captions(page), Array(4).fill(true));
      await page.evaluate(() => reader.enter(figure.shadowRoot.getElementById('year'), '2000'));
      assert.deepEqual(await captions(page), Array(4).fill(false));
    });

  for (const [kind, attribute, child] of [
    ['as an attribute', 'caption="Census of Japan"', ''],
    ['as a child', '', '<span slot="caption">Census of Japan</span>'],
  ])
    it(`${kind} is not put over a reader’s file, or over another country than it names`, async () => {
      const page = await open(`${KIT}<population-pyramid country="JP" ${attribute}>${child}</population-pyramid>`);
      assert.deepEqual(await captions(page), Array(4).fill(true));
      await page.evaluate((text) => reader.drop(figure, text), TABLES.byAge);
      assert.deepEqual(await captions(page), Array(4).fill(false));
      assert.match(await page.evaluate(() => figure.toHTML()), /caption="Data: mine\.csv\."/);
      await page.evaluate(() => reader.press(figure, 'Reset'));
      assert.deepEqual(await captions(page), Array(4).fill(true));
      await page.evaluate(() => reader.enter(figure.shadowRoot.getElementById('country'), 'Chad'));
      await page.waitForFunction(() => figure.country === 'TD');
      assert.deepEqual(await captions(page), Array(4).fill(false));
    });
});

describe('a CSV says whose numbers it has, in its name and in its last rows', () => {
  for (const { tag } of new Set(
    SPECIMENS.flatMap(({ definition }) => (definition.parameters.country ? definition : [])),
  ))
    it(`<${tag}>`, async () => {
      const page = await open(`${KIT}<${tag} country="Chad" year="1990"></${tag}>`);
      const name = await page.evaluate(async () => {
        await reader.press(figure, 'Data and sharing');
        return new Promise((resolve) => {
          HTMLAnchorElement.prototype.click = function () {
            resolve(this.download);
          };
          reader.button(figure, 'Save CSV').click();
        });
      });
      assert.match(name, new RegExp(`^${tag}-Chad-.*1990.*\\.csv$`));
      assert.match(await page.evaluate(() => figure.toCSV()), /\n"# Chad, .*1990[^]*\n"# Data: United Nations.*CC BY/);
    });
});

it('a pyramid’s second country is in its read-off', async () => {
  const page = await open(
    `${KIT}<population-pyramid country="Japan" against="Chad" measure="shares"></population-pyramid>`,
  );
  await page.focus('>>> [part=chart]');
  await page.keyboard.press('Home');
  await page.waitForSelector('>>> [part=read-off]', { visible: true });
  const names = await page.$$eval('>>> [part=read-off] dt', (all) => all.map(({ textContent }) => textContent));
  assert.deepEqual(names, ['Age', 'Men', 'Women', 'Men (Chad)', 'Women (Chad)']);
});

it('a group’s country for its pyramid leaves the counts of its other figures alone', async () => {
  const counted = '<extinction-risk group="g" preset="grizzly" runs="10"></extinction-risk>';
  const page = await open(`${KIT}${counted}<population-pyramid group="g" country="JP"></population-pyramid>`);
  assert.deepEqual(await page.evaluate(() => [figure.country ?? null, figure.initial < 200]), [null, true]);
});
