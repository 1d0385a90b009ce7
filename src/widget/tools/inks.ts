import { type Hue, type Inks, colours } from '../../figure/palette.js';
import { memoEach } from '../../numerics/memo.js';
import { inSrgb, isLight } from '../screen/canvas.js';

/** An author's colour may depend on where it is used, as `light-dark()` and `currentColor` do. So it is tried there. */
function computedIn(frame: Element, colour: string): string {
  const probe = frame.appendChild(document.createElement('span'));
  probe.style.cssText = `color: ${colour}; forced-color-adjust: none`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

/** The colours that an element has on its page, in sRGB. Off a page, they are black and the palette's. */
export function inksOf({ shadowRoot }: Element): Inks {
  const frame = shadowRoot?.querySelector('figure');
  const style = frame && getComputedStyle(frame);
  if (!frame || !style?.color) return { text: '#000000', isDark: false };
  const own = (hue: Hue): string | undefined =>
    style.getPropertyValue(`--demography-${hue}`).trim() && inSrgb(computedIn(frame, colours[hue]));
  return { text: inSrgb(style.color), isDark: isLight(style.color), own: memoEach(own) };
}
