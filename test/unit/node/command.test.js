import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, chownSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { RABBITS, folderWith, withoutStills } from './site.js';

const CLI = resolve('dist/esm/node/cli.js');
const FIGURE = '<growth-vs-b></growth-vs-b>';

function siteWith(test, files = {}) {
  const cwd = folderWith(test, files);
  return {
    path: (name) => join(cwd, name),
    read: (name) => readFileSync(join(cwd, name), 'latin1'),
    run: (args, input) => spawnSync(process.execPath, [CLI, ...args], { cwd, input, encoding: 'utf8' }),
  };
}

describe('the command', () => {
  it('explains itself', (test) => {
    const { run } = siteWith(test);
    for (const [args, said] of [
      [['--help'], /render.*\n.*svg/],
      [['render', '-h'], /--out/],
      [['--version'], /^\d+\.\d+\.\d+/],
    ]) {
      const { status, stdout } = run(args);
      assert.equal(status, 0);
      assert.match(stdout, said);
    }
  });

  it('exits with 2, and names the cause, when it is misused', (test) => {
    const { run } = siteWith(test, { 'a.html': '', 'b.html': '', 'c.md': FIGURE });
    for (const [args, said] of [
      [[], /Name a command/],
      [['draw'], /no command "draw"/],
      [['render'], /Name the files/],
      [['render', 'a.html', '--ot'], /--ot/],
      [['render', 'none.html'], /no file or folder none\.html/],
      [['render', 'c.md'], /not HTML/],
      [['render', 'a.html', 'b.html', '--out', 'one.html'], /both be written/],
      [['render', 'a.html', '--lang', 'French'], /--lang needs the code of a language.*fr/],
      [['svg', FIGURE, '--lang', 'xx'], /“xx” is none/],
      [['svg', '<p>'], /one figure/],
      [['svg', FIGURE, '--out', 'a.png'], /writes SVG/],
      [['svg', FIGURE, '--width', 'wide'], /width/],
    ]) {
      const { status, stderr } = run(args);
      assert.equal(status, 2, args.join(' '));
      assert.match(stderr, said);
    }
  });
});

describe('render', () => {
  it('does a whole folder, which is then the site’s, and shows its progress', (test) => {
    const { run, read } = siteWith(test, {
      'public/index.html': FIGURE,
      'public/a/b.html': '<leslie-matrix src="/m.csv"></leslie-matrix>',
      'public/m.csv': RABBITS,
      'public/node_modules/x.html': FIGURE,
    });
    const { status, stderr } = run(['render', 'public']);
    assert.equal(status, 0, stderr);
    assert.match(stderr, /\[1\/2\].*\n\[2\/2\].*\nRendered 2 figures in 2 files/);
    assert.match(read('public/a/b.html'), /1\.618/);
    assert.equal(read('public/node_modules/x.html'), FIGURE);
  });

  it('writes to --out, and leaves the original', (test) => {
    const { run, read } = siteWith(test, { 'a/b.html': FIGURE });
    for (const out of ['built', 'one.html'])
      assert.equal(run(['render', 'a/b.html', '--quiet', '--out', out]).stderr, '');
    assert.deepEqual([read('a/b.html'), read('built/a/b.html')], [FIGURE, read('one.html')]);
    assert.match(read('one.html'), /<svg/);
  });

  it('fails by file and line, leaves that file alone, and does the rest', (test) => {
    const bad = `${FIGURE}\n\n<leslie-matrix matrix="1 2"></leslie-matrix>`;
    const { run, read } = siteWith(test, { 'bad.html': bad, 'good.html': FIGURE });
    const { status, stderr } = run(['render', 'bad.html', 'good.html']);
    assert.equal(status, 1);
    assert.match(stderr, /^bad\.html:3: error: <leslie-matrix> matrix: a matrix must be square/m);
    assert.equal(read('bad.html'), bad);
    assert.match(read('good.html'), /<svg/);
  });

  const captioned = (bytes) => `<p>${bytes}\r\n<growth-vs-b caption="${bytes}"></growth-vs-b>${bytes}`;
  for (const [encoding, page, code] of [
    ['UTF-8 with a byte-order mark', `\xef\xbb\xbf${captioned('\xc3\xa9')}`, 0xe9],
    ['UTF-8 with a stray byte', `<meta charset=utf-8>\xff${captioned('\xc3\xa9')}`, 0xe9],
    ['a Western code page that it does not name', captioned('\xe9'), 0xe9],
    ['Windows-1252', `<meta charset="windows-1252">${captioned('\x96')}`, 0x2013],
    [
      'Shift JIS',
      `<meta http-equiv="Content-Type" content="text/html; charset=Shift_JIS">${captioned('\x95\x5c')}`,
      0x8868,
    ],
  ])
    it(`keeps every byte of a page in ${encoding}`, (test) => {
      const { run, read } = siteWith(test, { 'a.html': Buffer.from(page, 'latin1') });
      for (let times = 0; times < 2; times++) assert.equal(run(['render', 'a.html']).status, 0);
      assert.equal(withoutStills(read('a.html')), page);
      assert.match(read('a.html'), new RegExp(`still-caption"[^>]*>&#${code};<`));
    });

  it('refuses UTF-16 by name', (test) => {
    const { status, stderr } = siteWith(test, { 'a.html': Buffer.from(`\ufeff${FIGURE}`, 'utf16le') }).run([
      'render',
      'a.html',
    ]);
    assert.equal(status, 1);
    assert.match(stderr, /a\.html: error: it is in UTF-16/);
  });

  it('warns of a language that has no translation', (test) => {
    const { status, stderr } = siteWith(test, { 'a.html': FIGURE }).run(['render', 'a.html', '--lang', 'de']);
    assert.deepEqual([status, /no translation into German/.test(stderr)], [0, true]);
  });

  it('leaves a read-only page alone, and a page with its owner', (test) => {
    const { run, read, path } = siteWith(test, { 'locked.html': FIGURE, 'theirs.html': FIGURE });
    chmodSync(path('locked.html'), 0o444);
    if (process.getuid?.() === 0) chownSync(path('theirs.html'), 1234, 1234);
    const owner = () => [statSync(path('theirs.html')).uid, statSync(path('theirs.html')).gid];
    const before = owner();
    assert.match(run(['render', '.']).stderr, /locked\.html is read-only/);
    assert.deepEqual([read('locked.html'), read('theirs.html').includes('<svg'), owner()], [FIGURE, true, before]);
  });

  it('keeps links and permissions, leaves no draft, and does not touch a file that is up to date', (test) => {
    const { run, read, path } = siteWith(test, { 'real.html': FIGURE });
    symlinkSync('real.html', path('link.html'));
    chmodSync(path('real.html'), 0o640);
    run(['render', 'link.html']);
    const { ino, mode } = statSync(path('real.html'));
    run(['render', 'link.html']);
    assert.match(read('real.html'), /<svg/);
    assert.deepEqual(
      [lstatSync(path('link.html')).isSymbolicLink(), mode & 0o777, statSync(path('real.html')).ino],
      [true, 0o640, ino],
    );
    assert.deepEqual(readdirSync(path('.')).sort(), ['link.html', 'real.html']);
  });
});

describe('svg', () => {
  it('prints a picture, or saves it, from markup or from standard input', (test) => {
    const { run, path } = siteWith(test, { 'm.csv': RABBITS });
    const markup = '<leslie-matrix src="m.csv"></leslie-matrix>';
    const { stdout } = run(['svg', markup, '--lang', 'es']);
    assert.match(stdout, /^<svg .*1,618.*<\/svg>\n$/);
    assert.equal(run(['svg', '-', '--lang', 'es', '--out', 'm.svg'], markup).stdout, '');
    assert.equal(readFileSync(path('m.svg'), 'utf8'), stdout);
  });

  it('prints nothing for a figure with an error', (test) => {
    const { status, stdout, stderr } = siteWith(test).run(['svg', '<growth-vs-b b="many"></growth-vs-b>']);
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /“many” is not a number/);
  });
});
