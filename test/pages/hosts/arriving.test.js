import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { launchChromium } from '../../../scripts/browser.mjs';

test('a table that is still arriving gives no error and no figure, until it is whole', async (t) => {
  let finish;
  const server = createServer((request, response) => {
    if (request.url !== '/')
      return response.end(request.url === '/kit.js' ? readFileSync('dist/demography-elements.js') : '');
    response.writeHead(200, { 'content-type': 'text/html' });
    response.write(`<!doctype html><script src="/kit.js"></script>
      <script>errors = []; addEventListener('error', ({ detail }) => errors.push(detail), true)</script>
      <leslie-matrix><pre>1 4\n0.`);
    finish = () => response.write('5 0</pre></leslie-matrix><p>The page goes on');
    return undefined;
  }).listen(0, '127.0.0.1');
  const [browser] = await Promise.all([launchChromium(), once(server, 'listening')]);
  t.after(async () => {
    await browser.close();
    server.close().closeAllConnections();
  });

  const page = await browser.newPage();
  // The page never ends, so the figure must notice its own end.
  await (await page.createCDPSession()).send('Page.navigate', { url: `http://127.0.0.1:${server.address().port}/` });
  await page.waitForFunction(
    () =>
      document.querySelector('pre') && /Loading/.test(document.querySelector('leslie-matrix').shadowRoot.textContent),
  );
  assert.equal(await page.$eval('leslie-matrix', ({ results }) => results), null);
  finish();
  await page.waitForFunction(() => document.querySelector('leslie-matrix').shadowRoot.querySelector('svg'));
  assert.deepEqual(await page.$eval('leslie-matrix', ({ results }) => [results.lambda.toFixed(6), window.errors]), [
    '2.000000',
    [],
  ]);
});
