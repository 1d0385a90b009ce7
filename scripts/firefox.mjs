// A launcher for @web/test-runner that drives an installed Firefox through Puppeteer.
import { chromeLauncher } from '@web/test-runner';
import { onPath } from './browser.mjs';

/** Puppeteer knows the key "Space" in Chromium alone. */
async function createPage({ context }) {
  const page = await context.newPage();
  for (const action of ['press', 'down', 'up']) {
    const send = page.keyboard[action].bind(page.keyboard);
    page.keyboard[action] = (key) => send(key === 'Space' ? ' ' : key);
  }
  return page;
}

export function firefoxLauncher() {
  const executablePath = process.env.FIREFOX_PATH || onPath('firefox-esr', 'firefox');
  if (!executablePath) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH.');
  const launcher = chromeLauncher({ launchOptions: { browser: 'firefox', executablePath }, createPage });
  return Object.assign(launcher, { name: 'Firefox' });
}
