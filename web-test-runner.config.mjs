// BROWSERS="chromium firefox webkit" runs the tests in each of those engines in turn. The default is Chromium alone.
import { chromeLauncher } from '@web/test-runner';
import { CHROMIUM_FLAGS, findChromium } from './scripts/browser.mjs';
import { firefoxLauncher } from './scripts/firefox.mjs';
import { sparePort } from './scripts/port.mjs';
import { webkitLauncher } from './scripts/webkit.mjs';

const LAUNCHERS = {
  chromium: async () =>
    chromeLauncher({ launchOptions: { executablePath: await findChromium(), args: CHROMIUM_FLAGS } }),
  firefox: firefoxLauncher,
  webkit: webkitLauncher,
};

function launcher(name) {
  if (Object.hasOwn(LAUNCHERS, name)) return LAUNCHERS[name]();
  throw new Error(`BROWSERS names "${name}". Choose from: ${Object.keys(LAUNCHERS).join(', ')}.`);
}

export default {
  files: 'test/browser/**/*.test.js',
  // The runner binds loopback alone only when it is given a port and this spelling of the address.
  hostname: '127.1',
  port: await sparePort(),
  nodeResolve: { exportConditions: ['production'] },
  // Tests that wait for a frame would stall in a background tab.
  concurrency: 1,
  concurrentBrowsers: 1,
  browsers: await Promise.all((process.env.BROWSERS?.match(/[^\s,]+/g) ?? ['chromium']).map(launcher)),
  testFramework: { config: { timeout: 60_000 } },
  testsFinishTimeout: 900_000,
  browserStartTimeout: 120_000,
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><title>Tests</title><script src="/dist/demography-elements.js"></script>
    <body><script type="module" src="${framework}"></script></body></html>`,
};
