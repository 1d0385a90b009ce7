// Opens host pages in one Chromium, for what a page cannot do to itself.
import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { launchChromium } from '../../../scripts/browser.mjs';
import { serve } from '../../../scripts/server.mjs';
import { FIGURES } from '../../tags.js';

export { FIGURES };
export const EVERY_FIGURE = FIGURES.map((tag) => `<${tag} class="figure"></${tag}>`).join('');

const HEAD = '<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">';
export const KIT = '<script src="/dist/demography-elements.js"></script>';

export const settled = (page) =>
  page.evaluate(async () => {
    for (const element of document.querySelectorAll('*')) await element.updateComplete;
  });

/** Waits until the browser has drawn twice, by when its observers have had their say. */
export const frames = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/**
 * Call once in a suite. Gives `visit(markup or URL, { headers, prepare, files })`, which resolves to the settled page. A page
 * gathers its warnings and errors in `faults`, and a test that leaves any there fails.
 */
export function hostPages(files = {}) {
  const pages = { '/favicon.ico': '', ...files };
  const open = [];
  let browser, server;
  before(async () => ([browser, server] = await Promise.all([launchChromium(), serve('.', { pages })])));
  after(() => Promise.all([browser.close(), server.close()]));
  afterEach(async () => {
    const faults = open.flatMap((page) => page.faults);
    for (const page of open.splice(0)) await page.close();
    assert.deepEqual(faults, []);
  });
  return async (markup, { headers, prepare, files: more } = {}) => {
    Object.assign(pages, more);
    const page = Object.assign(await browser.newPage(), { faults: [], requests: [] });
    open.push(page);
    page.on('pageerror', ({ message }) => page.faults.push(message));
    page.on('console', (message) => /error|warn/.test(message.type()) && page.faults.push(message.text()));
    page.on('request', (request) => page.requests.push(request.url().replace(server.origin, '')));
    await prepare?.(page);
    pages['/'] = { body: HEAD + markup, headers };
    await page.goto(markup instanceof URL ? markup.href : server.origin);
    await settled(page);
    return page;
  };
}

/** Clicks the figure's buttons of these names in turn, with the real pointer. */
export async function press(page, ...names) {
  for (const name of names) await page.locator(`::-p-aria(${name}[role="button"])`).click();
}
