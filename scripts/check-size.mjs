// Fails if a download outgrows its ceiling. The ceilings are today's sizes and a little room: see docs/performance.md.
import { launchChromium } from './browser.mjs';
import { gzippedSize } from './gzipped.mjs';
import { sizesThroughLoader } from './loader-sizes.mjs';

const FILES = { 'dist/demography-elements.js': 349_500, 'dist/elements/demo-transition.js': 90_700 };

const THROUGH_LOADER = {
  'no figure': 3500,
  'age-adjustment': 79_800,
  'age-transition': 78_400,
  'critical-fertility': 76_100,
  'demo-transition': 64_400,
  'extinction-risk': 83_600,
  'growth-vs-b': 63_400,
  'leslie-matrix': 94_800,
  'lexis-diagram': 80_000,
  'life-table': 84_400,
  'mortality-forecast': 79_500,
  'population-growth': 77_600,
  'population-model': 76_100,
  'population-pyramid': 84_500,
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
