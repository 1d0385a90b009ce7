// Saved pictures, as another program draws them. It needs rsvg-convert, from librsvg, and pdftotext.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { it } from 'node:test';
import { FIGURES, KIT, hostPages } from '../pages/hosts/visit.js';

const visit = hostPages();

const drawnByLibrsvg = (svg) =>
  `data:image/png;base64,${execFileSync('rsvg-convert', ['--zoom=2'], { input: svg }).toString('base64')}`;

/** How many of a picture's pixels have each of some colours, to within rounding. With no address, it is the figure's own PNG. */
const pixelsOf = (page, colours, address) =>
  page.evaluate(
    async (colours, address) => {
      const image = await createImageBitmap(
        await (address ? (await fetch(address)).blob() : document.querySelector('#figure').toPNG()),
      );
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      return colours.map((colour) => {
        let count = 0;
        for (let i = 0; i < data.length; i += 4)
          if (colour.every((channel, k) => Math.abs(data[i + k] - channel) <= 2)) count++;
        return count;
      });
    },
    colours,
    address,
  );

/** By CSS Color 4, oklch(62.8% 0.2577 29.23) is sRGB's red, and oklch(45.2% 0.3132 264.05) its blue. */
const PAGES = {
  'light-dark()': [
    'color: light-dark(#00f, #fff); --demography-accent: light-dark(red, lime); --demography-paper: light-dark(#ffe, #000)',
    [255, 255, 238],
  ],
  'oklch()': [
    'color: oklch(45.2% 0.3132 264.05); --demography-accent: oklch(62.8% 0.2577 29.23); --demography-paper: oklch(100% 0 0)',
    [255, 255, 255],
  ],
  'color-mix()': [
    'color: color(srgb 0 0 1); --demography-accent: color-mix(in srgb, red 100%, currentColor); --demography-paper: color-mix(in srgb, #fff 80%, #000)',
    [204, 204, 204],
  ],
};

for (const [name, [style, paper]] of Object.entries(PAGES))
  it(`with ${name}, both pictures have the page’s paper, text and curve`, async () => {
    const page = await visit(`${KIT}<critical-fertility id="figure" style="${style}"></critical-fertility>`);
    const svg = await page.$eval('#figure', (figure) => figure.toSVG());
    for (const address of [drawnByLibrsvg(svg), undefined]) {
      const [ofPaper, ofText, ofCurve] = await pixelsOf(page, [paper, [0, 0, 255], [255, 0, 0]], address);
      assert.ok(ofPaper > 1e6 && ofText > 3000 && ofCurve > 3000, String([ofPaper, ofText, ofCurve]));
    }
  });

const BIRTHS = [0x87, 0x64, 0];
const ACCENT = [0x4a, 0x4b, 0xb5];
const IN_ACCENT = ['age-adjustment', 'extinction-risk', 'lexis-diagram', 'mortality-forecast', 'population-model'];

it('the model view of every element is drawn', async () => {
  for (const tag of FIGURES) {
    const page = await visit(`${KIT}<${tag} id="figure" view="model"></${tag}>`);
    const [ofArrows] = await pixelsOf(
      page,
      [IN_ACCENT.includes(tag) ? ACCENT : BIRTHS],
      drawnByLibrsvg(await page.$eval('#figure', (figure) => figure.toSVG())),
    );
    assert.ok(ofArrows > 300, tag);
  }
});

it('an equation keeps its spaces after a subscript', async () => {
  const page = await visit(`${KIT}<extinction-risk id="figure" view="model"></extinction-risk>`);
  const svg = await page.$eval('#figure', (figure) => figure.toSVG());
  const pdf = execFileSync('rsvg-convert', ['--format=pdf'], { input: svg });
  assert.match(execFileSync('pdftotext', ['-', '-'], { input: pdf }).toString(), /\) = μ \+ σZ ?t = −0\.03/);
});
