// Links and embed code as version 1 wrote them. They are in other people's pages: add samples, and never edit one.
import { expect } from 'chai';
import { GOLDEN } from '../support/figures.js';
import { KIT, openAddress, openPage } from '../support/page.js';

const SAMPLES = [
  {
    link: 'v=1&tag=growth-vs-b&b=0.05&view=regimes&marks=C%C3%B4te+d%27Ivoire%3A+0.024&caption=A+%26+B',
    code: `<growth-vs-b b="0.05" view="regimes" marks="Côte d'Ivoire: 0.024" caption="A &amp; B"></growth-vs-b>`,
    seen: ({ view, caption, results }) => [view, caption, results.regime, results.marks[0].label],
    expected: ['regimes', 'A & B', 'complete', "Côte d'Ivoire"],
  },
  {
    link: 'v=1&tag=demo-transition&preset=figure-2a&c=1.1250&lang=fr',
    code: '<demo-transition preset="figure-2a" c="1.1250" lang="fr"></demo-transition>',
    seen: ({ b, c, view, lang }) => [b, c, view, lang],
    expected: [0.025, 1.125, 'rescaled', 'fr'],
  },
  {
    link: 'v=1&tag=leslie-matrix&labels=Young%3B+Old&lang=en&data=1%2C1%0A1%2C0',
    code: '<leslie-matrix labels="Young; Old" lang="en">\n<pre>1,1\n1,0</pre>\n</leslie-matrix>',
    seen: ({ labels, results }) => [labels, results.lambda.toFixed(10)],
    expected: [['Young', 'Old'], GOLDEN.lambda.toFixed(10)],
  },
  {
    link: 'v=1&tag=leslie-matrix&lang=en&source=%2Ftest%2Fbrowser%2Fhosts%2Fsupport%2Fgolden.csv',
    code: '<leslie-matrix lang="en">\n<source src="/test/browser/hosts/support/golden.csv">\n</leslie-matrix>',
    seen: ({ results }) => results.lambda.toFixed(10),
    expected: GOLDEN.lambda.toFixed(10),
  },
  {
    link: 'v=1&tag=population-pyramid&lang=en&data=Age%2CMen%0A0%2C5%0A5%2C4&data=Age%2CWomen%0A0%2C3%0A5%2C2',
    code: '<population-pyramid lang="en" data-table="Age,Men&#10;0,5&#10;5,4" data-table-2="Age,Women&#10;0,3&#10;5,2">&nbsp;</population-pyramid>',
    seen: ({ results }) => results.population,
    expected: 14,
  },
  {
    link: 'v=1&tag=critical-fertility&beta=1.5&parity-ages=24+27+30',
    code: '<critical-fertility beta="1.5" parity-ages="24 27 30"></critical-fertility>',
    seen: ({ parityAges, results }) => [parityAges, results.beta, results.bounded],
    expected: [[24, 27, 30], 1.5, true],
  },
  {
    link: 'v=1&tag=age-transition&b=0&imitator-ages=10+20',
    code: '<age-transition b="0" imitator-ages="10 20"></age-transition>',
    seen: ({ imitatorAges, results }) => [imitatorAges, results.regime],
    expected: [[10, 20], 'none'],
  },
  {
    link: 'v=1&tag=population-pyramid&tfr=1950%3A+6.5%3B+2050%3A+2&year=1950&initial=5000',
    code: '<population-pyramid tfr="1950: 6.5; 2050: 2" year="1950" initial="5000"></population-pyramid>',
    seen: ({ tfr, results }) => [tfr.flat(), Math.round(results.population)],
    expected: [[1950, 6.5, 2050, 2], 5000],
  },
  {
    link: 'v=1&tag=leslie-matrix&lang=en&scenarios=Twice%3A+matrix%3D2&kept=%22A%3A+B%22%3A+matrix%3D3+line%3D2+%7C+Mine%3A+table%3Dauthor&ylim=1+900&annotations=x%3D2..3%3A+Dry&data=1%2C1%0A1%2C0',
    code: '<leslie-matrix lang="en" scenarios="Twice: matrix=2" kept="&quot;A: B&quot;: matrix=3 line=2 | Mine: table=author" ylim="1 900" annotations="x=2..3: Dry">\n<pre>1,1\n1,0</pre>\n</leslie-matrix>',
    seen: ({ ylim, annotations, results }) => [
      ylim,
      annotations,
      ...results.scenarios.map((run) => `${run.label} ${run.results.lambda.toFixed(3)}`),
    ],
    expected: ['1 900', 'x=2..3: Dry', 'Twice 2.000', 'A: B 3.000', 'Mine 1.618'],
  },
];

describe('version 1', () => {
  for (const { link, code, seen, expected } of SAMPLES) {
    it(`still opens embed.html#${link}, and its embed code`, async () => {
      const tag = new URLSearchParams(link).get('tag');
      for (const { one } of [await openAddress(`/dist/embed.html#${link}`), await openPage(KIT + code)])
        expect(seen(one(tag))).to.deep.equal(expected);
    });
  }

  it('still opens a permalink', async () => {
    const { one } = await openPage(
      `${KIT}<growth-vs-b id="fig1" permalink></growth-vs-b><leslie-matrix id="fig2" permalink></leslie-matrix>`,
      { address: '?fig1.v=1&fig1.view=regimes&fig1.b=0.05&fig2.v=1&fig2.step-years=5&fig2.data=1%2C1%0A1%2C0' },
    );
    expect([one('#fig1').view, one('#fig1').b, one('#fig2').stepYears]).to.deep.equal(['regimes', 0.05, 5]);
    expect(one('#fig2').results.lambda).to.be.closeTo(GOLDEN.lambda, 1e-12);
  });
});
