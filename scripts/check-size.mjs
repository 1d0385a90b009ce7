// Fails if a download outgrows its ceiling. The ceilings are today's sizes and a little room: see docs/performance.md.
import { launchChromium } from './browser.mjs';
import { gzippedSize } from './gzipped.mjs';
import { sizesThroughLoader } from './loader-sizes.mjs';

const FILES = { 'dist/demography-elements.js': 285_500, 'dist/elements/demo-transition.js': 89_200 };

const THROUGH_LOADER = {
  'no figure': 3250,
  'age-transition': 79_000,
  'critical-fertility': 76_600,
  'demo-transition': 65_700,
  'extinction-risk': 83_700,
  'growth-vs-b': 64_700,
  'leslie-matrix': 94_900,
  'life-table': 82_600,
  'population-growth': 78_100,
  'population-pyramid': 85_200,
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
