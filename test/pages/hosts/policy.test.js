import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { EVERY_FIGURE, FIGURES, KIT, hostPages, press, settled } from './visit.js';

const STRICT = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html demography-elements";
const under = (policy) => ({ headers: { 'content-security-policy': policy } });
const sentence = (page) => page.$eval('>>> [part=sentence]', ({ textContent }) => textContent);

describe('under a strict content security policy with Trusted Types', () => {
  const visit = hostPages({
    '/golden.csv': '1,1\n1,0',
    '/embed/': {
      body: readFileSync('dist/embed.html', 'utf8').replace('<head>', '<head><base href="/dist/">'),
      ...under(STRICT),
    },
  });

  it('every view and panel is drawn, styled and exported with no violation', async () => {
    const markup = `${KIT}${EVERY_FIGURE.replaceAll('class', 'views="all" class')}`;
    const page = await visit(markup, under(STRICT));
    const seen = await page.$$eval('.figure', async (figures) => {
      const seen = [];
      for (const figure of figures) {
        const all = (selector) => [...figure.shadowRoot.querySelectorAll(selector)];
        figure.scrollIntoView();
        await figure.updateComplete;
        for (const selector of ['.toggle', '.tools [aria-expanded]', '[role=tab]']) {
          for (const button of all(selector)) {
            button.click();
            await figure.updateComplete;
          }
        }
        const { display } = getComputedStyle(all('figure')[0]);
        seen.push([display, all('[part=table]').length, figure.toSVG().slice(0, 4), (await figure.toPNG()).type]);
      }
      return seen;
    });
    assert.deepEqual(seen, Array(FIGURES.length).fill(['grid', 1, '<svg', 'image/png']));
    assert.deepEqual(
      page.requests.filter((url) => url !== '/favicon.ico'),
      ['/', '/dist/demography-elements.js'],
    );
  });

  it('scenarios, panels and kept runs are drawn, styled and exported with no violation', async () => {
    const markup = `${KIT}<population-growth id="f" panels scenarios="Slow: r=0.1" annotations="x=5..9: Dry"></population-growth>`;
    const page = await visit(markup, under(STRICT));
    await press(page, 'Keep this run');
    assert.equal(await page.$eval('>>> .kept', (node) => getComputedStyle(node).display), 'flex');
    assert.equal(await page.$eval('#f', async (figure) => (await figure.toPNG()).type), 'image/png');
  });

  it('a violation would be noticed', async () => {
    const page = await visit('<p style="color: red">', under(STRICT));
    assert.match(page.faults.splice(0).join(), /Content Security Policy/);
  });

  it('a language file and a data file load', async () => {
    const page = await visit(`${KIT}<leslie-matrix lang="ru" src="golden.csv"></leslie-matrix>`, under(STRICT));
    assert.match(await sentence(page), /[а-я]{5}.*1,618/);
  });

  it('separate scripts link, and each fetches a language, if the policy allows duplicates', async () => {
    const page = await visit(
      `${['growth-vs-b', 'demo-transition', 'model-value'].map((tag) => `<script src="/dist/elements/${tag}.js"></script>`).join('')}
      <model-value for="run" name="regime" editable></model-value>
      <growth-vs-b lang="fr" group="g" b="5%"></growth-vs-b><demo-transition id="run" lang="es" group="g"></demo-transition>`,
      under(`${STRICT} 'allow-duplicates'`),
    );
    assert.match(await sentence(page), /complète/);
    assert.match(await page.$eval('model-value', ({ shadowRoot }) => shadowRoot.textContent), /completa/i);
  });

  it('a language file loads where scripts are admitted by a nonce alone', async () => {
    const markup = `${KIT.replace('src', 'nonce="c2FtcGxl" src')}<growth-vs-b lang="fr"></growth-vs-b>`;
    assert.match(await sentence(await visit(markup, under("script-src 'nonce-c2FtcGxl'"))), /partielle/);
  });

  it('embed.html works', async () => {
    const page = await visit('');
    await page.goto(new URL('/embed/#v=1&tag=leslie-matrix&lang=fr&source=/golden.csv', page.url()).href);
    await settled(page);
    assert.match(await sentence(page), /1,618/);
  });

  it('the buttons save a CSV that Excel will take for UTF-8, an SVG and a PNG', async (test) => {
    const downloadPath = mkdtempSync(join(tmpdir(), 'saved-'));
    test.after(() => rmSync(downloadPath, { recursive: true }));
    const page = await visit(`${KIT}<growth-vs-b></growth-vs-b>`, under(STRICT));
    await (await page.createCDPSession()).send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
    await press(page, 'Data and sharing');
    const STARTS = { csv: '\xef\xbb\xbfImitation', svg: '<svg ', png: '\x89PNG\r\n' };
    for (const [kind, start] of Object.entries(STARTS)) {
      await press(page, `Save ${kind.toUpperCase()}`);
      const name = `growth-vs-b.${kind}`;
      for (let tries = 0; tries < 1000 && !readdirSync(downloadPath).includes(name); tries++) await pause(20);
      assert.equal(readFileSync(join(downloadPath, name), 'latin1').slice(0, start.length), start);
    }
  });
});
