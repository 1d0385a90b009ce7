import { type AnyDefinition, presetCalled, textsOfPreset } from '../figure/definition.js';
import type { Layers, Texts } from '../figure/layers.js';
import { type Parameter, attributeFor, isDeclared, neutralText } from '../figure/parameter.js';
import { memo, memoEach } from '../runtime/memo.js';
import { type Group, type Member, page } from './shared.js';

type GroupLayer = Exclude<keyof Group, 'members'>;

const neutralTextOf = memoEach((parameter: Parameter) =>
  memo((text: string, thousands: string) => neutralText(parameter, text, thousands)),
);

/** What a membership needs of its figure. */
export interface GroupFigure extends Member {
  definition: AnyDefinition;
  /** The mark between thousands in the figure's language. */
  thousands(): string;
  warn(message: string): void;
}

/**
 * A figure's place in its `group`. The group holds the shared texts and its members only read them, so a change
 * cannot echo round in a loop.
 */
export class Membership {
  /** Of the group. Undefined while the figure is in none. */
  name?: string;
  readonly #figure: GroupFigure;
  #group?: Required<Group>;
  /** What its equations are known by, if it has any. A reader's rewriting reaches only the figures that have the same. */
  #model = '';

  constructor(figure: GroupFigure) {
    this.#figure = figure;
  }

  get others(): Member[] {
    return [...(this.#group?.members ?? [])].filter((member) => member !== this.#figure);
  }

  /** What it has stated stays with the group that it leaves, until another member states otherwise. */
  moveTo(name: string | undefined): void {
    this.#group?.members.delete(this.#figure);
    if (this.name && !this.#group?.members.size) page.groups.delete(this.name);
    this.name = name;
    this.#group = undefined;
    if (!name) return;
    const group: Group = page.groups.get(name) ?? {
      members: new Set(),
      preset: new Map(),
      attributes: new Map(),
      current: new Map(),
    };
    this.#group = Object.assign(group, { scripted: group.scripted ?? new Map() });
    group.members.add(this.#figure);
    page.groups.set(name, group);
  }

  /** The group's texts for this figure's parameters. */
  read(layer: GroupLayer): Map<string, string> {
    const texts = new Map<string, string>();
    const declared = [...(this.#group?.[layer].keys() ?? [])].filter(isDeclared).map((key) => key.split(' ')[0]);
    for (const name of this.#group ? ['preset', ...Object.keys(this.#figure.definition.parameters), ...declared] : []) {
      const held = this.#group?.[layer].get(this.#keyOf(name, layer));
      if (held) texts.set(name, held.text);
    }
    return texts;
  }

  /** What the group adds to a figure's own attributes. */
  layerOver(attributes: Texts): Layers['group'] {
    if (!this.name) return undefined;
    const shared = this.read('attributes');
    // A wrong attribute must not be hidden by another member's.
    for (const [name, text] of attributes) if (shared.has(name) && !this.#canShare(name, text)) shared.delete(name);
    const [preset, by = ''] = [this.read('preset'), this.#figure.definition.declaring?.by];
    if (attributes.has(by) || attributes.has('preset')) shared.delete(by);
    this.#model = attributes.get(by) ?? attributes.get('preset') ?? shared.get(by) ?? preset.get('preset') ?? '';
    return { preset, attributes: shared };
  }

  /** Offers the group a figure's preset and attributes. */
  offerMarkup(attributes: Texts, preset = attributes.get('preset')): void {
    this.lend(presetCalled(this.#figure.definition, preset), 'offer');
    for (const [name, text] of attributes) this.offer('attributes', name, text);
  }

  /** Whether a text can go to the group: its parameter is of the model, and it is valid. A wrong one stays the figure's own trouble. */
  #canShare(name: string, text: string): boolean {
    return this.#sharedForm('attributes', name, text) !== undefined;
  }

  /** Sets a text for the whole group. False if it cannot be shared. */
  write(layer: GroupLayer, name: string, given: string): boolean {
    const text = this.#sharedForm(layer, name, given);
    if (text !== undefined) this.#group?.[layer].set(this.#keyOf(name, layer), { text, by: this.#figure });
    return text !== undefined;
  }

  /** Takes a text from the whole group, whoever set it. */
  erase(layer: GroupLayer, name: string): void {
    this.#group?.[layer].delete(this.#keyOf(name, layer));
  }

  /** Like `write`, but it gives way to another member that has given the value already, in this way or another. */
  offer(layer: GroupLayer, name: string, text: string): boolean {
    const shared = this.#sharedForm(layer, name, text);
    if (shared === undefined) return false;
    const ways = [name, ...(this.#figure.definition.parameters[name]?.replaces ?? [])];
    for (const way of ways) {
      const held = this.#group?.[layer].get(this.#keyOf(way, layer));
      if (!held || held.by === this.#figure) continue;
      // The markup of a figure that has left gives way. What was set through it stays.
      if ((layer === 'preset' || layer === 'attributes') && !this.#group?.members.has(held.by)) {
        this.erase(layer, way);
        continue;
      }
      if (
        layer === 'attributes' &&
        name !== this.#figure.definition.declaring?.by &&
        (way !== name || held.text !== shared)
      ) {
        const [mine, theirs] = [`${attributeFor(name)}="${text}"`, `${attributeFor(way)}="${held.text}"`];
        this.#figure.warn(`${mine} gives way to ${theirs}, which group "${this.name}" has already.`);
      }
      return true;
    }
    return this.write(layer, name, text);
  }

  /**
   * Lends the group a preset's texts, or takes back those that it lent. A group holds one preset for each kind of
   * element, since halves of two would not fit.
   *
   * @param how `write` takes the place of another member's preset, and `offer` gives way to it.
   */
  lend(preset: string | undefined, how: 'write' | 'offer'): void {
    const group = this.#group;
    if (!group) return;
    const lender = group.preset.get(this.#keyOf('preset'))?.by;
    const isAnothers = lender && lender !== this.#figure;
    if (isAnothers && (!preset || (how === 'offer' && group.members.has(lender)))) return;
    for (const [key, { by }] of group.preset) if (by === lender) group.preset.delete(key);
    if (!preset) return;
    this[how]('preset', 'preset', preset);
    for (const [name, text] of textsOfPreset(this.#figure.definition.presets[preset])) this[how]('preset', name, text);
  }

  #keyOf(name: string, layer?: GroupLayer): string {
    const { parameters, tag, declaring } = this.#figure.definition;
    const isRewritten = name === declaring?.by && (layer === 'current' || layer === 'scripted');
    return `${name} ${parameters[name]?.meaning ?? tag}${isRewritten ? this.#model : ''}`;
  }

  /** The text as every member will read it, whatever its language. Undefined if it cannot be shared. */
  #sharedForm(layer: GroupLayer, name: string, text: string): string | undefined {
    const { parameters, declaring } = this.#figure.definition;
    const parameter = isDeclared(name) ? declaring?.parameter : parameters[name];
    if (this.#group && layer === 'preset' && name === 'preset') return text;
    if (!this.#group || !parameter || parameter.role === 'look' || parameter.isOwn) return undefined;
    return neutralTextOf(parameter)(text, layer === 'preset' ? ',' : this.#figure.thousands());
  }
}
