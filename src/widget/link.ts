import type { Texts } from './attributes.js';
import type { AnyDefinition } from './definition.js';
import { type Group, page } from './page.js';
import { attributeFor } from './parameter.js';
import { warn } from './warn.js';

type Layer = Exclude<keyof Group, 'members'>;

/**
 * An element's place in its `group`. The group holds the shared texts and its members only read them, so a change
 * cannot echo round in a loop.
 */
export class Link {
  name?: string;
  readonly #host: Element;
  readonly #definition: AnyDefinition;
  readonly #thousands: () => string;
  readonly #changed: (settled: boolean) => void;
  #group?: Group;

  constructor(host: Element, definition: AnyDefinition, thousands: () => string, changed: (settled: boolean) => void) {
    this.#host = host;
    this.#definition = definition;
    this.#thousands = thousands;
    this.#changed = changed;
  }

  move(name: string | undefined): void {
    this.#group?.members.delete(this.#changed);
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
    this.#group.members.add(this.#changed);
    page.groups.set(name, this.#group);
  }

  /** Tells the other members that something has changed. */
  tell(settled: boolean): void {
    for (const member of this.#group?.members ?? []) if (member !== this.#changed) member(settled);
  }

  /** The group's texts for this element's parameters. */
  read(layer: Layer): Texts {
    const texts: Texts = new Map();
    for (const name of this.#group ? ['preset', ...Object.keys(this.#definition.parameters)] : []) {
      const text = this.#group?.[layer].get(this.#keyOf(name));
      if (text !== undefined) texts.set(name, text);
    }
    return texts;
  }

  /** Sets a text for the whole group. False if it is not shared, or is not valid and so stays this element's own trouble. */
  write(layer: Layer, name: string, text: string | null): boolean {
    if (text === null) return !!this.#group?.[layer].delete(this.#keyOf(name));
    const shared = this.#canonical(layer, name, text);
    if (shared !== undefined) this.#group?.[layer].set(this.#keyOf(name), shared);
    return shared !== undefined;
  }

  /** Sets a text unless the group has one already: the first to state a value decides it. */
  offer(layer: Layer, name: string, text: string): boolean {
    const held = this.#group?.[layer].get(this.#keyOf(name));
    if (held === undefined) return this.write(layer, name, text);
    if (layer === 'attributes' && held !== this.#canonical(layer, name, text)) {
      warn(
        this.#host,
        `${attributeFor(name)}="${text}" gives way to "${held}", which group "${this.name}" has already.`,
      );
    }
    return true;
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
      return parameter.write(parameter.read(text, layer === 'preset' ? ',' : this.#thousands()) ?? '');
    } catch {
      return undefined;
    }
  }
}
