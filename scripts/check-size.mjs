// Fails if a download outgrows its ceiling. The ceilings are today's sizes and a little room: see docs/performance.md.
import { launchChromium } from './browser.mjs';
import { gzippedSize } from './gzipped.mjs';
import { sizesThroughLoader } from './loader-sizes.mjs';

const FILES = { 'dist/demography-elements.js': 323_400, 'dist/elements/demo-transition.js': 91_500 };

const THROUGH_LOADER = {
  'no figure': 3400,
  'age-transition': 79_700,
  'critical-fertility': 77_400,
  'demo-transition': 66_300,
  'extinction-risk': 84_600,
  'growth-vs-b': 65_300,
  'leslie-matrix': 95_700,
  'life-table': 83_400,
  'population-growth': 79_000,
  'population-model': 80_100,
  'population-pyramid': 85_600,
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
