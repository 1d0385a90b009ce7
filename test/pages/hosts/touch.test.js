import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { KIT, hostPages } from './visit.js';

const PAGE = `${KIT}<p style="margin-top: 200px">Imitation of <model-value for="fig" name="b" editable></model-value>
  <growth-vs-b id="fig"></growth-vs-b><div style="height: 2000px"></div>`;

describe('on a phone', () => {
  const visit = hostPages();
  const prepare = (page) => page.setViewport({ width: 360, height: 900, isMobile: true, hasTouch: true });
  const state = (page) => page.evaluate(() => ({ b: document.querySelector('#fig').b, scrolled: scrollY > 50 }));

  async function swipe(page, selector, [across, down]) {
    const { x, y, width, height } = await (await page.$(selector)).boundingBox();
    const at = (share) => [x + 0.3 * width + share * across, y + height / 2 + share * down];
    const finger = await page.touchscreen.touchStart(...at(0));
    for (let step = 1; step <= 10; step++) await finger.move(...at(step / 10));
    await finger.end();
  }

  const PLACES = {
    'a chart': '>>> [part=chart]',
    'a slider': '>>> [type=range]',
    'a number in the text': '>>> [role=spinbutton]',
  };
  for (const [place, selector] of Object.entries(PLACES)) {
    it(`a swipe up from ${place} scrolls the page and changes nothing`, async () => {
      const page = await visit(PAGE, { prepare });
      await swipe(page, selector, [60, -180]);
      await page.waitForFunction(() => scrollY > 50);
      assert.deepEqual(await state(page), { b: 0.035, scrolled: true });
    });

    it(`a swipe across ${place} changes the value and does not scroll`, async () => {
      const page = await visit(PAGE, { prepare });
      await swipe(page, selector, [130, -8]);
      await page.waitForFunction(() => document.querySelector('#fig').b > 0.04);
      assert.equal((await state(page)).scrolled, false);
    });
  }

  it('a tap on a number in the text opens its field, with the focus', async () => {
    const page = await visit(PAGE, { prepare });
    await page.tap('>>> [role=spinbutton]');
    await page.waitForFunction(() => document.querySelector('model-value').shadowRoot.activeElement?.value === '3.5%');
  });
});
