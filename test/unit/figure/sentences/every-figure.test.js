import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { figureTags } from '../../../../scripts/folders.mjs';

test('every figure has a sweep of its sentences', () => {
  const folder = new URL('.', import.meta.url);
  const tests = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), 'utf8'));
  const swept = [...tests.join().matchAll(/sweep\(\s*'([\w-]+)'/g)].map(([, tag]) => tag);
  assert.deepEqual(swept.sort(), figureTags());
});
