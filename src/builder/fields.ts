// A form field for each kind of attribute.
import type { Unit } from '../i18n/numbers.js';
import { aroundFault } from '../input/equations/fault-place.js';
import { nameAmong, spelling } from '../input/text.js';
import type { FieldDeclaration } from './declarations.js';
import { make } from './dom.js';

type Choice = Record<'value' | 'label', string>;

interface Input {
  input: HTMLElement;
  /** The attribute's text, or null for no attribute. */
  read(): string | null;
  write(text: string | null): void;
  /** Shows the value in force while the field is empty. */
  suggest?(value: unknown): void;
  /** For several choices that come from an author's equations. */
  offer?(choices: Choice[], usual: readonly string[]): void;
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

function several({ attribute, ...declared }: FieldDeclaration): Input {
  const input = make('div', { className: 'boxes' });
  let { choices = [], usual = [] } = declared;
  let boxes: HTMLInputElement[] = [];
  /** Names that were there before keep their order, which is that of the tabs or the controls. */
  let order = usual;
  /** The text that was written, until a box is pressed. Equations that are half typed must not cost it any names. */
  let written: string | null | undefined;
  function write(given: string | null): void {
    const known = choices.map(({ value }) => value);
    order = given?.split(/[\s,;]+/).map((name) => nameAmong(known, name) ?? name) ?? usual;
    for (const box of boxes) box.checked = order.includes(box.value) || order.includes('all');
    written = declared.isOpen ? given : undefined;
  }
  function read(): string | null {
    if (written !== undefined) return written;
    const ticked = boxes.filter((box) => box.checked).map((box) => box.value);
    const names = [...new Set([...order, ...ticked])].filter((name) => ticked.includes(name));
    if (String(names) === String(usual)) return null;
    return names.length === boxes.length ? 'all' : names.join(' ') || 'none';
  }
  function setOut(): void {
    boxes = choices.map(({ value }) => make('input', { type: 'checkbox', name: attribute, value }));
    input.replaceChildren(...boxes.map((box, i) => make('label', {}, box, choices[i].label)));
  }
  function offer(newChoices: Choice[], newUsual: readonly string[]): void {
    if (JSON.stringify([choices, usual]) === JSON.stringify([newChoices, newUsual])) return;
    const text = read();
    [choices, usual] = [newChoices, newUsual];
    setOut();
    write(text);
  }
  input.addEventListener('input', () => (written = undefined));
  setOut();
  return { input, read, write, offer };
}

/** The field lies over a copy of its text, on which a fault is underlined. An empty one takes up the equations in force. */
function equations({ attribute }: FieldDeclaration): Input {
  const area = make('textarea', { name: attribute, autocomplete: 'off', autocapitalize: 'off', spellcheck: false });
  const copy = make('span', { ariaHidden: 'true' });
  function underline(): void {
    const [before, faulty, after] = aroundFault(area.value || area.placeholder, ',');
    copy.replaceChildren(before, make('mark', {}, faulty), `${after}\n`);
  }
  area.addEventListener('input', underline);
  area.addEventListener('focus', () => (area.value ||= area.placeholder));
  return {
    input: make('span', { className: 'paper' }, copy, area),
    read: () => (area.value.trim() && area.value !== area.placeholder ? area.value.trim() : null),
    write: (given) => ((area.value = given ?? ''), underline()),
    suggest(value) {
      if (!area.value) area.placeholder = String(value);
      underline();
    },
  };
}

export function fieldFor(declaration: FieldDeclaration): Field {
  const { kind, label, attribute } = declaration;
  const control = { text, equations, one, flag, several }[kind](declaration);
  const title = [make('span', {}, label), ' ', make('code', {}, attribute)];
  const remark = make('p', { className: 'remark', id: `remark-${attribute}` });
  const described = control.input.querySelector('textarea') ?? control.input;
  described.setAttribute('aria-describedby', remark.id);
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
      if (isError) described.setAttribute('aria-invalid', 'true');
      else described.removeAttribute('aria-invalid');
    },
  };
}
