import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { type Attribute, type ReadAttributes, readAttributes } from '../figure/attributes.js';
import { allParameters } from '../figure/common-parameters.js';
import { type AnyDefinition, type Changes, presetCalled } from '../figure/definition.js';
import { type Changer, type Layers, NO_LAYERS, type Texts, undoing, withRivalsUndone } from '../figure/layers.js';
import { isDeclared } from '../figure/parameter.js';
import { unquoted } from '../input/text.js';
import { warn } from '../page/console.js';
import { Membership } from '../page/group.js';

/** The two records of what has been set: by anyone, and by scripts alone. */
const RECORDS = ['current', 'scripted'] as const;

type Edits = Record<(typeof RECORDS)[number], Map<string, string>>;

const noEdits = (): Edits => ({ current: new Map(), scripted: new Map() });

const asText = (layers: Layers): string =>
  JSON.stringify(layers, (_, part) => (part instanceof Map ? [...part] : part));

/** What a store needs of its element. */
interface Owner {
  host: ReactiveControllerHost & Element;
  definition: AnyDefinition;
  thousands(): string;
  /** Another figure of the group has changed a value of this one's; or a reader has finished a change there. */
  onGroupChange(settled: boolean): void;
}

/** Keeps an element's attributes and what has been set since, in its group where it has one, and gives them as layers. */
export class ValueStore implements ReactiveController {
  /** A new object after every change. */
  layers = NO_LAYERS;
  attributes: ReadAttributes = { texts: new Map(), rejoined: [], others: [] };
  readonly #owner: Owner;
  readonly #membership: Membership;
  /** What has been set, and no group holds. */
  readonly #own = noEdits();
  /** The values of the group that it has left. It shows them until it joins one that has values of its own. */
  #fromLastGroup = noEdits();
  readonly #opening = new Map<string, string>();
  /** A student's own numbers. They count as attributes. */
  #drawn: Texts = new Map();
  #inside: Texts = new Map();
  #isShown = false;
  /** Unlike `isConnected`, this is false while an upgrade announces the attributes one by one, as if they were new. */
  #isInPage = false;

  constructor(owner: Owner) {
    const { host, definition, thousands } = owner;
    this.#owner = owner;
    this.#membership = new Membership({
      definition,
      thousands,
      warn: (message) => warn(host, message),
      restate: () => this.#offerMarkup(),
      changed: (settled) => this.#groupChanged(settled),
    });
    host.addController(this);
  }

  hostConnected(): void {
    this.#isInPage = true;
    this.#readAttributes();
    this.#publish();
  }

  hostUpdated(): void {
    this.#isShown = true;
  }

  hostDisconnected(): void {
    this.#isInPage = false;
    this.#publish();
  }

  /** This element's own text for a parameter that no group shares. */
  textOf(name: string): string | undefined {
    return this.#own.current.get(name) ?? this.attributes.texts.get(name);
  }

  /** A new attribute undoes what had been set, and holds for the whole group. */
  attributeChanged(name: string, keepsChanges = false): void {
    const before = this.attributes.texts;
    this.#readAttributes();
    const { texts } = this.attributes;
    const spread = [...before.keys(), ...texts.keys()].filter(
      (one) => isDeclared(one) && before.get(one) !== texts.get(one),
    );
    for (const one of [name, ...spread]) {
      if (!keepsChanges)
        this.#put(withRivalsUndone(this.#owner.definition, { [one]: null }, this.layers.edits), 'script');
      const text = texts.get(one);
      if (text !== undefined && this.#membership.write('attributes', one, text)) continue;
      this.#membership.erase('attributes', one);
      this.#askOthersToRestate();
    }
    this.#publish();
  }

  /** Equations that stand inside the element count as an attribute, unless it has that. */
  setInside(name: string, text?: string): void {
    const before = this.#inside.get(name);
    if (text === before) return;
    this.#inside = new Map(text ? [[name, text]] : []);
    this.attributeChanged(name, !before);
  }

  /** @param keepsChanges For the first numbers, which may come after a permalink has been read. */
  setDrawn(drawn: Texts, keepsChanges: boolean): void {
    const before = this.#drawn;
    this.#drawn = drawn;
    for (const name of new Set([...before.keys(), ...drawn.keys()]))
      if (before.get(name) !== drawn.get(name)) this.attributeChanged(name, keepsChanges);
  }

  set(changes: Changes, by: Changer): void {
    this.#put(withRivalsUndone(this.#owner.definition, changes, this.layers.edits), by);
    this.#publish();
  }

  /** Undoes what the reader has done; or, for `script`, all that has been set. */
  undo(whose: Changer): void {
    this.#put(undoing(this.layers, whose), whose);
    this.#publish();
  }

  /** Tells the rest of the group that a reader has finished a change. */
  settle(): void {
    for (const member of this.#membership.others) member.changed(true);
  }

  #readAttributes(): void {
    const { host, definition } = this.#owner;
    const written = [...host.attributes].map(({ name, value }): Attribute => [name, value]);
    const read = readAttributes(written, allParameters(definition));
    this.attributes = { ...read, texts: new Map([...this.#inside, ...read.texts, ...this.#drawn]) };
  }

  #put(changes: Changes, by: Changer): void {
    for (const [name, text] of Object.entries(changes)) {
      for (const record of by === 'script' ? RECORDS : RECORDS.slice(0, 1)) {
        this.#fromLastGroup[record].delete(name);
        if (text === null) this.#membership.erase(record, name);
        if (text === null || this.#membership.write(record, name, text)) this.#own[record].delete(name);
        else this.#own[record].set(name, text);
      }
      if (by === 'script' && text === null) this.#opening.delete(name);
      else if (by === 'script' && !this.#isShown) this.#opening.set(name, text as string);
      if (name !== 'preset') continue;
      this.#membership.lend(presetCalled(this.#owner.definition, this.textOf('preset')), 'write');
      this.#askOthersToRestate();
    }
  }

  #publish(): void {
    this.#regroup();
    this.layers = this.#gather();
    for (const member of this.#membership.others) member.changed(false);
  }

  /** A change to parameters that this element does not have costs it no work. */
  #groupChanged(settled: boolean): void {
    if (settled) return this.#owner.onGroupChange(true);
    const layers = this.#gather();
    if (asText(layers) === asText(this.layers)) return;
    this.layers = layers;
    this.#owner.onGroupChange(false);
  }

  #gather(): Layers {
    const membership = this.#membership;
    const attributes = this.attributes.texts;
    const group = membership.layerOver(attributes);
    const [edits, scripted] = RECORDS.map(
      (record) => new Map([...this.#fromLastGroup[record], ...membership.read(record), ...this.#own[record]]),
    );
    return { attributes, edits, scripted, opening: new Map(this.#opening), group };
  }

  /** Leaves its group, if that is no longer the one that it names, and joins that one. */
  #regroup(): void {
    const membership = this.#membership;
    const name = (this.#isInPage && unquoted(this.textOf('group') ?? '')) || undefined;
    if (name === membership.name) return;
    if (membership.name)
      this.#fromLastGroup = { current: membership.read('current'), scripted: membership.read('scripted') };
    membership.moveTo(name);
    if (!name) return;
    this.#offerMarkup();
    for (const record of RECORDS) {
      const own = this.#own[record];
      // A group that has members has gone on without this element, and may have been reset.
      const brought = new Map([...(membership.others.length ? [] : this.#fromLastGroup[record]), ...own]);
      for (const [parameter, text] of brought) if (membership.offer(record, parameter, text)) own.delete(parameter);
    }
    this.#fromLastGroup = noEdits();
  }

  #offerMarkup(): void {
    this.#membership.offerMarkup(this.attributes.texts, this.textOf('preset'));
  }

  #askOthersToRestate(): void {
    for (const member of this.#membership.others) member.restate();
  }
}
