import { type CSSResult, type LitElement, adoptStyles } from 'lit';
import { memoEach } from '../runtime/memo.js';
import { restyle } from './restyle.js';

const stylesOf = memoEach<[Element], Set<CSSResult>>(() => new Set());

/** Gives an element the styles of a part that has come since it was defined. */
export function addStyles(host: Element, styles: CSSResult): void {
  const { elementStyles } = host.constructor as typeof LitElement;
  if (!host.shadowRoot || stylesOf(host).has(styles)) return;
  stylesOf(host).add(styles);
  if (!elementStyles.includes(styles)) elementStyles.push(styles);
  if (host.shadowRoot.adoptedStyleSheets) restyle(host as LitElement);
  else adoptStyles(host.shadowRoot, [styles]);
}
