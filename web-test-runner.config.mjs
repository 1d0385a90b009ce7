import { chromeLauncher } from '@web/test-runner';
import { CHROMIUM_FLAGS, findChromium } from './scripts/browser.mjs';
import { serve } from './scripts/server.mjs';

// The runner binds loopback alone only when it is given a port and this spelling of the address.
const spare = await serve('.');
await spare.close();

export default {
  files: 'test/browser/**/*.test.js',
  hostname: '127.1',
  port: Number(new URL(spare.origin).port),
  nodeResolve: { exportConditions: ['production'] },
  // Tests that wait for a frame would stall in a background tab.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: { executablePath: await findChromium(), args: CHROMIUM_FLAGS } })],
  testFramework: { config: { timeout: 60_000 } },
  testsFinishTimeout: 900_000,
  browserStartTimeout: 120_000,
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><title>Tests</title><script src="/dist/demography-elements.js"></script>
    <body><script type="module" src="${framework}"></script></body></html>`,
};
