// The builder's forms, pasted into real TinyMCE and saved twice.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { asIframe, asLink } from '../../dist/esm/builder/embeddings.js';
import { markupOf } from '../../dist/esm/figure/sharing/markup.js';
import { serve } from '../../scripts/server.mjs';
import { DOUBLING, HOSTS, isTwo, shown, tabs } from './support/browser.js';

const pages = {
  '/editor.html': `<!doctype html><script src="/${HOSTS}/tinymce/tinymce.min.js"></script><textarea></textarea>`,
  '/m.csv': DOUBLING,
};
const server = await serve('.', { pages });
after(() => server.close());
const tab = await tabs();

const KIT = `${server.origin}/dist/`;
const CAPTION = 'Year: 2020, "owls" & 1 > 0';
const FIGURE = {
  tag: 'leslie-matrix',
  attributes: [['caption', CAPTION]],
  data: ['\tYoung\tOld\nYoung\t1\t4\nOld\t0.5\t0'],
  source: [],
};

/** The settings that bear on markup, from Moodle's lib/editor/tiny. */
const MOODLE = { extended_valid_elements: 'script[*],p[*],i[*]', xss_sanitization: false, convert_urls: false };

/** As the manual gives them. */
const ALLOWING = JSON.parse(/^## TinyMCE[^]*?^```json\n([^]*?)^```/m.exec(readFileSync('docs/hosts.md', 'utf8'))[1]);

async function published(t, settings, markup, script) {
  const page = await tab(t);
  await page.goto(`${server.origin}/editor.html`);
  const saved = await page.evaluate(
    async (settings, markup) => {
      const [editor] = await window.tinymce.init({ selector: 'textarea', license_key: 'gpl', ...settings });
      editor.setContent(`<p>Before.</p>${markup}<p>After.</p>`);
      editor.setContent(editor.getContent());
      return editor.getContent();
    },
    settings,
    markup,
  );
  pages['/post.html'] =
    `<!doctype html><meta charset="utf-8">${script ? `<script src="${KIT}${script}"></script>` : ''}${saved}`;
  await page.goto(`${server.origin}/post.html`);
  return page;
}

async function assertWhole(frame) {
  await frame.waitForSelector('leslie-matrix:not([hidden])');
  const figure = await shown(frame);
  assert.deepEqual([isTwo(figure), figure.warnings, figure.caption], [true, [], CAPTION]);
}

describe('with the tags allowed', () => {
  it('embed code keeps its table', async (t) =>
    assertWhole(await published(t, ALLOWING, markupOf(FIGURE), 'loader.js')));

  it('embed code keeps it where the tag is only declared valid', async (t) => {
    await assertWhole(
      await published(t, { extended_valid_elements: 'leslie-matrix[*]' }, markupOf(FIGURE), 'loader.js'),
    );
  });

  it('embed code keeps the address of its file', async (t) => {
    await assertWhole(
      await published(t, ALLOWING, markupOf({ ...FIGURE, data: [], source: [`${server.origin}/m.csv`] }), 'loader.js'),
    );
  });

  it('a figure says that its <pre> was moved out', async (t) => {
    const page = await published(
      t,
      ALLOWING,
      `<p>See: <leslie-matrix><pre>${DOUBLING}</pre></leslie-matrix></p>`,
      'loader.js',
    );
    assert.match((await shown(page)).warnings.join(), /built-in example/);
  });

  it('a matrix whose lines were joined is an error, and not the example', async (t) => {
    const page = await published(t, ALLOWING, `<leslie-matrix>${DOUBLING}</leslie-matrix>`, 'loader.js');
    assert.equal((await shown(page)).error.code, 'notSquare');
  });
});

describe('a link', () => {
  it('becomes its figure under Moodle’s settings, which keep its script', async (t) => {
    await assertWhole(await published(t, MOODLE, asLink([FIGURE], KIT)));
  });

  it('becomes its figure under the defaults, on a site that has the script', async (t) => {
    await assertWhole(await published(t, {}, asLink([FIGURE], KIT), 'links.js'));
  });

  it('becomes a whole lesson', async (t) => {
    const figure = { ...FIGURE, attributes: [['id', 'owls'], ...FIGURE.attributes] };
    const task = { tag: 'model-task', texts: { for: 'owls', name: 'lambda', min: '1.9', text: 'Double <it>.' } };
    const page = await published(t, MOODLE, asLink([figure, task], KIT));
    await assertWhole(page);
    const done = await page.waitForSelector('model-task[done]');
    assert.equal(await done.evaluate(({ textContent }) => textContent), 'Double <it>.');
  });

  it('opens its figure on a site that has not', async (t) => {
    const page = await published(t, {}, asLink([FIGURE], KIT));
    await Promise.all([page.waitForNavigation(), page.click('a')]);
    await assertWhole(page);
  });
});

it('an iframe that the defaults have sandboxed says what it lacks', async (t) => {
  const page = await published(t, {}, asIframe([FIGURE], KIT, 600));
  assert.equal(await page.$eval('iframe', (frame) => frame.getAttribute('sandbox')), '');
  const text = await (await (await page.$('iframe')).contentFrame()).$eval('body', ({ innerText }) => innerText);
  assert.match(text, /needs JavaScript/);
});
