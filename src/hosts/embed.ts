// The script of embed.html, which shows the one figure that its address describes.
import { decode } from '../figure/sharing/link-format.js';
import { problems } from '../i18n/messages/problems.js';
import { InputError } from '../input/errors.js';
import { mount } from './mount.js';

function figure(): HTMLElement {
  try {
    // Some hosts drop the fragment from an iframe's address, so the query serves too.
    const snapshot = decode(location.hash.slice(1) || location.search);
    if (!snapshot)
      throw new Error('This page shows the figure named in its address, as in embed.html#v=1&tag=leslie-matrix.');
    const element = mount(snapshot);
    document.documentElement.lang = element.lang || 'en';
    document.title = element.getAttribute('caption') ?? element.localName;
    return element;
  } catch (fault) {
    const textContent =
      fault instanceof InputError
        ? problems.newerLink.replace('{text}', () => `${fault.details.text}`)
        : (fault as Error).message;
    return Object.assign(document.createElement('p'), { textContent, role: 'alert' });
  }
}

const main = document.body.appendChild(document.createElement('main'));
const show = (): void => main.replaceChildren(figure());
addEventListener('hashchange', show);
show();

// The height tells the parent nothing that it does not know of its own frame, so any origin may hear it.
new ResizeObserver(() => {
  const height = Math.ceil(document.documentElement.getBoundingClientRect().height);
  parent.postMessage({ type: 'demography-elements:height', height }, '*');
}).observe(document.documentElement);
