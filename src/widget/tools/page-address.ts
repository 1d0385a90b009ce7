import { readersParameters } from '../../figure/common-parameters.js';
import { attributeFor } from '../../figure/parameter.js';
import { changesOf } from '../../figure/sharing/changes.js';
import { decode, encode } from '../../figure/sharing/link-format.js';
import { asInputError } from '../../input/errors.js';
import { addressWith, changeAddress, withdrawChange } from '../../page/address.js';
import { warn } from '../../page/console.js';
import type { AddressChange } from '../../page/shared.js';
import type { LiveFigure } from '../live-figure.js';

/** Servers refuse addresses much longer than this. */
const LONGEST = 6000;

/** Puts the reader's values into the page's query string, and takes them from there. The fragment and the history stay the host's own. */
export class PageAddress implements AddressChange {
  /** @param prefix What the figure's names start with. Empty while permalinks are off. */
  constructor(
    readonly live: LiveFigure,
    readonly prefix: () => string,
  ) {}

  restore(query: string): void {
    const { live } = this;
    try {
      const { attributes = [], data = [] } = decode(query, this.prefix()) ?? {};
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

  /** Undefined if permalinks are off, or the values are too long. */
  withValues(address: string): string | undefined {
    const prefix = this.prefix();
    if (!prefix) return undefined;
    const changes = changesOf(this.live.figure);
    const pairs = changes.attributes.length + changes.data.length ? encode(changes, prefix) : '';
    const changed = addressWith(address, prefix, pairs);
    return changed.length <= LONGEST ? changed : undefined;
  }

  applyTo(address: string): string {
    return this.withValues(address) ?? (this.prefix() ? addressWith(address, this.prefix(), '') : address);
  }

  onRefusal(): void {
    warn(this.live.host, 'this page may not change its address, so permalink is off.');
  }

  writeSoon(): void {
    if (this.live.host.isConnected) changeAddress(this);
  }

  withdraw(): void {
    withdrawChange(this);
  }
}
