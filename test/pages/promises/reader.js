// Runs in the page: a reader who uses whatever controls a figure has, and what they then see.
const inside = (figure, selector) => [...figure.shadowRoot.querySelectorAll(selector)];
const send = (node, ...types) => types.forEach((type) => node.dispatchEvent(new Event(type, { bubbles: true })));

export const button = (figure, name) =>
  inside(figure, 'button').find((one) => (one.getAttribute('aria-label') ?? one.textContent.trim()) === name);

export async function press(figure, name) {
  button(figure, name)?.click();
  await figure.updateComplete;
}

/** The same numbers from 0 to 1 for the same seed. */
function randomFrom(seed) {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

export function enter(field, text) {
  field.value = text;
  send(field, 'change');
}

/** Each step comes before the last has been drawn, as a finger's would on a slow phone. */
export function slide(slider, ...values) {
  for (const value of values) {
    slider.value = value;
    send(slider, 'input');
  }
  send(slider, 'change');
}

export function drop(figure, text) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], 'mine.csv'));
  figure.dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
  return figure.updateComplete;
}

/** The ways to use each kind of control, given it and a way to pick one of some things. */
const USES = {
  '[type=range]'(slider, pick) {
    const [min, max] = [slider.min, slider.max].map(Number);
    slide(slider, ...[1, 2].map(() => min + pick([0, 0.2, 0.35, 0.5, 0.7, 0.9]) * (max - min)));
  },
  '[role=slider]'(point, pick) {
    for (const key of [1, 2, 3].map(() => pick(['ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowLeft'])))
      point.dispatchEvent(new KeyboardEvent('keydown', { key }));
  },
  '.number [type=text]': (field, pick) =>
    enter(field, String(Number((field.value * pick([0.8, 1.1, 3])).toPrecision(2)))),
  '.matrix table'(table, pick) {
    for (const text of ['0.25', '0.4']) enter(pick([...table.querySelectorAll('input')]), text);
  },
  '.path > button, .resizers button, [role=tab]': (one) => one.click(),
  'select[id]': (menu, pick) => enter(menu, pick([...menu.options]).value),
  async '.country input'(field, pick) {
    enter(field, pick(['Japan', 'Chad', 'Namibia']));
    do await new Promise((resolve) => setTimeout(resolve));
    while (field.isConnected && field.getAttribute('aria-busy') === 'true');
  },
};

/** Does so many things at random, and gives a note of each. */
export async function wander(figure, seed, count) {
  const random = randomFrom(seed);
  const pick = (things) => things[Math.floor(random() * things.length)];
  const done = [];
  if (button(figure, 'More settings')?.ariaExpanded === 'false') await press(figure, 'More settings');
  while (done.length < count) {
    const kind = pick(Object.keys(USES).filter((selector) => inside(figure, selector).length));
    const control = pick(inside(figure, kind));
    await USES[kind](control, pick);
    await figure.updateComplete;
    done.push(`${control.id || control.ariaLabel || control.localName} ${control.value ?? ''}`);
  }
  return done;
}

const textOf = (figure, selector) => inside(figure, selector).map(({ textContent }) => textContent.trim());

export async function seen(figure) {
  await figure.updateComplete;
  const [chart] = inside(figure, '[part=chart] > svg');
  return {
    results: figure.results,
    error: figure.error,
    sentence: textOf(figure, '[part=sentence]')[0],
    chart: chart && [...chart.querySelectorAll('path, text')].map((one) => one.getAttribute('d') ?? one.textContent),
  };
}

/** Every control as it stands, with any reason beside it. */
export const controlsOf = (figure) => [
  ...inside(figure, 'input, select').map(({ id, value, min, max }) => [id, value, min, max].join()),
  ...textOf(figure, '.reason'),
];

export const fieldsOf = (figure) => inside(figure, '[type=text]:not(.country *), select[id]');

/** The text that one of the buttons for sharing copies. */
export async function copied(figure, name) {
  if (!button(figure, name)) await press(figure, 'Data and sharing');
  return new Promise((resolve) => {
    navigator.clipboard.writeText = async (text) => resolve(text);
    button(figure, name).click();
  });
}
