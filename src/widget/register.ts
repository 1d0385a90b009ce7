/** Lit cannot draw in a page that is served as XML. Its figures are left alone there, with their still pictures. */
const isXml = (): boolean => document.contentType !== 'text/html';

/** Registers an element, unless another copy of the kit has already. */
export function register(tag: string, element: CustomElementConstructor): void {
  if (!globalThis.customElements || customElements.get(tag)) return;
  if (globalThis.document && isXml()) console.warn(`<${tag}> is not live in a page that is served as XHTML.`);
  else customElements.define(tag, element);
}
