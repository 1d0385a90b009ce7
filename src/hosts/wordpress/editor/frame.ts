// The script of builder.html, which the block opens in a frame, apart from the editor's own styles.
import { Builder } from '../../../builder/builder.js';
import type { Outlet } from '../../../builder/outlet.js';
import { offStage } from '../../../builder/preview.js';
import type { Snapshot } from '../../../figure/sharing/link-format.js';

interface Picture {
  png: Blob;
  /** In the page, where it has two pixels to each. */
  width: number;
  height: number;
  description: string;
}

/** Narrow enough to be read in a phone's mail program. */
const PICTURE_WIDTH = 560;

async function openBuilder(first: Partial<Snapshot>, outlet: Outlet): Promise<void> {
  const response = await fetch(`declarations.json${location.search}`);
  new Builder(document, await response.json(), outlet, first);
}

/** Without its caption, which the post holds as text. */
function pictureOf(snapshot: Snapshot): Promise<Picture> {
  const attributes = snapshot.attributes.filter(([name]) => name !== 'caption' && name !== 'layout');
  return offStage({ ...snapshot, attributes }, PICTURE_WIDTH, async (figure) => {
    const png = await figure.toPNG();
    const { width, height } = await createImageBitmap(png);
    const description = figure.shadowRoot?.querySelector('[part=chart] [role=img]')?.getAttribute('aria-label') ?? '';
    return { png, width: Math.round(width / 2), height: Math.round(height / 2), description };
  });
}

const builderFrame = { openBuilder, pictureOf };

export type BuilderFrame = typeof builderFrame;

Object.assign(globalThis, builderFrame);
