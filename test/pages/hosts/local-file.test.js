import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { hostPages, press, settled } from './visit.js';

describe('a page opened from a file', () => {
  const visit = hostPages();
  const folder = mkdtempSync(join(tmpdir(), 'my lesson-'));
  after(() => rmSync(folder, { recursive: true }));

  function open(markup) {
    const file = join(folder, 'lesson.html');
    const script = pathToFileURL('dist/demography-elements.js');
    writeFileSync(file, `<!doctype html><meta charset="utf-8"><script src="${script}"></script>${markup}`);
    return visit(pathToFileURL(file));
  }

  it('draws a table that is in the page, in a language fetched from beside the script', async () => {
    const page = await open('<leslie-matrix lang="ru"><pre>1,1\n1,0</pre></leslie-matrix>');
    assert.match(await page.$eval('>>> [part=sentence]', ({ textContent }) => textContent), /[а-я]{5}.*1,618/);
  });

  it('explains why a data file beside it cannot be read, and lets the reader open that file', async () => {
    writeFileSync(join(folder, 'golden.csv'), '1,1\n1,0');
    const page = await open('<leslie-matrix src="golden.csv"></leslie-matrix>');
    const { code, message } = await page.$eval('leslie-matrix', ({ error }) => error);
    assert.equal(code, 'localFile');
    assert.match(message, /^golden\.csv/);
    assert.ok((await page.$eval('>>> [part=error]', ({ textContent }) => textContent)).includes(message));

    await press(page, 'Data and sharing');
    const [chooser] = await Promise.all([page.waitForFileChooser(), press(page, 'Open a data file')]);
    await chooser.accept([join(folder, 'golden.csv')]);
    await page.waitForFunction(() => document.querySelector('leslie-matrix').results?.lambda.toFixed(3) === '1.618');
    // The browser logs its own refusal.
    page.faults = page.faults.filter((fault) => !/CORS|ERR_FAILED|scheme "file"/.test(fault));
  });

  it('has the right signs in its equations, whatever the page’s encoding', async () => {
    const file = join(folder, 'western.html');
    for (const script of ['demography-elements.js', 'loader.js']) {
      const head = `<!doctype html><meta charset="windows-1252"><script src="${pathToFileURL(`dist/${script}`)}"></script>`;
      writeFileSync(file, `${head}<critical-fertility view="model"></critical-fertility>`);
      const equations = await (await visit(pathToFileURL(file))).waitForSelector('>>> [part=equations]');
      assert.match(await equations.evaluate(({ textContent }) => textContent), /∫/);
    }
  });

  it('keeps a permalink through a reload', async () => {
    const page = await open('<growth-vs-b id="fig" permalink></growth-vs-b>');
    await page.focus('>>> [type=range]');
    await page.keyboard.press('End');
    await page.waitForFunction(() => location.search.includes('fig.b=0.06'));
    await page.reload();
    await settled(page);
    assert.equal(await page.$eval('#fig', ({ b }) => b), 0.06);
  });

  it('can be embed.html', async () => {
    const page = await visit(new URL(`${pathToFileURL('dist/embed.html')}#v=1&tag=growth-vs-b&b=0.05`));
    assert.equal(await page.$eval('growth-vs-b', ({ results }) => results.regime), 'complete');
  });
});
