import { type TemplateResult, html, nothing } from 'lit';
import type { DataTable } from '../../charts/types.js';
import type { Tool } from '../../figure/common-parameters.js';
import type { Controllers } from '../controllers.js';
import { dataTable } from './data-table.js';
import { Exporter } from './exporter.js';
import type { Permalink } from './permalink.js';

/** The tools that unfold something. */
const PANELS: readonly Tool[] = ['table', 'reading'];

function save(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Safari reads the blob after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 1000);
}

/** The tools under “Data and sharing”, as one part. */
export class SharingTools {
  readonly exporter: Exporter;
  readonly #controllers: Controllers;
  readonly #keep: () => void;
  readonly #open = new Set<Tool>();
  /** How many times rows of the data table have been asked for. */
  #batches = 1;
  /** The outcome of the last tool, and text for the reader to copy if the clipboard was refused. */
  #status?: { message: string; text?: string };

  constructor(controllers: Controllers, permalink: Permalink, keep: () => void) {
    this.#controllers = controllers;
    this.#keep = keep;
    this.exporter = new Exporter(controllers, permalink);
  }

  render(
    offered: Tool[],
    table?: () => DataTable,
  ): { buttons: TemplateResult; tables: TemplateResult; showsReading: boolean } {
    const { panel, interaction } = this.#controllers;
    const { host, words } = interaction;
    const button = (tool: Tool): TemplateResult =>
      html`<button aria-expanded=${PANELS.includes(tool) ? this.#open.has(tool) : nothing} @click=${() => this.#use(tool)}>${words.t(`tool.${tool}`)}</button>`;
    const showMore = (): void => {
      this.#batches++;
      interaction.redraw();
    };
    const showsReading = this.#open.has('reading') && offered.includes('reading');
    const buttons = html`<div part="tools" class="tools">${offered.map(button)}<span role="status">${this.#status?.message}</span></div>
      ${this.#status?.text ? html`<textarea readonly aria-label=${this.#status.message} .value=${this.#status.text}></textarea>` : nothing}`;
    const tables = html`${showsReading ? [panel?.choices(true), panel?.details()] : nothing}
      ${table && this.#open.has('table') ? dataTable(host, table(), words, this.#batches, showMore) : nothing}`;
    return { buttons, tables, showsReading };
  }

  /** Says how the last tool fared. With no message's key, it says nothing more. */
  report(key?: string, text?: string): void {
    const { interaction } = this.#controllers;
    this.#status = key ? { message: interaction.words.t(key), text } : undefined;
    interaction.redraw();
  }

  async #use(tool: Tool): Promise<void> {
    if (tool === 'keep') return this.#keep();
    const { exporter } = this;
    const saveAs = (blob: Blob): void => save(`${exporter.fileName()}.${tool}`, blob);
    const text = tool === 'embed' ? exporter.embedCode() : tool === 'link' ? exporter.link() : undefined;
    this.report();
    try {
      if (PANELS.includes(tool) && !this.#open.delete(tool)) this.#open.add(tool);
      if (tool === 'open') this.#controllers.panel?.opener.pick();
      // The byte-order mark tells Excel that the file is UTF-8.
      if (tool === 'csv') saveAs(new Blob(['\ufeff', exporter.csv()], { type: 'text/csv' }));
      if (tool === 'svg') saveAs(new Blob([exporter.svg()], { type: 'image/svg+xml' }));
      if (tool === 'png') saveAs(await exporter.png());
      if (text) await navigator.clipboard.writeText(text).then(() => this.report('copied'));
    } catch {
      this.report(text ? 'copyByHand' : 'notSaved', text);
    }
  }
}
