// Fails if a bundle outgrows its ceiling. The ceilings are today's sizes and a little room: see docs/performance.md.
import { gzippedSize } from './gzipped.mjs';

const CEILINGS = { 'dist/demography-elements.js': 154_000, 'dist/elements/demo-transition.js': 45_200 };

for (const [file, ceiling] of Object.entries(CEILINGS)) {
  const size = gzippedSize(file);
  console.log(`${file}: ${size} bytes gzipped, ${size > ceiling ? 'OVER' : 'within'} the ceiling of ${ceiling}`);
  if (size > ceiling) process.exitCode = 1;
}
