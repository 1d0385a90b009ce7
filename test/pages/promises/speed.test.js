/* global figure, reader */
// Nothing depends on the machine's speed: on a slow one the same things happen, later.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { SPECIMENS, TABLES } from '../../specimens.js';
import { KIT } from '../hosts/visit.js';
import { phonePages } from './pages.js';

const open = phonePages();

/** Runs in the page. Each look at the clock finds it so much further on, and each frame seems a fifth of a second late. */
function setClock(perLook) {
  const [now, nextFrame] = [performance.now.bind(performance), requestAnimationFrame];
  let [looks, frames] = [0, 0];
  performance.now = () => now() + perLook * looks++;
  globalThis.requestAnimationFrame = (onFrame) => nextFrame((time) => onFrame(time + 200 * ++frames));
}

/** A real throttle, and a clock by which long work overruns every turn. */
async function slowed(page) {
  await page.emulateCPUThrottling(2);
  await page.evaluateOnNewDocument(setClock, 6);
}

/** What a journey comes to, at full speed and on a slow machine. */
async function outcomes(markup, journey, ...given) {
  const all = [];
  for (const prepare of [(page) => page.evaluateOnNewDocument(setClock, 0), slowed]) {
    const page = await open(KIT + markup, { prepare });
    const done = await page.evaluate(journey, ...given);
    const end = await page.evaluate(async () => {
      const { results, error, sentence } = await reader.seen(figure);
      return {
        results,
        error,
        sentence,
        markup: figure.toHTML(),
        reasons: [...figure.shadowRoot.querySelectorAll('.reason')].map((one) => one.textContent),
      };
    });
    all.push({ done, ...end });
  }
  assert.deepEqual(all[1], all[0]);
  return all[0];
}

describe('a journey ends alike', () => {
  for (const [i, { name, markup }] of SPECIMENS.filter(
    ({ attributes }) => !attributes.preset && !attributes.country,
  ).entries())
    it(name, async () => {
      const { error } = await outcomes(
        markup(),
        async (seed) => (await reader.wander(figure, seed, 4)).length,
        3000 + i,
      );
      assert.equal(error, null);
    });
});

describe('Play reaches the end', () => {
  const timed = SPECIMENS.filter(
    ({ definition, attributes }) => definition.timeline && attributes.country === 'Nigeria',
  );
  for (const { name, markup } of timed)
    it(name, async () => {
      const { done } = await outcomes(markup(), async () => {
        const slider = figure.shadowRoot.querySelector('[part~=player] [type=range]');
        await new Promise((resolve) => {
          figure.addEventListener('change', resolve);
          reader.button(figure, 'Play').click();
        });
        await figure.updateComplete;
        return [slider.value, slider.max];
      });
      assert.equal(done[0], done[1]);
    });
});

it('r may be dragged to its left end in a fitted figure', async () => {
  const { results, error } = await outcomes(
    `<population-growth controls="r"><pre>${TABLES.byYear}</pre></population-growth>`,
    () => reader.slide(figure.shadowRoot.querySelector('[type=range]'), 0.2, 0.1, 0.05, 0),
  );
  assert.deepEqual([error, results.r], [null, 0.01]);
});

it('a fault that takes long to find is refused, and leaves the figure as it was', async () => {
  const markup = '<population-pyramid tfr="2" end-year="12000" step-years="10" controls="tfr"></population-pyramid>';
  const {
    error,
    reasons,
    markup: left,
  } = await outcomes(markup, () => {
    for (const text of ['3', '30']) reader.enter(figure.shadowRoot.getElementById('tfr'), text);
  });
  assert.equal(error, null);
  assert.match(left, / tfr="3"/);
  assert.match(reasons.join(), /^Last year: by \d+ the population is too large/);
});

it('a number in a sentence takes every key, and a task ticks only where the reader stops', async () => {
  const markup = `<extinction-risk id="f" runs="3000"></extinction-risk><model-value for="f" name="threshold" editable></model-value>
    <model-task for="f" name="threshold" equals="30"></model-task>`;
  const { done } = await outcomes(markup, async () => {
    const slider = figure.shadowRoot.querySelector('#threshold').closest('.control').querySelector('[type=range]');
    slider.value = 30;
    slider.dispatchEvent(new Event('input'));
    // The machine stalls for longer than a rest.
    for (const end = Date.now() + 700; Date.now() < end;);
    await new Promise((resolve) => setTimeout(resolve));
    reader.slide(slider, 40);
    const number = document.querySelector('model-value').shadowRoot.querySelector('[role=spinbutton]');
    for (let i = 0; i < 3; i++) number.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp' }));
    await figure.updateComplete;
    return [figure.threshold, document.querySelector('model-task').done];
  });
  assert.deepEqual(done, [43, false]);
});
