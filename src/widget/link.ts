import type { Texts } from './attributes.js';
import type { AnyDefinition } from './definition.js';
import { type Group, type Member, page } from './page.js';
import { attributeFor } from './parameter.js';
import { warn } from './warn.js';

const LAYERS = ['preset', 'attributes', 'current'] as const;

type Layer = (typeof LAYERS)[number];

/**
 * An element's place in its `group`. The group holds the shared texts and its members only read them, so a change
 * cannot echo round in a loop.
 */
export class Link implements Member {
  name?: string;
  /** Set by the owner of the texts. */
  restate = (): void => undefined;
  readonly #host: Element;
  readonly #definition: AnyDefinition;
  readonly #thousands: () => string;
  readonly #onChange: (settled: boolean) => void;
  #group?: Group;
  /** The texts that the group held for this element when it last looked. */
  #seen = '';

  constructor(host: Element, definition: AnyDefinition, thousands: () => string, onChange: (settled: boolean) => void) {
    this.#onChange = onChange;
    this.#host = host;
    this.#definition = definition;
    this.#thousands = thousands;
  }

  get others(): Member[] {
    return [...(this.#group?.members ?? [])].filter((member) => member !== this);
  }

  /** What it stated stays with the group that it leaves, until another member states otherwise. */
  move(name: string | undefined): void {
    this.#group?.members.delete(this);
    if (this.name && !this.#group?.members.size) page.groups.delete(this.name);
    this.name = name;
    this.#group = undefined;
    if (!name) return;
    this.#group = page.groups.get(name) ?? {
      members: new Set(),
      preset: new Map(),
      attributes: new Map(),
      current: new Map(),
    };
    this.#group.members.add(this);
    page.groups.set(name, this.#group);
  }

  /** A change to parameters that this element does not have costs it no work. */
  changed(settled: boolean): void {
    if (settled || this.#look()) this.#onChange(settled);
  }

  /** Tells the other members that something has changed. */
  tell(settled: boolean): void {
    this.#look();
    for (const member of this.others) member.changed(settled);
  }

  /** The group's texts for this element's parameters. */
  read(layer: Layer): Texts {
    const texts: Texts = new Map();
    for (const name of this.#group ? ['preset', ...Object.keys(this.#definition.parameters)] : []) {
      const held = this.#group?.[layer].get(this.#keyOf(name));
      if (held) texts.set(name, held.text);
    }
    return texts;
  }

  /** Sets a text for the whole group. False if it is not shared, or is not valid and so stays this element's own trouble. */
  write(layer: Layer, name: string, given: string): boolean {
    const text = this.#canonical(layer, name, given);
    if (text !== undefined) this.#group?.[layer].set(this.#keyOf(name), { text, by: this });
    return text !== undefined;
  }

  /** Takes a text from the whole group, whoever set it. */
  erase(layer: Layer, name: string): void {
    this.#group?.[layer].delete(this.#keyOf(name));
  }

  /** Lends the texts of a preset, or of none. A group holds one preset of each kind of element: halves would not fit. */
  lend(texts: Record<string, string | undefined>, insist: boolean): void {
    const group = this.#group;
    const lender = group?.preset.get(this.#keyOf('preset'))?.by;
    if (!group || (lender && lender !== this && (!texts.preset || (!insist && group.members.has(lender))))) return;
    for (const [key, { by }] of group.preset) if (by === lender) group.preset.delete(key);
    for (const [name, text = ''] of Object.entries(texts)) this[insist ? 'write' : 'offer']('preset', name, text);
  }

  /** Sets a text unless another member has given that value, in this way or another: the first to state it decides. */
  offer(layer: Layer, name: string, text: string): boolean {
    const shared = this.#canonical(layer, name, text);
    if (shared === undefined) return false;
    const ways = [name, ...(this.#definition.parameters[name]?.replaces ?? [])];
    for (const way of ways) {
      const held = this.#group?.[layer].get(this.#keyOf(way));
      if (!held || held.by === this) continue;
      if (layer !== 'current' && !this.#group?.members.has(held.by)) {
        this.erase(layer, way);
        continue;
      }
      if (layer === 'attributes' && (way !== name || held.text !== shared)) {
        const [mine, theirs] = [`${attributeFor(name)}="${text}"`, `${attributeFor(way)}="${held.text}"`];
        warn(this.#host, `${mine} gives way to ${theirs}, which group "${this.name}" has already.`);
      }
      return true;
    }
    return this.write(layer, name, text);
  }

  /** Whether the group's texts for this element differ from when it last looked. */
  #look(): boolean {
    const before = this.#seen;
    this.#seen = JSON.stringify(LAYERS.map((layer) => [...this.read(layer)]));
    return this.#seen !== before;
  }

  #keyOf(name: string): string {
    return `${name} ${this.#definition.parameters[name]?.meaning ?? this.#definition.tag}`;
  }

  /** The text as every member will read it, whatever its language. */
  #canonical(layer: Layer, name: string, text: string): string | undefined {
    const parameter = this.#definition.parameters[name];
    if (this.#group && layer === 'preset' && name === 'preset') return text;
    if (!this.#group || !parameter || parameter.role === 'look') return undefined;
    try {
      const value = parameter.read(text, layer === 'preset' ? ',' : this.#thousands());
      // A blank unsets a matrix or its labels.
      return value === undefined || value === null ? '' : parameter.write(value);
    } catch {
      return undefined;
    }
  }
}
