import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { besideTheKit, madeUpCountries } from '../../unit/countries/made-up.js';
import { EVERY_FIGURE, FIGURES, KIT, frames, hostPages, settled } from './visit.js';

const { files } = await madeUpCountries();
const visit = hostPages(besideTheKit(files));
const on = (viewport) => ({ prepare: (page) => page.setViewport(viewport) });
const PHONE = on({ width: 375, height: 667, hasTouch: true, isMobile: true });
const SPACE = '<div style="height: 900px"></div>';
const TURTLES = '<leslie-matrix class="figure" preset="loggerhead"></leslie-matrix>';
const OF_COUNTRIES = ['population-pyramid', 'age-transition'].map(
  (tag) => `<${tag} class="figure" country="Chad" controls="all"></${tag}>`,
);

/** The names of the controls that, once they have the focus, are hidden or have the chart out of sight. */
const outOfReach = (page) =>
  page.$eval('.figure', async ({ shadowRoot }) => {
    const controls = [...shadowRoot.querySelectorAll('[part~=control] :is(input, select, [role=slider])')];
    const missed = controls.length ? [] : ['there is no control'];
    // Down the figure and up again, since on the way up a control comes out from under the chart.
    for (const control of [...controls, ...controls.toReversed()]) {
      control.focus();
      await new Promise(requestAnimationFrame);
      const { x, y, width, height } = control.getBoundingClientRect();
      const { top, bottom } = shadowRoot.querySelector('[part=chart]').getBoundingClientRect();
      const onTop = shadowRoot.elementFromPoint(x + width / 2, y + height / 2);
      // Of a span's two sliders, only the thumbs take the pointer.
      const isOnTop = onTop === control || (control.matches('.span .slider > *') && control.parentNode.contains(onTop));
      if (top < -1 || bottom > innerHeight + 1 || !isOnTop) missed.push(control.ariaLabel ?? control.id);
    }
    return missed;
  });

describe('whoever moves a control sees the whole chart', () => {
  const SCREENS = {
    phone: PHONE,
    'phone on its side': on({ width: 667, height: 375, hasTouch: true }),
    laptop: on({ width: 1280, height: 720 }),
  };
  for (const [name, screen] of Object.entries(SCREENS))
    it(`on a ${name}`, async () => {
      for (const markup of [
        ...FIGURES.map((tag) => `<${tag} class="figure" controls="all"></${tag}>`),
        TURTLES,
        ...OF_COUNTRIES,
      ])
        assert.deepEqual(await outOfReach(await visit(KIT + markup + SPACE, screen)), [], markup);
    });

  it('and all 49 cells of a seven-class matrix with it, on a phone', async () => {
    const page = await visit(KIT + TURTLES + SPACE, PHONE);
    const seen = await page.$eval('.figure', async ({ shadowRoot }) => {
      const fields = [...shadowRoot.querySelectorAll('td input')];
      fields.at(-1).scrollIntoView({ block: 'end' });
      const isSeen = (field) => {
        const { x, y, width, height } = field.getBoundingClientRect();
        return (
          shadowRoot.elementFromPoint(x + width / 2, y + height / 2) === field &&
          field.scrollWidth <= field.clientWidth + 1
        );
      };
      return [
        fields.filter(isSeen).length,
        Math.round(shadowRoot.querySelector('[part=chart]').getBoundingClientRect().top),
      ];
    });
    assert.deepEqual(seen, [49, 0]);
  });
});

describe('a chart that stays in view', () => {
  const stageOf = (page) =>
    page.$eval('>>> .stage', (stage) => [
      getComputedStyle(stage).backgroundColor,
      Math.round(stage.getBoundingClientRect().top),
    ]);
  const scrolled = async (page) => {
    await page.evaluate(() => scrollTo(0, 300));
    await frames(page);
    await frames(page);
    return stageOf(page);
  };

  it('takes the page’s colour, only while the figure scrolls under it', async () => {
    const page = await visit(`${KIT}<body style="background: #fdf6e3"><p>Text</p>${TURTLES}${SPACE}`, PHONE);
    assert.equal((await stageOf(page))[0], 'rgba(0, 0, 0, 0)');
    assert.deepEqual(await scrolled(page), ['rgb(253, 246, 227)', 0]);
  });

  for (const rule of ['scroll-padding-top: 48px', '--demography-top: 48px'])
    it(`keeps clear of a fixed header, given ${rule}`, async () =>
      assert.equal(
        (await scrolled(await visit(`${KIT}<style>html { ${rule} }</style>${TURTLES}${SPACE}`, PHONE)))[1],
        48,
      ));
});

describe('a long page', () => {
  const LONG = `${KIT}${EVERY_FIGURE.repeat(2)}<h2 id="end">The end</h2>${SPACE}`;
  const laidOut = (page) =>
    page.waitForFunction(() =>
      [...document.querySelectorAll('.figure')].every(({ shadowRoot }) => shadowRoot.querySelector('[part=sentence]')),
    );

  it('does not move as its figures come to be drawn, nor after the phone is turned', async () => {
    const page = await visit(LONG, PHONE);
    const heights = () => page.$$eval('.figure', (figures) => figures.map(({ offsetHeight }) => offsetHeight));
    await laidOut(page);
    for (const width of [375, 667]) {
      await page.setViewport({ width, height: 1042 - width, hasTouch: true, isMobile: true });
      await page.waitForFunction(() =>
        [...document.querySelectorAll('.figure')].every(
          (figure) =>
            figure.shadowRoot.querySelector('figure').style.getPropertyValue('--_width') === `${figure.offsetWidth}px`,
        ),
      );
      const before = await heights();
      for (const figure of await page.$$('.figure')) {
        await figure.scrollIntoView();
        await settled(page);
      }
      assert.equal((await page.$$('>>> [part=chart]')).length, 2 * FIGURES.length);
      assert.deepEqual(await heights(), before);
    }
  });

  it('makes room for what a script gives a figure that is off screen', async () => {
    const page = await visit(`${KIT}${SPACE.repeat(3)}<leslie-matrix class="figure"></leslie-matrix>`, PHONE);
    await laidOut(page);
    await page.$eval('.figure', (figure) => void (figure.preset = 'loggerhead'));
    await page.waitForFunction(
      () => document.querySelector('.figure').shadowRoot.querySelectorAll('td input').length === 49,
    );
    assert.equal(await page.$('>>> [part=chart]'), null);
  });

  // The second has no scroll anchoring, as in Safari.
  for (const head of ['', '<style>* { overflow-anchor: none }</style><script>CSS.supports = () => false</script>'])
    it(`stays at the section that a link leads to${head && ', though the browser would not keep the place'}`, async () => {
      const page = await visit(`${head}${LONG}<script>location.hash = 'end'</script>`, PHONE);
      await laidOut(page);
      assert.ok(Math.abs(await page.$eval('#end', (heading) => heading.getBoundingClientRect().top)) < 8);
    });
});

it('small print is one line until it is unfolded, and a caveat is never folded', async () => {
  const page = await visit(`${KIT}<growth-vs-b></growth-vs-b><leslie-matrix matrix="1 1; 1 0"></leslie-matrix>`, PHONE);
  await page.waitForSelector('leslie-matrix >>> [part=notes]');
  const shown = () =>
    page.$$eval('>>> [part=notes]', (notes) => notes.map(({ innerText }) => innerText.replace(/\s+/g, ' ')));
  assert.deepEqual(await shown(), ['Notes and sources', 'The first row is taken as births. Notes and sources']);
  await page.locator('>>> summary').click();
  assert.match((await shown())[0], /Bacaër/);
});

it('embed.html says why it is empty when scripts are off', async () => {
  const page = await visit('');
  await page.setJavaScriptEnabled(false);
  await page.goto(new URL('dist/embed.html#v=1&tag=leslie-matrix', page.url()).href);
  assert.match(await page.$eval('body', ({ innerText }) => innerText), /needs JavaScript/);
});
