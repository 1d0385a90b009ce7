// What a post holds of a figure. Posts are kept for good, so every version of this must stay valid.
import { type Snapshot, decode, encode } from '../../../figure/sharing/link-format.js';
import { type Node, h, wp } from './wordpress.js';

/** As block.json declares them. */
export interface Attributes {
  /** The pairs of the figure's link. As one text, WordPress would rewrite the & between them when an Author saves. */
  figure: string[];
  pictureId?: number;
  url?: string;
  alt?: string;
  width?: string;
  height?: string;
  caption?: string;
}

/** A file on this site is named by its path, which outlasts a move to another domain. */
const withinSite = (address: string): string =>
  address.startsWith(`${location.origin}/`) ? address.slice(location.origin.length) : address;

export const pairsOf = (snapshot: Snapshot): string[] =>
  encode({ ...snapshot, source: snapshot.source.map(withinSite) }).split('&');

/** Throws for a figure of a later version. */
export const snapshotIn = ({ figure }: Attributes): Snapshot | null => decode(figure.join('&'));

/** WordPress would take a text's own &amp; for an entity, and its [gallery] for a shortcode. */
const asText = (text = ''): string => text.replaceAll('&', '&amp;').replaceAll('[', '&#091;');

/** A plain picture, which needs no plugin. */
export function save({ attributes }: { attributes: Attributes }): Node {
  const { pictureId, url, alt, width, height, caption } = attributes;
  return h(
    'figure',
    { ...wp.blockEditor.useBlockProps.save(), style: { marginLeft: 0, marginRight: 0 } },
    url &&
      h('img', {
        src: url,
        alt: asText(alt),
        width,
        height,
        className: `wp-image-${pictureId}`,
        style: { maxWidth: '100%', height: 'auto' },
      }),
    caption && h('figcaption', { className: 'wp-element-caption' }, asText(caption)),
  );
}
