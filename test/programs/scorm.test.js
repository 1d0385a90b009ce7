// Packages from the builder and the build, in scorm-again's SCORM 1.2 run-time.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { serve } from '../../scripts/server.mjs';
import { serveSite } from '../../scripts/site/files.mjs';
import { DOUBLING, HOSTS, isTwo, scratchFolder, shown, tabs, unzip } from './support/browser.js';

const folder = scratchFolder();
const pages = {
  '/runtime.js': readFileSync(`${HOSTS}/scorm-again/dist/scorm12.js`),
  '/course.html': '<!doctype html><script src="/runtime.js"></script><body>',
};
const [server, site, tab] = await Promise.all([serve(folder, { pages }), serveSite(), tabs()]);
after(() => Promise.all([server.close(), site.close()]));
unzip('dist/packages/scorm-example.zip', join(folder, 'example'));

/** Runs in the course's page. It finds the page to open as a course does, from the manifest. */
async function launch(name, stored) {
  const API = (window.API = new window.Scorm12API({ logLevel: 5 }));
  API.loadFromJSON(stored, 'cmi');
  window.calls = [];
  for (const call of ['LMSInitialize', 'LMSGetValue', 'LMSSetValue', 'LMSCommit', 'LMSFinish']) {
    const real = API[call].bind(API);
    API[call] = (...given) => {
      const answer = real(...given);
      window.calls.push([call, String(API.lastErrorCode)]);
      return answer;
    };
  }
  const manifest = new DOMParser().parseFromString(await (await fetch(`${name}/imsmanifest.xml`)).text(), 'text/xml');
  const item = manifest.querySelector('organization > item');
  const resource = manifest.querySelector(`resource[identifier=${item.getAttribute('identifierref')}]`);
  // Courses nest their player in a frame of its own.
  const srcdoc = `<iframe width="900" height="850" src="/${name}/${resource.getAttribute('href')}"></iframe>`;
  await new Promise((onload) =>
    document.body.append(Object.assign(document.createElement('iframe'), { srcdoc, width: 950, height: 880, onload })),
  );
  const kind = resource.getAttributeNS('http://www.adlnet.org/xsd/adlcp_rootv1p2', 'scormtype');
  return { title: item.textContent.trim(), kind, version: manifest.querySelector('schemaversion').textContent };
}

async function attend(t, name, stored = {}) {
  const page = await tab(t);
  await page.goto(`${server.origin}/course.html`);
  const manifest = await page.evaluate(launch, name, stored);
  const lesson = page.frames().find((frame) => frame.url().endsWith('index.html'));
  const record = () => page.evaluate(() => JSON.parse(JSON.stringify(window.API.cmi)));
  return {
    page,
    lesson,
    manifest,
    record,
    marks: () => record().then(({ core }) => [core.score.raw, core.lesson_status]),
    tally: () => lesson.$eval('.tasks > [role=status]', ({ textContent }) => textContent),
    async type(selector, text) {
      await lesson.$eval(selector, (field) => (field.focus(), field.select()));
      await page.keyboard.type(`${text}\n`);
    },
    /** The run-time must have found no fault with any call. */
    async leave() {
      await lesson.goto('about:blank');
      const calls = await page.evaluate(() => window.calls);
      assert.deepEqual([calls[0][0], calls.at(-1)[0]], ['LMSInitialize', 'LMSFinish']);
      assert.deepEqual([...calls.filter(([, error]) => error !== '0'), ...page.faults], []);
    },
  };
}

/** What version 1 stores once the second task is done. */
const STORED_1 = '1:regime%7C%7C%7Cnone';

const B = 'growth-vs-b >>> #b';

it('the example reports each task, and a student takes up where they left off', async (t) => {
  const first = await attend(t, 'example');
  assert.deepEqual(await first.marks(), ['0', 'incomplete']);
  // Below b₁ = 3% there is no transition.
  await first.type(B, '2');
  assert.deepEqual(await first.marks(), ['50', 'incomplete']);
  await first.leave();
  const { core, suspend_data } = await first.record();
  assert.deepEqual([core.exit, suspend_data], ['suspend', STORED_1]);
  assert.match(core.session_time, /^00:00:\d\d$/);

  const second = await attend(t, 'example', {
    suspend_data: `${STORED_1},ofAnEarlierPackage`,
    core: { entry: 'resume' },
  });
  assert.equal(await second.tally(), 'Done: 1 of 2.');
  // λ = c(a₁ − a₂)/b − c − m is 1% at b = 0.003/0.08.
  await second.type(B, '3.75');
  assert.deepEqual(await second.marks(), ['100', 'completed']);
  await second.leave();
});

it('a review leaves the score alone, and says so', async (t) => {
  const { marks, tally, leave } = await attend(t, 'example', {
    core: { lesson_mode: 'review', lesson_status: 'completed', score: { raw: '100' } },
  });
  assert.match(await tally(), /not recording/);
  await leave();
  assert.deepEqual(await marks(), ['100', 'completed']);
});

it('outside a course the page works, and says that nothing is recorded', async (t) => {
  const page = await tab(t);
  await page.goto(`${server.origin}/example/index.html`);
  assert.equal((await shown(page, 'growth-vs-b')).regime, 'partial');
  assert.match(await page.$eval('.tasks > [role=status]', ({ textContent }) => textContent), /0 of 2.*not recording/);
});

async function built(t, name, prepare) {
  const page = await tab(t);
  await page.goto(
    `${site.address}builder.html#v=1&tag=leslie-matrix&lang=fr&caption=Owls+%26+%3Cvoles%3E&data=${encodeURIComponent(DOUBLING)}`,
  );
  await page.waitForSelector('#take[aria-busy=false]');
  await prepare?.(page);
  await page.waitForSelector('#take[aria-busy=false] #forms:not([hidden])');
  const downloadPath = join(folder, `${name}.saved`);
  const session = await page.browser().target().createCDPSession();
  await session.send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath,
    browserContextId: page.browserContext().id,
  });
  await page.click('#save-scorm');
  const file = join(downloadPath, 'leslie-matrix.scorm.zip');
  for (const deadline = Date.now() + 30_000; !existsSync(file); await pause(20))
    assert.ok(Date.now() < deadline, 'no file was saved');
  unzip(file, join(folder, name));
}

it('the builder’s package holds the teacher’s data, language and task, and fetches nothing', async (t) => {
  await built(t, 'owls', async (page) => {
    await page.click('#tasks summary');
    await page.click('#tasks .add');
    await page.waitForSelector('#mend-task:not([hidden])');
    await page.type('[name=task-text]', 'Triplez <la> population.');
    await page.select('[name=task-name]', 'lambda');
    await page.type('[name=task-min]', '2,9');
  });
  const { page, lesson, manifest, marks, tally, leave } = await attend(t, 'owls');
  assert.deepEqual(manifest, { title: 'Owls & <voles>', kind: 'sco', version: '1.2' });
  assert.ok(isTwo(await shown(lesson)));
  assert.equal(await lesson.$eval('model-task', ({ textContent }) => textContent), 'Triplez <la> population.');
  assert.deepEqual(await marks(), ['0', 'incomplete']);
  // λ² = λ + 6
  await lesson.$eval('leslie-matrix', async (figure) => ((figure.matrix = '1 12; 0.5 0'), figure.updateComplete));
  assert.deepEqual(await marks(), ['100', 'completed']);
  assert.match(await tally(), /Réussis.*1 sur 1/);
  assert.deepEqual(
    page.requests.filter((address) => address.includes('/owls/')).map((address) => address.split('/').pop()),
    ['imsmanifest.xml', 'index.html'],
  );
  await leave();
});

it('a package with no task is complete once it is opened', async (t) => {
  await built(t, 'plain');
  const { marks, leave } = await attend(t, 'plain');
  assert.deepEqual(await marks(), ['', 'completed']);
  await leave();
});

it('the first exercise and the start of the chart are in view in a frame 500 px high', async (t) => {
  for (const width of [360, 700, 1100]) {
    const page = await tab(t, { width, height: 500 });
    await page.goto(`${server.origin}/example/index.html`);
    await shown(page, 'growth-vs-b');
    const [task, chart] = await page.evaluate(() => {
      scrollTo(0, 0);
      const parts = [
        document.querySelector('model-task'),
        document.querySelector('growth-vs-b').shadowRoot.querySelector('.chart'),
      ];
      return parts.map((part) => part.getBoundingClientRect().toJSON());
    });
    assert.ok(task.bottom < 500 && chart.top < 500, `at ${width} px: ${task.bottom} and ${chart.top}`);
  }
});
