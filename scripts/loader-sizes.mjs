// What a browser really fetches through the loader.
import { figureTags } from './folders.mjs';
import { gzippedSize } from './gzipped.mjs';
import { serve } from './server.mjs';

/**
 * The gzipped bytes and the number of files for a page with no figure, and for one with each default figure.
 * @type {(browser: import('puppeteer-core').Browser) => Promise<Record<string, { bytes: number, files: number }>>}
 */
export async function sizesThroughLoader(browser) {
  const pages = {};
  const server = await serve('.', { pages });
  const sizes = {};
  try {
    for (const tag of ['p', ...figureTags()]) {
      pages['/'] =
        `<!doctype html><link rel="icon" href="data:,"><script src="/dist/loader.js"></script><${tag}></${tag}>`;
      const page = await browser.newPage();
      const paths = new Set();
      page.on('request', (request) => paths.add(new URL(request.url()).pathname));
      await page.goto(server.origin);
      if (tag !== 'p') await page.waitForSelector('>>> [part=chart]', { visible: true });
      await page.waitForNetworkIdle({ idleTime: 300 });
      await page.close();
      const scripts = [...paths].filter((path) => path.startsWith('/dist/'));
      const bytes = scripts.reduce((total, path) => total + gzippedSize(`.${path}`), 0);
      sizes[tag === 'p' ? 'no figure' : tag] = { bytes, files: scripts.length };
    }
  } finally {
    await server.close();
  }
  return sizes;
}
