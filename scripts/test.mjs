// Runs the tests on what is in dist: `node scripts/test.mjs`, or just the suites named, as in `… unit browser`.
// With SECOND_TRY set, what fails is run once more and alone, and is named as unsteady if it then passes.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { findChromium } from './browser.mjs';

/** For each folder of test/: how many of its files run at once. */
const SUITES = {
  // The DOM-free layers, in Node.
  unit: availableParallelism(),
  // The built bundle, inside a browser. It has a runner of its own.
  browser: 1,
  // Whole pages, driven from outside the browser.
  pages: Math.min(availableParallelism(), 2),
  // With other programs, which CI installs.
  programs: 1,
  // The package, as it is installed. It needs git and the npm registry.
  package: 1,
  // The commands for working on the kit, in a copy of it. They build it again, so they are slow.
  checkout: 1,
};

const scratch = mkdtempSync(join(tmpdir(), 'suites-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/**
 * Gives the files that fail; or all, if those are not known.
 * @type {(name: string, files: string[], atOnce: number) => Promise<string[]>}
 */
async function failuresIn(name, files, atOnce) {
  const list = join(scratch, name);
  const reporters = [
    ['spec', 'stdout'],
    ['./scripts/failed-files.mjs', list],
  ].flatMap(([reporter, to]) => [`--test-reporter=${reporter}`, `--test-reporter-destination=${to}`]);
  const args =
    name === 'browser'
      ? ['node_modules/@web/test-runner/dist/bin.js']
      : ['--test', `--test-concurrency=${atOnce}`, ...reporters, ...files];
  const env = name === 'unit' ? process.env : { ...process.env, CHROME_PATH: await findChromium() };
  if (spawnSync(process.execPath, args, { stdio: 'inherit', env }).status === 0) return [];
  const named = existsSync(list) ? readFileSync(list, 'utf8').trim().split('\n') : [];
  // A test may be declared in a module that the files of its folder share.
  const filesOf = (path) =>
    files.filter((file) => path.includes(resolve(path.endsWith('.test.js') ? file : dirname(file))));
  return named.length && named.every((path) => filesOf(path).length) ? [...new Set(named.flatMap(filesOf))] : files;
}

/** @type {(name: string) => Promise<boolean>} */
async function passes(name) {
  const folder = join('test', name);
  const paths = Object.hasOwn(SUITES, name) && existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  const files = paths.filter((path) => /^(?!node_modules).*\.test\.js$/.test(path)).map((path) => join(folder, path));
  if (!files.length) {
    console.error(`No tests were found in ${folder}. The suites are: ${Object.keys(SUITES).join(', ')}.`);
    return false;
  }
  const failures = await failuresIn(name, files, SUITES[name]);
  if (!failures.length || !process.env.SECOND_TRY || name === 'unit') return !failures.length;
  if ((await failuresIn(name, failures, 1)).length) return false;
  console.error(
    `UNSTEADY: ${failures === files ? folder : failures.join(', ')} passed only at the second try. Mend what failed above.`,
  );
  return true;
}

const failed = [];
for (const name of process.argv.length > 2 ? process.argv.slice(2) : ['unit', 'browser', 'pages'])
  if (!(await passes(name))) failed.push(name);
if (failed.length) console.error(`Failed: ${failed.join(', ')}`);
process.exitCode = failed.length ? 1 : 0;
