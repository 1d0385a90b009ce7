// Fails if a download outgrows its ceiling. The ceilings are today's sizes and a little room: see docs/performance.md.
import { launchChromium } from './browser.mjs';
import { gzippedSize } from './gzipped.mjs';
import { sizesThroughLoader } from './loader-sizes.mjs';

const FILES = { 'dist/demography-elements.js': 175_200, 'dist/elements/demo-transition.js': 55_800 };

const THROUGH_LOADER = {
  'no figure': 3000,
  'age-transition': 66_500,
  'critical-fertility': 65_500,
  'demo-transition': 57_200,
  'growth-vs-b': 56_800,
  'leslie-matrix': 83_300,
  'population-pyramid': 71_600,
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
