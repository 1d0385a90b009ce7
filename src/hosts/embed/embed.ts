// The script of embed.html, which shows the one figure that its address describes.
import { decode } from '../../figure/sharing/link-format.js';
import { problems } from '../../i18n/messages/problems.js';
import { InputError } from '../../input/errors.js';
import { mount } from '../mount.js';
import { fitToFrame } from './frame.js';

/** What mail, social sites and advertisers add to an address. It may even follow the fragment. */
const TRACKING =
  /[?&#]((utm|mtm|pk|mc|hsa|vero|oly)_\w+|_\w*|\w*clid|[gw]braid|gad_\w+|igsh(id)?|mkt_tok|srsltid|ref(_src)?|si|trk)=[^&]*/gi;

const withoutTracking = (part: string): string => part.replace(TRACKING, '').replace(/^[?#&]/, '');

function figure(): HTMLElement {
  try {
    // Some hosts drop the fragment from an iframe's address, so the query serves too.
    const snapshot = decode(withoutTracking(location.hash) || withoutTracking(location.search));
    if (!snapshot)
      throw new Error('This page shows the figure named in its address, as in embed.html#v=1&tag=leslie-matrix.');
    const element = mount(snapshot);
    document.documentElement.lang = element.lang || 'en';
    document.title = element.getAttribute('caption') ?? element.localName;
    document.body.classList.toggle('dark', /^dark$/i.test(element.getAttribute('theme') ?? ''));
    return element;
  } catch (fault) {
    const textContent =
      fault instanceof InputError
        ? problems.newerLink.replace('{text}', () => `${fault.details.text}`)
        : (fault as Error).message;
    const message = Object.assign(document.createElement('p'), { textContent });
    message.setAttribute('role', 'alert');
    document.body.className = '';
    return message;
  }
}

const main = document.body.appendChild(document.createElement('main'));
const fit = fitToFrame(main);
function show(): void {
  main.replaceChildren(figure());
  void fit();
}
addEventListener('hashchange', show);
show();
