// Makes docs/picture.png, for the README, from the built bundle.
import { launchChromium } from './browser.mjs';
import { serve } from './server.mjs';

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<style>
  body { margin: 0; background: #fff; color: #1b1c1f; font: 15px 'Liberation Sans', Arial, sans-serif; }
  main { display: grid; grid-template-columns: 1fr 1fr; gap: 44px; padding: 20px 24px; }
  main > * { margin: 0; }
  main > ::part(notes) { display: none; }
</style>
<script src="demography-elements.js"></script>
<main>
  <population-pyramid year="2000" controls="year" readouts="medianAge population" tools="none"></population-pyramid>
  <growth-vs-b controls="b" readouts="none" tools="none"></growth-vs-b>
</main>`;

const server = await serve('dist', { pages: { '/': PAGE } });
const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1060, height: 800, deviceScaleFactor: 1.5 });
  await page.goto(server.origin);
  await page.$$eval('main > *', async (figures) => {
    for (const figure of figures) {
      await figure.updateComplete;
      if (figure.error) throw new Error(figure.error.message);
    }
  });
  await (await page.$('main')).screenshot({ path: 'docs/picture.png' });
  console.log('Wrote docs/picture.png.');
} finally {
  await browser.close();
  await server.close();
}
