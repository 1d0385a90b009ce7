import type { Snapshot } from '../figure/sharing/link-format.js';
import { countriesOf } from './country-scripts.js';
import { make, partOf } from './dom.js';
import { asIframe, asMarkup, asPage, languageFile } from './embeddings.js';
import { messageOf } from './words.js';

/** A figure that is ready to be taken away. */
interface Offer {
  /** For a page or a frame of its own. */
  alone: Snapshot;
  /** With the attributes that matter among other figures. */
  inPage: Snapshot;
  preview: HTMLElement;
}

/** Room for a frame that is narrower than the preview, or has a panel open. */
const SPARE_HEIGHT = 80;

/** Past this many characters, an address is too long to count on an editor's keeping it whole. */
const LONG_ADDRESS = 8000;

const isLocal = (address: string): boolean => /^https?:\/\/(localhost|127\.)/.test(address);

/** The part of the builder that hands the figure over. */
export class Takeaway {
  readonly #section: HTMLElement;
  readonly #kit: string;
  readonly #folder: HTMLInputElement;
  #offer?: Offer;

  /** @param kit The address of the kit's folder. */
  constructor(section: HTMLElement, kit: string) {
    this.#section = section;
    this.#kit = kit;
    this.#folder = partOf(section, '#folder');
    this.#folder.placeholder = kit;
    this.#folder.addEventListener('input', () => this.#offer && this.#showIframe(this.#offer));
    this.#part('#save').addEventListener('click', () => this.#offer && this.#save(this.#offer));
  }

  /** Marks what is shown as out of date. */
  wait(): void {
    this.#section.setAttribute('aria-busy', 'true');
  }

  /** There is no offer while the figure has an error. */
  show(offer?: Offer): void {
    this.#offer = offer;
    this.#section.setAttribute('aria-busy', 'false');
    this.#part('#forms').hidden = !offer;
    this.#part('#mend').hidden = !!offer;
    if (!offer) return;
    this.#part('#markup').textContent = asMarkup(offer.inPage);
    this.#part('#local-data').hidden = !offer.alone.source.some(isLocal);
    this.#part('#countries').hidden = !countriesOf(offer.alone).length;
    this.#showIframe(offer);
    const file = languageFile(offer.alone);
    this.#part('#words').hidden = !file;
    if (file) Object.assign(this.#part('#words a'), { href: this.#kit + file, textContent: file });
  }

  #part(selector: string): HTMLElement {
    return partOf(this.#section, selector);
  }

  #showIframe({ alone, preview }: Offer): void {
    const folder = this.#folder.value.trim() || this.#kit;
    const markup = asIframe(alone, folder, 10 * Math.ceil((preview.offsetHeight + SPARE_HEIGHT) / 10));
    this.#part('#iframe').textContent = markup;
    this.#part('#local').hidden = !isLocal(folder);
    this.#part('#long').hidden = markup.length < LONG_ADDRESS;
  }

  async #save({ alone }: Offer): Promise<void> {
    this.#part('#not-saved').textContent = '';
    try {
      const href = URL.createObjectURL(new Blob([await asPage(alone, this.#kit)], { type: 'text/html' }));
      make('a', { href, download: `${alone.tag}.html` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (fault) {
      this.#part('#not-saved').textContent = messageOf(fault);
    }
  }
}
