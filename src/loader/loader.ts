// dist/loader.js: fetches each element when the page first has one.
import { havePageScriptsRun, onChanceToLoad } from '../page/loading.js';
import { kitFolder, nonce } from '../page/kit-address.js';
import { registerLanguage } from '../page/languages.js';
import { page } from '../page/shared.js';
import { partRunner, pathOf } from './modules.js';
import { watchFor } from './watch.js';

/** What the build knows. Every page fetches it, so it names each part only once. */
interface Manifest {
  /** Each is a name, a hyphen and a hash. The elements' own come first, and are named for their tags. */
  parts: readonly string[];
  /** How many of them are elements. */
  elements: number;
  /** For each of the first parts, the places in `parts` of all the others that it needs. */
  needs: readonly (number[] | undefined)[];
  /** The message `notLoaded` and the label of its button, by language. */
  notLoaded: Readonly<Record<string, string[] | undefined>> & { en: string[] };
}

/** Settles when the page's own scripts have run. If one of them holds the same elements whole, it must come first. */
function pageScriptsDone(): Promise<unknown> {
  return new Promise((resolve) => {
    if (havePageScriptsRun()) resolve(undefined);
    for (const type of ['DOMContentLoaded', 'load']) addEventListener(type, resolve);
  });
}

/** Says, in a figure that is not defined, why not. Gives the notice. */
function reportIn(figure: Element, { notLoaded }: Manifest, fault: Error, retry: () => void): Element {
  const [language] = (figure.closest('[lang]')?.getAttribute('lang') ?? '').toLowerCase().split(/[-_]/);
  const [template, tryAgain] = notLoaded[language] ?? notLoaded.en;
  const message = template.replace('{text}', () => fault.message);
  console.warn(`<${figure.localName}>: ${message}`);
  const notice = Object.assign(document.createElement('small'), { textContent: message, slot: 'notice' });
  notice.append(
    ' ',
    Object.assign(document.createElement('button'), { type: 'button', textContent: tryAgain, onclick: retry }),
  );
  notice.setAttribute('role', 'alert');
  notice.style.cssText = 'display: block; padding: 0.5em 0.8em; border-inline-start: 3px solid';
  // A value or a step in a sentence keeps the author's own text.
  if (!/^model-(value|step)$/.test(figure.localName)) figure.prepend(notice);
  figure.dispatchEvent(new CustomEvent('error', { detail: { code: 'notLoaded', message } }));
  return notice;
}

export function startLoader(manifest: Manifest): void {
  const { parts } = manifest;
  const elements = Object.fromEntries(
    parts.slice(0, manifest.elements).map((name) => [name.replace(/-\w+$/, ''), name]),
  );
  const needsOf = (name: string): string[] => manifest.needs[parts.indexOf(name)]?.map((i) => parts[i]) ?? [];
  Object.assign(((globalThis as { DemographyElements?: object }).DemographyElements ??= {}), { registerLanguage });
  // Of two loaders, the first takes each tag.
  const taken = (page.tagsOfLoaders ??= new Set());
  const tags = Object.keys(elements).filter((tag) => !taken.has(tag));
  for (const tag of tags) taken.add(tag);
  // The elements cannot run in a page that is served as XML.
  if (!tags.length || document.contentType !== 'text/html') return;

  const run = partRunner(needsOf);
  const notices = new Map<Element, Element>();
  const preloaded = new Set<string>();
  const time = pageScriptsDone();
  let groups = time;

  function preload(name: string): void {
    if (preloaded.has(name)) return;
    preloaded.add(name);
    const link = { rel: 'preload', as: 'script', nonce, href: kitFolder + pathOf(name) };
    document.head.append(Object.assign(document.createElement('link'), link));
  }

  async function define(figure: Element): Promise<void> {
    const name = elements[figure.localName];
    try {
      if (!customElements.get(figure.localName)) await run(name);
      notices.get(figure)?.remove();
      notices.delete(figure);
    } catch (fault) {
      if (!notices.has(figure)) notices.set(figure, reportIn(figure, manifest, fault as Error, retry));
    }
  }

  /** Figures in groups are defined in the page's order, since the first decides for the others. */
  function ask(figure: Element): void {
    const name = elements[figure.localName];
    if (!customElements.get(figure.localName)) [name, ...needsOf(name)].forEach(preload);
    if (figure.hasAttribute('group')) groups = groups.then(() => define(figure));
    else void time.then(() => define(figure));
  }

  function retry(): void {
    [...notices.keys()].forEach(ask);
  }

  watchFor(tags.join(), ask);
  onChanceToLoad(retry);
}
