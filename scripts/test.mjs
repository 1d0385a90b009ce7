// Runs the tests on what is in dist: `node scripts/test.mjs`, or just the suites named, as in `… unit browser`.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium } from './browser.mjs';

/** @type {(files: string[]) => string[]} */
const inTurn = (files) => ['--test', '--test-reporter=spec', '--test-concurrency=1', ...files];

/**
 * Node's arguments for the test files in each folder of test/.
 * @type {Record<string, (files: string[]) => string[]>}
 */
const SUITES = {
  // The DOM-free layers, in Node.
  unit: (files) => ['--test', '--test-reporter=spec', ...files],
  // The built bundle, inside a browser.
  browser: () => ['node_modules/@web/test-runner/dist/bin.js'],
  // Whole pages, driven from outside the browser.
  pages: inTurn,
  // With other programs, which CI installs.
  programs: inTurn,
  // The package, as it is installed. It needs git and the npm registry.
  package: inTurn,
  // The commands for working on the kit, in a copy of it. They build it again, so they are slow.
  checkout: inTurn,
};

/** @type {(name: string) => Promise<boolean>} */
async function passes(name) {
  const folder = join('test', name);
  const paths = Object.hasOwn(SUITES, name) && existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  const files = paths.filter((path) => /^(?!node_modules).*\.test\.js$/.test(path)).map((path) => join(folder, path));
  if (!files.length) {
    console.error(`No tests were found in ${folder}. The suites are: ${Object.keys(SUITES).join(', ')}.`);
    return false;
  }
  const env = name === 'unit' ? process.env : { ...process.env, CHROME_PATH: await findChromium() };
  return spawnSync(process.execPath, SUITES[name](files), { stdio: 'inherit', env }).status === 0;
}

const failed = [];
for (const name of process.argv.length > 2 ? process.argv.slice(2) : ['unit', 'browser', 'pages'])
  if (!(await passes(name))) failed.push(name);
if (failed.length) console.error(`Failed: ${failed.join(', ')}`);
process.exitCode = failed.length ? 1 : 0;
