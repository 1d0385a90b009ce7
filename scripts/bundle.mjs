// Writes the bundles that rollup.config.mjs lists, in two threads.
import { once } from 'node:events';
import { Worker, isMainThread, workerData } from 'node:worker_threads';

/** Rollup makes so many short-lived objects that, with the usual room, a quarter of its time goes on clearing them. */
const resourceLimits = { maxYoungGenerationSizeMb: 384 };

/** @type {(bundles: import('rollup').RollupOptions[]) => Promise<void>} */
async function write(bundles) {
  const { rollup } = await import('rollup');
  // Most modules are in many bundles, and are read once. The loader's parts transform them in a way of their own.
  const modules = new Map();
  for (const { output, ...options } of bundles) {
    const cache = !output.dir && { modules: [...modules.values()] };
    const build = await rollup({ ...options, cache, logLevel: 'warn' });
    for (const one of build.cache?.modules ?? []) if (one.id !== 'entry') modules.set(one.id, one);
    await build.write(output);
  }
}

if (isMainThread) {
  const threads = [0, 1].map((half) => new Worker(new URL(import.meta.url), { workerData: half, resourceLimits }));
  await Promise.all(threads.map((thread) => once(thread, 'exit')));
} else {
  const [parts, loader, ...others] = (await import('../rollup.config.mjs')).default;
  // The loader needs the names of its parts.
  await write([...(workerData ? [parts, loader] : []), ...others.filter((_, i) => i % 2 === workerData)]);
}
