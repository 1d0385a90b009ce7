import { expect } from 'chai';
import { allInside, inside, mount } from '../../support/mount.js';
import { FIGURES, copied, press } from '../support/figures.js';
import { openAddress, openPage } from '../support/page.js';
import { linesOf } from '../../support/seen.js';

function parsed(svg) {
  const file = new DOMParser().parseFromString(svg, 'image/svg+xml');
  expect(file.querySelector('parsererror')).to.equal(null);
  return file.documentElement;
}

const wordsOf = (root) => [...root.querySelectorAll('text')].map(({ textContent }) => textContent).join(' ');

/** A picture file's pixels at twice the size of the SVG, as "r,g,b,a" by how many there are of each. */
async function coloursOf(blob, scale = 1) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
  await image.decode();
  const [width, height] = [scale * image.width, scale * image.height];
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  context.drawImage(image, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  const counts = new Map();
  for (const pixel of new Uint32Array(data.buffer)) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  const count = (...channels) => counts.get(new Uint32Array(new Uint8Array([...channels, 255]).buffer)[0]) ?? 0;
  return { width, height, count, share: (...channels) => count(...channels) / width / height };
}

describe('CSV', () => {
  it('holds the view’s numbers in full, with points, in any language', async () => {
    const figure = await mount(
      '<leslie-matrix lang="de" matrix="1 1; 0,5 0" initial="1 0" steps="3" labels="A; B"></leslie-matrix>',
    );
    const [headings, ...rows] = figure
      .toCSV()
      .trimEnd()
      .split('\r\n')
      .map((line) => line.split(','));
    const column = (name) => rows.map((cells) => Number(cells[headings.indexOf(name)]));
    [1, 1, 1.5, 2].forEach((count, step) => expect(column('A')[step]).to.be.closeTo(count, 1e-14));
    [0, 0.5, 0.5, 0.75].forEach((count, step) => expect(column('B')[step]).to.be.closeTo(count, 1e-14));
  });

  it('is refused, as pictures are, with the figure’s own error', async () => {
    const figure = await mount('<growth-vs-b b="lots"></growth-vs-b>');
    for (const method of ['toCSV', 'toSVG']) expect(() => figure[method]()).to.throw('“lots” is not a number');
    expect(await figure.toPNG().catch(({ message }) => message)).to.include('“lots” is not a number');
  });
});

describe('every view', () => {
  for (const tag of FIGURES) {
    it(`of <${tag}> gives a CSV that matches its data table, and an SVG that needs no page`, async () => {
      const figure = await mount(`<${tag} views="all"></${tag}>`);
      await press(figure, 'Data and sharing', 'Data table');
      for (const tab of allInside(figure, '[role=tab]')) {
        tab.click();
        await figure.updateComplete;
        const [csv, svg] = [figure.toCSV(), figure.toSVG()];
        const rows = csv
          .replace(/"[^"]*"/g, '')
          .trimEnd()
          .split('\r\n');
        expect([...new Set(rows.map((row) => row.split(',').length))], figure.view).to.deep.equal([
          allInside(figure, 'thead th').length,
        ]);
        expect(allInside(figure, '[part=table] tr'), figure.view).to.have.length(Math.min(linesOf(csv).length, 251));
        expect(csv + svg, figure.view).to.not.match(/NaN|Infinity|undefined|var\(|currentColor|[\ufdd0\ufdd1]|<!--/);
        expect(wordsOf(parsed(svg))).to.include(wordsOf(inside(figure, '[part=chart]')));
      }
    });
  }
});

describe('a saved picture', () => {
  const figureIn = async (style, attributes = '') =>
    (await mount(`<div style="${style}"><demo-transition ${attributes}></demo-transition></div>`)).firstChild;

  it('has the page’s font, the caption, the sentence, the values and the credit', async () => {
    const figure = await figureIn('font-family: Georgia, serif', 'caption="Figure 3" b="5%"');
    const svg = parsed(figure.toSVG());
    expect(svg.getAttribute('font-family')).to.match(/^Georgia, serif/);
    expect(wordsOf(svg).replace(/\s/g, ' ')).to.match(
      /Figure 3 Complete transition.*b: 5% a year.*Bacaër.*demography-elements/,
    );
  });

  const THEMES = {
    'a light page': ['color: rgb(1, 2, 3)', '', [255, 255, 255], [1, 2, 3]],
    'a dark page': ['color: rgb(250, 251, 252); --demography-paper: #102', '', [17, 0, 34], [250, 251, 252]],
    'a dark theme in a light page': ['', 'theme="dark"', [27, 28, 31], [232, 232, 234]],
  };
  for (const [theme, [style, attributes, paper, ink]] of Object.entries(THEMES)) {
    it(`has the paper, the ink and the author’s colours of ${theme}, as SVG and as PNG`, async () => {
      const figure = await figureIn(`${style}; --demography-low: rgb(0, 160, 90)`, attributes);
      const svg = await coloursOf(new Blob([figure.toSVG()], { type: 'image/svg+xml' }), 2);
      const png = await coloursOf(await figure.toPNG());
      expect([png.width, png.height]).to.deep.equal([svg.width, svg.height]);
      for (const picture of [svg, png]) {
        expect(picture.share(...paper)).to.be.above(0.3);
        expect(picture.count(...ink)).to.be.above(500);
        expect(picture.count(0, 160, 90)).to.be.above(500);
      }
    });
  }

  it('has the width and the present theme of a figure that is off screen', async () => {
    const figure = await figureIn('margin-top: 9000px; width: 500px');
    figure.theme = 'dark';
    const svg = parsed(figure.toSVG());
    expect(svg.querySelector('rect').getAttribute('fill')).to.equal('#1b1c1f');
    expect(Number(svg.getAttribute('width'))).to.be.within(500, 532);
  });

  it('can be made of a figure that is in no page', async () => {
    const figure = Object.assign(document.createElement('growth-vs-b'), { b: 0.05 });
    expect(wordsOf(parsed(figure.toSVG()))).to.include('Complete transition');
    expect((await figure.toPNG()).type).to.equal('image/png');
  });
});

describe('labels stay text', () => {
  const LABELS = ['<b>x</b>', '=1+1', '+A1', '-A1', '@SUM(A1)', '"a", &lt;', '*b* ~c~', '</pre><!--'];
  const CAPTION = '"><img src=x> &amp; -->';
  async function labelled() {
    const figure = await mount(
      '<leslie-matrix view="reproductive-value" fertility="1 1 1 1 1 1 1 1" survival=".5 .5 .5 .5 .5 .5 .5"></leslie-matrix>',
      { width: 1100 },
    );
    await Object.assign(figure, { labels: LABELS, caption: CAPTION }).updateComplete;
    return figure;
  }

  it('in the data table and the SVG', async () => {
    const figure = await labelled();
    await press(figure, 'Data and sharing', 'Data table');
    expect(allInside(figure, '[part=table] tbody th').map(({ textContent }) => textContent)).to.deep.equal(LABELS);
    const svg = parsed(figure.toSVG());
    for (const text of [...LABELS, CAPTION]) expect(wordsOf(svg)).to.include(text);
    expect(svg.querySelector('b, img')).to.equal(null);
  });

  it('in a spreadsheet, as rows and as headings', async () => {
    const figure = await labelled();
    const safe = ['<b>x</b>', "'=1+1", "'+A1", "'-A1", "'@SUM(A1)", '"""a"", &lt;"', '*b* ~c~', '</pre><!--'];
    figure
      .toCSV()
      .split('\r\n')
      .slice(1, -1)
      .forEach((row, i) => expect(row.startsWith(`${safe[i]},`), row).to.equal(true));
    Object.assign(figure, {
      view: 'projection',
      fertility: '0 1 5',
      survival: '.3 .5',
      labels: ['=A1', '＝A1', '@A1'],
    });
    expect(figure.toCSV().split('\r\n')[0].split(',')).to.include.members(["'=A1", "'＝A1", "'@A1"]);
  });

  it('in embed code and links, whether from an attribute or from a table', async () => {
    const table = ',&lt;/pre&gt;a,&lt;i&gt;&amp;amp\n&lt;/pre&gt;a,1,1\n&lt;i&gt;&amp;amp,1,0';
    const makers = [
      [labelled, LABELS],
      [() => mount(`<leslie-matrix><pre>${table}</pre></leslie-matrix>`), ['</pre>a', '<i>&amp']],
    ];
    for (const [make, labels] of makers) {
      const figure = await make();
      for (const { one } of [
        await openPage(await copied(figure, 'embed')),
        await openAddress(await copied(figure, 'link')),
      ]) {
        expect([one('leslie-matrix').labels, one('leslie-matrix').caption]).to.deep.equal([labels, figure.caption]);
        expect(one('b, i, img')).to.equal(undefined);
      }
    }
  });
});
