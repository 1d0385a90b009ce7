import type { CSSResult, LitElement } from 'lit';

/** A style sheet belongs to one document, so an element that has been moved to another needs its own made anew. */
export function restyle({ shadowRoot, ownerDocument: { defaultView }, constructor }: LitElement): void {
  // Where a browser has no such sheets, Lit has used a <style>, which travels.
  if (!shadowRoot?.adoptedStyleSheets || !defaultView) return;
  shadowRoot.adoptedStyleSheets = (constructor as typeof LitElement).elementStyles.map((style) => {
    const sheet = new defaultView.CSSStyleSheet();
    sheet.replaceSync((style as CSSResult).cssText);
    return sheet;
  });
}
