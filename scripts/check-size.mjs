// Fails if a bundle outgrows its ceiling. The ceilings are today's sizes and a little room: see docs/performance.md.
import { gzippedSize } from './gzipped.mjs';

const CEILINGS = { 'dist/demography-elements.js': 173_500, 'dist/elements/demo-transition.js': 54_300 };

for (const [file, ceiling] of Object.entries(CEILINGS)) {
  const size = gzippedSize(file);
  console.log(`${file}: ${size} bytes gzipped, ${size > ceiling ? 'OVER' : 'within'} the ceiling of ${ceiling}`);
  if (size > ceiling) process.exitCode = 1;
}
