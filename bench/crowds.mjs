import { FIGURES } from '../dist/esm/generated/tags.js';
import { page } from './contenders.mjs';
import { median, printTable, withPage } from './measure.mjs';

export const pages = { '/empty.html': page(['/dist/demography-elements.js'], '') };

/** Runs in the page: mounts linked figures, then moves the first one's b. */
async function crowd(tags, count) {
  const markup = Array.from(
    { length: count },
    (_, i) => `<${tags[i % tags.length]} group="all"></${tags[i % tags.length]}>`,
  );
  const start = performance.now();
  document.body.innerHTML = markup.join('');
  const figures = [...document.body.children];
  await Promise.all(figures.map((figure) => figure.updateComplete));
  const mounting = performance.now() - start;
  const steps = [];
  for (let i = 0; i < 100; i++) {
    await new Promise(requestAnimationFrame);
    const before = performance.now();
    figures[0].b = 0.03 + i / 1e4;
    await Promise.all(figures.slice(0, 2).map((figure) => figure.updateComplete));
    document.body.getBoundingClientRect();
    steps.push(performance.now() - before);
  }
  return { mounting, steps, drawn: figures.filter((figure) => figure.shadowRoot.querySelector('[part=chart]')).length };
}

/** Runs in the page. */
async function mountAndRemove(tags, count) {
  for (let i = 0; i < count; i++) {
    const figure = document.body.appendChild(document.createElement(tags[i % tags.length]));
    figure.group = 'all';
    await figure.updateComplete;
    figure.remove();
  }
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
}

export async function heapOf(tab) {
  const session = await tab.createCDPSession();
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
  const { JSHeapUsedSize, Nodes, JSEventListeners } = await tab.metrics();
  return { megabytes: JSHeapUsedSize / 1e6, Nodes, JSEventListeners };
}

export async function run(browser, origin) {
  const open = (use) => withPage(browser, `${origin}/empty.html`, use);
  const rows = [];
  for (const count of [2, 50]) {
    const runs = [];
    for (let round = 0; round < 5; round++) runs.push(await open((tab) => tab.evaluate(crowd, FIGURES, count)));
    rows.push([
      count,
      runs[0].drawn,
      median(runs.map(({ mounting }) => mounting)).toFixed(0),
      median(runs.flatMap(({ steps }) => steps)).toFixed(2),
    ]);
  }
  printTable('Many figures in one group', ['Figures', 'Drawn', 'Mounting, ms', 'A change of b, ms'], rows);

  const heaps = await open(async (tab) => {
    const found = [];
    for (const mounts of [500, 1000, 1500]) {
      await tab.evaluate(mountAndRemove, FIGURES, 500);
      const { megabytes, Nodes, JSEventListeners } = await heapOf(tab);
      found.push([mounts, megabytes.toFixed(2), Nodes, JSEventListeners]);
    }
    return found;
  });
  printTable('Mounting and removing', ['Mounts', 'Heap, MB', 'Nodes', 'Listeners'], heaps);
}
