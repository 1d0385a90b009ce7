/* global figure, reader */
// The size and the direction of a step are tried in test/unit/promises.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FIGURES } from '../../tags.js';
import { SPECIMENS } from '../../specimens.js';
import { KIT } from '../hosts/visit.js';
import { phonePages } from './pages.js';

const open = phonePages();

const state = (page) =>
  page.evaluate(async () => ({
    ...(await reader.seen(figure)),
    controls: reader.controlsOf(figure),
    markup: figure.toHTML(),
    canReset: reader.button(figure, 'Reset').ariaDisabled !== 'true',
  }));

describe('entering the value shown changes nothing, and Reset restores everything', () => {
  for (const [i, { name, markup }] of SPECIMENS.entries())
    it(name, async () => {
      const page = await open(KIT + markup());
      await page.evaluate(() => reader.press(figure, 'More settings'));
      const first = await state(page);

      await page.evaluate(() => reader.fieldsOf(figure).forEach((field) => reader.enter(field, field.value)));
      assert.deepEqual(await state(page), first);

      const done = await page.evaluate((seed) => reader.wander(figure, seed, 6), 2000 + i);
      assert.notDeepEqual(await state(page), first);
      await page.evaluate(() => reader.press(figure, 'Reset'));
      assert.deepEqual(await state(page), first, String(done));
    });
});

it('a finger that lands on a slider and scrolls away leaves no trace', async () => {
  const page = await open(`${KIT}<critical-fertility country="Japan" controls="life-expectancy"></critical-fertility>`);
  const first = await state(page);
  await page.$eval('>>> [type=range]', (slider) => {
    slider.dispatchEvent(new Event('pointerdown'));
    slider.value = 40;
    for (const type of ['input', 'pointercancel']) slider.dispatchEvent(new Event(type));
  });
  assert.deepEqual(await state(page), first);
});

describe('on a phone', () => {
  for (const tag of FIGURES)
    it(`the tabs of <${tag}> keep to one line, and no field clips its number`, async () => {
      const attributes = { 'life-table': 'preset="japan" against="male"', 'leslie-matrix': 'preset="cyclic-beetle"' };
      const page = await open(
        `${KIT}<body style="margin: 16px; font-family: 'Liberation Sans', Arial"><${tag} ${attributes[tag] ?? ''}></${tag}>`,
      );
      assert.equal(
        await page.$$eval('>>> [role=tab]', (tabs) => new Set(tabs.map(({ offsetTop }) => offsetTop)).size),
        1,
      );
      const clipped = await page.$$eval('>>> .matrix input, .number [type=text]', (all) =>
        all.filter((field) => field.scrollWidth > field.clientWidth).map(({ value }) => value),
      );
      assert.deepEqual(clipped, []);
    });
});
