// The part of the builder's page that hands the figure over.
import { make } from './fields.js';
import { KIT, fileForm, iframeForm, languageFile, markupForm } from './forms.js';
import { messageOf } from './tables.js';

const byId = (id) => document.getElementById(id);

/** Room for a frame that is narrower than the preview, or has a panel open. */
const SPARE_HEIGHT = 80;

/** Past this many characters, an address is too long to count on an editor's keeping it whole. */
const LONG_ADDRESS = 8000;

const isLocal = (address) => /^https?:\/\/(localhost|127\.)/.test(address);

/** What is on offer: `{ alone, inPage, figure }`. */
let offered;

function showIframe() {
  const folder = byId('folder').value.trim() || KIT;
  const height = 10 * Math.ceil((offered.figure.offsetHeight + SPARE_HEIGHT) / 10);
  byId('iframe').textContent = iframeForm(offered.alone, { folder, height });
  byId('local').hidden = !isLocal(folder);
  byId('long').hidden = byId('iframe').textContent.length < LONG_ADDRESS;
}

async function save() {
  byId('not-saved').textContent = '';
  try {
    const { alone } = offered;
    const href = URL.createObjectURL(new Blob([await fileForm(alone)], { type: 'text/html' }));
    make('a', { href, download: `${alone.tag}.html` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (fault) {
    byId('not-saved').textContent = messageOf(fault);
  }
}

/** @param offer Snapshots for the figure `alone` and `inPage`, and the live `figure`. Null while it has an error. */
export function showTakeaway(offer) {
  byId('forms').hidden = !offer;
  byId('mend').hidden = !!offer;
  if (!offer) return;
  offered = offer;
  byId('markup').textContent = markupForm(offer.inPage);
  byId('local-data').hidden = !offer.alone.source.some(isLocal);
  showIframe();
  const words = languageFile(offer.alone);
  byId('words').hidden = !words;
  if (words) Object.assign(byId('words').querySelector('a'), { href: KIT + words, textContent: words });
}

byId('folder').placeholder = KIT;
byId('folder').addEventListener('input', showIframe);
byId('save').addEventListener('click', save);
