// Runs the tests on what is in dist: `node scripts/test.mjs`, or just the suites named, as in `… unit browser`.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium } from './browser.mjs';

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.test.js'))
    .map((file) => join(folder, file));

const SUITES = {
  // The DOM-free layers, in Node.
  unit: () => ['--test', '--test-reporter=spec', ...filesIn('test/unit')],
  // The built bundle, inside a browser.
  browser: () => ['node_modules/@web/test-runner/dist/bin.js'],
  // Whole pages, driven from outside the browser.
  pages: () => ['--test', '--test-reporter=spec', '--test-concurrency=1', ...filesIn('test/pages')],
};

const env = { ...process.env, CHROME_PATH: await findChromium() };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const failed = names.filter(
  (name) => spawnSync(process.execPath, SUITES[name](), { stdio: 'inherit', env }).status !== 0,
);
if (failed.length) console.error(`Failed: ${failed.join(', ')}`);
process.exitCode = failed.length ? 1 : 0;
