// Fails if a download outgrows its ceiling. The ceilings are today's sizes and a little room: see docs/performance.md.
import { launchChromium } from './browser.mjs';
import { gzippedSize } from './gzipped.mjs';
import { sizesThroughLoader } from './loader-sizes.mjs';

const FILES = { 'dist/demography-elements.js': 223_800, 'dist/elements/demo-transition.js': 57_300 };

const THROUGH_LOADER = {
  'no figure': 3000,
  'age-transition': 71_500,
  'critical-fertility': 69_800,
  'demo-transition': 59_800,
  'extinction-risk': 74_700,
  'growth-vs-b': 59_400,
  'leslie-matrix': 90_700,
  'life-table': 73_900,
  'population-growth': 68_100,
  'population-pyramid': 76_800,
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
