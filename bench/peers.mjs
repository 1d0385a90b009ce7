import { gzippedSize } from '../scripts/gzipped.mjs';
import { sizesThroughLoader } from '../scripts/loader-sizes.mjs';
import { OURS, PEERS } from './contenders.mjs';
import { pages as delivered, takeOver } from './delivery.mjs';
import { checkRedraws, firstChart, median, printTable, updates } from './measure.mjs';

const CONTENDERS = [...PEERS, ...OURS];

export const pages = {
  ...delivered,
  ...Object.fromEntries(CONTENDERS.map(({ html }, i) => [`/peers/${i}.html`, html])),
};

/** Size, first chart and update, each beside Chart.js. Rounds alternate, so that the machine's drift touches all alike. */
export async function run(browser, origin) {
  const runs = CONTENDERS.map(() => ({ first: [], update: [] }));
  const rendered = [];
  for (const i of CONTENDERS.keys()) await checkRedraws(browser, `${origin}/peers/${i}.html`);
  for (let round = 0; round < 5; round++) {
    rendered.push(await takeOver(browser, origin));
    for (const [i, times] of runs.entries()) {
      times.first.push(await firstChart(browser, `${origin}/peers/${i}.html`));
      if (round < 3) times.update.push(...(await updates(browser, `${origin}/peers/${i}.html`)));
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
  const middle = (name) => median(rendered.map((times) => times[name]));
  const shift = Math.max(...rendered.map((times) => times.shift));
  printTable(
    'A rendered page with the loader',
    ['First picture, ms', 'Live, ms', 'Layout shift'],
    [[cell(middle('picture'), 1), cell(middle('live'), 1), shift.toFixed(3)]],
  );
  const fetched = Object.entries(await sizesThroughLoader(browser));
  printTable(
    'Through the loader',
    ['', 'Gzipped, kB', 'Files'],
    fetched.map(([name, { bytes, files }]) => [name, cell(bytes / 1000, 0), files]),
  );
}
