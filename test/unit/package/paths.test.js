import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { filesIn } from '../../../scripts/files-in.mjs';

it('no file of the build names the folder that it was built in', () => {
  const naming = filesIn('dist').filter((path) => readFileSync(`dist/${path}`).includes(`${process.cwd()}/`));
  assert.deepEqual(naming, []);
});
