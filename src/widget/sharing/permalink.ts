import type { ReactiveController } from 'lit';
import { asInputError } from '../evaluator.js';
import type { Figure } from '../figure.js';
import { attributeFor } from '../parameter.js';
import { warn } from '../warn.js';
import { decode, encode, isUnder } from './format.js';
import { changesOf, readersParameters } from './snapshot.js';

/** Servers refuse addresses much longer than this. */
const LONGEST = 6000;

/** Keeps the reader's values in the page's query string. The fragment and the history stay the host's own. */
export class Permalink implements ReactiveController {
  readonly #figure: Figure;
  #restored = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(figure: Figure) {
    this.#figure = figure;
    figure.host.addController(this);
    figure.onSettled.add(() => {
      clearTimeout(this.#timer);
      // Safari allows only a few changes of address a second.
      if (this.#prefix) this.#timer = setTimeout(() => this.#store(), 100);
    });
  }

  /** The page's address with the reader's values; undefined if permalinks are off, or the values are too long. */
  get address(): string | undefined {
    const changes = changesOf(this.#figure);
    const address =
      this.#prefix &&
      this.#addressWith(changes.attributes.length + changes.data.length ? encode(changes, this.#prefix) : '');
    return address && address.length <= LONGEST ? address : undefined;
  }

  hostConnected(): void {
    const { host, tables } = this.#figure;
    if (this.#isOn && !host.id) warn(host, 'permalink needs an id, as in id="fig1".');
    if (this.#restored || !this.#prefix) return;
    this.#restored = true;
    try {
      const { attributes = [], data = [] } = decode(location.search, this.#prefix) ?? {};
      const names = readersParameters(this.#figure);
      const changes = attributes.flatMap(([attribute, text]) =>
        names.filter((name) => attributeFor(name) === attribute).map((name) => [name, text] as const),
      );
      if (data.length) tables?.use(data.map((text, i) => ({ name: `data ${i + 1}`, text })));
      if (changes.length) this.#figure.set(Object.fromEntries(changes));
    } catch (fault) {
      this.#figure.fail(asInputError(fault));
    }
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
  }

  get #isOn(): boolean {
    return (this.#figure.inputs.textOf('permalink') ?? 'false') !== 'false';
  }

  get #prefix(): string {
    const { id } = this.#figure.host;
    return this.#isOn && id ? `${id}.` : '';
  }

  /** The host's own pairs are kept letter for letter. */
  #addressWith(ours: string): string {
    const isOurs = (pair: string): boolean =>
      [...new URLSearchParams(pair).keys()].some((name) => isUnder(this.#prefix, name));
    const url = new URL(location.href);
    url.search = [
      ...url.search
        .slice(1)
        .split('&')
        .filter((pair) => !isOurs(pair)),
      ours,
    ]
      .filter(Boolean)
      .join('&');
    return url.href;
  }

  #store(): void {
    try {
      history.replaceState(history.state, '', this.address ?? this.#addressWith(''));
    } catch {
      warn(this.#figure.host, 'this page may not change its address, so permalink is off.');
    }
  }
}
