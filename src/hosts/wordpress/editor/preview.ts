// The live figure in the editor. It has a frame of its own, since the editor's canvas may be one without our script.
import { type Node, __, h, settings, wp } from './wordpress.js';

const { useEffect, useRef, useState } = wp.element;

/** @param isSelected Until the block is, a click must reach it and not the figure. */
export function Preview({ pairs, isSelected }: { pairs: string[]; isSelected: boolean }): Node {
  const frame = useRef<HTMLIFrameElement | null>(null);
  const [height, setHeight] = useState(300);
  useEffect(() => {
    const canvas = frame.current?.ownerDocument.defaultView;
    const onMessage = ({ source, data }: MessageEvent): void => {
      if (source === frame.current?.contentWindow && data?.type === 'demography-elements:height')
        setHeight(data.height);
    };
    canvas?.addEventListener('message', onMessage);
    return () => canvas?.removeEventListener('message', onMessage);
  }, []);
  const alone = pairs.filter((pair) => !/^(id|group|permalink|layout)=/.test(pair));
  return h('iframe', {
    ref: frame,
    src: `${settings.kit}embed.html#${alone.join('&')}`,
    title: __('Preview of the figure', 'demography-elements'),
    style: { display: 'block', width: '100%', height, border: 0, pointerEvents: isSelected ? 'auto' : 'none' },
  });
}
