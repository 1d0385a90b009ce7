import { expect } from 'chai';
import { mount, takeWarnings } from '../support/mount.js';
import { DOUBLING, RATES, RATES_CSV, TRIPLING } from './samples.js';

const rowsOf = (rows) => rows.map((cells) => `<tr><td>${cells.join('<td>')}`).join('');
const critical = (children, attributes = '') =>
  mount(`<critical-fertility female-share="0.5" ${attributes}>${children}</critical-fertility>`);

describe('a table among the children', () => {
  const forms = {
    'a script': `<script type="text/csv">\n${RATES_CSV.replace(/^/gm, '    ')}\n  </script>`,
    'a script into which an editor put line breaks': `<script type="text/csv">${RATES_CSV.replaceAll('\n', '<br />\n')}</script>`,
    'a pre with line-break tags, beside a caption and a fallback': `<p>No script.</p><div slot="caption"><pre>1 2</pre></div><pre><code>${RATES_CSV.replaceAll('\n', '<br>')}</code></pre>`,
    'two tables': `<pre>age mortality\n0 0\n45 0.04</pre><table>${rowsOf([
      ['age', 'fertility'],
      ['15–29', 0.12],
      ['30–44', 0.06],
    ])}</table>`,
    'a source': `<source src="data:text/csv,${encodeURIComponent(RATES_CSV)}">`,
    'a table with spanning headings, footnote marks and a footer': `<table><caption>Rates by age, 2020</caption>
      <thead><tr><th colspan="5">Table 1<tr><th rowspan="2">Year<th rowspan="2">Age<sup>1</sup><th colspan="2"><sub>n</sub>m<sub>x</sub><th rowspan="2">Fertility
      <tr><th>Men<th>Women</thead>
      <tr><td rowspan="4">2020<td>0<td colspan="2">0<td>0
      <tr><td>15<td>0.5<td>0<td>0.12<sup>a</sup>
      <tr><td>30<td>0.5<td>0<td>6 × 10<sup>−2</sup>
      <tr><td>45+<td>0.5<td>0.04<td>–
      <tfoot><tr><td colspan="5">1. In completed years, 2020</table>`,
  };
  for (const [name, children] of Object.entries(forms)) {
    it(`is read from ${name}`, async () => {
      const { results, error } = await critical(children);
      expect(error).to.equal(null);
      expect(results.beta).to.be.closeTo(2.7, 1e-12);
      expect(results.criticalFertility).to.be.closeTo(2, 1e-9);
    });
  }

  it('may be a matrix under spanning labels', async () => {
    const element =
      await mount(`<leslie-matrix><table><tr><td colspan="2" rowspan="2"><th colspan="2">From<tr><th>young<th>old
      <tr><th rowspan="2">To<th>young<td>1<td>4<tr><th>old<td>½<td></table></leslie-matrix>`);
    expect(element.results.lambda).to.be.closeTo(2, 1e-9);
    expect(element.labels).to.deep.equal(['young', 'old']);
  });

  it('gives two kinds of family their own fertility', async () => {
    const rows = RATES.map(([age, deaths, births]) => [age, deaths, 2 * births, births / 1.35]);
    const { results } = await mount(
      `<age-transition female-share="0.5"><table>${rowsOf([['Âge', 'Mortalité', 'Fécondité haute', 'Fécondité basse'], ...rows])}</table></age-transition>`,
    );
    expect(results.lambda2).to.be.closeTo(0, 1e-9);
    expect(results.lambda1).to.be.above(0.03);
  });

  it('gives a pyramid its people', async () => {
    const { results } = await mount(
      '<population-pyramid><pre>Age,M,F\n0-4,300,200\n5-9,200,150\n10+,100,50</pre></population-pyramid>',
    );
    expect(results.population).to.be.closeTo(1000, 1e-9);
  });

  it('takes "1,000" as the element’s language does', async () => {
    const lambdaIn = async (lang) =>
      (await mount(`<leslie-matrix lang="${lang}"><pre>4,000\t0\n1\t0</pre></leslie-matrix>`)).results.lambda;
    expect(await lambdaIn('en')).to.be.closeTo(4000, 1e-6);
    expect(await lambdaIn('fr')).to.be.closeTo(4, 1e-9);
  });

  it('is read again as soon as it changes', async () => {
    const element = await mount(`<leslie-matrix><pre>${DOUBLING}</pre></leslie-matrix>`);
    element.firstChild.textContent = TRIPLING;
    expect(element.results.lambda).to.be.closeTo(3, 1e-9);
  });

  it('follows where and columns when they change', async () => {
    const text = 'Land,Alter,mortality,fertility\nA,0,0.02,0.05\nB,0,0.02,0.07\nA,50,0.1,0\nB,50,0.1,0';
    const element = await critical(`<pre>${text}</pre>`, 'columns="age: Alter"');
    expect(element.error.message).to.include('where="Land: A"');
    element.where = 'Land: B';
    expect(element.results.beta).to.be.closeTo(3.5, 1e-12);
    takeWarnings();
  });

  it('shows a fault with its row, column and text, as text', async () => {
    const element = await critical(`<pre>${RATES_CSV.replace('0.12', '&lt;img&gt;')}</pre>`);
    expect(element.results).to.equal(null);
    expect(element.error.message).to.match(/<pre>.*row 3.*fertility.*<img>/);
    expect(element.shadowRoot.textContent).to.include(element.error.message);
    expect(element.shadowRoot.querySelector('img')).to.equal(null);
    takeWarnings();
  });

  it('gets a warning, and is used as it stands, when it looks transposed', async () => {
    const element = await mount('<leslie-matrix><pre>1 0.5\n4 0</pre></leslie-matrix>');
    expect(element.matrix).to.deep.equal([
      [1, 0.5],
      [4, 0],
    ]);
    expect(element.shadowRoot.textContent + takeWarnings()).to.match(/transposed/);
  });
});
