// A slider step with eight scenarios, beside the same step with none.
import { slid } from './contenders.mjs';
import { checkRedraws, median, printTable, updates } from './measure.mjs';

/** For each figure: more attributes, its first slider's attribute, and another whose values make the scenarios. */
const FIGURES = {
  'demo-transition': ['', 'b', 0.02, 'a2', 0.03],
  'growth-vs-b': ['', 'b', 0.02, 'a2', 0.03],
  'leslie-matrix': ['preset="loggerhead" controls="fertility-scale"', 'fertility-scale', 0.6, 'step-years', 1],
  'critical-fertility': ['', 'beta', 1.5, 'life-expectancy', 45],
  'age-transition': ['', 'b', 0.1, 'initial-share', 0.2],
  'population-pyramid': ['tfr="3" life-expectancy="70" year="2060"', 'tfr', 2, 'life-expectancy', 45],
  'life-table': ['controls="life-expectancy"', 'life-expectancy', 40, 'mortality-scale', 0.6],
  'population-growth': ['', 'r', 0.1, 'capacity', 500],
  'extinction-risk': ['', 'mean', -0.02, 'variance', 0.05],
  'population-model': ['', 'r', 0.4, 'm', 0.3],
};

/** @type {(attribute: string, least: number) => string} */
const eight = (attribute, least) =>
  `scenarios="${Array.from({ length: 8 }, (_, i) => `Run ${i + 1}: ${attribute}=${(least * (1 + i / 10)).toPrecision(4)}`).join(' | ')}"`;

const CASES = Object.entries(FIGURES).map(([tag, [more, slider, from, other, least]]) => ({
  tag,
  bodies: ['', eight(slider, from), eight(other, least)].map((scenarios) => slid(tag, `${more} ${scenarios}`).html),
}));

export const pages = Object.fromEntries(
  CASES.flatMap(({ tag, bodies }) => bodies.map((body, i) => [`/scenarios/${tag}-${i}.html`, body])),
);

/** @type {(browser: import('puppeteer-core').Browser, origin: string) => Promise<void>} */
export async function run(browser, origin) {
  const rows = [];
  for (const { tag, bodies } of CASES) {
    const times = [];
    for (const i of bodies.keys()) {
      const url = `${origin}/scenarios/${tag}-${i}.html`;
      if (i) await checkRedraws(browser, url);
      times.push(median(await updates(browser, url)));
    }
    rows.push([
      `<${tag}>`,
      ...times.map((time, i) => time.toFixed(2) + (i ? ` (${(time / times[0]).toFixed(1)}×)` : '')),
    ]);
  }
  printTable('Eight scenarios', ['', 'Alone, ms', 'None follows the slider, ms', 'All follow it, ms'], rows);
}
