// Tables that no tag holds, or that an editor has pushed out. The same code reads them in a page.
import { close } from '../support/close.js';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { marked } from 'marked';
import { markupOf } from '../../../dist/esm/figure/sharing/markup.js';
import { readPage } from '../../../dist/esm/node/server.js';

const first = async (html) => (await readPage(html))[0];

/** λ² = λ + 2 */
const assertDoubles = ({ results, error }) => assert.ok(Math.abs(results?.lambda - 2) < 1e-9, error?.message);

const isExample = ({ results }) => Math.abs(results.lambda ** 3 - 0.3 * results.lambda - 0.75) < 1e-9;

describe('bare text is read', () => {
  const MATRICES = [
    '\n1 4\n0.5 0\n',
    '1 4; 0.5 0',
    '1 4\n5×10<sup>-1</sup> 0<sup>a</sup>',
    'stage,fertility,survival\nyoung,1,0.5\nadult,4,',
    '[[1, 4], [0.5, 0]]',
    '<p>1 4<br>\n0.5 0</p>',
    '<p>1&nbsp; 4</p>\n\n<p>0.5 0</p>',
    '<div>1\t4</div><div>5e-1\t0</div>',
    '<code>1,4\n0.5,0</code>',
    '\n    ,Young birds,Old birds\n    Young birds,1,4\n    Old birds,0.5,0\n  ',
    '1 4\n0.5 0<span slot="caption">Figure 3 4 5</span>',
  ];
  for (const text of MATRICES)
    it(JSON.stringify(text), async () => assertDoubles(await first(`<leslie-matrix>${text}</leslie-matrix>`)));

  const TABLES = [
    'Age Male Female\n0 5 5\n5 4 4\n10 1 1',
    'Place,Year,Sex,Age,Population\n' +
      ['0-4,5', '5-9,4', '10+,1']
        .flatMap((row) => ['Male', 'Female'].map((sex) => `Isle of the North Wind,2020,${sex},${row}`))
        .join('\n'),
    '| Age | Male | Female |\n|---|---|---|\n| 0 | 5 | 5 |\n| 5 | 4 | 4 |\n| 10 | 1 | 1 |',
    'Age group,Population\nUnder 5 years,10\n5 to 9 years,8\n10 years and over,2',
    '[{"age": 0, "population": 10}, {"age": 5, "population": 8}, {"age": 10, "population": 2}]',
  ];
  for (const text of TABLES)
    it(JSON.stringify(text.slice(0, 50)), async () => {
      const { results, error } = await first(`<population-pyramid>${text}</population-pyramid>`);
      assert.equal(results?.population, 20, error?.message);
    });

  it('and is an error where it is JSON of no known kind', async () => {
    assert.ok((await first('<leslie-matrix>{"fertility":[0,2,4],"survival":[0.5,0.3]}</leslie-matrix>')).error);
  });

  it('and is an error where its lines have been joined', async () => {
    assert.ok((await first('<population-pyramid>Age,Male,Female 0,5,5 5,4,4 10,1,1</population-pyramid>')).error);
  });
});

describe('bare text of numbers is never passed over for the example', () => {
  for (const [tag, text, name, expected] of [
    ['leslie-matrix', '1.2', 'lambda', 1.2],
    ['population-pyramid', '0-14: 300<br>15-64: 600<br>65+: 100', 'population', 1000],
    ['extinction-risk', 'Deer<br>1990: 10<br>1991: 20<br>1993: 80', 'stochasticGrowthRate', Math.LN2],
  ])
    it(JSON.stringify(text), async () => close((await first(`<${tag}>${text}</${tag}>`)).results[name], expected));

  it('nor is a numbered attribute that has no first', async () =>
    close((await first('<leslie-matrix data-table-2="1 4; 0.5 0"></leslie-matrix>')).results.lambda, 2));

  it('nor a table under 20,000 nested elements', async () =>
    assertDoubles(
      await first(
        `<leslie-matrix>${'<span>'.repeat(20_000)}<pre>1 4\n0.5 0</pre></leslie-matrix>`.replace(
          '</leslie-matrix>',
          `${'</span>'.repeat(20_000)}$&`,
        ),
      ),
    ));
});

describe('bare text is not data', () => {
  const PROSE = [
    'This figure needs scripts. See chapter 3, page 41.',
    'Growth was 3% in 1990 and 4% in 2000.\nIt was 5% in 2010, and 6% in 2020.',
    '<p>Figure 2.1</p><p>Source: Caswell (2001), pp. 8–12, 45</p>',
    '<noscript>1 4 0.5 0</noscript>',
    '<ul><li>1950 544<li>1960 654<li>1970 822</ul>',
    'Population in 2024: 124<br>Population in 2050: 105<br>Median age: 49',
    '1950–2020',
  ];
  for (const text of PROSE)
    it(JSON.stringify(text), async () => assert.ok(isExample(await first(`<leslie-matrix>${text}</leslie-matrix>`))));

  it('beside attributes that give the matrix', async () => {
    assertDoubles(await first('<leslie-matrix matrix="1 4; 0.5 0">100 50 25 12</leslie-matrix>'));
  });
});

describe('a table after an empty figure', () => {
  const PRE = '<pre>1 4\n0.5 0</pre>';
  const EMPTY = '<leslie-matrix></leslie-matrix>';
  const isReported = async (html) => /outside its tags/.test((await first(html)).warnings.join());
  const OUTSIDE = [
    `${EMPTY}\n${PRE}`,
    `<p>See: ${EMPTY}</p><p>&nbsp;</p><br><!-- x -->${PRE}`,
    `<leslie-matrix steps="9" labels="a; b; c"></leslie-matrix><figure><table><tr><td>1<td>4<tr><td>0.5<td>0</table></figure>`,
    `<p>${EMPTY}</p><p>1 4<br>0.5 0</p>`,
    `${EMPTY}<script type="text/csv">1,4\n0.5,0</script>`,
  ];
  for (const html of OUTSIDE)
    it(`is reported in ${JSON.stringify(html)}`, async () => assert.ok(await isReported(html)));

  const UNRELATED = [
    `${EMPTY}<pre>plot(x, y)</pre>`,
    `${EMPTY}<pre>a = 1\nb = 2\nc = 3\nd = 4</pre>`,
    `${EMPTY}<pre>A &lt;- matrix(c(1, 0.5, 4, 0), nrow = 2)\neigen(A)$values[1]</pre>`,
    `${EMPTY}<p>Here is another.</p>${PRE}`,
    `${EMPTY}<h2></h2>${PRE}`,
    `${EMPTY}<div><leslie-matrix>${PRE}</leslie-matrix></div>`,
    `<leslie-matrix preset="three-ages"></leslie-matrix>${PRE}`,
    `<leslie-matrix matrix="1 1; 1 0"></leslie-matrix>${PRE}`,
    `<leslie-matrix>${PRE}</leslie-matrix>${PRE}`,
  ];
  for (const html of UNRELATED)
    it(`is not in ${JSON.stringify(html)}`, async () => assert.ok(!(await isReported(html))));
});

it('embed code survives Markdown, with no <div> round it', async () => {
  const table = '# Owls\n\n,*a*,`b`\n*a*,1,4\n`b`,0.5,0\n';
  const code = markupOf({ tag: 'leslie-matrix', attributes: [['caption', '[c](d) {{e}}']], data: [table], source: [] });
  assert.doesNotMatch(code, /[\n`[{]/);
  const figure = await first(marked.parse(`Text\n${code}\nmore text`));
  assertDoubles(figure);
  assert.ok(figure.svg.includes('`b`') && figure.svg.includes('[c](d) {{e}}'));
});

it('embed code holds several tables and addresses', async () => {
  const [men, women] = ['Male', 'Female'].map((sex) => `Age,${sex}\n0,5\n5,4\n10,1`);
  const addressOf = (text) => `data:,${encodeURIComponent(text)}`;
  for (const tables of [
    { data: [men, women] },
    { source: [men, women].map(addressOf) },
    { data: [men], source: [addressOf(women)] },
  ]) {
    const code = markupOf({ tag: 'population-pyramid', attributes: [], data: [], source: [], ...tables });
    assert.equal((await first(code)).results.population, 20, code);
  }
});

describe('equations that <population-model> has not read', () => {
  const EMPTY = '<population-model></population-model>';
  const saidOf = async (html) => (await first(html)).warnings.join();

  for (const after of ['<pre>dN/dt = rN\nr = 1</pre>', '<p>r = 0.5 (0..2)</p>', "N' = N", '<p>S -&gt; I: bSI</p>'])
    it(`are reported in ${after}`, async () =>
      assert.match(await saidOf(EMPTY + after), /equations after the figure are outside its tags/));

  it('are reported, and so is a table, when they are inside it and are none', async () => {
    assert.match(await saidOf('<population-model>rN(1 - N/K)</population-model>'), /example.*has no equation/);
    assert.match(await saidOf(`${EMPTY}<pre>year,H\n1,2\n2,3\n3,4</pre>`), /table after the figure/);
  });

  for (const inside of ['dN/dt rN', '<pre>dN/dt rN</pre>'])
    it(`lack an equals sign in ${inside}`, async () =>
      assert.match((await first(`<population-model>${inside}</population-model>`)).error.message, /dN\/dt rN/));

  for (const html of [
    `${EMPTY}<p>Try r = 0.9, and see what happens.</p>`,
    '<population-model preset="epidemic">An epidemic</population-model><pre>dN/dt = rN</pre>',
    "<population-model>N' = 1; N(0) = 1</population-model><pre>dN/dt = rN</pre>",
    '<population-model><p slot="caption">Hares</p></population-model>',
  ])
    it(`are not seen in ${html}`, async () => assert.equal(await saidOf(html), ''));
});
