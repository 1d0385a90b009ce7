import { expect } from 'chai';
import { FIGURES, GOLDEN, picture, sentence } from './support/figures.js';
import { KIT, openPage, scriptFor, until } from './support/page.js';

const FIGURE = `<leslie-matrix><pre>${GOLDEN.matrix}</pre></leslie-matrix>`;

describe('loading the script', () => {
  const PAGES = {
    'in the head': `<head>${KIT}</head><body>${FIGURE}`,
    'after the markup': FIGURE + KIT,
    deferred: KIT.replace('src', 'defer src') + FIGURE,
    'as a module': KIT.replace('src', 'type="module" src') + FIGURE,
    twice: KIT + FIGURE + KIT,
    'after a single-element script': scriptFor('leslie-matrix') + KIT + FIGURE,
    'as two single-element scripts': scriptFor('growth-vs-b') + FIGURE + scriptFor('leslie-matrix'),
  };
  for (const [how, markup] of Object.entries(PAGES)) {
    it(`reads a figure's children and draws it when the script comes ${how}`, async () => {
      const figure = (await openPage(markup)).one('leslie-matrix');
      expect(figure.results.lambda).to.be.closeTo(GOLDEN.lambda, 1e-12);
      expect(picture(figure)).to.not.equal(null);
    });
  }

  it('reads children that the parser reaches after the figure has been drawn', async () => {
    // The script holds the parser up while it loads, as a slow network would.
    const { one } = await openPage(`${KIT}<leslie-matrix>${KIT}<pre>${GOLDEN.matrix}</pre></leslie-matrix>`);
    expect(one('leslie-matrix').results.lambda).to.be.closeTo(GOLDEN.lambda, 1e-12);
    expect(sentence(one('leslie-matrix'))).to.match(/61\.8|1\.618/);
  });

  it('keeps the first registration', async () => {
    const { window } = await openPage(`${KIT}<script>first = customElements.get('growth-vs-b')</script>${KIT}`);
    expect(window.first).to.be.a('function').and.equal(window.customElements.get('growth-vs-b'));
  });

  it('never calls the `define` of RequireJS, nor writes to `exports`', async () => {
    const { window, one } = await openPage(`<script>
        calls = 0; define = Object.assign(() => calls++, { amd: {} }); exports = {}; module = { exports };
      </script>${KIT}${FIGURES.map(scriptFor).join('')}<growth-vs-b lang="fr"></growth-vs-b>`);
    expect(sentence(one('growth-vs-b'))).to.include('partielle');
    expect([window.calls, Object.keys(window.module.exports)]).to.deep.equal([0, []]);
  });

  it('adds one global of its own, beside the registers of Lit', async () => {
    const { window } = await openPage(`<script>var before = Object.keys(window)</script>${KIT}${FIGURE}`);
    const added = Object.keys(window).filter((name) => !window.before.includes(name));
    expect(added.filter((name) => !/^(lit|reactiveElement|__WDS)/.test(name))).to.deep.equal(['DemographyElements']);
  });

  it('keeps properties that were set before the upgrade, over the attributes', async () => {
    const { one } = await openPage(`<growth-vs-b id="fig" b="1%" group="g"></growth-vs-b><model-value></model-value>
      <script>fig.b = 0.05; Object.assign(fig.nextSibling, { for: 'fig', name: 'regime' })</script>${KIT}`);
    expect([one('#fig').b, one('#fig').results.regime]).to.deep.equal([0.05, 'complete']);
    expect(one('model-value').shadowRoot.textContent).to.match(/complete/i);
    one('#fig').b = 0.01;
    expect(one('#fig').results.regime).to.equal('none');
  });

  it('fetches a language from beside the script, even a single-element one with a version in its address', async () => {
    const { one } = await openPage(
      '<script src="/dist/elements/growth-vs-b.js?ver=6.1"></script><growth-vs-b lang="es"></growth-vs-b>',
    );
    expect(sentence(one('growth-vs-b'))).to.include('parcial');
  });

  it('follows a change of the page’s language, though a script reads the results first', async () => {
    const { one, document } = await openPage(`${KIT}<growth-vs-b></growth-vs-b>`);
    document.documentElement.lang = 'fr';
    expect(one('growth-vs-b').results.regime).to.equal('partial');
    await until(() => sentence(one('growth-vs-b')).includes('1,57'));
  });
});

describe('the loader', () => {
  it('brings a stored rendered page alive, with its table, editor and tools', async () => {
    const stored = await (await fetch('/test/samples/rendered-1.html.txt')).text();
    const { one } = await openPage(`<script src="/dist/loader.js"></script>${stored}`);
    const figure = one('leslie-matrix');
    await until(() => figure.shadowRoot?.querySelector('td input'));
    await figure.loadTools();
    expect(figure.results.lambda).to.be.closeTo((1 + Math.sqrt(5)) / 2, 1e-12);
    expect(figure.toSVG()).to.include('Rabbits');
    expect(one('.still').getClientRects()).to.have.length(0);
  });
});
