// What a reader does, with real keys and a real pointer. Each action waits until the figures have answered.
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { settled } from './mount.js';

export const nextFrame = () => new Promise(requestAnimationFrame);

/** Waits for a condition. The test's own time limit ends a wait that is in vain. */
export async function until(condition) {
  while (!condition()) await nextFrame();
}

export async function press(...keys) {
  for (const key of keys) {
    await sendKeys({ press: key });
    await settled();
  }
}

/** Replaces a field's text, and presses Enter. */
export async function typeInto(field, text) {
  field.focus();
  field.select();
  await sendKeys(text ? { type: text } : { press: 'Backspace' });
  await press('Enter');
}

/** No driver can fill the clipboard in every browser, so this sends the event that a paste would. */
export async function pasteInto(field, text) {
  field.focus();
  const event = new Event('paste', { bubbles: true, cancelable: true, composed: true });
  field.dispatchEvent(Object.assign(event, { clipboardData: { getData: () => text } }));
  await settled();
}

/** Brings a node into view, and gives the point at these shares of its width and height. */
export function pointIn(node, across = 0.5, down = 0.5) {
  // WebKit's scrollIntoView misplaces SVG.
  const before = node.getBoundingClientRect();
  // A chart may stay at the top of the screen, so anything else is brought in under it.
  const level = node.closest('[part~=chart]') ? 0.5 : 0.82;
  scrollBy(0, (before.top + before.bottom) / 2 - level * innerHeight);
  const { left, top, width, height } = node.getBoundingClientRect();
  return [left + across * width, top + down * height];
}

export async function moveTo(point) {
  await sendMouse({ type: 'move', position: point.map(Math.round) });
  await settled();
}

/** Presses at the first point, moves through the others, and lets go. `onMove` is called after each move. */
export async function drag([start, ...stops], onMove) {
  await moveTo(start);
  await sendMouse({ type: 'down' });
  try {
    for (const stop of stops) {
      await moveTo(stop);
      onMove?.();
    }
  } finally {
    await sendMouse({ type: 'up' });
  }
  await settled();
}

export const click = (node) => drag([pointIn(node)]);

/** Takes the pointer to the page's margin, where it cannot hover over the next test's figure. */
export const putPointerAway = () => sendMouse({ type: 'move', position: [1, 1] });
