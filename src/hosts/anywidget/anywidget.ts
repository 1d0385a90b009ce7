// A module for MyST's anywidget directive. MyST copies just the one file, so this holds every element and language.
import '../../index.js';
import '../../generated/languages.js';
import { writeNumber } from '../../input/number.js';
import { mount } from '../mount.js';

interface Widget {
  /** The directive's JSON: `tag`, and optionally `attributes` (an object) and `data` (a table's text, or several). */
  model: { get(key: string): unknown };
  el: HTMLElement;
}

function asText(value: unknown): string {
  if (typeof value === 'number') return writeNumber(value);
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function render({ model, el }: Widget): () => void {
  try {
    const attributes = Object.entries(model.get('attributes') ?? {}).map(([name, value]): [string, string] => [
      name,
      asText(value),
    ]);
    el.replaceChildren(
      mount({
        tag: asText(model.get('tag') ?? ''),
        attributes,
        data: [model.get('data') ?? []].flat().map(asText),
        source: [],
      }),
    );
  } catch (fault) {
    el.textContent = (fault as Error).message;
  }
  return () => el.replaceChildren();
}

export default { render };
