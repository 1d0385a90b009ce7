import { dataTable } from './data-table.js';
import { Exporter } from './exporter.js';

function save(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Safari reads the blob after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 1000);
}

/** The tools under “Data and sharing”, as one part. */
export const sharingTools = { Exporter, dataTable, save };
