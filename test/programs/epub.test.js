// Still pictures in a real e-book. It needs Pandoc and EPUBCheck, which holds the XHTML and the SVG to their schemas.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { definitions } from '../../dist/esm/generated/definitions.js';
import { render } from '../../dist/esm/node/server.js';

const folder = mkdtempSync(join(tmpdir(), 'epub-'));
after(() => rmSync(folder, { recursive: true }));

function checked(html) {
  const book = join(folder, 'book.epub');
  const input = `---\ntitle: Figures\nlang: en\n---\n\n\`\`\`{=html}\n${html}\n\`\`\`\n`;
  execFileSync('pandoc', ['--output', book], { input });
  const { status, stdout, stderr } = spawnSync('java', ['-jar', '/usr/share/java/epubcheck.jar', book], {
    encoding: 'utf8',
  });
  return { status, said: stdout + stderr };
}

it('the still picture of every view is valid in an e-book', async () => {
  const every = definitions.flatMap(({ tag, views }) =>
    Object.keys(views).map((view) => `<${tag} view="${view}"></${tag}>`),
  );
  const awkward = `<leslie-matrix lang="zh" theme="dark" labels="&lt;a&gt;; b &amp; c; ذكور" caption="1 &lt; 2 &amp; &quot;3&quot;"></leslie-matrix>`;
  const compared = ['', 'panels="true"'].map(
    (more) =>
      `<population-growth ${more} scenarios="A &amp; B: r=0.1" ylim="0 800" annotations="x=5..9: Dry"></population-growth>`,
  );
  const { html, figures } = await render(
    [...every, awkward, ...compared].map((figure) => `<p>${figure}</p>`).join('\n'),
  );
  assert.deepEqual(
    figures.filter(({ error }) => error),
    [],
  );
  const { status, said } = checked(html);
  assert.equal(status, 0, said);
  assert.match(said, /0 errors \/ 0 warnings/);
});

it('an invalid picture would be found out', async () => {
  const { html } = await render('<p><growth-vs-b></growth-vs-b></p>');
  assert.match(checked(html.replace('<path ', '<path tint="red" ')).said, /"tint" not allowed/);
});
