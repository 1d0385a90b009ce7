// A reader opens a whole-world file, laid out as the UN's are, and picks a country.
import { once } from 'node:events';
import { createWriteStream, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { printTable, withPage } from './measure.mjs';

const HEADINGS =
  'SortOrder,LocID,Notes,ISO3_code,LocTypeName,Location,VarID,Variant,Time,MidPeriod,AgeGrp,AgeGrpStart,AgeGrpSpan,PopMale,PopFemale,PopTotal';

/** @type {(place: number) => string} */
function rowsOf(place) {
  const rows = [];
  for (let year = 1950; year <= 2100; year++) {
    for (let age = 0; age <= 100; age += 5) {
      const [men, women] = [1, 2].map((sex) => (900 - 8 * age) * (1.2 + Math.sin(place + year / 40 + age * sex) / 9));
      const group = age < 100 ? `${age}-${age + 4},${age},5` : '100+,100,-1';
      rows.push(
        `${place},${place},,C${place},Country/Area,"Place ${place}",2,Medium,${year},${year}.5,${group},${[men, women, men + women].map((count) => count.toFixed(3))}\n`,
      );
    }
  }
  return rows.join('');
}

/** @type {(path: string, bytes: number) => Promise<void>} */
async function writeText(path, bytes) {
  const file = createWriteStream(path);
  const out = path.endsWith('.gz') ? createGzip({ level: 1 }) : file;
  const written = out === file ? once(file, 'close') : pipeline(out, file);
  out.write(`${HEADINGS}\n`);
  for (let place = 1, size = 0; size < bytes; place++) {
    const rows = rowsOf(place);
    size += rows.length;
    if (!out.write(rows)) await once(out, 'drain');
  }
  out.end();
  await written;
}

/** @type {(path: string, bytes: number) => Promise<void>} */
async function writeRecords(path, bytes) {
  const names = HEADINGS.split(',');
  const recordOf = (row) =>
    JSON.stringify(
      Object.fromEntries(
        row
          .replaceAll('"', '')
          .split(',')
          .map((cell, i) => [names[i], cell]),
      ),
    );
  const places = [];
  for (let size = 0; size < bytes; size += places.at(-1).length)
    places.push(
      rowsOf(places.length + 1)
        .trim()
        .split('\n')
        .map(recordOf)
        .join(),
    );
  await writeFile(path, `[${places}]`);
}

/**
 * Runs in the page: the seconds until the figure has settled after `act`, and the longest that the page was held.
 * @type {(act: 'drop' | 'choose' | 'fetch') => Promise<{ seconds: number, held: number, outcome: string }>}
 */
async function timed(act) {
  const figure = document.querySelector('population-pyramid');
  let [last, held] = [performance.now(), 0];
  const start = last;
  const tick = () => {
    held = Math.max(held, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 4);
  if (act === 'drop') {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(document.querySelector('input').files[0]);
    figure.dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
  } else if (act === 'choose') {
    const menu = figure.shadowRoot.querySelector('.choices select');
    menu.value = 'Place 17';
    menu.dispatchEvent(new Event('change'));
  } else figure.innerHTML = [1, 2, 3, 4].map((n) => `<source src="/table-${n}.csv">`).join('');
  await figure.updateComplete;
  document.body.getBoundingClientRect();
  tick();
  clearInterval(timer);
  return { seconds: (performance.now() - start) / 1000, held, outcome: figure.error?.code ?? 'drawn' };
}

/**
 * The most memory that any of the browser's renderers has had, in MB. Linux keeps count.
 * @type {(browser: import('puppeteer-core').Browser) => Promise<number>}
 */
async function peakMemory(browser) {
  const { processInfo } = await (await browser.target().createCDPSession()).send('SystemInfo.getProcessInfo');
  const peakOf = ({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]) / 1000;
  return process.platform === 'linux'
    ? Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(peakOf))
    : NaN;
}

/** Four tables of 9 MB, each with a quarter of the years. */
const quarters = [1, 2, 3, 4].map((n) => {
  const own = (line) => Number(line.split(',')[8]) % 4 === n - 1;
  const rows = Array.from({ length: 125 }, (_, place) =>
    rowsOf(place + 1)
      .split('\n')
      .filter(own)
      .join('\n'),
  );
  return [`/table-${n}.csv`, `${HEADINGS}\n${rows.join('\n')}`];
});

export const pages = {
  '/files.html':
    '<!doctype html><script src="/dist/demography-elements.js"></script><input type="file"><population-pyramid></population-pyramid>',
  ...Object.fromEntries(quarters),
};

/** @type {(browser: import('puppeteer-core').Browser, origin: string) => Promise<void>} */
export async function run(browser, origin) {
  const folder = mkdtempSync(join(tmpdir(), 'demography-bench-'));
  const open = (use) => withPage(browser, `${origin}/files.html`, use);
  const rows = [['None', '', '', '', '', await open(async () => (await peakMemory(browser)).toFixed(0))]];
  try {
    for (const [name, megabytes, file, write] of [
      ['100 MB', 100, 'world.csv', writeText],
      ['1 GB', 1000, 'world.csv', writeText],
      ['1 GB, gzipped', 1000, 'world.csv.gz', writeText],
      ['JSON records, 45 MB', 45, 'world.json', writeRecords],
    ]) {
      await write(join(folder, file), megabytes * 1e6);
      await open(async (tab) => {
        await (await tab.$('input')).uploadFile(join(folder, file));
        const [asking, drawing] = [await tab.evaluate(timed, 'drop'), await tab.evaluate(timed, 'choose')];
        if (asking.outcome !== 'severalGroups' || drawing.outcome !== 'drawn')
          throw new Error(`${name}: ${asking.outcome}, ${drawing.outcome}`);
        const speed = megabytes / Math.max(asking.seconds, drawing.seconds);
        rows.push([
          name,
          asking.seconds.toFixed(1),
          drawing.seconds.toFixed(1),
          speed.toFixed(0),
          Math.max(asking.held, drawing.held).toFixed(0),
          (await peakMemory(browser)).toFixed(0),
        ]);
      });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  await open(async (tab) => {
    await tab.$eval('population-pyramid', (figure) => figure.setAttribute('where', 'Place 17'));
    const { seconds, held, outcome } = await tab.evaluate(timed, 'fetch');
    if (outcome !== 'drawn') throw new Error(`Four tables: ${outcome}`);
    const megabytes = quarters.reduce((sum, [, text]) => sum + text.length / 1e6, 0);
    rows.push([
      `Four fetched, ${megabytes.toFixed(0)} MB in all`,
      '',
      seconds.toFixed(1),
      (megabytes / seconds).toFixed(0),
      held.toFixed(0),
      (await peakMemory(browser)).toFixed(0),
    ]);
  });
  printTable(
    'Long files',
    ['File', 'To list the places, s', 'To draw one, s', 'MB a second', 'Longest hold, ms', 'Peak memory, MB'],
    rows,
  );
}
