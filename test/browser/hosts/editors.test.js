import { expect } from 'chai';
import { inside, mount, takeWarnings } from '../support/mount.js';
import { GOLDEN } from './support/figures.js';

describe('markup that an editor has been at', () => {
  it('reads a value in curled quotes', async () => {
    const figure = await mount('<growth-vs-b b=”5%” view=“regimes” model=‘two-class’ caption=”Three”></growth-vs-b>');
    expect([figure.b, figure.view, figure.caption, figure.error]).to.deep.equal([0.05, 'regimes', 'Three', null]);
  });

  it('joins a list that curled quotes have broken up, and asks the author to check it', async () => {
    const figure = await mount('<leslie-matrix fertility=”0 1 5″ survival=”0.3 0.5″ steps=”12″></leslie-matrix>');
    expect([figure.fertility, figure.survival, figure.steps]).to.deep.equal([[0, 1, 5], [0.3, 0.5], 12]);
    expect(inside(figure, '[part=warning]').textContent).to.include('“0 1 5”');
    expect(takeWarnings()).to.have.length(2);
  });

  it('links a group whichever way its name is quoted', async () => {
    const first = await mount('<growth-vs-b group=”ch3″></growth-vs-b><growth-vs-b group="ch3"></growth-vs-b>');
    first.b = 0.05;
    expect(first.nextSibling.b).to.equal(0.05);
  });

  const WRAPPED = {
    '<pre><code>': '<pre><code class="language-csv">1,1\n1,0\n</code></pre>',
    'a highlighter’s spans': '<div class="highlight"><pre><span></span><span>1</span>,1\n<span>1,0</span></pre></div>',
    '<br> in a <pre>': '<pre>1,1<br>\n1,0<br></pre>',
    '<p> around a script': '<p><script type="text/csv">1,1\n1,0</script></p>',
    '<br> and <p> in a script': '<script type="text/csv"><br />\n1,1</p>\n<p>1,0<br />\n</script>',
    '<p> in the cells of a table': '<br><table><tr><td><p>1</p><td><code>1</code><tr><td>1<br><td>0</table><p></p>',
    '<p> around a <source>': `<p><source src="${new URL('support/golden.csv', import.meta.url)}"><br></p>`,
  };
  for (const [how, children] of Object.entries(WRAPPED)) {
    it(`reads a table through ${how}`, async () => {
      const figure = await mount(`<leslie-matrix>\n${children}\n</leslie-matrix>`);
      expect(figure.error).to.equal(null);
      expect(figure.results.lambda).to.be.closeTo(GOLDEN.lambda, 1e-12);
    });
  }

  it('shows a caption that Markdown has wrapped in a paragraph', async () => {
    const figure = await mount('<growth-vs-b><p><span slot="caption">Figure 1</span></p></growth-vs-b>');
    const shown = inside(figure, 'slot[name=caption]').assignedNodes({ flatten: true });
    expect(shown.map((node) => (node instanceof Comment ? '' : node.textContent)).join('')).to.equal('Figure 1');
  });

  it('leaves a caption’s mathematics in the page, where a typesetter finds it and its output shows', async () => {
    const figure = await mount('<growth-vs-b><span slot="caption">Growth \\(\\lambda\\)</span></growth-vs-b>');
    const caption = figure.firstChild;
    expect(document.body.innerText).to.include('\\(\\lambda\\)');
    // The shape of KaTeX's output: MathML with the source, then the same again for the eye.
    caption.innerHTML = `Growth <span class="katex"><math><semantics><mi>λ</mi><annotation>\\lambda</annotation></semantics></math><span aria-hidden="true">λ</span></span>`;
    expect(caption.querySelector('.katex').getBoundingClientRect().width).to.be.above(0);
    expect(figure.toHTML()).to.include('caption="Growth &#955;"');
    for (const part of ['chart', 'sentence', 'readouts', 'notes'])
      expect(inside(figure, `[part=${part}]`).textContent).to.not.match(/\\[a-z(]|\$/);
  });
});
