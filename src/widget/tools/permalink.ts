import type { ReactiveController } from 'lit';
import { attributeFor } from '../../figure/parameter.js';
import { changesOf, readersParameters } from '../../figure/sharing/changes.js';
import { decode, encode } from '../../figure/sharing/link-format.js';
import { asInputError } from '../../input/errors.js';
import { addressWith, changeAddress, withdrawChange } from '../../page/address.js';
import { warn } from '../../page/console.js';
import type { AddressChange } from '../../page/shared.js';
import type { LiveFigure } from '../live-figure.js';

/** Servers refuse addresses much longer than this. */
const LONGEST = 6000;

/** Keeps the reader's values in the page's query string. The fragment and the history stay the host's own. */
export class Permalink implements ReactiveController, AddressChange {
  readonly #live: LiveFigure;
  #isRestored = false;

  constructor(live: LiveFigure) {
    this.#live = live;
    live.host.addController(this);
    live.onSettled.add(() => this.#prefix && live.host.isConnected && changeAddress(this));
  }

  /** The page's address with the reader's values; undefined if permalinks are off, or the values are too long. */
  get address(): string | undefined {
    return this.#prefix ? this.#withValues(location.href) : undefined;
  }

  applyTo(address: string): string {
    return this.#prefix ? (this.#withValues(address) ?? addressWith(address, this.#prefix, '')) : address;
  }

  onRefusal(): void {
    warn(this.#live.host, 'this page may not change its address, so permalink is off.');
  }

  hostConnected(): void {
    const live = this.#live;
    if (this.#isOn && !live.host.id) warn(live.host, 'permalink needs an id, as in id="fig1".');
    if (this.#isRestored || !this.#prefix) return;
    this.#isRestored = true;
    try {
      const { attributes = [], data = [] } = decode(location.search, this.#prefix) ?? {};
      const names = readersParameters(live.definition);
      const changes = attributes.flatMap(([attribute, text]) =>
        names.filter((name) => attributeFor(name) === attribute).map((name) => [name, text] as const),
      );
      if (data.length) live.useFiles(data.map((text, i) => ({ name: `data ${i + 1}`, text })));
      if (changes.length) live.set(Object.fromEntries(changes), 'reader');
    } catch (fault) {
      live.fail(asInputError(fault));
    }
  }

  hostDisconnected(): void {
    withdrawChange(this);
  }

  get #isOn(): boolean {
    return (this.#live.store.textOf('permalink') ?? 'false') !== 'false';
  }

  get #prefix(): string {
    const { id } = this.#live.host;
    return this.#isOn && id ? `${id}.` : '';
  }

  #withValues(address: string): string | undefined {
    const changes = changesOf(this.#live.figure);
    const pairs = changes.attributes.length + changes.data.length ? encode(changes, this.#prefix) : '';
    const changed = addressWith(address, this.#prefix, pairs);
    return changed.length <= LONGEST ? changed : undefined;
  }
}
