// The filter in real Pandoc, with EPUBCheck, LaTeX and Poppler.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { markupOf } from '../../../dist/esm/figure/sharing/markup.js';
import { serve } from '../../../scripts/server.mjs';
import { PLACES, madeUpCountries, totalOf } from '../../unit/countries/made-up.js';
import { DOUBLING, isTwo, shown, tabs, unzip } from '../support/browser.js';
import { folder, pandoc } from './book.js';

const tab = await tabs();
const server = await serve(folder);
after(() => server.close());

const FENCE = '```';

/** Every way of writing a figure. Each of the matrices has λ = 2. */
const CHAPTER = `---
title: Growth
lang: en
---

::: {#owls .leslie-matrix permalink=""}
${FENCE}
${DOUBLING}
${FENCE}

Owls & *voles*, with $x^2$.
:::

::: {#piped .leslie-matrix caption="From a table"}
|       | Young | Old |
|-------|-------|-----|
| Young | 1     | 4   |
| Old   | 0.5   | 0   |
:::

Before <leslie-matrix id="inline" caption="In a line, 1 > 0" permalink matrix="1 4; 0.5 0"></leslie-matrix> and *after*.

<div>
<leslie-matrix id="block" caption="With a block">
<pre>
${DOUBLING}
</pre>
</leslie-matrix>
</div>

${FENCE}{=html}
<!-- <leslie-matrix id="commented"></leslie-matrix> -->
${markupOf({
  tag: 'leslie-matrix',
  attributes: [
    ['id', 'raw'],
    ['caption', 'Embed code'],
  ],
  data: [DOUBLING],
  source: [],
})}
${FENCE}

<leslie-matrix id="bare">
${DOUBLING}
<span slot="caption">Bare *text*</span>
</leslie-matrix>

::: {#island .population-pyramid src="data/island.csv"}
:::

<model-task for="owls" name="lambda" min="2">Double *it*. <span slot="hint">Look.</span></model-task>

Try <model-step for="island" set="view=population">the total</model-step>.

<model-question for="island" name="population">It holds <model-value for="island" name="population">some</model-value>.
<span slot="answer">All <model-value for="island" name="population">of them</model-value>.</span></model-question>
`;

const MATRICES = ['owls', 'piped', 'inline', 'block', 'raw', 'bare'];
const CAPTIONS = [
  /Owls (&|&amp;) (<em>)?voles/,
  /From a table/,
  /In a line, 1/,
  /With a block/,
  /Embed code/,
  /Bare (<em>)?text/,
];

function convert(args, source = CHAPTER) {
  const { status, stderr } = pandoc(source, args);
  assert.deepEqual([status, stderr], [0, '']);
}

function unpacked(file) {
  const into = join(folder, `${file}.d`);
  unzip(join(folder, file), into);
  return into;
}

describe('one source', () => {
  it('gives live figures in HTML', async (t) => {
    convert('--standalone --output chapter.html');
    const page = await tab(t);
    await page.goto(`${server.origin}/chapter.html`);
    for (const id of MATRICES) assert.ok(isTwo(await shown(page, `#${id}`)), id);
    assert.equal((await shown(page, '#island')).population, 20);
    assert.equal(await page.$eval('#owls > [slot=caption] em', ({ textContent }) => textContent), 'voles');
    assert.equal((await page.$$('[slot=still]')).length, 7);
    assert.equal((await page.$$('script[src]')).length, 1);
    await page.waitForSelector('model-task[done] > [slot=hint]');
    await page.waitForSelector('model-step >>> [part=phrase]', { visible: true });
    await page.type('model-question >>> input', '20\n');
    await page.waitForSelector('model-question[done] > [slot=answer]');
    assert.match(await page.$eval('body', ({ innerText }) => innerText), /Before[^]*and after\./);
    assert.deepEqual(page.faults, []);
  });

  it('gives pictures with their captions in a valid e-book', () => {
    convert('--output book.epub');
    const { stdout, stderr } = spawnSync('java', ['-jar', '/usr/share/java/epubcheck.jar', join(folder, 'book.epub')], {
      encoding: 'utf8',
    });
    assert.match(stdout + stderr, /0 errors \/ 0 warnings/);
    const book = join(unpacked('book.epub'), 'EPUB');
    const text = readFileSync(join(book, 'text/ch001.xhtml'), 'utf8').replace(/\s+/g, ' ');
    const captions = text.match(/<figcaption.*?<\/figcaption>/g);
    CAPTIONS.forEach((caption, i) => assert.match(captions[i], caption));
    const pictures = [...text.matchAll(/<img src="\.\.\/(.*?)".*?alt="(.*?)"/g)];
    assert.equal(pictures.length, 7);
    for (const [, file, alternative] of pictures.slice(0, 6)) {
      assert.match(readFileSync(join(book, file), 'utf8'), /<svg.*Individuals/);
      assert.match(alternative, /grows 100% a year/);
    }
  });

  it('gives them in a PDF', () => {
    convert('--output book.pdf');
    const text = execFileSync('pdftotext', [join(folder, 'book.pdf'), '-'], { encoding: 'utf8' });
    for (const caption of CAPTIONS) assert.match(text, new RegExp(`Figure \\d: ${caption.source}`));
    assert.equal(text.match(/Individuals/g).length, 6);
    assert.match(text, /Exercise 1\. Double it\.\s+Hint: Look\./);
    assert.match(text, /From a table\s+Made with/);
    assert.match(text, /Try the total\.\s+Exercise 2\. It holds \?\./);
    assert.match(text, /Answers\s+Exercise 2\. Population: 20\. All 20\./);
  });

  it('gives them in Word', () => {
    convert('--output book.docx');
    const word = join(unpacked('book.docx'), 'word');
    const document = readFileSync(join(word, 'document.xml'), 'utf8');
    assert.equal(document.match(/<w:drawing>/g).length, 7);
    for (const caption of CAPTIONS) assert.match(document.replace(/<[^>]*>/g, ''), caption);
    assert.ok(readdirSync(join(word, 'media')).some((name) => name.endsWith('.png')));
  });
});

it('a self-contained page holds its language and its country', async (t) => {
  cpSync((await madeUpCountries()).folder, join(folder, '_extensions/demography/kit/countries'), { recursive: true });
  const [place] = Object.values(PLACES);
  convert(
    '--self-contained --output alone.html',
    `---\ntitle: Seul\nlang: fr\n---\n\n::: {.population-pyramid country="${place.name}" year=2000}\n:::\n`,
  );
  const page = await tab(t);
  await page.goto(pathToFileURL(join(folder, 'alone.html')).href);
  const { population, warnings } = await shown(page, 'population-pyramid');
  assert.deepEqual([Math.round(population), warnings], [totalOf(place, 2000), []]);
  assert.equal(await page.$eval('population-pyramid >>> figure', ({ lang }) => lang), 'fr');
  assert.equal(page.requests.filter((address) => !address.startsWith('data:')).length, 1);
});

it('a group holds across pictures', () => {
  const { stdout } = pandoc(
    '::: {.growth-vs-b group=g b="5%"}\n:::\n\n::: {.demo-transition group=g}\n:::\n',
    '--to plain --wrap none',
  );
  const alone = pandoc('::: {.demo-transition b="5%"}\n:::\n', '--to plain --wrap none').stdout;
  const usual = pandoc('::: demo-transition\n:::\n', '--to plain --wrap none').stdout;
  assert.ok(stdout.endsWith(alone) && alone !== usual);
});

describe('a fenced div', () => {
  const DATA = {
    'an HTML table': '<table><tr><td>1</td><td>4</td></tr><tr><td>0.5</td><td>0</td></tr></table>',
    'a <source>': '<source src="data:,1%204%0A0.5%200" />',
    'tabs, if Pandoc keeps them': `${FENCE}\n\tSmall ones\tOld\nSmall ones\t1\t4\nOld\t0.5\t0\n${FENCE}`,
  };
  for (const [name, data] of Object.entries(DATA))
    it(`takes ${name}`, () => {
      const { stdout, stderr } = pandoc(`::: leslie-matrix\n${data}\n:::\n`, '--to plain --wrap none --preserve-tabs');
      assert.match(stdout, /grows 100% a year/, stderr);
    });

  it('takes equations in a code block or in the element, and refuses those that would pass for a caption', () => {
    const equations = "N' = r*N*(1 - N/K)\nN(0) = 10\nr = 0.5\nK = 400";
    for (const text of [
      `::: population-model\n~~~\n${equations}\n~~~\n:::`,
      `<population-model>\n${equations}\n</population-model>`,
    ]) {
      const { stdout, stderr } = pandoc(text, '--to plain --wrap none');
      assert.match(stdout, /N settles near 400/, stderr);
    }
    assert.match(pandoc(`::: population-model\n${equations}\n:::\n`, '').stderr, /or as equations/);
  });

  it('refuses a table that would pass for its caption', () => {
    const { status, stderr } = pandoc(`::: leslie-matrix\n${DOUBLING}\n:::\n`, '');
    assert.notEqual(status, 0);
    assert.match(stderr, /caption reads as a table/);
  });
});

it('a caption that is a block keeps its mathematics in a book', () => {
  for (const tag of ['p', 'div']) {
    const { stdout } = pandoc(
      `<growth-vs-b>\n<${tag} slot="caption">Rate $\\frac{a}{b}$</${tag}>\n</growth-vs-b>`,
      '--to latex',
    );
    assert.ok(stdout.includes('\\caption{Rate \\(\\frac{a}{b}\\)'), stdout);
  }
});

it('a printed figure names its scenarios and has its annotations, over one another or in panels', () => {
  const figure = (more) =>
    `::: {.population-growth scenarios="Slow: r=0.1 | Small: capacity=400" annotations="x=5..9: Drought" ${more}}\n:::\n\n`;
  assert.equal(pandoc(figure('') + figure('panels=""'), '--output compared.pdf').status, 0);
  const lines = execFileSync('pdftotext', [join(folder, 'compared.pdf'), '-'], { encoding: 'utf8' }).split('\n');
  for (const name of ['Slow', 'Small', 'Drought'])
    assert.equal(lines.filter((line) => line.trim() === name).length, 2, name);
});

describe('a fault', () => {
  const WRONG = '::: {.leslie-matrix matrix="1 x; 2 3"}\n:::\n';

  it('stops a book, and names the figure and the cause', () => {
    const { status, stderr } = pandoc(WRONG, '--to latex');
    assert.notEqual(status, 0);
    assert.match(stderr, /<leslie-matrix matrix="1 x; 2 3">: .*“x”/);
  });

  it('names its file and line', () => {
    writeFileSync(join(folder, 'wrong.md'), `Words.\n\n<leslie-matrix></leslie-matrix>\n\n${WRONG}`);
    assert.match(pandoc('', 'wrong.md --to latex').stderr, /wrong\.md:5: /);
  });

  it('is a warning for a page, whose figure shows it', () => {
    const { status, stderr, stdout } = pandoc(WRONG, '');
    assert.deepEqual([status, /WARNING.*“x”/.test(stderr), stdout.includes('<leslie-matrix')], [0, true, true]);
  });

  it('is found in a misspelt attribute, and in a missing end tag', () => {
    assert.match(pandoc('::: {.leslie-matrix fertilty="1 2"}\n:::\n', '').stderr, /Did you mean “fertility”/);
    assert.match(pandoc('<leslie-matrix>\n\nThe text goes on.', '').stderr, /has no <\/leslie-matrix>/);
  });

  it('names Node where that is missing, which only a page can do without', () => {
    const [page, book] = ['', '--to latex'].map((args) => pandoc('::: growth-vs-b\n:::\n', args, { PATH: folder }));
    assert.deepEqual([page.status, book.status !== 0], [0, true]);
    assert.match(page.stdout, /<script.*<growth-vs-b>/);
    assert.match(book.stderr, /need Node/);
  });
});

it('a document with no figure is left as it is', () => {
  const script = '<script>x = `<leslie-matrix></leslie-matrix>`</script>\n';
  assert.equal(pandoc(script, '').stdout, script);
  assert.equal(
    pandoc('Words, and `<leslie-matrix>` as code.', '').stdout,
    '<p>Words, and <code>&lt;leslie-matrix&gt;</code> as code.</p>\n',
  );
});
