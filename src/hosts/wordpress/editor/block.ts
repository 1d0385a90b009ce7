// The block in WordPress's editor.
import type { Snapshot } from '../../../figure/sharing/link-format.js';
import { LANGUAGES } from '../../../generated/language-codes.js';
import { TAKE_TABLES } from '../../../generated/tags.js';
import { Dialog } from './dialog.js';
import { Preview } from './preview.js';
import { type Attributes, save, snapshotIn } from './saved.js';
import { type Node, __, h, settings, wp } from './wordpress.js';

const { BlockControls, MediaUpload, MediaUploadCheck, useBlockProps } = wp.blockEditor;
const { Button, Notice, Placeholder, ToolbarButton, ToolbarGroup } = wp.components;
const { useEffect, useState } = wp.element;

const NEW_FIGURE: Snapshot = {
  tag: 'population-pyramid',
  attributes: LANGUAGES.includes(settings.language) ? [['lang', settings.language]] : [],
  data: [],
  source: [],
};

/** What a file takes the place of, and what only suited the data before it. */
const OF_OTHER_DATA = /^(src|country|against|preset|matrix|matrices|weights|fertility|survival|where|columns|sexes)$/;

const withFile = (snapshot: Snapshot, address: string): Snapshot => ({
  ...snapshot,
  attributes: snapshot.attributes.filter(([name]) => !OF_OTHER_DATA.test(name)),
  data: [],
  source: [address],
});

/** Nothing, for a figure that a later release has saved. */
function editable(attributes: Attributes): Snapshot | undefined {
  try {
    return snapshotIn(attributes) ?? NEW_FIGURE;
  } catch {
    return undefined;
  }
}

/** Whether a picture is no longer there, as that of a revision which has been restored may not be. */
function useIsGone(url?: string): boolean {
  const [gone, setGone] = useState<string | undefined>(undefined);
  useEffect(() => void (url && Object.assign(new Image(), { onerror: () => setGone(url), src: url })), [url]);
  return !!url && gone === url;
}

interface Properties {
  attributes: Attributes;
  isSelected: boolean;
  setAttributes(attributes: Attributes): void;
}

function Edit({ attributes, isSelected, setAttributes }: Properties): Node {
  const blockProps = useBlockProps();
  const [building, build] = useState<Snapshot | undefined>(undefined);
  const [whyNoPicture, setWhyNoPicture] = useState<string | undefined>(undefined);
  const isGone = useIsGone(attributes.url);
  const warning = (text: string): Node => h(Notice, { status: 'warning', isDismissible: false }, text);
  const snapshot = editable(attributes);
  if (!snapshot)
    return h('div', blockProps, warning(__('This figure needs a later version of the plugin.', 'demography-elements')));

  const fileButton = (kind: typeof Button, variant?: string): Node => {
    const render = ({ open }: { open(): void }): Node =>
      h(kind, { variant, onClick: open }, __('Use a data file', 'demography-elements'));
    const onSelect = ({ url }: { url: string }): void => build(withFile(snapshot, url));
    const picker = h(MediaUpload, { allowedTypes: ['text', 'application'], onSelect, render });
    return TAKE_TABLES.includes(snapshot.tag ?? '') && h(MediaUploadCheck, null, picker);
  };
  const onClick = (): void => build(snapshot);
  const onDone = (next: Attributes, why?: string): void => {
    setAttributes(next);
    setWhyNoPicture(why);
    build(undefined);
  };
  const isNew = !attributes.figure.length;
  const noPicture = __('No picture was saved, so feeds and e-mails will not show this figure.', 'demography-elements');
  const pictureGone = __('Its picture has been deleted. To make another, press “Edit figure”.', 'demography-elements');
  const previewOnly = __(
    'What you move here is not saved. To change the figure, press “Edit figure”.',
    'demography-elements',
  );
  return h(
    'div',
    blockProps,
    !isNew &&
      h(
        BlockControls,
        null,
        h(
          ToolbarGroup,
          null,
          h(ToolbarButton, { onClick }, __('Edit figure', 'demography-elements')),
          fileButton(ToolbarButton),
        ),
      ),
    !isNew && !attributes.url && warning(`${noPicture} ${whyNoPicture ?? ''}`),
    isGone && warning(pictureGone),
    isNew
      ? h(
          Placeholder,
          {
            icon: 'chart-area',
            label: __('Population figure', 'demography-elements'),
            instructions: __(
              'Start from an example, or from a CSV or Excel file in the Media Library.',
              'demography-elements',
            ),
          },
          h(Button, { variant: 'primary', onClick }, __('Build a figure', 'demography-elements')),
          fileButton(Button, 'secondary'),
        )
      : h(Preview, { pairs: attributes.figure, isSelected }),
    !isNew && isSelected && h('p', { style: { font: '13px sans-serif', opacity: 0.7 } }, previewOnly),
    building && h(Dialog, { first: building, onDone, onCancel: () => build(undefined) }),
  );
}

wp.blocks.registerBlockType('demography-elements/figure', { edit: Edit, save });
