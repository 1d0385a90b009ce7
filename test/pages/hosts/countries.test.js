import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { render } from '../../../dist/esm/node/server.js';
import { PLACES, besideTheKit, madeUpCountries, totalOf } from '../../unit/countries/made-up.js';
import { LOADER, alive, failing, holding, partsOf } from './parts.js';
import { KIT, hostPages, press, settled } from './visit.js';

const { folder, files } = await madeUpCountries();
const visit = hostPages(besideTheKit(files));

const STRICT = {
  'content-security-policy':
    "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html demography-elements",
};
const pyramid = (attributes) => `<population-pyramid id="f" ${attributes}></population-pyramid>`;
const open = async (markup, options) => alive(await visit(markup, options));
const fetchedBy = (page) => page.requests.flatMap((url) => /countries\/(\w+)/.exec(url)?.[1] ?? []);
const peopleIn = (page) => page.$eval('#f', ({ results }) => results.population);
const says = (page, text) =>
  page.waitForFunction(
    (text) => document.querySelector('#f').shadowRoot.querySelector('[part=sentence]')?.textContent.startsWith(text),
    {},
    text,
  );

async function type(page, field, text) {
  await page.click(`>>> input#${field}`);
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

for (const [name, script] of Object.entries({ 'the whole kit': KIT, 'the loader': LOADER }))
  describe(`with ${name}`, () => {
    it('a figure fetches only its own country, once for the page, under a strict policy', async () => {
      const others = ['critical-fertility', 'leslie-matrix', 'age-transition'].map(
        (tag) => `<${tag} country="JP"></${tag}>`,
      );
      const page = await open(script + pyramid('country="Japan" year="1990"') + others.join(''), { headers: STRICT });
      assert.deepEqual([fetchedBy(page), await peopleIn(page)], [['JP'], totalOf(PLACES.japan, 1990)]);
      assert.deepEqual(
        await page.$$eval('[country]', (all) => all.map(({ error, results }) => error ?? !!results)),
        Array(4).fill(true),
      );
      assert.ok(!partsOf(page).includes('tables'));
    });

    it('a reader picks another from a list in their language, and keeps the year but not the rates', async () => {
      const page = await open(script + pyramid('country="JP" lang="fr" permalink'));
      await page.$eval('#f', (figure) => Object.assign(figure, { year: 2070, tfr: 5 }) && undefined);
      await page.focus('>>> input#country');
      await page.waitForFunction(() => document.querySelector('#f').shadowRoot.querySelector('#country-list option'));
      const listed = await page.$$eval('>>> #country-list option', (all) => all.map(({ value }) => value));
      // Chromium has no names for regions.
      assert.deepEqual(listed, ['Corée du Sud', 'Côte d’Ivoire', 'Japon', 'Namibie', 'Nigeria', 'Tchad', 'World']);
      await type(page, 'country', 'tchad');
      await says(page, 'Tchad');
      assert.equal(await peopleIn(page), totalOf(PLACES.chad, 2070));
      await page.waitForFunction(() => location.search.includes('f.country=TD'));
      await page.reload();
      await says(await alive(page), 'Tchad');
    });
  });

describe('the list of countries', () => {
  it('leaves the figure as it is until the new one has come, and when a name is wrong', async () => {
    const page = await open(KIT + pyramid('country="JP"'), { prepare: holding(/TD\.js/) });
    await type(page, 'country', 'Chda');
    await page.waitForSelector('>>> #country-reason', { visible: true });
    assert.match(await page.$eval('>>> #country-reason', ({ textContent }) => textContent), /nearest names are: Chad/);
    await page.$eval('>>> input#country', (input) => (input.value = ''));
    await type(page, 'country', 'Chad');
    while (!page.held.length) await settled(page);
    await says(page, 'Japan');
    await page.held[0].continue();
    await says(page, 'Chad');
    assert.equal(await page.$eval('#f', ({ shadowRoot }) => shadowRoot.activeElement.id), 'country');
  });

  it('lays a second country over the first, takes it off, and resets', async () => {
    const page = await open(KIT + pyramid('country="JP"'));
    const isDrawn = () => page.$eval('>>> [part=chart]', ({ textContent }) => textContent.includes('Namibia, scaled'));
    await type(page, 'against', 'Namibia');
    await page.waitForSelector('>>> .country button', { visible: true });
    assert.equal(await isDrawn(), true);
    await press(page, 'Stop comparing');
    assert.equal(await isDrawn(), false);
    await type(page, 'country', 'Chad');
    await says(page, 'Chad');
    await press(page, 'Reset');
    await says(page, 'Japan');
  });

  it('is offered only by a figure that has a country, or is asked for it', async () => {
    const page = await open(
      `${KIT}<population-pyramid></population-pyramid><leslie-matrix controls="all"></leslie-matrix>${pyramid('controls="country"')}`,
    );
    assert.equal((await page.$$('>>> input#country')).length, 1);
    await type(page, 'country', 'Chad');
    await says(page, 'Chad');
    assert.equal(await peopleIn(page), totalOf(PLACES.chad, 2025));
  });
});

it('a script may set the country, as a framework does, and a reader’s file takes its place', async () => {
  const page = await open(KIT + pyramid(''));
  await page.$eval('#f', (figure) => ((figure.country = 'Chad'), figure.updateComplete));
  assert.equal(await peopleIn(page), totalOf(PLACES.chad, 2025));
  await page.$eval('#f', (figure) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['year,age,male\n2000,0,30\n2000,5,12'], 'mine.csv'));
    figure.dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
    return figure.updateComplete;
  });
  assert.equal(await peopleIn(page), 42);
});

it('embed code and links give the same figure', async () => {
  const page = await open(
    `${KIT}${pyramid('country="Tchad" against="JP" tfr="2" year="2060"')}<leslie-matrix country="Chad" where="1990"></leslie-matrix>`,
  );
  const outcomes = await page.$$eval('[country]', async (figures) => {
    figures[1].fertilityScale = 0.5;
    const outcomes = [];
    for (const figure of figures) {
      const [copy] = Object.assign(document.body.appendChild(document.createElement('div')), {
        innerHTML: figure.toHTML(),
      }).children;
      await copy.updateComplete;
      outcomes.push([copy.results, figure.results]);
    }
    return outcomes;
  });
  for (const [copied, original] of outcomes) assert.deepEqual(copied ?? 'nothing', original);
  await page.goto(new URL('/dist/embed.html#v=1&tag=population-pyramid&country=TD&year=1999', page.url()).href);
  await settled(page);
  assert.equal(await page.$eval('population-pyramid', ({ results }) => results.population), totalOf(PLACES.chad, 1999));
});

it('without the folder, a figure names the command and keeps its still picture', async () => {
  const { html } = await render(pyramid('country="Japan"'), { countries: folder });
  const page = await open(html + KIT, { prepare: failing(/countries/) });
  page.faults.length = 0;
  assert.match(
    await page.$eval('>>> [part=error]', ({ textContent }) => textContent),
    /“npx demography-elements countries” makes it/,
  );
  assert.ok(await page.$eval('.still', (still) => still.getClientRects().length));
});

it('a page that is opened from disk has its countries', async (test) => {
  const site = mkdtempSync(join(tmpdir(), 'disk-'));
  test.after(() => rmSync(site, { recursive: true }));
  cpSync(folder, join(site, 'countries'), { recursive: true });
  cpSync('dist/demography-elements.js', join(site, 'kit.js'));
  writeFileSync(join(site, 'a.html'), `<!doctype html><script src="kit.js"></script>${pyramid('country="TCD"')}`);
  assert.equal(await peopleIn(await open(pathToFileURL(join(site, 'a.html')))), totalOf(PLACES.chad, 2025));
});
