import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { EVERY_FIGURE, FIGURES, KIT, frames, hostPages, press, settled } from './visit.js';

const emulate = (features) => async (page) =>
  (await page.createCDPSession()).send('Emulation.setEmulatedMedia', {
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  });

/** The least WCAG contrast between the ground and any label on any chart, scrolling to each. */
const leastContrast = (page, ground) =>
  page.evaluate(async (ground) => {
    const luminance = (colour) =>
      colour
        .match(/[\d.]+/g)
        .slice(0, 3)
        .map((channel) => (channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4))
        .reduce((sum, channel, i) => sum + channel * [0.2126, 0.7152, 0.0722][i], 0.05);
    const ratios = [];
    for (const figure of document.querySelectorAll('.figure')) {
      figure.scrollIntoView();
      await figure.updateComplete;
      for (const label of figure.shadowRoot.querySelectorAll('[part=chart] text'))
        ratios.push(luminance(getComputedStyle(label).fill) / luminance(ground));
    }
    return ratios.length && Math.min(...ratios.map((ratio) => Math.max(ratio, 1 / ratio)));
  }, ground);

describe('media', () => {
  const visit = hostPages();

  it('printing draws every figure, even those never scrolled to', async () => {
    const page = await visit(KIT + EVERY_FIGURE);
    const drawn = async () => (await page.$$('>>> [part=chart]')).length;
    assert.ok((await drawn()) < FIGURES.length);
    await page.pdf();
    assert.equal(await drawn(), FIGURES.length);
  });

  it('on paper a figure fits the width, states its values, has no controls, and is dark on white', async () => {
    const prepare = (page) => page.setViewport({ width: 1200, height: 800 });
    const page = await visit(`${KIT}<body style="color: #eee; background: #111">${EVERY_FIGURE}`, { prepare });
    await press(page, 'More settings', 'Data and sharing', 'Data table');
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    await page.emulateMediaType('print');
    // Paper is laid out with no chance to draw again, so the measuring is done in the same turn.
    const printed = await page.$$eval('.figure', (figures) => {
      document.body.style.width = '500px';
      return figures.map(({ shadowRoot }) => {
        const shown = (selector) => [...shadowRoot.querySelectorAll(selector)].filter((node) => node.checkVisibility());
        const { width } = shown('[part=chart] > svg')[0].getBoundingClientRect();
        return { width, controls: shown('button, input, select').length, values: shown('.values')[0].textContent };
      });
    });
    for (const { width, controls, values } of printed) {
      assert.deepEqual([width, controls], [500, 0]);
      assert.match(values, /: \d/);
    }
    assert.match(printed[1].values, /Imitation\sb: 3\.5%/);
    assert.ok((await leastContrast(page, 'rgb(255, 255, 255)')) >= 4.5);
  });

  for (const [scheme, ground] of [
    ['dark', 'rgb(0, 0, 0)'],
    ['light', 'rgb(255, 255, 255)'],
  ]) {
    it(`every label is legible in ${scheme} forced colours, whatever theme the author fixed`, async () => {
      const prepare = emulate({ 'forced-colors': 'active', 'prefers-color-scheme': scheme });
      const fixed = ['light', 'dark'].map(
        (theme) => `<demo-transition class="figure" theme="${theme}"></demo-transition>`,
      );
      const page = await visit(KIT + EVERY_FIGURE + fixed.join(''), { prepare });
      const grounds = await page.$$eval('[theme] >>> figure', (all) =>
        all.map((one) => getComputedStyle(one).backgroundColor),
      );
      assert.deepEqual(grounds, [ground, ground]);
      const contrast = await leastContrast(page, ground);
      assert.ok(contrast >= 4.5, `the least contrast is ${contrast}`);
    });
  }

  for (const [scheme, ink, ground] of [
    ['dark', '#111', 'rgb(255, 255, 255)'],
    ['light', '#eee', 'rgb(17, 17, 17)'],
  ]) {
    it(`a figure follows the page, and not a system that prefers ${scheme}`, async () => {
      const markup = `${KIT}<body style="color: ${ink}; background: ${ground}">${EVERY_FIGURE}`;
      const page = await visit(markup, { prepare: emulate({ 'prefers-color-scheme': scheme }) });
      assert.ok((await leastContrast(page, ground)) >= 4.5);
    });
  }

  it('nothing moves by itself where motion is reduced', async () => {
    const prepare = async (page) => {
      await page.setViewport({ width: 800, height: 600 * FIGURES.length });
      await emulate({ 'prefers-reduced-motion': 'reduce' })(page);
    };
    const page = await visit(KIT + EVERY_FIGURE, { prepare });
    const look = () =>
      page.$$eval('.figure', (all) =>
        all.map(({ shadowRoot }) => [shadowRoot.innerHTML, shadowRoot.getAnimations().length]),
      );
    await frames(page);
    await settled(page);
    const before = await look();
    for (let i = 0; i < 20; i++) await frames(page);
    assert.deepEqual(await look(), before);
    assert.ok(before.every(([markup, animations]) => markup.includes('part="chart"') && !animations));
  });
});
