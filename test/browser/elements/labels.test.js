import { expect } from 'chai';
import { MANY_STAGES, SINGLE_YEARS, eachView } from '../support/figures.js';
import { allInside, inside, mount } from '../support/mount.js';
import { chartOf, textOf } from '../support/seen.js';

/** The defaults, and the cases that crowd a chart most. */
const CASES = {
  'demo-transition': ['', 'preset="figure-2c"', 'model="one-class"'],
  'growth-vs-b': ['preset="figure-1"', 'c="100"'],
  'leslie-matrix': ['', 'preset="loggerhead"', 'preset="killer-whale"', SINGLE_YEARS, MANY_STAGES],
  'critical-fertility': ['', 'preset="chad"', 'parity-ages="24 27 30" beta="2.2"'],
  'age-transition': ['', 'preset="bistable"'],
  'population-pyramid': ['', 'preset="japan" outline="stable" year="2060"'],
  'life-table': ['', 'preset="japan" against="male"', 'preset="type-3"', 'preset="causes"'],
  'age-adjustment': ['', 'year="1990" standard="who"'],
  'lexis-diagram': ['', 'rate="mortality" year="1850" cohort="1850"'],
  'mortality-forecast': ['', 'fit-years="2010 2020" year="2015"'],
  'population-growth': ['preset="allee" quota="40"', 'preset="chaos"', 'preset="us-census"'],
  'extinction-risk': ['', 'preset="grizzly"', 'matrices="1.2 | 1.1 | 1 | 0.9 | 0.8 | 0.7"'],
};

/** Fonts differ in the room that they keep above and below their letters, so a label counts as one em high. */
function boxOf(label) {
  const { left, right, top, bottom } = label.getBoundingClientRect();
  const [middle, half] = [(top + bottom) / 2, Math.min(parseFloat(getComputedStyle(label).fontSize), bottom - top) / 2];
  return { text: textOf(label), left, right, top: middle - half, bottom: middle + half };
}

/** Half a pixel is rounding. */
const overlap = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;

const leaves = (box, frame) =>
  box.left < frame.left - 1 || box.right > frame.right + 1 || box.top < frame.top - 1 || box.bottom > frame.bottom + 1;

function* faultsIn(element) {
  const [figure, chart] = [inside(element, 'figure'), chartOf(element)];
  const labels = allInside(element, 'svg text').filter(textOf);
  const boxes = labels.map(boxOf);
  for (const [i, box] of boxes.entries()) {
    if (leaves(box, (chart.contains(labels[i]) ? chart : figure).getBoundingClientRect()))
      yield `“${box.text}” leaves the figure`;
    if (box.text.endsWith('…')) yield `“${box.text}” is cut short`;
    for (const other of boxes.slice(0, i)) if (overlap(box, other)) yield `“${box.text}” covers “${other.text}”`;
  }
  if (figure.scrollWidth > figure.clientWidth + 1) yield 'the figure is wider than its column';
}

for (const lang of ['en', 'ru']) {
  describe(`With lang="${lang}", no two labels overlap and none leaves its figure`, () => {
    for (const [tag, cases] of Object.entries(CASES)) {
      it(`in any view of <${tag}>, at 320, 360 and 800 px`, async () => {
        const faults = [];
        for (const attributes of cases) {
          for (const width of [320, 360, 800]) {
            const element = await mount(`<${tag} lang="${lang}" views="all" ${attributes}></${tag}>`, { width });
            expect(inside(element, 'figure').lang).to.equal(lang);
            for await (const view of eachView(element))
              for (const fault of faultsIn(element))
                faults.push(`${attributes.slice(0, 30)} ${view}, ${width} px: ${fault}`);
            element.remove();
          }
        }
        expect(faults, `\n${faults.join('\n')}\n`).to.have.length(0);
      });
    }
  });
}
