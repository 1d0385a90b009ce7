import type { Figure } from '../../figure/figure.js';

/** The caption as plain text. KaTeX and MathJax write each formula more than once, and its MathML is what is kept. */
export function captionOf(host: Element, { values }: Figure): string {
  const slotted = host.querySelector('[slot=caption]')?.cloneNode(true) as Element | undefined;
  slotted?.querySelectorAll('[aria-hidden=true], annotation, script, style').forEach((copy) => copy.remove());
  return slotted?.textContent?.replace(/\s+/g, ' ').trim() ?? values.caption ?? '';
}
