import type { Task } from '../figure/sharing/tasks.js';
import { countriesOf } from './country-scripts.js';
import type { Destination, Offer } from './destination.js';
import { make, partOf } from './dom.js';
import { asIframe, asLink, asMarkup, asPage, asScorm, languageFile } from './embeddings.js';
import { offStage } from './preview.js';
import { TaskFields } from './task-fields.js';
import { messageOf } from './words.js';

/** An offer with all that its forms need. */
interface Ready extends Offer {
  tasks: Task[];
  frameHeight: number;
}

/** A frame gets the figure's whole height in a blog's usual column. In any narrower one, the figure fits itself to that. */
const COLUMN = 660;

/** For embed.html's padding, and for a font that takes another line. */
const SPARE_HEIGHT = 40;

/** A phone needs this much for the chart and a control or two. */
const LEAST_HEIGHT = 560;

/** Past this many characters, an address is too long to count on an editor's keeping it whole. */
const LONG_ADDRESS = 8000;

const isLocal = (address: string): boolean => /^https?:\/\/(localhost|127\.)/.test(address);

/** The part of the site's builder that hands the figure over. */
export class Takeaway implements Destination {
  readonly #section: HTMLElement;
  readonly #kit: string;
  readonly #folder: HTMLInputElement;
  readonly #tasks: TaskFields;
  #offer?: Offer;
  #ready?: Ready;
  /** Counts the changes, so that the outcome of one that has been overtaken is dropped. */
  #turn = 0;

  /** @param kit The address of the kit's folder. */
  constructor(section: HTMLElement, taskSection: HTMLElement, kit: string) {
    this.#section = section;
    this.#kit = kit;
    this.#tasks = new TaskFields(taskSection, () => this.#offer && this.show(this.#offer));
    this.#folder = partOf(section, '#folder');
    this.#folder.placeholder = kit;
    this.#folder.addEventListener('input', () => this.#ready && this.#showHosted(this.#ready));
    this.#saveOnClick('#save', 'html', 'text/html', ({ alone, tasks }) => asPage(alone, tasks, kit));
    this.#saveOnClick('#save-scorm', 'scorm.zip', 'application/zip', ({ alone, tasks }) => asScorm(alone, tasks, kit));
  }

  wait(): void {
    this.#turn++;
    this.#offer = undefined;
    this.#section.setAttribute('aria-busy', 'true');
  }

  async show(offer?: Offer): Promise<void> {
    this.wait();
    this.#offer = offer;
    const turn = this.#turn;
    const tasks = offer && (await this.#tasks.tasksFor(offer));
    const height = offer && (await offStage(offer.alone, COLUMN, ({ offsetHeight }) => offsetHeight));
    if (turn !== this.#turn) return;
    const frameHeight = Math.max(10 * Math.ceil(((height ?? 0) + SPARE_HEIGHT) / 10), LEAST_HEIGHT);
    this.#ready = offer && tasks && { ...offer, tasks, frameHeight };
    this.#section.setAttribute('aria-busy', 'false');
    this.#part('#forms').hidden = !this.#ready;
    this.#part('#mend').hidden = !!offer;
    this.#part('#mend-task').hidden = !offer || !!tasks;
    if (this.#ready) this.#showForms(this.#ready);
  }

  #part(selector: string): HTMLElement {
    return partOf(this.#section, selector);
  }

  #showForms(ready: Ready): void {
    const { alone, inPage, tasks } = ready;
    this.#part('#markup').textContent = asMarkup(inPage, tasks);
    this.#part('#local-data').hidden = !alone.source.some(isLocal);
    this.#part('#countries').hidden = !countriesOf(alone).length;
    this.#part('#no-tasks').hidden = tasks.length > 0;
    this.#part('#without-tasks').hidden = !tasks.length;
    const file = languageFile(alone);
    this.#part('#words').hidden = !file;
    if (file) Object.assign(this.#part('#words a'), { href: this.#kit + file, textContent: file });
    this.#showHosted(ready);
  }

  /** The forms that need the kit to be on the web. */
  #showHosted({ alone, inPage, frameHeight }: Ready): void {
    const folder = this.#folder.value.trim() || this.#kit;
    const markup = asIframe(alone, folder, frameHeight);
    this.#part('#iframe').textContent = markup;
    this.#part('#link').textContent = asLink(inPage, folder);
    this.#part('#local').hidden = !isLocal(folder);
    this.#part('#long').hidden = markup.length < LONG_ADDRESS;
  }

  /** The remark after the button says why, if the file cannot be made. */
  #saveOnClick(button: string, ending: string, type: string, contentOf: (ready: Ready) => Promise<BlobPart>): void {
    const remark = this.#part(`${button} + .remark`);
    this.#part(button).addEventListener('click', async () => {
      const ready = this.#ready;
      if (!ready) return;
      remark.textContent = '';
      try {
        const href = URL.createObjectURL(new Blob([await contentOf(ready)], { type }));
        make('a', { href, download: `${ready.alone.tag}.${ending}` }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
      } catch (fault) {
        remark.textContent = messageOf(fault);
      }
    });
  }
}
