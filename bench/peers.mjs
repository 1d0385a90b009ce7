import { gzippedSize } from '../scripts/gzipped.mjs';
import { OURS, PEERS } from './contenders.mjs';
import { firstChart, median, printTable, updates } from './measure.mjs';

const CONTENDERS = [...PEERS, ...OURS];

export const pages = Object.fromEntries(CONTENDERS.map(({ html }, i) => [`/peers/${i}.html`, html]));

/** Size, first chart and update, each beside Chart.js. Rounds alternate, so that the machine's drift touches all alike. */
export async function run(browser, origin) {
  const runs = CONTENDERS.map(() => ({ first: [], update: [] }));
  for (let round = 0; round < 5; round++) {
    for (const [i, times] of runs.entries()) {
      times.first.push(await firstChart(browser, `${origin}/peers/${i}.html`));
      if (round < 2) times.update.push(...(await updates(browser, `${origin}/peers/${i}.html`)));
    }
  }
  const sizeOf = (scripts) => scripts.reduce((total, script) => total + gzippedSize(`.${script}`), 0) / 1000;
  const figures = CONTENDERS.map(({ scripts }, i) => [sizeOf(scripts), median(runs[i].first), median(runs[i].update)]);
  const cell = (value, column) => `${value.toFixed([1, 0, 2][column])} (${(value / figures[0][column]).toFixed(2)}×)`;
  printTable(
    'Beside Chart.js',
    ['', 'Gzipped, kB', 'First chart, ms', 'Update, ms'],
    [
      ...CONTENDERS.map(({ name }, i) => [name, ...figures[i].map(cell)]),
      ['The whole kit', cell(sizeOf(['/dist/demography-elements.js']), 0), '', ''],
    ],
  );
}
