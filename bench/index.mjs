// `npm run bench` runs everything; `npm run bench -- peers` just that part.
import { cpus } from 'node:os';
import { launchChromium } from '../scripts/browser.mjs';
import { serve } from '../scripts/server.mjs';
import * as crowds from './crowds.mjs';
import * as files from './files.mjs';
import * as holds from './holds.mjs';
import * as peers from './peers.mjs';
import * as scale from './scale.mjs';
import * as scenarios from './scenarios.mjs';
import * as node from './server.mjs';

const PARTS = { peers, scenarios, node, crowds, scale, holds, files };

// Isolation gives the pages a clock that is finer than a tenth of a millisecond.
const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
const bodies = {
  '/blank.html': '<link rel="icon" href="data:,">',
  ...peers.pages,
  ...scenarios.pages,
  ...crowds.pages,
  ...files.pages,
};
const pages = Object.entries(bodies).map(([path, body]) => [path, { body, headers }]);

const server = await serve('.', { pages: Object.fromEntries(pages) });
const browser = await launchChromium();
try {
  console.log(`${await browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS))
    await PARTS[name].run(browser, server.origin);
} finally {
  await browser.close();
  await server.close();
}
