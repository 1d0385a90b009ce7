// A form field for each kind of attribute.
import type { Unit } from '../i18n/numbers.js';
import { spelling } from '../input/text.js';
import type { FieldDeclaration } from './declarations.js';
import { make } from './dom.js';

interface Input {
  input: HTMLElement;
  /** The attribute's text, or null for no attribute. */
  read(): string | null;
  write(text: string | null): void;
  /** Shows the value in force while the field is empty. */
  suggest?(value: unknown): void;
}

export interface Field extends FieldDeclaration, Input {
  /** The input, with its label and a place for a remark. */
  row: HTMLElement;
  remark(message: string, isError?: boolean): void;
}

/** A value as an author might type it: a number, a list, a matrix, a path in time, or marks. */
function typed(value: unknown, unit?: Unit): string {
  if (typeof value === 'number') {
    const isPercent = unit === 'rate' || unit === 'share';
    return isPercent ? `${Number((100 * value).toPrecision(6))}%` : String(Number(value.toPrecision(6)));
  }
  if (!Array.isArray(value)) return typeof value === 'string' ? value : '';
  if (value.every((item) => typeof item === 'number')) return value.map((item) => typed(item, unit)).join(' ');
  if (Array.isArray(value[0]?.[0])) return value.map((matrix) => typed(matrix)).join(' | ');
  const isPath = unit !== undefined;
  const rows = value.map((item) => {
    if (item.label) return `${item.label}: ${typed(item.growthRate, 'rate')}`;
    return isPath ? `${item[0]}: ${typed(item[1], unit)}` : typed(item);
  });
  return rows.join('; ');
}

function text({ attribute, unit, ends }: FieldDeclaration): Input {
  // A matrix is pasted as lines, which a one-line field would run together. A list soon outgrows one.
  const input = /^(matrix|matrices|reproduction|scenarios|annotations)$/.test(attribute)
    ? make('textarea', { rows: 3 })
    : make('input');
  Object.assign(input, { name: attribute, autocomplete: 'off', spellcheck: attribute === 'caption' });
  return {
    input,
    read: () => input.value.trim() || null,
    write: (given) => (input.value = given ?? ''),
    suggest: (value) => (input.placeholder = typed(value ?? ends, unit)),
  };
}

function one({ attribute, choices = [] }: FieldDeclaration): Input {
  const options = choices.map(({ value, label }) => new Option(label, value));
  const input = make('select', { name: attribute }, new Option('Default', ''), ...options);
  function write(given: string | null): void {
    const known = choices.find(({ value }) => spelling(value) === spelling(given ?? ''))?.value;
    // Markup that is opened may name what the menu lacks, such as lang="fr-CA".
    if (given && !known) input.add(new Option(given, given));
    input.value = known ?? given ?? '';
  }
  return { input, read: () => input.value || null, write };
}

function flag({ attribute }: FieldDeclaration): Input {
  const input = make('input', { type: 'checkbox', name: attribute });
  return {
    input,
    read: () => (input.checked ? '' : null),
    write: (given) => (input.checked = given !== null && given !== 'false'),
  };
}

function several({ attribute, choices = [], usual = [] }: FieldDeclaration): Input {
  /** Names that were there before keep their order, which is that of the tabs or the controls. */
  let order = usual;
  const boxes = choices.map(({ value }) => make('input', { type: 'checkbox', name: attribute, value }));
  return {
    input: make('div', { className: 'boxes' }, ...boxes.map((box, i) => make('label', {}, box, choices[i].label))),
    read() {
      const ticked = boxes.filter((box) => box.checked).map((box) => box.value);
      const names = [...new Set([...order, ...ticked])].filter((name) => ticked.includes(name));
      if (String(names) === String(usual)) return null;
      return names.length === boxes.length ? 'all' : names.join(' ') || 'none';
    },
    write(given) {
      const named = (name: string): string =>
        choices.find(({ value }) => spelling(value) === spelling(name))?.value ?? name;
      order = given?.split(/[\s,;]+/).map(named) ?? usual;
      for (const box of boxes) box.checked = order.includes(box.value) || order.includes('all');
    },
  };
}

export function fieldFor(declaration: FieldDeclaration): Field {
  const { kind, label, attribute } = declaration;
  const control = { text, one, flag, several }[kind](declaration);
  const title = [make('span', {}, label), ' ', make('code', {}, attribute)];
  const remark = make('p', { className: 'remark', id: `remark-${attribute}` });
  control.input.setAttribute('aria-describedby', remark.id);
  const body =
    kind === 'several'
      ? make('fieldset', {}, make('legend', {}, ...title), control.input)
      : make('label', {}, ...title, control.input);
  return {
    ...declaration,
    ...control,
    row: make('div', { className: `field ${kind}` }, body, remark),
    remark(message, isError = false) {
      remark.textContent = message;
      remark.classList.toggle('error', isError);
      if (isError) control.input.setAttribute('aria-invalid', 'true');
      else control.input.removeAttribute('aria-invalid');
    },
  };
}
