import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { noticesFor } from '../../../scripts/api/notices.mjs';

/** A made-up project's dist folder. */
function distOf(t, files) {
  const root = mkdtempSync(join(tmpdir(), 'notices-'));
  t.after(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return join(root, 'dist');
}

const map = (...sources) => ({ sources, sourcesContent: [] });
const installed = (name) => ({
  [`node_modules/${name}/package.json`]: { name, version: '1.0.0', license: 'ISC' },
  [`node_modules/${name}/LICENSE`]: `Terms of ${name}.`,
});

it('gives the licence of each package that is in a bundle, once, and of no other', (t) => {
  const dist = distOf(t, {
    ...installed('@scope/first'),
    ...installed('second'),
    ...installed('unused'),
    'dist/all.js.map': map('../src/index.ts', '../node_modules/@scope/first/a.js', '../node_modules/second/b.js'),
    'dist/elements/one.js.map': map('../../node_modules/second/src/c.js'),
  });
  assert.deepEqual(noticesFor(dist).match(/Terms of .*|World Population/g), [
    'Terms of @scope/first.',
    'Terms of second.',
  ]);
});

it('refuses to bundle a package that has no licence file', (t) => {
  const dist = distOf(t, {
    'node_modules/bare/package.json': { name: 'bare' },
    'dist/all.js.map': map('../node_modules/bare/index.js'),
  });
  assert.throws(() => noticesFor(dist), /bare is in a bundle, but has no licence file/);
});

it("credits Lit, D3 and the UN's figures in the build", () => {
  const notices = readFileSync('dist/THIRD-PARTY-NOTICES.txt', 'utf8');
  for (const holder of [/Google LLC/, /Mike Bostock/, /United Nations/]) assert.match(notices, holder);
});
