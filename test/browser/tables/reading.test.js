import { expect } from 'chai';
import { allInside, inside, mount, takeWarnings } from '../support/mount.js';
import { until } from '../support/reader.js';
import { drop, dropped, fileOf, worldOf } from './samples.js';

const PLACES = 'Place,Year,Age,Deaths per 1000\nA,2010,0,25\nA,2020,0,20\nB,2010,0,12.5\nB,2020,0,10';

async function press(element, ...names) {
  for (const name of names) {
    allInside(element, 'button')
      .find(({ textContent }) => textContent.trim() === name)
      .click();
    await element.updateComplete;
  }
}

async function choose(element, value) {
  const menu = allInside(element, '.choices select').find(({ options }) =>
    [...options].some((option) => option.value === value),
  );
  menu.value = value;
  menu.dispatchEvent(new Event('change'));
  await element.updateComplete;
}

describe('the reading of a table', () => {
  it('is a property, and a part among the tools', async () => {
    const element = await mount(`<critical-fertility where="B; 2020"><pre>${PLACES}</pre></critical-fertility>`);
    const { tables, choices, notes } = element.reading;
    expect(tables[0].columns[1]).to.include({
      heading: 'Deaths per 1000',
      role: 'mortality',
      unit: 0.001,
      used: true,
    });
    expect(choices.map(({ chosen }) => chosen)).to.deep.equal(['B', '2020']);
    await press(element, 'Data and sharing', 'How the table was read');
    expect(inside(element, '[part=reading]').textContent).to.match(
      /Deaths per 1000\s*Death rate, per 1,000[^]*Left out: .*3 rows/,
    );
    expect(inside(element, '[part=notes]').textContent).to.include(notes[0]);
  });

  it('is null without a table by age', async () => {
    for (const children of ['', '<pre>0 4\n1 0</pre>'])
      expect((await mount(`<leslie-matrix>${children}</leslie-matrix>`)).reading).to.equal(null);
  });

  it('says what stands in for missing rates, in the picture and the CSV too', async () => {
    const element = await mount('<critical-fertility><pre>age,mortality\n0,0.02</pre></critical-fertility>');
    const wordsIn = (svg) =>
      [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text')]
        .map(({ textContent }) => textContent)
        .join(' ');
    for (const text of [element.shadowRoot.textContent, wordsIn(element.toSVG()), element.toCSV()])
      expect(text).to.match(/No\s+birth\s+rates/);
  });

  it('keeps labels as text', async () => {
    const element = await mount(
      `<critical-fertility><pre>${PLACES.replaceAll('B,', '&lt;img src=x&gt;,').replace('Place', '&lt;b&gt;Place')}</pre></critical-fertility>`,
    );
    await press(element, 'Data and sharing', 'How the table was read');
    expect(element.shadowRoot.textContent).to.include('<img src=x>');
    expect(inside(element, 'img, .reading b')).to.equal(null);
  });
});

describe('a file of several places', () => {
  it('asks the reader for one, then for a year, and lets them change either', async () => {
    const element = await mount('<critical-fertility></critical-fertility>');
    await dropped(element, fileOf(PLACES));
    expect([element.results, element.error.code]).to.deep.equal([null, 'severalGroups']);
    for (const value of ['A', '2020']) await choose(element, value);
    expect(element.results.lifeExpectancy).to.be.closeTo(50, 1e-9);
    await choose(element, 'B');
    expect(element.results.lifeExpectancy).to.be.closeTo(100, 1e-9);
  });

  it('is streamed when it is too long to hold, and only the chosen rows are kept', async () => {
    const element = await mount('<population-pyramid></population-pyramid>');
    await dropped(element, fileOf(worldOf(12_000_000)));
    for (const place of [77, 5]) {
      await choose(element, `Place ${place}`);
      expect(element.results.population).to.equal(2 * 21 * place);
    }
    expect(element.toHTML()).to.include('Place 5,').and.not.include('Place 77,');
  });

  it('shows its progress, and can be cancelled', async () => {
    const element = await mount('<population-pyramid initial="500"></population-pyramid>');
    const before = element.results.population;
    const file = fileOf(worldOf(3_000_000));
    // A slow disk: each slice takes longer than a turn, and the last never comes.
    file.slice = (from, to) => ({
      arrayBuffer: () =>
        new Promise(
          (done) =>
            from < 2_000_000 && setTimeout(() => done(Blob.prototype.slice.call(file, from, to).arrayBuffer()), 50),
        ),
    });
    drop(element, file);
    await until(() => inside(element, 'progress')?.value > 0);
    await press(element, 'Cancel');
    expect([inside(element, 'progress'), element.results.population]).to.deep.equal([null, before]);
  });

  it('is still opened when `where` and `src` change while it is read', async () => {
    const element = await mount('<population-pyramid></population-pyramid>');
    drop(element, fileOf(worldOf(6_000_000)));
    // The readouts go when the sifting starts, which may be over before the next frame.
    await new Promise((resolve) => {
      const look = () => inside(element, '[part=readouts]') || resolve();
      new MutationObserver(look).observe(element.shadowRoot, { subtree: true, childList: true });
    });
    expect(inside(element, '.choices select')).to.equal(null);
    element.setAttribute('where', 'Place 3');
    for (let turn = 0; turn < 10; turn++) await undefined;
    element.setAttribute('src', 'data:text/csv,age;people%0A0;1%0A5;1');
    await element.updateComplete;
    expect(element.results.population).to.equal(2 * 21 * 3);
  });

  it('gives a script its results at once, however long the table inside the element', () => {
    const element = document.createElement('population-pyramid');
    element.append(Object.assign(document.createElement('pre'), { textContent: worldOf(2_000_000) }));
    for (const place of [3, 4]) {
      element.where = `Place ${place}`;
      expect(element.results.population).to.equal(2 * 21 * place);
    }
  });
});

describe('an attribute with no effect', () => {
  const cases = {
    census: '<leslie-matrix fertility="0 2" survival="0.5" census="post"></leslie-matrix>',
    'r1, r2': '<demo-transition r1="3%" r2="1%"></demo-transition>',
    where: '<critical-fertility where="Chad"></critical-fertility>',
    initial: '<population-pyramid initial="5"><pre>age,M,F\n0,1,1\n5,1,1</pre></population-pyramid>',
  };
  for (const [name, markup] of Object.entries(cases)) {
    it(`is warned of: ${name}`, async () => {
      expect(inside(await mount(markup), '[part=warning]').textContent).to.equal(`No effect here: ${name}.`);
      takeWarnings();
    });
  }

  it('is not one that only the reader’s change has left idle', async () => {
    const element = await mount('<demo-transition a1="0.12"></demo-transition>');
    element.model = 'one-class';
    await element.updateComplete;
    expect(inside(element, '[part=warning]')).to.equal(null);
  });
});

describe('a number with a mark before its last three digits', () => {
  // Browsers lack Latin and Basque in part. In the Unicode CLDR, Basque groups with a point.
  const cases = [
    ['en-IN', '250,000', 250_000],
    ['hi', '250,000', 250_000],
    ['la', '1,025', 1025],
    ['eu', '1.025', 1025],
    ['eu', '1,025', 1.025],
    ['es-MX', '1,025', 1025],
    ['qq-ZZ', '1,025', 1025],
  ];
  for (const [lang, text, value] of cases) {
    it(`is ${value} for ${text} in ${lang}`, async () => {
      expect(
        (await mount(`<population-pyramid lang="${lang}" tfr="2" initial="${text}"></population-pyramid>`)).initial,
      ).to.equal(value);
    });
  }
});
