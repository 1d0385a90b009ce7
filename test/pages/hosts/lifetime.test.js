import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FIGURES, KIT, frames, hostPages } from './visit.js';

/** Runs in the page before the kit, and keeps in `live` the observers and timers that are still at work. */
function watchWork() {
  const live = (window.live = new Map());
  for (const { name, prototype } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
    const { observe, disconnect } = prototype;
    prototype.observe = function (...args) {
      live.set(this, name);
      observe.apply(this, args);
    };
    prototype.disconnect = function () {
      live.delete(this);
      disconnect.call(this);
    };
  }
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [begin, end] = [window[start], window[stop]];
    window[start] = (work, delay) => {
      const id = begin((...args) => (start === 'setInterval' || live.delete(start + id), work(...args)), delay);
      live.set(start + id, start);
      return id;
    };
    window[stop] = (id) => (live.delete(start + id), end(id));
  }
}

/** How many listeners the page's lasting objects have, by the browser's own count. */
async function listenersOf(page) {
  const session = await page.createCDPSession();
  const counts = [];
  for (const expression of ['window', 'document', 'document.fonts']) {
    const { objectId } = (await session.send('Runtime.evaluate', { expression })).result;
    counts.push((await session.send('DOMDebugger.getEventListeners', { objectId })).listeners.length);
  }
  return counts;
}

describe('figures that come and go', () => {
  const visit = hostPages();
  const prepare = (page) => page.evaluateOnNewDocument(watchWork);
  const work = (page) => page.evaluate(() => [...window.live.values()]);

  it('leave no observer, listener, timer or group after a thousand mounts, and are collected', async () => {
    const page = await visit(`${KIT}<main></main>`, { prepare });
    const listeners = await listenersOf(page);
    const busiest = await page.evaluate(async (tags) => {
      const main = document.querySelector('main');
      window.made = [];
      let busiest = 0;
      for (let i = 0; i < 1000; i++) {
        const tag = tags[i % tags.length];
        // Drawing is slow, and a figure takes the same hold on the page whether or not it is drawn.
        main.hidden = i >= 3 * tags.length;
        const name = ['b', 'female-share', 'years', 'duration', 'year'].find((one) =>
          customElements.get(tag).observedAttributes.includes(one),
        );
        main.innerHTML = `<${tag} id="fig" group="g" permalink></${tag}><model-value for="fig" name="${name}"></model-value>`;
        const [figure, value] = main.children;
        await figure.updateComplete;
        // A reader's change starts the timers that announce it and store it, and play starts another.
        figure.shadowRoot.querySelector('[role=tab]:last-child')?.click();
        figure.shadowRoot.querySelector('[part~=player] button')?.click();
        busiest = Math.max(busiest, window.live.size);
        window.made.push(new WeakRef(figure), new WeakRef(value));
      }
      main.replaceChildren();
      return busiest;
    }, FIGURES);
    assert.ok(busiest >= 5, 'the watch sees the work');
    await frames(page);
    assert.deepEqual(await work(page), []);
    assert.deepEqual(await listenersOf(page), listeners);
    const shared = await page.evaluate(() => {
      const { groups, watchers } = globalThis[Symbol.for('demography-elements')];
      return groups.size + watchers.size;
    });
    assert.equal(shared, 0);
    await (await page.createCDPSession()).send('HeapProfiler.collectGarbage');
    // The engine may hold on to the last few that it ran code for.
    const kept = await page.evaluate(() => window.made.filter((ref) => ref.deref()).length);
    assert.ok(kept <= 14, `${kept} of 2,000 elements were kept`);
  });

  it('hold no more after a thousand moves than at first, and still work', async () => {
    const page = await visit(`${KIT}<leslie-matrix group="g"></leslie-matrix><main style="width: 400px"></main>`, {
      prepare,
    });
    const held = async () => {
      await frames(page);
      await frames(page);
      return [(await work(page)).sort(), await listenersOf(page)];
    };
    const before = await held();
    await page.$eval('leslie-matrix', async (figure) => {
      for (let i = 1; i <= 1000; i++) {
        document.querySelector(i % 2 ? 'body' : 'main').append(figure);
        if (i % 100 < 2) await figure.updateComplete;
      }
    });
    assert.deepEqual(await held(), before);
    await page.waitForFunction(() =>
      document.querySelector('leslie-matrix').shadowRoot.querySelector('svg[viewBox^="0 0 400 "]'),
    );
  });

  for (const [place, style] of [
    ['a page', ''],
    ['a pane that scrolls', 'height: 100vh; overflow: auto'],
  ]) {
    it(`do no drawing off screen, fifty in ${place}, and catch up when scrolled to`, async () => {
      const page = await visit(
        `${KIT}<main style="${style}">${'<demo-transition group="g"></demo-transition>'.repeat(50)}`,
        { prepare },
      );
      assert.ok((await page.$$('>>> [part=chart]')).length <= 3);
      // Past the first few figures, as a reader would go.
      for (let step = 0; step < 16; step++) {
        await page.$eval('main', (main, style) => (style ? main : window).scrollBy(0, 200), style);
        await frames(page);
      }
      await frames(page);
      const { redrawn, seen } = await page.$$eval('demo-transition', async (figures) => {
        const look = () => figures.map(({ shadowRoot }) => shadowRoot.innerHTML);
        const before = look();
        figures[0].b = 0.05;
        await new Promise(requestAnimationFrame);
        const near = (figure) =>
          figure.getBoundingClientRect().bottom > -330 && figure.getBoundingClientRect().top < innerHeight + 330;
        return {
          redrawn: look().flatMap((markup, i) => (markup === before[i] ? [] : i)),
          seen: figures.flatMap((figure, i) => (near(figure) ? i : [])),
        };
      });
      assert.ok(
        redrawn.length > 0 && redrawn.every((i) => seen.includes(i)),
        `${redrawn} were redrawn; ${seen} are near`,
      );
      // Those off screen catch up with the words once the changes stop, and then rest.
      await page.waitForFunction(() =>
        [...document.querySelectorAll('demo-transition')].every(({ shadowRoot }) =>
          /Complete transition/.test(shadowRoot.textContent),
        ),
      );
      await frames(page);
      assert.ok((await page.$$('>>> [part=chart]')).length <= seen.length);
      assert.deepEqual(
        (await work(page)).filter((kind) => !kind.endsWith('Observer')),
        [],
      );
      await page.$eval('demo-transition', (figure) => figure.scrollIntoView());
      await page.waitForFunction(() =>
        document.querySelector('demo-transition').shadowRoot.querySelector('[part=chart]'),
      );
    });
  }
});
