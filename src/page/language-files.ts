import { LANGUAGES } from '../generated/language-codes.js';
import { kitFolder, runScript } from './kit-address.js';
import { page } from './shared.js';

/**
 * Fetches the file of a language that the kit ships, once for the whole page. Settles when it has run, or has failed
 * and left the element in English.
 */
export function requestLanguage(code: string): Promise<void> | undefined {
  if (!kitFolder || !LANGUAGES.includes(code)) return undefined;
  const request = page.languageRequests.get(code) ?? runScript(`lang/${code}.js`).catch(() => undefined);
  page.languageRequests.set(code, request);
  return request;
}

/** Fetches again a language's file that did not come. Its elements follow when it does. */
export function retryLanguage(code: string): void {
  const failed = page.languageRequests.get(code);
  // Every element in the language asks, and one request will do for all.
  void failed?.then(() => {
    if (page.languageRequests.get(code) !== failed) return;
    page.languageRequests.delete(code);
    void requestLanguage(code);
  });
}
