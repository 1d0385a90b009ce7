// The script of builder.html, which the block opens in a frame, apart from the editor's own styles.
import { Builder } from '../../../builder/builder.js';
import { type Destination, draftOf } from '../../../builder/destination.js';
import { History } from '../../../builder/history.js';
import { offStage } from '../../../builder/preview.js';
import type { Snapshot } from '../../../figure/sharing/link-format.js';
import type { Answer, Picture, Request } from './messages.js';

/** Narrow enough to be read in a phone's mail program. */
const PICTURE_WIDTH = 560;

async function openBuilder(first: Partial<Snapshot>, answer: (answer: Answer) => void): Promise<void> {
  const response = await fetch(`declarations.json${location.search}`);
  const history = new History(document, draftOf(first), (draft) => builder.open(draft));
  const destination: Destination = {
    edited: (draft, cause) => history.record(draft, cause),
    wait: () => answer({}),
    show: (offer) => answer({ built: offer && { alone: offer.alone, inPage: offer.inPage } }),
  };
  const builder = new Builder(document, await response.json(), destination);
  builder.open(history.present);
}

/** Without its caption, which the post holds as text; and with the author's own numbers. */
function pictureOf(snapshot: Snapshot): Promise<Picture> {
  const attributes = snapshot.attributes.filter(([name]) => !['caption', 'layout', 'vary', 'student'].includes(name));
  return offStage({ ...snapshot, attributes }, PICTURE_WIDTH, async (figure) => {
    const png = await figure.toPNG();
    const { width, height } = await createImageBitmap(png);
    const description = figure.shadowRoot?.querySelector('[part=chart] [role=img]')?.getAttribute('aria-label') ?? '';
    return { png, width: Math.round(width / 2), height: Math.round(height / 2), description };
  });
}

addEventListener('message', async ({ data, origin, ports: [port], source }: MessageEvent<Request>) => {
  // A figure can read this site's files, so no other site may ask for one.
  if (source !== parent || origin !== location.origin || !port) return;
  const answer = (message: Answer): void => port.postMessage(message);
  try {
    if ('open' in data) await openBuilder(data.open, answer);
    else answer({ picture: await pictureOf(data.draw) });
  } catch (cause) {
    answer({ fault: (cause as Error).message });
  }
});
