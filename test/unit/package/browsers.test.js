import assert from 'node:assert/strict';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { Allowance } from '../../../dist/esm/tables/sources/bytes.js';
import { textsOf } from '../../../dist/esm/tables/sources/file-text.js';
import { lackingInCss, lackingInScript } from '../../../scripts/api/browsers.mjs';

it('the build finds CSS that is newer than the oldest browsers', () => {
  const css =
    '@container (width > 1px) { a:has(b) { rotate: 1deg; color: color-mix(in srgb, red, blue); height: 1dvh; grid-template-rows: subgrid } }';
  for (const name of ['container', 'has', 'rotate', 'color-mix', 'dvh', 'subgrid'])
    assert.ok(lackingInCss(css).includes(name), name);
  assert.deepEqual(lackingInCss('a:is(b):focus-visible { inset: 0; gap: min(1em, 2vh); position: sticky }'), []);
});

it('the build finds syntax that stops a script on Safari 15', () => {
  for (const code of ['/(?<=a)b/', 'RegExp("(?<!a)b")', '/[a]/v', 'class A { static {} }'])
    assert.equal(lackingInScript(code).length, 1, code);
  assert.deepEqual(lackingInScript('class A { static #b = /(?<name>a)(?!b)/su }'), []);
});

it('a gzipped file is read by a browser that cannot inflate it itself', async (t) => {
  const { DecompressionStream } = globalThis;
  delete globalThis.DecompressionStream;
  t.after(() => Object.assign(globalThis, { DecompressionStream }));
  const text = Array.from({ length: 20_000 }, (_, age) => `${age},${Math.sin(age)}\n`).join('');
  let read = '';
  for await (const piece of textsOf(new Blob([gzipSync(text)]), {
    language: 'en',
    allowance: new Allowance(1e7),
    step() {},
  }))
    read += piece;
  assert.equal(read, text);
});
