// A page that has been rendered, on a slow phone: when its picture shows, when it comes alive, and whether it moves.
import { render } from '../dist/esm/node/server.js';
import { slowDown, withPage } from './measure.mjs';

const { html } = await render(`<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
  <script defer src="/dist/loader.js"></script>
  <body style="width: 720px; font-family: sans-serif"><demo-transition></demo-transition>${'<p>The text goes on.</p>'.repeat(30)}`);

export const pages = { '/rendered.html': html };

/** Runs in the page, before all else. */
function watch() {
  window.measured = (async () => {
    let shift = 0;
    new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (shift += value))).observe({
      type: 'layout-shift',
      buffered: true,
    });
    await customElements.whenDefined('demo-transition');
    await document.querySelector('demo-transition').updateComplete;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const live = performance.now();
    await new Promise((resolve) => setTimeout(resolve, 500));
    // The figure comes first in the page, so it is in the first paint that has any content.
    return { picture: performance.getEntriesByName('first-contentful-paint')[0].startTime, live, shift };
  })();
}

/** @type {(browser: import('puppeteer-core').Browser, origin: string) => Promise<{ picture: number, live: number, shift: number }>} */
export const takeOver = (browser, origin) =>
  withPage(
    browser,
    `${origin}/rendered.html`,
    (page) => page.evaluate(() => window.measured),
    (page) => slowDown(page).then(() => page.evaluateOnNewDocument(watch)),
  );
