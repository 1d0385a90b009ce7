import { besideTheKit, madeUpCountries } from '../../unit/countries/made-up.js';
import { alive } from '../hosts/parts.js';
import { hostPages } from '../hosts/visit.js';

export const { folder: countries, files } = await madeUpCountries();

/** Has `reader` in a page, and its first figure as `figure`. */
export async function equipped(page) {
  await alive(page);
  await page.evaluate(async () => {
    globalThis.reader = await import('/test/pages/promises/reader.js');
    globalThis.figure = [...document.querySelectorAll('body *')].find(({ shadowRoot }) => shadowRoot);
  });
  return page;
}

/** Call once in a suite. Gives `open(markup, options)`, for a phone's page. The figures' own warnings are no fault. */
export function phonePages() {
  const visit = hostPages(besideTheKit(files));
  return async (markup, { prepare, ...options } = {}) => {
    async function asPhone(page) {
      await page.setViewport({ width: 375, height: 740, isMobile: true, hasTouch: true });
      await page.evaluateOnNewDocument(() => (console.warn = () => undefined));
      await prepare?.(page);
    }
    return equipped(await visit(markup, { ...options, prepare: asPhone }));
  };
}
