// How long Node takes to put still pictures in a page.
import { render } from '../dist/esm/node/server.js';
import { figureTags } from '../scripts/folders.mjs';
import { printTable } from './measure.mjs';

/**
 * Milliseconds a figure. The figures all differ, so that nothing is saved by what is remembered.
 * @type {(tags: string[], count: number) => Promise<number>}
 */
async function timeFor(tags, count) {
  const markup = Array.from({ length: count }, (_, i) => {
    const [tag, nudge] = [tags[i % tags.length], Math.random() / 1000];
    const own = {
      'leslie-matrix': `fertility-scale="${1 + nudge}"`,
      'critical-fertility': `life-expectancy="${70 + nudge}"`,
      'extinction-risk': `mean="${nudge}"`,
      'age-adjustment': `year="${1960 + 6e4 * nudge}"`,
      'lexis-diagram': `postponement="${0.2 + nudge}"`,
      'mortality-forecast': `fit-years="1950 ${Math.round(1960 + 6e4 * nudge)}"`,
      'life-table': `life-expectancy="${35 + nudge}"`,
      'population-growth': `r="${0.3 + nudge}"`,
      'population-model': `values="r: ${0.6 + nudge}"`,
      'population-pyramid': `sex-gap="${4 + nudge}"`,
    };
    return `<p>Text</p><${tag} ${own[tag] ?? `b="${0.035 + nudge}"`}></${tag}>`;
  });
  const start = performance.now();
  const { figures } = await render(markup.join('\n'));
  const fault = figures.find(({ error }) => error);
  if (fault) throw new Error(fault.error.message);
  return (performance.now() - start) / count;
}

/** @type {() => Promise<void>} */
export async function run() {
  const tags = figureTags();
  const rows = [];
  for (const count of [12, 120, 1000])
    rows.push([`All kinds in turn, ${count}`, (await timeFor(tags, count)).toFixed(1)]);
  for (const tag of tags) rows.push([`<${tag}>, 100`, (await timeFor([tag], 100)).toFixed(1)]);
  printTable('Rendering in Node', ['Figures in the page', 'ms a figure'], rows);
}
