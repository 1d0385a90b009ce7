import { type Texts, readAttributes } from './attributes.js';
import type { AnyDefinition, Origin } from './definition.js';
import type { Link } from './link.js';
import { type Parameters, spelling } from './parameter.js';

/** New texts by parameter. Null goes back to the author's value. */
export type Changes = Readonly<Record<string, string | null>>;

/** The text in force for each parameter that has one, and where it comes from. */
export type Stack = Map<string, { text: string; origin: Origin }>;

/** An element's inputs as text, in layers: a preset, under the author's attributes, under the current values. */
export class Inputs {
  readonly link: Link;
  readonly #host: Element;
  readonly #definition: AnyDefinition;
  readonly #parameters: Parameters;
  /** Current values that the group, if there is one, does not hold. */
  readonly #own: Texts = new Map();
  #attributes?: ReturnType<typeof readAttributes>;

  constructor(host: Element, definition: AnyDefinition, parameters: Parameters, link: Link) {
    this.#host = host;
    this.#definition = definition;
    this.#parameters = parameters;
    this.link = link;
  }

  get attributes(): ReturnType<typeof readAttributes> {
    return (this.#attributes ??= readAttributes(this.#host, this.#parameters));
  }

  get current(): Texts {
    return new Map([...this.link.read('current'), ...this.#own]);
  }

  /** This element's own text for a parameter that no group shares. */
  textOf(name: string): string | undefined {
    return this.#own.get(name) ?? this.attributes.texts.get(name);
  }

  /** A new attribute is also the new current value. */
  attributeChanged(name: string): void {
    this.#attributes = undefined;
    this.set({ [name]: null });
    this.link.write('attributes', name, this.attributes.texts.get(name) ?? null);
  }

  set(changes: Changes): void {
    for (const [name, text] of Object.entries(this.#withReplaced(changes))) {
      const isShared = this.link.write('current', name, text);
      if (text === null || isShared) this.#own.delete(name);
      else this.#own.set(name, text);
      if (name === 'preset') this.#offerPreset(true);
    }
  }

  /** Leaves its group, keeping the values that it had there, and joins the one that it now names. */
  regroup(): void {
    const name = this.#host.isConnected ? this.textOf('group') : undefined;
    if (name === this.link.name) return;
    for (const [parameter, text] of this.current) this.#own.set(parameter, text);
    this.link.move(name);
    this.#offerPreset(false);
    for (const [parameter, text] of this.attributes.texts) this.link.offer('attributes', parameter, text);
    for (const [parameter, text] of this.#own)
      if (this.link.offer('current', parameter, text)) this.#own.delete(parameter);
    this.link.tell(false);
  }

  /**
   * The texts in force, as they would be after `changes`.
   *
   * @param tables Who gave the tables, if there are any: they hide the parameters that they replace in weaker layers.
   */
  stack(tables: Origin | undefined, changes: Changes = {}): Stack {
    const { example, presets, tables: support } = this.#definition;
    const stack: Stack = new Map();
    const layer = (texts: Iterable<readonly [string, string | null | undefined]>, origin: Origin): void => {
      const given = [...texts].filter((entry): entry is [string, string] => typeof entry[1] === 'string');
      const replaced = given.flatMap(([name]) => this.#parameters[name].replaces ?? []);
      for (const name of origin === tables ? [...replaced, ...(support?.replaces ?? [])] : replaced) stack.delete(name);
      for (const [name, text] of given) stack.set(name, { text, origin });
    };

    const current = new Map([...this.current, ...Object.entries(this.#withReplaced(changes))]);
    const [own, shared] = [this.attributes.texts, this.link.read('attributes')];
    const named = current.get('preset') ?? own.get('preset');
    const lent = named === undefined ? this.link.read('preset') : new Map<string, string>();
    const isBare = !tables && !example?.unless.some((name) => own.has(name) || shared.has(name) || lent.has(name));
    const preset = this.#presetCalled(named ?? lent.get('preset')) ?? (isBare ? example?.preset : undefined);
    layer([['preset', preset], ...Object.entries(preset ? presets[preset] : {}), ...lent], 'preset');
    layer(own, 'attribute');
    if (shared.size) layer(shared, 'attribute');
    layer(current, 'current');
    return stack;
  }

  #presetCalled(text = ''): string | undefined {
    return text ? Object.keys(this.#definition.presets).find((name) => spelling(name) === spelling(text)) : undefined;
  }

  #offerPreset(insist: boolean): void {
    const preset = this.#presetCalled(this.textOf('preset'));
    for (const [name, text = ''] of Object.entries(preset ? { preset, ...this.#definition.presets[preset] } : {})) {
      this.link[insist ? 'write' : 'offer']('preset', name, text);
    }
  }

  #withReplaced(changes: Changes): Changes {
    const names = Object.keys(changes).filter((name) => changes[name] !== null);
    const replaced = names.flatMap((name) => this.#parameters[name].replaces ?? []);
    return { ...Object.fromEntries(replaced.map((name) => [name, null])), ...changes };
  }
}
