import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchChromium, onPath } from '../../../scripts/browser.mjs';
import { serve } from '../../../scripts/server.mjs';
import { follow, lambdaAt } from './follow.js';

const FIGURE = '<leslie-matrix fertility="0 1 5" survival="0.3 0.5"></leslie-matrix>';
const WITH_TABLE = '<leslie-matrix>\n<pre>\n0 1 5\n0.3 0 0\n0 0.5 0\n</pre>\n</leslie-matrix>';

function withTable(page) {
  assert.ok(page.includes(FIGURE));
  return page.replaceAll(FIGURE, WITH_TABLE);
}

/** Euler and Lotka's equation for that matrix is λ³ = 0.3 λ + 0.75. */
const assertRoot = (lambda) => assert.ok(Math.abs(lambda ** 3 - 0.3 * lambda - 0.75) < 1e-9, `λ is ${lambda}`);

const HOSTS = [
  { host: 'Plain HTML', path: '/index.html' },
  { host: 'Pandoc', tool: 'pandoc', path: '/chapter.html' },
  { host: 'MkDocs', tool: 'mkdocs', path: '/site/' },
  {
    host: 'Hugo',
    tool: 'hugo',
    // The least that a site has of its own. It lives under a path, as a project's pages often do.
    files: { 'config.toml': 'baseURL = "/public/"', 'layouts/_default/single.html': '<!doctype html>{{ .Content }}' },
    path: '/public/chapter/',
  },
];

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

for (const { host, tool, files, path } of HOSTS) {
  const skip = tool && !onPath(tool, `${tool}.exe`) && `${tool} is not installed`;

  async function lambdaFrom(t, edit) {
    const folder = mkdtempSync(join(tmpdir(), 'recipe-'));
    const server = await serve(folder);
    t.after(() => server.close().then(() => rmSync(folder, { recursive: true })));
    follow(host, folder, { files, edit });
    return lambdaAt(browser, server.origin + path);
  }

  describe(`the recipe for ${host}`, () => {
    it('draws its figure', { skip }, async (t) => assertRoot(await lambdaFrom(t)));

    it('keeps a table inside the element whole', { skip }, async (t) => {
      assertRoot(await lambdaFrom(t, withTable));
    });
  });
}
