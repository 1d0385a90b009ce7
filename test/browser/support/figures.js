const COUNTRIES = ['chad', 'cote-divoire', 'nigeria', 'india', 'brazil', 'united-states', 'france', 'china', 'japan'];

/** Each figure's views, the first being the default, and its presets. */
export const FIGURES = {
  'demo-transition': {
    views: ['shares', 'rescaled', 'population', 'rates', 'stability', 'lyapunov', 'model'],
    presets: ['figure-2a', 'figure-2b', 'figure-2c'],
  },
  'growth-vs-b': { views: ['growth', 'composition', 'regimes', 'model'], presets: ['figure-1'] },
  'leslie-matrix': {
    views: [
      'projection',
      'distribution',
      'convergence',
      'phase',
      'spectrum',
      'life-cycle',
      'reproductive-value',
      'sensitivity',
      'elasticity',
      'model',
    ],
    presets: ['three-ages', 'fortin', 'loggerhead', 'killer-whale', 'cyclic-beetle'],
  },
  'critical-fertility': {
    views: ['population', 'threshold', 'schedules', 'lexis', 'postponement', 'model'],
    presets: COUNTRIES,
  },
  'age-transition': { views: ['ages', 'shares', 'growth', 'model'], presets: ['partial', 'complete', 'bistable'] },
  'population-pyramid': {
    views: ['pyramid', 'population', 'rates', 'dependency', 'model'],
    presets: ['transition', ...COUNTRIES],
  },
  'life-table': {
    views: ['survivors', 'deaths', 'mortality', 'expectancy', 'causes', 'table', 'difference', 'model'],
    presets: ['type-1', 'type-2', 'type-3', 'causes', ...COUNTRIES],
  },
  'age-adjustment': { views: ['rates', 'ages', 'comparison', 'parts', 'model'], presets: [] },
  'lexis-diagram': { views: ['surface', 'lifelines', 'schedules', 'totals', 'model'], presets: [] },
  'mortality-forecast': { views: ['expectancy', 'index', 'pattern', 'rates', 'model'], presets: ['made-up'] },
  'population-growth': {
    views: ['size', 'rate', 'cobweb', 'bifurcation', 'model'],
    presets: ['overfishing', 'allee', 'chaos', 'us-census'],
  },
  'population-model': {
    views: ['time', 'phase', 'sweep', 'model'],
    presets: [
      'predator-prey',
      'saturating-predator',
      'competition',
      'host-parasitoid',
      'logistic-map',
      'patches',
      'source-sink',
      'epidemic',
      'luck',
      'wages',
      'imitation',
    ],
  },
  'extinction-risk': { views: ['paths', 'risk', 'final', 'model'], presets: ['boom-and-bust', 'bad-years', 'grizzly'] },
};

export const TAGS = Object.keys(FIGURES);

/** Shows in turn each view that has something to draw, and gives its name. */
export async function* eachView(element) {
  for (const view of FIGURES[element.localName].views) {
    element.view = view;
    await element.updateComplete;
    if (element.view === view) yield view;
  }
}

/** A list of `count` numbers, as an attribute's text. */
export const listOf = (count, valueAt) => Array.from({ length: count }, (_, x) => valueAt(x)).join(' ');

/** A square matrix, as an attribute's text. */
export const matrixOf = (size, cellAt) =>
  Array.from({ length: size }, (_, to) => listOf(size, (from) => cellAt(to, from))).join('; ');

/** A table, as a child of a figure. */
export const csv = (...rows) => `<script type="text/csv">${rows.flat().join('\n')}</script>`;

/** The attributes of a Leslie matrix of 111 single years, with births from 15 to 49. */
export const SINGLE_YEARS = `fertility="${listOf(111, (x) => (x >= 15 && x < 50 ? 0.04 : 0))}" survival="${listOf(110, () => 0.99)}"`;

/** The attribute of a matrix of 20 stages, in each of which some stay and some move on. */
export const MANY_STAGES = `matrix="${matrixOf(20, (to, from) => (to === from ? 0.5 : to === from + 1 ? 0.4 : to === 0 && from > 9 ? 2 : 0))}"`;
