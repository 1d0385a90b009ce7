// The builder in a dialog. When the author is done, the figure's picture goes to the Media Library.

import type { Snapshot } from '../../../figure/sharing/link-format.js';
import type { Answer, Built, Request } from './messages.js';
import { type Attributes, pairsOf } from './saved.js';
import { type Node, __, h, settings, wp } from './wordpress.js';

const { Button, Flex, Modal, Notice } = wp.components;
const { useRef, useState } = wp.element;

const NO_PICTURE = { pictureId: undefined, url: undefined, alt: undefined, width: undefined, height: undefined };

function ask(frame: Window, request: Request, onAnswer: (answer: Answer) => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }) => onAnswer(data);
  frame.postMessage(request, location.origin, [port2]);
}

async function uploadedPicture(frame: Window, snapshot: Snapshot): Promise<Partial<Attributes>> {
  const { picture, fault } = await new Promise<Answer>((resolve) => ask(frame, { draw: snapshot }, resolve));
  if (!picture) throw new Error(fault);
  const { png, width, height, description } = picture;
  // With the plugin gone, WordPress would take a square bracket in it for a shortcode's.
  const alt = description.replaceAll('[', '(').replaceAll(']', ')');
  const post = wp.data.select('core/editor')?.getCurrentPostId();
  const body = new FormData();
  // The name of a picture that has been deleted must never come to stand for another.
  body.append('file', png, `${snapshot.tag}-${Date.now().toString(36)}.png`);
  body.append('alt_text', alt);
  body.append('demography_picture', 'yes');
  // A template has a name in place of a number.
  if (typeof post === 'number') body.append('post', String(post));
  const media = await wp.apiFetch<{ id: number; source_url: string }>({ path: '/wp/v2/media', method: 'POST', body });
  return { pictureId: media.id, url: media.source_url, alt, width: String(width), height: String(height) };
}

interface Properties {
  first: Partial<Snapshot>;
  /** @param whyNoPicture For an author who may not upload files, or whose upload failed. */
  onDone(attributes: Attributes, whyNoPicture?: string): void;
  onCancel(): void;
}

export function Dialog({ first, onDone, onCancel }: Properties): Node {
  const frame = useRef<Window | null>(null);
  const [offer, setOffer] = useState<Built | undefined>(undefined);
  const [isSaving, setSaving] = useState(false);
  const [fault, setFault] = useState('');

  function onLoad({ target }: Event): void {
    frame.current = (target as HTMLIFrameElement).contentWindow as Window;
    ask(frame.current, { open: first }, ({ built, fault: cause = '' }) => {
      setOffer(built);
      setFault(cause);
    });
  }

  async function use(): Promise<void> {
    if (!offer || !frame.current) return;
    setSaving(true);
    const { alone, inPage } = offer;
    const figure = { figure: pairsOf(inPage), caption: new Map(alone.attributes).get('caption') };
    await uploadedPicture(frame.current, alone).then(
      (picture) => onDone({ ...figure, ...picture }),
      // The last picture is of another figure, and must not stay.
      ({ message }) => onDone({ ...figure, ...NO_PICTURE }, message),
    );
  }

  const title = __('Build a figure', 'demography-elements');
  const style = { display: 'block', width: '100%', height: 'calc(100vh - 230px)', minHeight: 300, border: 0 };
  return h(
    Modal,
    { title, isFullScreen: true, shouldCloseOnClickOutside: false, onRequestClose: onCancel },
    fault &&
      h(
        Notice,
        { status: 'error', isDismissible: false },
        __('The builder could not be opened.', 'demography-elements'),
        ` ${fault}`,
      ),
    h('iframe', { src: settings.builder, title, style, onLoad }),
    h(
      Flex,
      { justify: 'flex-end', style: { marginTop: 12 } },
      h(Button, { variant: 'tertiary', onClick: onCancel }, __('Cancel', 'demography-elements')),
      h(
        Button,
        { variant: 'primary', disabled: !offer || isSaving, isBusy: isSaving, onClick: use },
        __('Use this figure', 'demography-elements'),
      ),
    ),
  );
}
