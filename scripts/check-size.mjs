// Fails if a download outgrows its ceiling. The ceilings are today's sizes and a little room: see docs/performance.md.
import { launchChromium } from './browser.mjs';
import { gzippedSize } from './gzipped.mjs';
import { sizesThroughLoader } from './loader-sizes.mjs';

const FILES = { 'dist/demography-elements.js': 260_700, 'dist/elements/demo-transition.js': 68_300 };

const THROUGH_LOADER = {
  'no figure': 3200,
  'age-transition': 78_900,
  'critical-fertility': 76_900,
  'demo-transition': 66_400,
  'extinction-risk': 84_300,
  'growth-vs-b': 65_200,
  'leslie-matrix': 99_000,
  'life-table': 83_000,
  'population-growth': 78_000,
  'population-pyramid': 85_300,
};

/** @type {(what: string, size: number, ceiling?: number) => void} */
function check(what, size, ceiling = 0) {
  console.log(`${what}: ${size} bytes gzipped, ${size > ceiling ? 'OVER' : 'within'} the ceiling of ${ceiling}`);
  if (size > ceiling) process.exitCode = 1;
}

for (const [file, ceiling] of Object.entries(FILES)) check(file, gzippedSize(file), ceiling);

const browser = await launchChromium();
const sizes = await sizesThroughLoader(browser).finally(() => browser.close());
for (const [name, { bytes }] of Object.entries(sizes)) check(`The loader with ${name}`, bytes, THROUGH_LOADER[name]);
