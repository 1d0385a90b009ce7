import { LANGUAGES } from '../generated/language-codes.js';
import { kitFolder, nonce } from './kit-address.js';
import { page } from './shared.js';

interface TrustedTypes {
  createPolicy(name: string, rules: { createScriptURL(url: string): string }): { createScriptURL(url: string): string };
}

let policy: ReturnType<TrustedTypes['createPolicy']> | undefined;

/** Settles when a language's file has run, or has failed and left the element in English. */
function fetchLanguage(code: string): Promise<void> {
  return new Promise<unknown>((settle) => {
    const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
    policy ??= trustedTypes?.createPolicy('demography-elements', { createScriptURL: (url) => url });
    const url = `${kitFolder}lang/${code}.js`;
    const script = Object.assign(document.createElement('script'), { nonce, onload: settle, onerror: settle });
    script.src = policy?.createScriptURL(url) ?? url;
    document.head.append(script);
  }).then(
    () => undefined,
    () => undefined,
  );
}

/** Fetches the file of a language that the kit ships, once for the whole page. Settles when it is no longer awaited. */
export function requestLanguage(code: string): Promise<void> | undefined {
  if (!kitFolder || !LANGUAGES.includes(code)) return undefined;
  const request = page.languageRequests.get(code) ?? fetchLanguage(code);
  page.languageRequests.set(code, request);
  return request;
}
