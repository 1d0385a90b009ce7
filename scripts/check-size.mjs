// Fails if a download outgrows its ceiling. The ceilings are today's sizes and a little room: see docs/performance.md.
import { launchChromium } from './browser.mjs';
import { gzippedSize } from './gzipped.mjs';
import { sizesThroughLoader } from './loader-sizes.mjs';

const FILES = { 'dist/demography-elements.js': 248_300, 'dist/elements/demo-transition.js': 62_000 };

const THROUGH_LOADER = {
  'no figure': 3100,
  'age-transition': 77_000,
  'critical-fertility': 75_000,
  'demo-transition': 64_500,
  'extinction-risk': 82_300,
  'growth-vs-b': 63_300,
  'leslie-matrix': 97_100,
  'life-table': 81_100,
  'population-growth': 76_100,
  'population-pyramid': 83_400,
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
