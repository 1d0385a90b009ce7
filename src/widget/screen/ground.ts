import { channelsOf } from './canvas.js';

const parentOf = (node: Element): Element | undefined =>
  node.assignedSlot ?? node.parentElement ?? (node.getRootNode() as ShadowRoot).host;

/** The colours behind an element as one CSS background, down to the first that is opaque. */
function groundOf(element: Element | undefined): string {
  if (!element) return 'Canvas';
  const colour = getComputedStyle(element).backgroundColor;
  const [, , , opacity] = channelsOf(colour);
  if (opacity === 1) return colour;
  return (opacity ? `linear-gradient(${colour}, ${colour}), ` : '') + groundOf(parentOf(element));
}

/**
 * A chart that stays in view has to hide what scrolls under it, but a figure has no background of its own. So it takes
 * the page's, for just as long as its top is out of sight.
 */
export function setGround(figure: HTMLElement, isScrolled: boolean): void {
  const { scrollPaddingTop } = getComputedStyle(figure.ownerDocument.documentElement);
  figure.style.setProperty('--_ground', isScrolled ? groundOf(figure) : 'none');
  figure.style.setProperty('--_seam', isScrolled ? '0 1px var(--_rule)' : 'none');
  // A page with a fixed header says so in this way, for the sake of its links.
  figure.style.setProperty('--_header', scrollPaddingTop.endsWith('px') ? scrollPaddingTop : '0px');
}
