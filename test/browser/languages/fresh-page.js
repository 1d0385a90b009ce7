// Languages are fetched and registered once for a whole page, so each test gets a page of its own.
import { settled } from '../support/mount.js';

export const KIT = '<script src="/dist/demography-elements.js"></script>';

/** Fibonacci's rabbits: λ is the golden ratio, 1.618, and growth is 61.8% a year. */
export const rabbits = (attributes = '') => `<leslie-matrix matrix="1 1; 1 0" ${attributes}></leslie-matrix>`;

/** A figure is not drawn until it is near the screen, so they all lie on top of one another. */
const IN_SIGHT = '<style>leslie-matrix { position: absolute; top: 0; width: 640px }</style>';

const frames = [];

/** Opens a page and waits for its elements. `errors` collects what it throws. */
export async function open(lang, body, head = KIT) {
  const frame = Object.assign(document.createElement('iframe'), { width: 700, height: 500 });
  frame.srcdoc = `<!doctype html><html lang="${lang}">
    <script>errors = []; onerror = onunhandledrejection = (fault) => errors.push(String(fault.reason ?? fault))</script>
    ${IN_SIGHT}${head}<body>${body}`;
  frames.push(frame);
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.prepend(frame);
  });
  const page = frame.contentDocument;
  await settled(page);
  return {
    page,
    figures: [...page.querySelectorAll('leslie-matrix')],
    errors: frame.contentWindow.errors,
    registerLanguage: frame.contentWindow.DemographyElements.registerLanguage,
    languageFiles: () =>
      [...page.querySelectorAll('script[src*="/lang/"]')].map((script) => new URL(script.src).pathname),
  };
}

/** The text of a part of a figure, with every kind of space as a plain one. */
export const textOf = (element, part) =>
  element.shadowRoot.querySelector(`[part~="${part}"]`).textContent.replace(/\s+/g, ' ').trim();

afterEach(() => {
  for (const frame of frames.splice(0)) frame.remove();
});
