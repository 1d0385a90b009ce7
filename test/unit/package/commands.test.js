import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import semver from 'semver';
import { isSupported } from '../../../scripts/check-node.mjs';

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
const { engines } = JSON.parse(readFileSync('package.json', 'utf8'));

describe('the versions of Node that are supported', () => {
  it('are those that every locked package supports', () => {
    const ranges = Object.entries(packages).flatMap(([path, one]) => (path && one.engines?.node) || []);
    for (let major = 16; major <= 26; major++)
      for (let minor = 0; minor <= 22; minor++) {
        const version = `${major}.${minor}.0`;
        assert.equal(
          isSupported(version, engines.node),
          ranges.every((range) => semver.satisfies(version, range)),
          version,
        );
      }
  });

  it('are named when another is refused', () => {
    const pretend = 'data:text/javascript,Object.defineProperty(process.versions, "node", { value: "20.0.0" })';
    const { status, stderr } = spawnSync(process.execPath, ['--import', pretend, 'scripts/check-node.mjs'], {
      encoding: 'utf8',
    });
    assert.equal(status, 1);
    assert.match(stderr, /This is Node 20\.0\.0, and the project needs Node 20\.19\+, 22\.13\+ or 24\+/);
  });
});

it('a suite with no tests fails', (t) => {
  const cwd = mkdtempSync(join(tmpdir(), 'suite-'));
  t.after(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, 'test/unit'), { recursive: true });
  const { status, stderr } = spawnSync(process.execPath, [resolve('scripts/test.mjs'), 'unit'], {
    cwd,
    encoding: 'utf8',
  });
  assert.equal(status, 1);
  assert.match(stderr, /No tests were found in test.unit/);
});
