// The texts of `xlim`, `ylim` and `annotations`. Their values stay text, since only an axis can say what they mean.
import { InputError, within } from '../../input/errors.js';
import { itemsIn, quotedIf } from '../../input/items.js';
import { items } from '../../input/list.js';
import type { Thousands } from '../../input/number.js';
import { readPairs } from '../../input/pairs.js';
import { plain } from '../../input/text.js';
import type { Parameter } from '../parameter.js';
import { readSettings } from '../settings-list.js';
import { neutralPlaces } from './axis-values.js';

type FramingAttribute = 'xlim' | 'ylim' | 'annotations';

/** One pair of limits, or one annotation. */
export interface Item {
  attribute: FramingAttribute;
  /** As the author wrote it. */
  written: string;
  /** Absent for the view that the author shows. */
  view?: string;
  /** One value, or two for a stretch. */
  x?: string[];
  y?: string[];
  words?: string;
  /** An item that has one is not used, and the others still are. */
  fault?: InputError;
}

const STRETCH = /\s*(?:\.{2,}|…| to )\s*/;

function tried(attribute: FramingAttribute, written: string, read: () => Partial<Item>): Item {
  try {
    return { attribute, written, ...within({ name: attribute }, read) };
  } catch (fault) {
    if (fault instanceof InputError) return { attribute, written, fault };
    throw fault;
  }
}

/** @param view The parameter that names a view. */
export function readLimits(attribute: 'xlim' | 'ylim', list: string, view: Parameter, thousands: Thousands): Item[] {
  const pairs = /[:：]/.test(list) ? readPairs(list) : list.trim() ? [['', list]] : [];
  return pairs.map(([name, text]) =>
    tried(attribute, name ? `${name}: ${text}` : text, () => {
      const bare = plain(text).replace(/^[[(]|[\])]$/g, '');
      const ends = STRETCH.test(bare) ? bare.split(STRETCH) : items(bare.replace(/(\d)-(?=\d)/, '$1 '), thousands);
      if (ends.length !== 2) throw new InputError('listLength', { text, count: ends.length, expected: 2 });
      return { view: name ? (view.read(name, '') as string) : undefined, [attribute[0]]: ends };
    }),
  );
}

const PLACE = /^(x|y|view) *=/i;

/** A comma or a semicolon divides two annotations as a bar does, if another place and its colon follow. */
const NEXT_PLACE = /([:：][^]*?)[,;] *(?=(?:x|y|view) *=[^:：,;]*[:：])/gi;

export function readAnnotations(list: string, view: Parameter): Item[] {
  const { items: all, shown } = itemsIn(list.replace(/\n(?=\s*(x|y|view) *=)/gi, '|'));
  return all
    .flatMap((item) => item.replace(NEXT_PLACE, '$1|').split('|'))
    .map((item) => {
      const written = shown(item);
      return tried('annotations', written, () => {
        // The words may come first, as a scenario's name does.
        const parts = PLACE.test(item)
          ? /^([^:：]*)[:：]?([^]*)$/.exec(item)?.slice(1)
          : /^([^]*)[:：]([^:：]*)$/.exec(item)?.slice(1).reverse();
        const [place = '', words = ''] = parts?.map((part) => part.trim()) ?? [];
        const settings = PLACE.test(place)
          ? readSettings(place.replace(/[\s,;]*\b(x|y|view) *= */gi, (_, name) => ` ${name.toLowerCase()}=`))
          : new Map();
        const [x, y] = ['x', 'y'].map((name) => settings.get(name)?.split(STRETCH).map(shown));
        const isSound = [x, y].every((texts) => !texts || (texts.length < 3 && texts.every(Boolean)));
        if (!(x ?? y) || !isSound || [...settings.keys()].some((name) => !PLACE.test(`${name}=`)))
          throw new InputError('notPair', { wording: 'notAnnotation', text: written });
        return {
          x,
          y,
          words: shown(words).replace(/\s+/g, ' '),
          view: settings.has('view') ? (view.read(settings.get('view'), '') as string) : undefined,
        };
      });
    });
}

export function writeAnnotation({ view, x, y, words }: Pick<Item, 'view' | 'x' | 'y' | 'words'>): string {
  const place = Object.entries({ view: view ? [view] : undefined, x, y }).flatMap(([name, texts]) =>
    texts ? `${name}=${texts.map((text) => quotedIf(/[:：=]/, text)).join('..')}` : [],
  );
  return [place.join(' '), words && quotedIf(/\n|=/, words)].filter(Boolean).join(': ');
}

/** The text of one attribute's items, which reads the same in every language. */
export function writeItems(all: Item[], thousands: Thousands): string {
  const texts = all.map((item) => {
    const { attribute, view, written, fault } = item;
    const [x, y] = [item.x, item.y].map((places) => places && neutralPlaces(places, thousands));
    if (fault) return written;
    return attribute === 'annotations'
      ? writeAnnotation({ ...item, x, y })
      : [view, (x ?? y)?.join(' ')].filter(Boolean).join(': ');
  });
  return texts.join(all[0]?.attribute === 'annotations' ? ' | ' : '; ');
}
