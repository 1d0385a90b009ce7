// The figures, and what a reader does to them.
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { inside } from '../../support/mount.js';

export { FIGURES } from '../../../tags.js';

/** λ² = λ + 1, so λ is the golden ratio. */
export const GOLDEN = { matrix: '1,1\n1,0', lambda: (1 + Math.sqrt(5)) / 2 };

export const picture = (figure) => inside(figure, '[part=chart] > svg');

/** The width that the chart was laid out for, which is not that of its box if it has merely been stretched. */
export const drawnWidth = (figure) => picture(figure)?.viewBox.baseVal.width;

export const sentence = (figure) => inside(figure, '[part=sentence]')?.textContent;

export const button = (figure, text) =>
  [...figure.shadowRoot.querySelectorAll('button')].find(({ textContent }) => textContent.trim() === text);

/** Presses the buttons of these names in turn. */
export async function press(figure, ...names) {
  for (const name of names) {
    button(figure, name).click();
    await figure.updateComplete;
  }
}

/** Enters text in a field, named by its parameter or given itself. */
export async function enter(figure, field, text) {
  const input = typeof field === 'string' ? inside(figure, `#${field}`) : field;
  input.value = text;
  input.dispatchEvent(new Event('change', { bubbles: true }));
  await figure.updateComplete;
}

export async function dropFile(figure, text, name = 'mine.csv') {
  const dataTransfer = { types: ['Files'], files: [new File([text], name)] };
  figure.dispatchEvent(Object.assign(new Event('drop', { cancelable: true }), { dataTransfer }));
  await figure.updateComplete;
}

export function middleOf(node) {
  const { left, top, width, height } = node.getBoundingClientRect();
  return [left + width / 2, top + height / 2];
}

export const click = (node) => sendMouse({ type: 'click', position: middleOf(node).map(Math.round) });

/** Drags the real pointer through these points. */
export async function drag(from, ...points) {
  await sendMouse({ type: 'move', position: from.map(Math.round) });
  await sendMouse({ type: 'down' });
  for (const point of points) await sendMouse({ type: 'move', position: point.map(Math.round) });
  await sendMouse({ type: 'up' });
}

export async function keys(...names) {
  for (const name of names) await sendKeys({ press: name });
}

/** The types of the events of these kinds that reach a target from now on. */
export function heard(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, () => events.push(type));
  return events;
}

/** Presses one of the tools that copy, and gives what it put on the clipboard. */
export async function copied(figure, tool) {
  let text;
  const clipboard = { writeText: async (written) => void (text = written) };
  const { navigator } = figure.ownerDocument.defaultView;
  Object.defineProperty(navigator, 'clipboard', { value: clipboard, configurable: true });
  if (!inside(figure, '.tools')) inside(figure, '.footer .toggle:nth-last-child(1 of .toggle)').click();
  await figure.updateComplete;
  const buttons = [...figure.shadowRoot.querySelectorAll('.tools button')];
  buttons[['table', 'csv', 'svg', 'png', 'embed', 'link'].indexOf(tool)].click();
  delete navigator.clipboard;
  return text;
}
