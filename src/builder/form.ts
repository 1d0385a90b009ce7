import type { Figure } from '../figure/figure.js';
import { labelOf } from '../figure/named-value.js';
import { attributeFor } from '../figure/parameter.js';
import type { Snapshot } from '../figure/sharing/link-format.js';
import { FOR_BUILDER } from '../page/live-value.js';
import { FigureElement } from '../widget/figure-element.js';
import type { FigureDeclaration } from './declarations.js';
import { type Field, fieldFor } from './fields.js';

type Attributes = Snapshot['attributes'];

const attributesIn = (fields: Field[]): Attributes =>
  fields.flatMap((field): Attributes => {
    const text = field.read();
    return text === null ? [] : [[field.attribute, text]];
  });

/** The controls or the readouts that a figure's own equations give it, and those that it shows unasked. */
function choicesFor(figure: Figure, property: string): Parameters<NonNullable<Field['offer']>> {
  const { parameters, results, shown } = figure.definition;
  const isOfControls = property === 'controls';
  const names = isOfControls
    ? Object.keys(parameters).filter((name) => !parameters[name].spreads && name !== 'timeUnit')
    : Object.keys(results).filter((name) => results[name].unit);
  const valueOf = (name: string): string => (isOfControls ? attributeFor(name) : name);
  const usual = isOfControls
    ? shown.controls
    : shown.readouts.filter((name) => results[name].applies?.(figure.scene?.solution));
  return [names.map((name) => ({ value: valueOf(name), label: labelOf(figure, name) })), usual.map(valueOf)];
}

/** The fields for one kind of figure. */
export class Form {
  readonly #fields: Field[];

  /** Puts each field in the element of `root` that has its section as `data-section`. */
  constructor(root: ParentNode, { fields }: FigureDeclaration, onEdit: (field: Field) => void) {
    this.#fields = fields.map(fieldFor);
    for (const holder of root.querySelectorAll<HTMLElement>('[data-section]'))
      holder.replaceChildren(
        ...this.#fields.filter(({ section }) => section === holder.dataset.section).map(({ row }) => row),
      );
    // Half an address is not worth fetching.
    for (const field of this.#fields)
      field.row.addEventListener(field.attribute === 'src' ? 'change' : 'input', () => onEdit(field));
  }

  get attributes(): Attributes {
    return attributesIn(this.#fields);
  }

  field(name?: string): Field | undefined {
    return this.#fields.find(({ attribute }) => attribute === name);
  }

  write(attributes: Attributes): void {
    const texts = new Map(attributes);
    for (const field of this.#fields) field.write(texts.get(field.attribute) ?? null);
  }

  /** Rewrites only the fields whose values have changed, so the others keep the author's spelling. */
  follow(before: Attributes, after: Attributes, isMeant: (field: Field) => boolean = () => true): void {
    const [was, now] = [new Map(before), new Map(after)];
    for (const { attribute, write } of this.#fields.filter(isMeant))
      if (was.get(attribute) !== now.get(attribute)) write(now.get(attribute) ?? null);
  }

  /** Puts other values in the model's fields, and gives those that were there. */
  swapModel(attributes: Attributes): Attributes {
    const fields = this.#fields.filter(({ section }) => section === 'model');
    const [before, texts] = [attributesIn(fields), new Map(attributes)];
    for (const field of fields) field.write(texts.get(field.attribute) ?? null);
    return before;
  }

  /** Shows each value in force, and marks the typed ones that are not among those `kept`. */
  annotate(figure: FigureElement, kept?: Attributes): void {
    const needed = new Map(kept);
    for (const field of this.#fields) {
      const { attribute, property, kind, section } = field;
      const isIdle =
        kept && kind === 'text' && attribute !== 'src' && section !== 'page' && field.read() && !needed.has(attribute);
      field.remark(isIdle ? 'This changes nothing, so the markup leaves it out.' : '');
      field.suggest?.(field.sample ?? Reflect.get(figure, property));
      if (field.isOpen && kept) field.offer?.(...choicesFor(figure[FOR_BUILDER]().figure, property));
    }
  }
}
