// The Lexis diagram and the forecast in a reader's hands, through the loader.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { LOADER, alive } from './parts.js';
import { hostPages, settled } from './visit.js';

const visit = hostPages();
const open = async (markup) =>
  alive(await visit(LOADER + markup, { headers: { 'content-security-policy': "default-src 'self'" } }));
const valuesOf = (page, ...names) =>
  settled(page).then(() => page.$eval('#f', (figure, wanted) => wanted.map((name) => figure[name]), names));

async function drag(page, [x, y], across) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + across, y, { steps: 4 });
  await page.mouse.up();
}

/** The middles of the knobs, which are 24 px wide. */
const knobsOf = (page) =>
  page.$$eval('>>> [part=chart] path', (all) =>
    all
      .map((one) => one.getBoundingClientRect())
      .filter(({ width, height }) => Math.round(width) === 24 && Math.round(height) === 24)
      .map(({ x, y }) => [x + 12, y + 12]),
  );

it('a drag moves the nearer of the year and the cohort, even across the other', async () => {
  const page = await open('<lexis-diagram id="f" year="1995" cohort="1965"></lexis-diagram>');
  const [ofYear, ofCohort] = await knobsOf(page);
  await drag(page, ofCohort, -150);
  const [year, cohort] = await valuesOf(page, 'year', 'cohort');
  assert.ok(year === 1995 && cohort < 1950, String([year, cohort]));
  await drag(page, ofYear, 40);
  const later = await valuesOf(page, 'year', 'cohort');
  assert.ok(later[0] > 2000 && later[1] === cohort, String(later));
});

it('the attribute “children” leaves the element’s own children alone', async () => {
  const page = await open('<lexis-diagram id="f" children="3"><b slot="caption">Births</b></lexis-diagram>');
  assert.deepEqual(await page.$eval('#f', ({ children, children_ }) => [children.length, children_]), [1, 3]);
});

it('each end of the fitted years moves by the mouse and the keys, and stops short of the other', async () => {
  const page = await open('<mortality-forecast id="f" permalink fit-years="1950 1985"></mortality-forecast>');
  const [first] = await page.$$('>>> .span [type=range]');
  const { x, y, width, height } = await first.boundingBox();
  await drag(page, [x + width / 2, y + height / 2], width);
  assert.deepEqual(await valuesOf(page, 'fitYears'), [[1950, 2020]]);
  await first.focus();
  await page.keyboard.press('End');
  assert.deepEqual(await valuesOf(page, 'fitYears'), [[2018, 2020]]);
  assert.equal(await first.evaluate(({ value }) => value), '2018');
  await page.waitForFunction(() => location.search.includes('2018'));
  await page.reload();
  assert.deepEqual(await valuesOf(await alive(page), 'fitYears'), [[2018, 2020]]);
});
