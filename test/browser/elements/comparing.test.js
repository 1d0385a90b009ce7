// A reader among scenarios and runs of their own.
import { expect } from 'chai';
import { allInside, inside, mount } from '../support/mount.js';
import { click, drag, nextFrame, pointIn, press, putPointerAway, typeInto } from '../support/reader.js';
import { buttonOf, chartOf, eventsAt, fieldOf, labelsOf, linesOf, pairsOf, textOf } from '../support/seen.js';

afterEach(putPointerAway);

/** 3, multiplied by 2, 1 and 3 at each step. */
const POWERS = 'matrix="2" initial="3" steps="4" scenarios="Flat: matrix=1 | Steep: matrix=3"';

const tableOf = (element) => allInside(element, '[part=readouts] tr').map((row) => [...row.cells].map(textOf));
const namesOf = (element) => allInside(element, '.kept input').map(({ value }) => value);
const statusOf = (element) => textOf(inside(element, '.tools [role=status]'));

describe('With scenarios', () => {
  it('the readouts are a table, with a row for each', async () => {
    const element = await mount(`<leslie-matrix ${POWERS} readouts="lambda"></leslie-matrix>`);
    expect(
      tableOf(element)
        .slice(1)
        .map(([name, lambda]) => [name, Number(lambda)]),
    ).to.deep.equal([
      ['Current', 2],
      ['Flat', 1],
      ['Steep', 3],
    ]);
  });

  it('no number is cut off, where the names and the headings are long', async () => {
    const element = await mount(
      '<critical-fertility scenarios="Unchangeable: beta=1.5 | Short of life: life-expectancy=40"></critical-fertility>',
      { width: 300 },
    );
    await nextFrame();
    const { scrollWidth, clientWidth, dataset } = inside(element, '[part=readouts]');
    expect([scrollWidth, dataset.tight]).to.deep.equal([clientWidth, '']);
  });

  for (const panels of ['', 'panels'])
    it(`the read-off, the CSV and the pictures hold them all${panels && ', in panels'}`, async () => {
      const element = await mount(`<leslie-matrix ${POWERS} ${panels}></leslie-matrix>`);
      inside(element, '[part=chart]').focus();
      await press('End');
      expect(Object.values(pairsOf(element, 'read-off'))).to.include.members(['48', '3', '243']);
      const last = linesOf(element.toCSV()).at(-1).split(',');
      expect(last.map((cell) => Math.round(Number(cell)))).to.include.members([4, 48, 3, 243]);
      const svg = new DOMParser().parseFromString(element.toSVG(), 'image/svg+xml');
      expect([...svg.querySelectorAll('text')].map(textOf)).to.include.members(['Current', 'Flat', 'Steep']);
      expect((await element.toPNG()).size).to.be.above(10_000);
    });

  it('a change that one of them cannot take is refused, in its name', async () => {
    const element = await mount('<population-growth scenarios="Steps: model=ricker"></population-growth>');
    await typeInto(fieldOf(element, 'r'), '9');
    expect([element.r, element.error]).to.deep.equal([0.3, null]);
    expect(textOf(inside(element, '.reason'))).to.include('Steps');
  });

  it('a script may add them and take them away', async () => {
    const element = await mount('<population-growth></population-growth>');
    element.scenarios = 'Slow: r=0.1';
    await element.updateComplete;
    expect(labelsOf(element)).to.include('Slow');
    element.scenarios = null;
    await element.updateComplete;
    expect([labelsOf(element).includes('Slow'), element.results.scenarios]).to.deep.equal([false, undefined]);
  });
});

describe('A reader who keeps runs', () => {
  const growing = (more = 'tools="all"') =>
    mount(`<population-growth model="exponential" r="0" initial="50" years="10" ${more}></population-growth>`);
  const sizesOf = ({ results }) => results.scenarios.map((run) => Math.round(run.results.finalSize));
  async function keep(element) {
    await click(buttonOf(element, 'Keep this run'));
    await element.updateComplete;
  }

  it('collects them, names one, and still has them after Reset', async () => {
    const element = await growing();
    const changes = eventsAt(element, 'change');
    await keep(element);
    expect([changes.length, statusOf(element)]).to.deep.equal([1, 'Kept as “r = 0”. Now change a value, and compare.']);
    await typeInto(fieldOf(element, 'r'), '0.1');
    await keep(element);
    await typeInto(allInside(element, '.kept input')[1], '<b>Mine</b>');
    await click(buttonOf(element, 'Reset'));
    await element.updateComplete;
    expect([element.r, namesOf(element), sizesOf(element)]).to.deep.equal([
      0,
      ['r = 0', '<b>Mine</b>'],
      [50, Math.round(50 * Math.E)],
    ]);
    expect(labelsOf(element)).to.include('<b>Mine</b>');
  });

  it('is told of a run that is kept already, and of a name that is taken', async () => {
    const element = await growing('scenarios="Fast: r=0.2"');
    await keep(element);
    await keep(element);
    expect(statusOf(element)).to.equal('This run is kept already, as “r = 0”.');
    await typeInto(inside(element, '.kept input'), 'fast');
    expect([statusOf(element), namesOf(element)]).to.deep.equal(['Another run has that name.', ['r = 0']]);
  });

  it('needs only the keyboard, and never loses their place', async () => {
    const element = await growing('');
    const focused = () => textOf(element.shadowRoot.activeElement);
    buttonOf(element, 'Data and sharing').focus();
    await press('Enter');
    buttonOf(element, 'Keep this run').focus();
    await press('Enter');
    expect(allInside(element, 'button').filter((one) => textOf(one) === 'Keep this run')).to.have.length(1);
    expect([focused(), namesOf(element)]).to.deep.equal(['Keep this run', ['r = 0']]);
    await press('Tab', 'Tab', 'Enter');
    expect([focused(), namesOf(element)]).to.deep.equal(['Keep this run', []]);
  });
});

it('A harvest that changes through time has points to drag', async () => {
  const element = await mount('<population-growth quota="0: 10; 20: 40"></population-growth>');
  const before = chartOf(element).innerHTML;
  const point = allInside(element, '.points [role=slider]').at(-1);
  point.scrollIntoView({ block: 'center' });
  const [x, y] = pointIn(point);
  await drag([
    [x, y],
    [x, y + 12],
  ]);
  await element.updateComplete;
  expect(element.quota[0]).to.deep.equal([0, 10]);
  expect(element.quota[1][1]).to.be.below(40);
  expect(chartOf(element).innerHTML).to.not.equal(before);
});
