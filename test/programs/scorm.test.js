// Packages from the builder and the build, in scorm-again's SCORM 1.2 run-time.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { serve } from '../../scripts/server.mjs';
import { serveSite } from '../../scripts/site/files.mjs';
import { teacherAt } from '../builder-page.js';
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

/** @param shared A tab that another student has used. */
async function attend(t, name, stored = {}, shared = undefined) {
  const page = shared ?? (await tab(t));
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
    tally: () => lesson.$eval('main p[role=status]', ({ textContent }) => textContent),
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
  const link = `builder.html#v=1&tag=leslie-matrix&lang=fr&caption=Owls+%26+%3Cvoles%3E&data=${encodeURIComponent(DOUBLING)}`;
  const teacher = await teacherAt(await tab(t), site.address + link, folder);
  await prepare?.(teacher);
  unzip(await teacher.saved('#save-scorm'), join(folder, name));
}

it('the builder’s package holds the teacher’s data, language and task, and fetches nothing', async (t) => {
  await built(t, 'owls', ({ add }) =>
    add('model-task', { text: 'Triplez <la> population.', name: 'lambda', min: '2,9' }),
  );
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

it('a lesson is built, reopened from each form, changed, and done by two students with numbers of their own', async (t) => {
  const first = await teacherAt(await tab(t), `${site.address}builder.html`, folder);
  await first.page.select('#element', 'population-growth');
  await first.paste('[name=vary]', 'r: 0.1..0.4; capacity: 500..2000');
  await first.add('h2', { text: 'Récolte & <stocks>' });
  await first.add('p', { text: 'A stock adds rN(1 − N/K) a year.' });
  await first.add('model-step', { before: 'Look at', text: 'its growth', after: '.', set: 'view=rate' });
  await first.add('model-question', {
    text: 'What is the most that can be taken?',
    name: 'maximumYield',
    within: '2%',
    hint: 'rK/4',
  });
  await first.add('model-task', { text: 'Take ten a year.', name: 'quota', min: '10', only: 'quota' });
  await first.add('figure');
  await first.page.select('#element', 'leslie-matrix');
  await first.unfold();
  await first.paste('#tables textarea', DOUBLING);
  await first.add('model-question', { text: 'And the owls’ λ?', name: 'lambda', answer: 'Solve λ² = λ + 2.' });
  const markup = await first.markup();
  assert.equal(markup.split('\n').length, 8);

  const forms = {
    markup: await first.textOf('#markup'),
    iframe: await first.textOf('#iframe'),
    link: await first.textOf('#link'),
    'the offline file': { file: await first.saved() },
    'the package': { file: await first.saved('#save-scorm') },
  };
  // Another computer, which has no draft.
  const teacher = await teacherAt(await tab(t), `${site.address}builder.html`, folder);
  for (const [name, form] of Object.entries(forms)) {
    await teacher.press('#new');
    assert.equal(await teacher.markup(), '<population-pyramid></population-pyramid>');
    assert.match(await teacher.open(form), /is open, as a new draft\.$/, name);
    assert.equal(await teacher.markup(), markup, name);
  }
  await teacher.paste('[name=task-min]', '5');
  await teacher.paste('[name=task-max]', '8');
  const file = await teacher.saved('#save-scorm');
  unzip(file, join(folder, 'homework'));
  assert.deepEqual([...first.page.faults, ...teacher.page.faults], []);

  writeFileSync(join(folder, 'class.csv'), 'First name,Last name\nAda,Lovelace\nAlfred,Lotka');
  const key = execFileSync(process.execPath, [
    'dist/esm/node/cli.js',
    'answers',
    file,
    '--students',
    join(folder, 'class.csv'),
  ]);
  const rows = String(key).trim().split('\r\n').slice(1);
  // Their numbers are in test/samples/students-1.json, and the yield is rK/4.
  assert.deepEqual(rows, ['Ada Lovelace,0.17,1450,61.625,2', 'Alfred Lotka,0.35,500,43.75,2']);

  // Both sit at one computer.
  const page = await tab(t);
  for (const [student_name, own, others] of [
    ['Lovelace, Ada', '61.6', '43.75'],
    ['Lotka, Alfred', '43.75', '61.6'],
  ]) {
    const core = { student_id: student_name.slice(0, 3), student_name };
    const visit = await attend(t, 'homework', { core }, page);
    assert.deepEqual([visit.manifest.title, await visit.marks()], ['Récolte & <stocks>', ['0', 'incomplete']]);
    await visit.lesson.locator('model-step >>> [part=phrase]').click();
    await visit.lesson.waitForSelector('model-step >>> [aria-pressed=true]', { visible: true });
    await visit.type('model-question >>> input', others);
    await visit.type('population-growth >>> #quota', '10');
    assert.deepEqual(await visit.marks(), ['0', 'incomplete']);
    await visit.type('model-question >>> input', own);
    assert.deepEqual(await visit.marks(), ['33', 'incomplete']);
    await visit.leave();

    const again = await attend(
      t,
      'homework',
      { core: { ...core, entry: 'resume' }, suspend_data: (await visit.record()).suspend_data },
      page,
    );
    assert.equal(await again.tally(), 'Done: 1 of 3.');
    await shown(again.lesson, 'population-growth');
    await again.type('population-growth >>> #quota', '7');
    await again.type('model-question[name=lambda] >>> input', '2');
    assert.deepEqual(await again.marks(), ['100', 'completed']);
    await again.leave();
  }
  assert.equal(await page.evaluate(() => localStorage.length), 0);
});
