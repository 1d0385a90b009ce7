// Writes screenshots/<tag>-<width>-<look>.png: every view of every element, narrow and wide, light, dark and in Russian.
import { mkdirSync } from 'node:fs';
import { definitions } from '../dist/esm/generated/definitions.js';
import { launchChromium } from './browser.mjs';
import { serve } from './server.mjs';

/** Where the default leaves a view with little to show. */
const ATTRIBUTES = {
  'growth-vs-b': 'preset="figure-1"',
  'leslie-matrix': 'preset="loggerhead"',
  'critical-fertility': 'preset="chad"',
  'life-table': 'preset="chad" against="male"',
  'population-growth': 'preset="chaos"',
};

const LOOKS = {
  light: { lang: 'en', style: '' },
  dark: { lang: 'en', style: 'color: #e6e6e6; background: #17181b' },
  russian: { lang: 'ru', style: '' },
};

function sheet({ tag, views }, width, { lang, style }) {
  const given = ATTRIBUTES[tag] ?? '';
  // The controls are the same under every view, so only the first has them.
  const figures = Object.keys(views).map(
    (view, i) => `<div><${tag} ${given} view="${view}" ${i ? 'controls="none" views="none"' : ''}></${tag}></div>`,
  );
  const columns = Math.min(figures.length, width < 500 ? 5 : 3);
  return `<html lang="${lang}"><script src="/dist/demography-elements.js"></script>
    <style>
      body { display: inline-grid; grid-template-columns: repeat(${columns}, ${width}px); margin: 0; font-family: sans-serif; ${style} }
      div { padding: 0 14px; outline: 1px solid #8884; }
    </style>${figures.join('')}`;
}

const sheets = definitions.flatMap((definition) =>
  [360, 800].flatMap((width) =>
    Object.entries(LOOKS).map(([name, look]) => [
      `/${definition.tag}-${width}-${name}.html`,
      `<!doctype html>${sheet(definition, width, look)}`,
    ]),
  ),
);

mkdirSync('screenshots', { recursive: true });
const server = await serve('.', { pages: Object.fromEntries(sheets) });
const browser = await launchChromium();
const page = await browser.newPage();
await page.setViewport({ width: 2400, height: 4000 });
for (const [path] of sheets) {
  await page.goto(server.origin + path);
  await page.$$eval('div > *', (figures) => Promise.all(figures.map((figure) => figure.updateComplete)));
  await (await page.$('body')).screenshot({ path: `screenshots${path.replace('.html', '.png')}` });
}
await browser.close();
await server.close();
console.log(`Wrote ${sheets.length} sheets to screenshots/`);
