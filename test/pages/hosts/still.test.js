import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { render } from '../../../dist/esm/node/server.js';
import { LOADER, alive, holding } from './parts.js';
import { EVERY_FIGURE, FIGURES, KIT, frames, hostPages } from './visit.js';

const visit = hostPages({ '/golden.csv': '1,1\n1,0', '/other.js': ' ' });

const rendered = async (markup, options) => (await render(markup, options)).html;
const PHONE = { width: 360, height: 667, hasTouch: true, isMobile: true };
const DESK = { width: 800, height: 900 };
const DARK = '<body style="color: #e8e8ea; background: #1b1c1f">';

/** For each picture that shows: the height of its text on the screen, and its least contrast with the page, by WCAG. */
const picturesIn = (page) =>
  page.$$eval('svg[role=img]', (all) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
    const luminance = (fillStyle) => {
      Object.assign(context, { fillStyle: '#fff' }).fillRect(0, 0, 1, 1);
      Object.assign(context, { fillStyle }).fillRect(0, 0, 1, 1);
      const [r, g, b] = [...context.getImageData(0, 0, 1, 1).data].map((v) =>
        v <= 10 ? v / 3294.6 : ((v / 255 + 0.055) / 1.055) ** 2.4,
      );
      return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
    };
    const paper = luminance(getComputedStyle(document.body).backgroundColor);
    return all
      .filter((svg) => svg.getClientRects().length)
      .map((svg) => {
        const texts = [...svg.querySelectorAll('text')];
        const contrasts = texts
          .map((text) => luminance(getComputedStyle(text).fill) / paper)
          .map((one) => Math.max(one, 1 / one));
        return {
          size: parseFloat(getComputedStyle(texts[0]).fontSize) * texts[0].getScreenCTM().a,
          contrast: Math.min(...contrasts),
        };
      });
  });

describe('with no script', () => {
  for (const styles of [true, false])
    for (const [ground, body] of Object.entries({ light: '', dark: DARK }))
      it(`each figure is one legible picture on a ${ground} page, ${styles ? 'with' : 'without'} its styles`, async () => {
        const page = await visit(await rendered(body + EVERY_FIGURE, { styles }));
        for (const screen of [PHONE, DESK]) {
          await page.setViewport(screen);
          const pictures = await picturesIn(page);
          assert.equal(pictures.length, FIGURES.length);
          for (const { size, contrast } of pictures)
            assert.ok(size >= 11.5 && size < 17 && contrast >= (styles ? 4.5 : 4), `${size} px, ${contrast}:1`);
          assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), screen.width);
        }
      });

  it('a hidden figure stays hidden, one in a table’s cell has a width, and a reset’s margins hold', async () => {
    const figure = '<growth-vs-b></growth-vs-b>';
    const page = await visit(
      await rendered(
        `<style>* { margin: 0 }</style>${figure.replace('>', ' hidden>')}<table><tr><td>x<td>${figure}</table>`,
      ),
    );
    const [hidden, inCell] = await page.$$eval('growth-vs-b', (all) =>
      all.map((one) => [one.offsetWidth, getComputedStyle(one).marginTop]),
    );
    assert.deepEqual([hidden[0], inCell[0] > 600, inCell[1]], [0, true, '0px']);
  });

  for (const script of [LOADER, KIT])
    it(`a page that is served as XHTML keeps its picture, with no empty room, beside ${script}`, async () => {
      const body = `<html xmlns="http://www.w3.org/1999/xhtml"><head>${script}</head><body><growth-vs-b/></body></html>`;
      const files = {
        '/a.xhtml': {
          body: await rendered(body, { xhtml: true }),
          headers: { 'content-type': 'application/xhtml+xml' },
        },
      };
      const page = await visit('', { files });
      await page.goto(new URL('/a.xhtml', page.url()).href);
      assert.ok(page.faults.splice(0).every((fault) => /not live in a page that is served as XHTML/.test(fault)));
      assert.equal((await picturesIn(page)).length, 1);
      assert.equal(await page.$eval('.still-tabs', (tabs) => tabs.getClientRects().length), 0);
    });

  it('a picture takes the author’s colours, and stays inside Markdown’s paragraph', async () => {
    const page = await visit(
      await rendered(
        '<p style="--demography-accent: red"><critical-fertility caption="Mine"></critical-fertility></p>',
      ),
    );
    assert.equal(await page.$eval('path[color]', (path) => getComputedStyle(path).stroke), 'rgb(255, 0, 0)');
    assert.match(await page.$eval('p > critical-fertility', ({ innerText }) => innerText), /Replacement takes[^]*Mine/);
  });
});

describe('the live figure', () => {
  const topsIn = (page) => page.$$eval('hr', (rules) => rules.map(({ offsetTop }) => offsetTop));
  const letThrough = async (page) => {
    page.holds = undefined;
    for (const request of page.held.splice(0)) await request.continue();
    return alive(page);
  };

  for (const [name, screen] of Object.entries({ phone: PHONE, desk: DESK }))
    it(`takes the picture’s place on a ${name} and moves nothing by as much as two lines`, async () => {
      const own =
        '<leslie-matrix caption="Rabbits"><pre>1,1\n1,0</pre></leslie-matrix><growth-vs-b lang="fr"><i slot="caption">Légende</i></growth-vs-b>';
      const markup = `<body style="font-family: sans-serif">${(EVERY_FIGURE + own).replace(/<\/\w+-[\w-]+>/g, '$&<hr>')}`;
      const prepare = (page) => page.setViewport(screen);
      const page = await visit(await rendered(`<script src="/other.js"></script>${markup}`), { prepare });
      const before = await topsIn(page);
      await page.addScriptTag({ url: '/dist/loader.js' });
      await alive(page);
      for (const figure of await page.$$('body > :not(hr, script)'))
        await figure.evaluate((one) => (one.scrollIntoView(), one.updateComplete));
      assert.equal((await page.$$('>>> slot[name=still]')).length, 0);
      const moves = (await topsIn(page))
        .map((top, i) => top - before[i])
        .map((move, i, all) => move - (all[i - 1] ?? 0));
      assert.equal(moves.length, FIGURES.length + 2);
      assert.ok(
        moves.every((move) => move >= -1 && move < 44),
        String(moves),
      );
    });

  for (const [what, pattern, markup] of [
    ['its data', /golden/, '<leslie-matrix src="data:,1,1%0A1,0#golden" caption="Once"></leslie-matrix>'],
    ['its language', /lang\/fr/, '<leslie-matrix lang="fr" matrix="1 1; 1 0" caption="Once"></leslie-matrix>'],
  ])
    it(`leaves the picture in view while it waits for ${what}`, async () => {
      const html = (await rendered(markup)).replace(/data:[^"]*/, 'golden.csv');
      const page = await visit(KIT, { prepare: holding(pattern) });
      await page.evaluate((html) => void (document.body.innerHTML = html), html);
      await frames(page);
      const shown = () => page.$eval('.still', (still) => still.getClientRects().length > 0);
      assert.deepEqual(
        [await shown(), await page.$eval('>>> figcaption', ({ textContent }) => textContent)],
        [true, ''],
      );
      await letThrough(page);
      assert.deepEqual(
        [await shown(), await page.$eval('>>> figcaption', ({ textContent }) => textContent)],
        [false, 'Once'],
      );
    });

  it('shows an error, and not a picture of other values', async () => {
    const page = await visit(
      KIT + (await rendered('<growth-vs-b b="1%"></growth-vs-b>')).replace('b="1%"', 'b="many"'),
    );
    assert.ok(await page.$('>>> [part=error]'));
    assert.equal(await page.$eval('.still', (still) => still.getClientRects().length), 0);
  });

  it('gives the room back when its column changes', async () => {
    const page = await visit((await rendered('<growth-vs-b></growth-vs-b>')) + KIT);
    const held = () => page.$eval('>>> figure', ({ style }) => style.minHeight);
    assert.match(await held(), /^\d{3}px$/);
    await page.setViewport({ width: 500, height: 600 });
    await page.waitForFunction((figure) => !figure.style.minHeight, {}, await page.$('>>> figure'));
  });

  it('comes alive under a strict policy, with still.css in place of the styles', async () => {
    const html = await rendered(`<link rel="stylesheet" href="/dist/still.css">${LOADER}<growth-vs-b></growth-vs-b>`, {
      styles: false,
    });
    const page = await alive(await visit(html, { headers: { 'content-security-policy': "default-src 'self'" } }));
    assert.ok(await page.$('>>> [part=chart]'));
    assert.ok(await page.evaluate(() => document.styleSheets[0].cssRules.length > 10));
  });

  it('comes alive in a page that was rendered in format 1, and leaves the picture out of its embed code', async () => {
    const page = await alive(await visit(LOADER + readFileSync('test/samples/rendered-1.html.txt', 'utf8')));
    assert.match(await page.$eval('>>> [part=sentence]', ({ textContent }) => textContent), /1\.618/);
    const markup = await page.$eval('leslie-matrix', async (figure) => (await figure.loadTools(), figure.toHTML()));
    assert.match(markup, /^<leslie-matrix caption="Rabbits"[^>]* data-table="1,1&#10;1,0">&nbsp;<\/leslie-matrix>$/);
  });
});
