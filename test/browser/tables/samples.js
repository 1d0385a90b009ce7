/** A matrix with λ = 2, since 2² = 1·2 + 4·0.5; and one with λ = 3. */
export const DOUBLING = '1,4\n0.5,0';
export const TRIPLING = '2,6\n0.5,0';

/** With no deaths before 45 and half of births girls, 2 children replace a couple. These mothers have 15 × 0.18. */
export const RATES = [
  [0, 0, 0],
  [15, 0, 0.12],
  [30, 0, 0.06],
  [45, 0.04, 0],
];
export const RATES_CSV = ['age,mortality,fertility', ...RATES].join('\n');

export const gzipped = (text) =>
  new Response(new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'))).blob();
