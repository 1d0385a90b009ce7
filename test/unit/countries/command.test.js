import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { contentOf } from '../../../dist/esm/input/countries/format.js';
import { download } from '../../../dist/esm/node/countries/download.js';
import { UN_FILES } from '../../../dist/esm/node/countries/un-files.js';
import { folderWith } from '../node/site.js';
import { PLACES, unTexts, writeUnFiles } from './made-up.js';

const TEXTS = unTexts([PLACES.namibia]);
const [TOTALS, PEOPLE, BIRTHS, EARLY_LIVES] = UN_FILES.map(({ name }) => name);

const countries = (cwd, ...args) =>
  new Promise((done) =>
    execFile(
      process.execPath,
      [resolve('dist/esm/node/cli.js'), 'countries', '--out', 'out', ...args],
      { cwd },
      (fault, _, stderr) => done({ status: fault?.code ?? 0, stderr }),
    ),
  );

/** A server on loopback. `answer` is given each request with its number, and the log has each one's path and range. */
async function serverWith(test, answer) {
  const log = [];
  const server = createServer((request, response) =>
    answer(request, response, log.push([request.url, request.headers.range])),
  );
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  test.after(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/`, log };
}

describe('from a folder', () => {
  it('writes a file for each country and region, and an index, and shows its progress', async (test) => {
    const cwd = folderWith(test, {});
    const texts = unTexts([PLACES.world, PLACES.namibia, PLACES.korea, { ...PLACES.world, id: 901 }]);
    texts[TOTALS] += '1636,,,Some group,Medium,1950,1,2,105,60,60\n';
    writeUnFiles(join(cwd, 'un'), texts);
    const { status, stderr } = await countries(cwd, '--from', 'un');
    assert.equal(status, 0, stderr);
    assert.match(
      stderr,
      /Reading WPP2024_Fertility_by_Age5: 100%[^]*left out.*Some group[^]*Wrote 3 countries and regions/,
    );
    assert.deepEqual(readdirSync(join(cwd, 'out')).sort(), ['900.js', 'KR.js', 'NA.js', 'index.js']);
    assert.deepEqual(contentOf(readFileSync(join(cwd, 'out/index.js'), 'utf8')).places, [
      { key: 'NA', name: 'Namibia', codes: ['NAM', '516'], region: 'NA' },
      { key: 'KR', name: 'Korea, Republic of', codes: ['KOR', '410'], region: 'KR' },
      { key: '900', name: 'World', codes: ['900'], region: '001' },
    ]);
    assert.match(
      readFileSync(join(cwd, 'out/NA.js'), 'utf8'),
      /"version":1.*World Population Prospects 2024 \(CC BY 3.0 IGO\)/,
    );
  });

  it('goes on past an odd year, a blank cell and an agency’s grouping, and names what it doubts', async (test) => {
    const cwd = folderWith(test, {});
    const togo = { ...PLACES.chad, id: 768, iso2: 'TG', iso3: 'TGO', name: 'Togo' };
    const texts = unTexts([
      PLACES.chad,
      PLACES.japan,
      PLACES.namibia,
      togo,
      { ...PLACES.world, name: 'A bank’s members' },
    ]);
    // Chad's six children of 2020 are stated as 4% more, and Japan's are not stated.
    texts[TOTALS] = texts[TOTALS].replace(/("Chad",Medium,2020,[^,]*),6,/, '$1,6.24,').replace(
      /("Japan",Medium,2020,[^,]*),1.4,/,
      '$1,,',
    );
    texts[BIRTHS] = texts[BIRTHS].replace(/("Namibia",Medium,1950,15,).*/, '$1');
    const typeOf = (line, i) => (!i ? 'LocTypeName' : line.includes('bank') ? '' : 'Country/Area');
    for (const [name, text] of Object.entries(texts))
      texts[name] = text
        .split('\n')
        .map((line, i) => line && `${line},${typeOf(line, i)}`)
        .join('\n');
    writeUnFiles(join(cwd, 'un'), texts);
    const { status, stderr } = await countries(cwd, '--from', 'un', '--quiet');
    assert.equal(status, 0, stderr);
    const [odd, blank, uncorrected, ...rest] = stderr.trim().split('\n');
    assert.match(odd, /Chad is kept, with a doubt: in 2020 .* total fertility of 6, .* 6.24/);
    assert.match(blank, /Namibia is left out: .*Fertility_by_Age5.csv.gz: line \d+: “” cannot be ASFR/);
    assert.match(uncorrected, /Togo .* not applied/);
    assert.deepEqual([rest, readdirSync(join(cwd, 'out')).sort()], [[], ['JP.js', 'TD.js', 'TG.js', 'index.js']]);
    assert.equal(contentOf(readFileSync(join(cwd, 'out/index.js'), 'utf8')).places.length, 3);
  });

  it('takes files that a browser has unpacked, with Windows’s line ends', async (test) => {
    const cwd = folderWith(
      test,
      Object.fromEntries(
        Object.entries(TEXTS).map(([name, text], i) => [
          `un/${name}.csv${i % 2 ? '.gz' : ''}`,
          text.replaceAll('\n', '\r\n'),
        ]),
      ),
    );
    assert.deepEqual(await countries(cwd, '--from', 'un', '--quiet'), { status: 0, stderr: '' });
  });

  for (const [fault, name, spoil, said] of [
    [
      'a missing heading',
      PEOPLE,
      (text) => text.replace('PopFemale', 'Women'),
      /Age5GroupSex_Medium\.csv\.gz: it has no column PopFemale/,
    ],
    ['a web page', BIRTHS, () => '<!doctype html>\n', /it is a web page/],
    ['a wrong age', PEOPLE, (text) => text.replace(',1950,5,', ',1950,7,'), /line 3: no age group should start at 7/],
    [
      'a missing age',
      PEOPLE,
      (text) => text.replace(/.*,1987,35,.*\n/, ''),
      /Namibia: it has no population for 1987 at age 35/,
    ],
    ['missing years', EARLY_LIVES, (text) => text.replace(/.*Medium,2023,.*\n/g, ''), /no men’s life table for 2023/],
    ['a repeated row', BIRTHS, (text) => text + text.split('\n')[1], /have come before/],
    ['a blank', BIRTHS, (text) => text.replace(/(,1950,15,).*/, '$1'), /line 2: “” cannot be ASFR/],
    ['a row that is cut short', PEOPLE, (text) => text.slice(0, -12), /cells, and not 10/],
    ['sexes that do not add up', PEOPLE, (text) => text.replace(',1950,0,', ',1950,0,9'), /do not add up to PopTotal/],
    [
      'ages that do not add up',
      TOTALS,
      (text) => text.replace(',1960,', ',1960,9'),
      /in 1960 its ages give a population of/,
    ],
    ['rates in another unit', BIRTHS, (text) => text.replace(/(,\d\d),(\d+)\.\d+$/gm, '$1,0.$2'), /total fertility/],
    [
      'sexes that are swapped',
      EARLY_LIVES,
      (text) => text.replace(/Male|Female/g, (sex) => (sex === 'Male' ? 'Female' : 'Male')),
      /male life expectancy of 46[.\d]*, but its indicators say 40/,
    ],
  ])
    it(`names ${fault}, and leaves the last set as it was`, async (test) => {
      const index = '((globalThis.DemographyElements ??= {}).countries ??= []).push({"key":"index"});';
      const cwd = folderWith(test, { 'out/index.js': index, 'out/TD.js': 'old' });
      writeUnFiles(join(cwd, 'un'), { ...TEXTS, [name]: spoil(TEXTS[name]) });
      const { status, stderr } = await countries(cwd, '--from', 'un', '--quiet');
      assert.match(stderr, said);
      assert.deepEqual(
        [status, readdirSync(cwd).sort(), readdirSync(join(cwd, 'out')).sort()],
        [1, ['out', 'un'], ['TD.js', 'index.js']],
      );
    });

  it('names a file that is missing or cut short, and never replaces a folder of other things', async (test) => {
    const cwd = folderWith(test, { 'mine/index.js': 'precious' });
    assert.match(
      (await countries(cwd, '--from', 'un')).stderr,
      /no WPP2024_Demographic_Indicators_Medium\.csv\.gz in un/,
    );
    writeUnFiles(join(cwd, 'un'), TEXTS);
    assert.match((await countries(cwd, '--from', 'un', '--out', 'mine')).stderr, /mine has other files in it/);
    writeFileSync(join(cwd, `un/${PEOPLE}.csv.gz`), gzipSync(TEXTS[PEOPLE]).subarray(0, -500));
    assert.match((await countries(cwd, '--from', 'un')).stderr, /Age5GroupSex_Medium\.csv\.gz: unexpected end of file/);
    assert.deepEqual(readdirSync(cwd).sort(), ['mine', 'un']);
  });
});

describe('downloading', () => {
  const BODY = gzipSync(TEXTS[PEOPLE]);
  const cutAfter = (response, bytes) => response.write(bytes, () => setTimeout(() => response.destroy(), 30));

  async function fetched(test, answer, options) {
    const { url, log } = await serverWith(test, answer);
    const folder = folderWith(test, {});
    const fault = await download(`${url}a`, join(folder, 'a'), UN_FILES[1], { waitMs: 1, ...options }).catch(
      ({ message }) => message,
    );
    return {
      fault,
      log,
      files: readdirSync(folder),
      bytes: existsSync(join(folder, 'a')) && readFileSync(join(folder, 'a')),
    };
  }

  it('goes on from where a connection was cut, for as long as it gets further', async (test) => {
    const piece = Math.ceil(BODY.length / 8);
    const { bytes, log } = await fetched(test, ({ headers }, response) => {
      const from = headers['if-range'] === '"v1"' ? Number(/\d+/.exec(headers.range)) : 0;
      response.writeHead(from ? 206 : 200, {
        etag: '"v1"',
        'content-length': BODY.length - from,
        'content-range': `bytes ${from}-${BODY.length - 1}/${BODY.length}`,
      });
      if (from + piece >= BODY.length) response.end(BODY.subarray(from));
      else cutAfter(response, BODY.subarray(from, from + piece));
    });
    assert.deepEqual([bytes, log[1][1]], [BODY, `bytes=${piece}-`]);
    assert.ok(log.length >= 8);
  });

  for (const [trouble, misbehave] of Object.entries({
    'a cut, from a server that will not go on': (response) =>
      cutAfter(response.writeHead(200, { etag: '"v1"', 'content-length': BODY.length }), BODY.subarray(0, 999)),
    'a file that ends early with no sign of it': (response) => response.end(BODY.subarray(0, 999)),
    'a busy server': (response) => response.writeHead(503).end(),
    'a page in the file’s place': (response) => response.end('<!doctype html><p>Back soon\n'),
    silence: (response) => response.write(BODY.subarray(0, 999)),
  }))
    it(`tries again after ${trouble}`, async (test) => {
      const { bytes, files } = await fetched(
        test,
        (_, response, count) => (count < 3 ? misbehave(response) : response.end(BODY)),
        { silenceMs: 500 },
      );
      assert.deepEqual([bytes, files], [BODY, ['a']]);
    });

  it('keeps nothing that is wrong, and says why it gave up', async (test) => {
    const wrong = await fetched(test, (_, response) => response.end(gzipSync(TEXTS[BIRTHS])));
    assert.match(wrong.fault, /could not be downloaded: it has no column PopMale/);
    const absent = await fetched(test, (_, response) => response.writeHead(404).end());
    assert.match(absent.fault, /answered 404/);
    assert.deepEqual([wrong.log.length, wrong.files, absent.log.length, absent.files], [5, [], 1, []]);
  });

  it('keeps finished files for the next run, and writes nothing until it has them all', async (test) => {
    let isMissing = true;
    const { url, log } = await serverWith(test, (request, response) => {
      const name = request.url.slice(1, -'.csv.gz'.length);
      if (isMissing && name === BIRTHS) response.writeHead(404).end();
      else response.end(gzipSync(TEXTS[name]));
    });
    const cwd = folderWith(test, {});
    const run = () => countries(cwd, '--url', url, '--downloads', 'kept');
    assert.match((await run()).stderr, /Fertility_by_Age5\.csv\.gz could not be downloaded.*--from/);
    assert.deepEqual(readdirSync(cwd), ['kept']);
    isMissing = false;
    assert.equal((await run()).status, 0);
    assert.deepEqual([log.length, readdirSync(join(cwd, 'out')).sort()], [3 + 3, ['NA.js', 'index.js']]);
  });
});
