import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { strToU8, zipSync } from 'fflate';
import { namesIn } from '../../../dist/esm/node/class-list.js';
import { PLACES, madeUpCountries, totalOf } from '../countries/made-up.js';
import { folderWith } from './site.js';

const [{ vary, numbers }] = JSON.parse(readFileSync('test/samples/students-1.json', 'utf8'));

const PAGE = `<model-question for="b" name="regime" set="b=5%"></model-question>
<population-growth id="stock" vary="${vary}"></population-growth><growth-vs-b id="b"></growth-vs-b>
<model-question for="stock" name="maximumYield"></model-question>`;

function key(test, files, ...args) {
  const cwd = folderWith(test, { 'page.html': PAGE, 'class.txt': 'Ada Lovelace\nNoël, Marie\n', ...files });
  const given = args.length ? args : ['page.html', '--students', 'class.txt'];
  const done = spawnSync(process.execPath, [resolve('dist/esm/node/cli.js'), 'answers', ...given], {
    cwd,
    encoding: 'utf8',
  });
  return { ...done, cwd, rows: done.stdout.trim().split('\r\n') };
}

describe('the teacher’s key', () => {
  const rowFor = (student, cell = student) => {
    const [r, capacity, initial] = numbers[student];
    return [cell, r, capacity, initial, 'complete', Number(((r * capacity) / 4).toFixed(6))].join();
  };
  const KEY = [
    'Student,stock: r,stock: capacity,stock: initial,Question 1: regime,Question 2: maximumYield',
    rowFor('Ada Lovelace'),
    rowFor('Noël, Marie', '"Noël, Marie"'),
  ];

  it('has each student’s numbers, and the answers in the page’s order', (test) => {
    const { status, rows, stderr } = key(test);
    assert.deepEqual([status, rows, stderr], [0, KEY, '']);
  });

  it('comes from a package too, and goes to a file that Excel reads as UTF-8', (test) => {
    const files = { 'lesson.zip': zipSync({ 'index.html': strToU8(PAGE) }) };
    const { cwd } = key(test, files, 'lesson.zip', '--students', 'class.txt', '--out', 'key.csv');
    assert.equal(readFileSync(join(cwd, 'key.csv'), 'utf8'), `\ufeff${KEY.join('\r\n')}\r\n`);
  });

  it('reads a list as Windows saves it', (test) => {
    const text = 'Ada Lovelace\r\nNoël, Marie\r\n';
    for (const bytes of [
      Buffer.from(text, 'latin1'),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(`\ufeff${text}`),
    ])
      assert.deepEqual(key(test, { 'class.txt': bytes }).rows, KEY);
  });

  it('answers a question that is asked of another country', async (test) => {
    const page =
      '<population-pyramid id="p"></population-pyramid><model-question for="p" name="population" set="country=Chad year=2000"></model-question>';
    const { folder } = await madeUpCountries();
    const { rows } = key(test, { 'page.html': page }, 'page.html', '--students', 'class.txt', '--countries', folder);
    assert.ok(Math.abs(rows[1].split(',')[1] / totalOf(PLACES.chad, 2000) - 1) < 1e-9, rows[1]);
  });

  it('keeps a name from running as a formula, and warns of two that are alike', (test) => {
    const { rows, stderr } = key(test, { 'class.txt': '=SUM(A1)\nAda Lovelace\nLovelace Ada' });
    assert.match(rows[1], /^'=SUM/);
    assert.match(stderr, /Lovelace Ada gets the same numbers as Ada Lovelace/);
  });

  for (const [page, said] of [
    [
      PAGE.replace('maximumYield', 'maximumYeild'),
      /page\.html:3: error: <model-question>.*Did you mean "maximumYield"/,
    ],
    [PAGE.replace('for="stock"', 'for="stok"'), /page\.html:3: .*no figure has the id “stok”/],
    [PAGE.replace('r: 0.1', 'q: 0.1'), /page\.html:2: .*vary: “q”/],
    [PAGE.replace('b=5%', 'b=lots'), /page\.html:1: .*“lots” is not a number/],
    ['<growth-vs-b></growth-vs-b>', /has no <model-question>/],
  ])
    it(`prints nothing, and says ${said}`, (test) => {
      const { status, stdout, stderr } = key(test, { 'page.html': page });
      assert.deepEqual([status, stdout], [1, '']);
      assert.match(stderr, said);
    });

  it('needs its two files', (test) => {
    for (const args of [['page.html'], ['page.html', '--students', 'absent.csv'], ['--students', 'class.txt']])
      assert.equal(key(test, {}, ...args).status, 2);
  });
});

describe('a list of students', () => {
  it('may have headings, as courses export it', () => {
    for (const list of [
      '"First name","Last name","Email address",Groups\nAda,Lovelace,ada@example.org,A\n',
      'ID;Prénom;Nom de famille\n7;Ada;Lovelace\n;;\n',
      'Name\tSurname\tMark\nAda\tLovelace\t3',
      'Student,ID,Section\n"Ada Lovelace",7,B',
      'name\nAda Lovelace',
    ])
      assert.deepEqual(namesIn(list), ['Ada Lovelace'], list);
  });

  it('is refused where the name cannot be told from the rest', () => {
    for (const list of ['Ada,Lovelace,ada@example.org', 'Ada Lovelace,1815'])
      assert.throws(() => namesIn(list), /more than a name/);
  });
});
