// Each contender is a page that defines `ready` (a promise for its first chart) and `step(i)` (one update).
// The peers draw four ready-made lines of 400 points; our pages solve their models as well.

const LINES = `const lines = (shift) => [0, 1, 2, 3].map((k) =>
  Array.from({ length: 400 }, (_, x) => ({ x, y: Math.sin(x / 40 + k + shift / 50), k })));
const frames = Array.from({ length: 40 }, (_, shift) => lines(shift));`;

export function page(scripts, body, code = '') {
  const tags = scripts.map((src) => `<script src="${src}"></script>`).join('');
  return `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">${tags}
    <body style="width: 720px; font-family: sans-serif">${body}<script>${code}</script>`;
}

const peer = (name, files, body, code) => {
  const scripts = files.map((file) => `/bench/node_modules/${file}`);
  return { name, scripts, html: page(scripts, body, `${LINES}\n${code}`) };
};

export const PEERS = [
  peer(
    'Chart.js',
    ['chart.js/dist/chart.umd.min.js'],
    '<canvas></canvas>',
    `const chart = new Chart(document.querySelector('canvas'), {
      type: 'line',
      data: { datasets: frames[0].map((data) => ({ data, label: 'Line', pointRadius: 0 })) },
      options: { animation: false, scales: { x: { type: 'linear' } } },
    });
    window.step = (i) => {
      frames[i % 40].forEach((data, k) => (chart.data.datasets[k].data = data));
      chart.update('none');
    };`,
  ),
  peer(
    'Observable Plot',
    ['d3/dist/d3.min.js', '@observablehq/plot/dist/plot.umd.min.js'],
    '<div></div>',
    `window.step = (i) => document.querySelector('div').replaceChildren(
      Plot.lineY(frames[i % 40].flat(), { x: 'x', y: 'y', stroke: 'k' }).plot({ width: 720 }));
    step(0);`,
  ),
  peer(
    'JSXGraph',
    ['jsxgraph/distrib/jsxgraphcore.js'],
    '<div id="board" style="height: 400px"></div>',
    `const board = JXG.JSXGraph.initBoard('board', { boundingbox: [-20, 1.2, 400, -1.2], axis: true });
    const curves = frames[0].map((line) => board.create('curve', [line.map((p) => p.x), line.map((p) => p.y)]));
    window.step = (i) => {
      frames[i % 40].forEach((line, k) => (curves[k].dataY = line.map((p) => p.y)));
      board.update();
    };`,
  ),
  peer(
    'Hand-written SVG',
    [],
    `<svg width="720" height="400" fill="none" stroke="black">${'<path/>'.repeat(4)}</svg>`,
    `window.step = (i) => document.querySelectorAll('path').forEach((path, k) => path.setAttribute('d',
      'M' + frames[i % 40][k].map((p) => (1.8 * p.x).toFixed(1) + ',' + (200 - 190 * p.y).toFixed(1)).join('L')));
    step(0);`,
  ),
];

/** Moves the figure's first slider, as a reader's drag does. */
const SLIDE = `const figure = document.body.firstElementChild;
  window.ready = figure.updateComplete;
  let middle;
  window.step = (i) => {
    const slider = figure.shadowRoot.querySelector('[part=controls] [type=range]') ?? figure.shadowRoot.querySelector('[type=range]');
    // Some thumbs start at an end.
    middle ??= Math.min(Math.max(Number(slider.value), Number(slider.min) + 20 * slider.step), slider.max - 20 * slider.step);
    slider.value = middle + slider.step * ((i % 40) - 20);
    slider.dispatchEvent(new Event('input'));
    return figure.updateComplete;
  };`;

export function slid(tag, attributes = '', name = `<${tag}>`) {
  const scripts = [`/dist/elements/${tag}.js`];
  return { name, scripts, html: page(scripts, `<${tag} ${attributes}></${tag}>`, SLIDE) };
}

/** A Leslie matrix shaped like a human one: fertile from 15% to 50% of its ages. */
export function humanLike(classes) {
  const list = (length, f) => Array.from({ length }, (_, x) => f(x / classes)).join(' ');
  const fertility = list(classes, (age) => (age >= 0.15 && age < 0.5 ? (4 / classes).toFixed(4) : 0));
  return `fertility="${fertility}" survival="${list(classes - 1, (age) => (0.999 - 0.2 * age ** 5).toFixed(4))}"`;
}

export const OURS = [
  slid('demo-transition'),
  slid('growth-vs-b'),
  slid('leslie-matrix', `controls="fertility-scale matrix" ${humanLike(101)}`, '<leslie-matrix>, 101 classes'),
  slid('critical-fertility'),
  slid('age-transition'),
  slid('population-pyramid'),
  slid('life-table'),
  slid('age-adjustment'),
  slid('lexis-diagram'),
  slid('mortality-forecast', 'fit-years="1950 2000"'),
  slid('population-growth'),
  slid('extinction-risk'),
  slid('population-model'),
  slid('population-model', 'view="phase"', '<population-model>, phase'),
];
