// One Chromium for a file's tests, whose tabs reach nothing but loopback.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { after } from 'node:test';
import { unzipSync } from 'fflate';
import { launchChromium } from '../../../scripts/browser.mjs';

/** The matrix 1 4; 0.5 0 has λ² = λ + 2, so λ is 2. The built-in example's is about 1.02. */
export const DOUBLING = '1 4\n0.5 0';

export const HOSTS = 'test/programs/node_modules';

/** What .ci/programs has fetched. */
export const PROGRAMS = resolve(HOSTS, '.programs');

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'hosts-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function unzip(file, folder) {
  for (const [path, body] of Object.entries(unzipSync(readFileSync(file)))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), body);
  }
}

/** Gives `tab(test)`, which has no cookies yet. It lists its `requests` and its uncaught `faults`. */
export async function tabs() {
  const browser = await launchChromium();
  after(() => browser.close());
  return async (test, viewport = { width: 1200, height: 900 }) => {
    const context = await browser.createBrowserContext();
    test.after(() => context.close());
    const page = Object.assign(await context.newPage(), { faults: [], requests: [] });
    page.setDefaultTimeout(40_000);
    page.on('pageerror', ({ message, stack }) => page.faults.push(stack ?? message));
    page.on('dialog', (dialog) => dialog.accept());
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      const { protocol, hostname, href } = new URL(request.url());
      page.requests.push(href);
      return !protocol.startsWith('http') || /^(127\.0\.0\.1|localhost)$/.test(hostname)
        ? request.continue()
        : request.abort();
    });
    await page.setViewport(viewport);
    return page;
  };
}

/** Draws the first figure that matches, and says what it shows. */
export async function shown(frame, selector = 'leslie-matrix') {
  await frame.waitForSelector(`${selector}:defined`);
  return frame.$eval(selector, async (figure) => {
    figure.scrollIntoView();
    await figure.updateComplete;
    const textsOf = (part) =>
      [...figure.shadowRoot.querySelectorAll(`[part~=${part}]`)].map(({ textContent }) => textContent.trim());
    return { ...figure.results, error: figure.error, warnings: textsOf('warning'), caption: textsOf('caption')[0] };
  });
}

export const isTwo = ({ lambda }) => Math.abs(lambda - 2) < 1e-9;
