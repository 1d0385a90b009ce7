import { randomLcg } from 'd3-random';

/** Seeds in step with one another would give streams that are in step too, so each is scrambled first. */
function scrambled(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** One of a seed's many streams of numbers from 0 to 1. */
export const luckOf = (seed: number, stream: number): (() => number) =>
  randomLcg(scrambled(scrambled(seed) + stream + 1) / 2 ** 32);
