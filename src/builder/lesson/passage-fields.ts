// The fields of a heading, a paragraph, a step, a task or a question.
import { type TemplateResult, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { writeSettings } from '../../figure/settings-list.js';
import { nameAmong, spelling } from '../../input/text.js';
import { FOR_LESSONS } from '../../page/live-value.js';
import type { FigureElement } from '../../widget/figure-element.js';
import type { GoalDeclaration } from '../declarations.js';
import { createFigure, showIn } from '../preview.js';
import type { Staged } from './checks.js';
import type { DraftPassage } from './draft.js';

export interface PassageForm {
  passage: DraftPassage;
  /** What its figure's exercises may ask for. */
  goals: readonly GoalDeclaration[];
  /** Absent while its figure has an error. */
  on?: Staged;
  /** Whether the author is setting it on a copy of the figure. */
  isPointing: boolean;
  setPointing(isPointing: boolean): void;
  /** @param isTyped Keys that are typed in a row are undone together. */
  change(texts: DraftPassage['texts'], isTyped?: boolean): void;
}

const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

/** As in "task-min". */
const nameOf = ({ passage }: PassageForm, key: string): string => `${passage.tag.replace('model-', '')}-${key}`;

function field(
  form: PassageForm,
  key: string,
  label: string,
  { sample = '', rows = 0, isWide = false } = {},
): TemplateResult {
  const [name, text] = [nameOf(form, key), live(form.passage.texts[key] ?? '')];
  const onInput = (event: Event): void => form.change({ [key]: valueOf(event) }, true);
  const input = rows
    ? html`<textarea name=${name} rows=${rows} .value=${text} @input=${onInput}></textarea>`
    : html`<input name=${name} autocomplete="off" placeholder=${sample || nothing} .value=${text} @input=${onInput}>`;
  return html`<div class="field ${isWide || rows ? 'wide' : ''}"><label><span>${label}</span>${input}</label></div>`;
}

type Option = Record<'value' | 'label', string>;

/** What was opened may name what the menu lacks. That stays, and its remark says what is wrong. */
export function menu(
  name: string,
  label: string,
  options: Option[],
  chosen: string,
  choose: (value: string) => void,
): TemplateResult {
  const meant = nameAmong(
    options.map(({ value }) => value),
    chosen,
  );
  const known = options.find(({ value }) => value === meant);
  const all = known ? options : [{ value: chosen, label: chosen }, ...options];
  const option = (one: Option): TemplateResult =>
    html`<option value=${one.value} .selected=${live(one === (known ?? all[0]))}>${one.label}</option>`;
  return html`<div class="field"><label><span>${label}</span>
    <select name=${name} @change=${(event: Event) => choose(valueOf(event))}>${all.map(option)}</select></label></div>`;
}

const goalOf = ({ goals, passage }: PassageForm, name = passage.texts.name): GoalDeclaration | undefined =>
  goals.find((goal) => spelling(goal.name) === spelling(name ?? ''));

function valueMenu(form: PassageForm, label: string): TemplateResult {
  const options = form.goals.map(({ name, label }) => ({ value: name, label }));
  const choose = (name: string): void => {
    const [word] = goalOf(form, name)?.words ?? [];
    const ofTask = word ? { equals: word.value, min: undefined, max: undefined } : { equals: undefined };
    form.change({ name, ...(form.passage.tag === 'model-task' && ofTask) });
  };
  return menu(nameOf(form, 'name'), label, options, form.passage.texts.name ?? '', choose);
}

/** A copy of the figure. What the author does to it becomes the settings. */
function copyToPointAt(
  { offer: { alone } }: Staged,
  settings: string,
  onChange: (settings: string) => void,
): FigureElement {
  const copy = createFigure(alone.tag);
  const kept = alone.attributes.filter(([name]) => !/^(vary|student|controls|views|tools|caption|layout)$/.test(name));
  showIn(copy, { ...alone, attributes: [...kept, ['views', 'all'], ['tools', 'reset']] });
  void copy.updateComplete.then(async () => {
    if (settings.trim()) await copy[FOR_LESSONS]()?.moveTo(settings);
    copy.addEventListener('change', () => onChange(writeSettings(copy[FOR_LESSONS]()?.now.settings ?? [])));
  });
  return copy;
}

function settingsField(form: PassageForm, label: string): TemplateResult {
  const { on, passage, isPointing, setPointing, change } = form;
  const [control] = on?.figure.controls.filter(({ value }) => typeof value === 'number') ?? [];
  const sample = control ? `${control.attribute}=${Number((control.value as number).toPrecision(3))}` : '';
  const copy = (): FigureElement | undefined =>
    on && copyToPointAt(on, passage.texts.set ?? '', (set) => change({ set }));
  // What is typed would leave the copy behind.
  const typed = { ...form, change: (texts: DraftPassage['texts']) => (change(texts, true), setPointing(false)) };
  return html`${field(typed, 'set', label, { sample, isWide: true })}
    <div class="wide">
      <button type="button" class="point" aria-expanded=${isPointing} @click=${() => setPointing(!isPointing)}>Set it on the figure</button>
      ${isPointing ? html`<div class="live copy">${guard([on?.offer], copy)}</div>` : nothing}
    </div>`;
}

function onlyField(form: PassageForm): TemplateResult {
  const offered = form.on?.figure.controls.map(({ attribute, label }) => ({ value: attribute, label })) ?? [];
  const known = offered.map(({ value }) => value);
  const named = form.passage.texts.only?.match(/[^\s,;]+/g)?.map((name) => nameAmong(known, name) ?? name) ?? [];
  const others = named.filter((name) => !known.includes(name)).map((value) => ({ value, label: value }));
  const toggle = (name: string): void =>
    form.change({ only: (named.includes(name) ? named.filter((one) => one !== name) : [...named, name]).join(' ') });
  const box = ({ value, label }: Option): TemplateResult =>
    html`<label><input type="checkbox" name=${nameOf(form, 'only')} value=${value} .checked=${live(named.includes(value))} @change=${() => toggle(value)}>${label}</label>`;
  return html`<div class="field wide"><fieldset><legend><span>Only these may be changed (with none ticked, any may)</span></legend>
    <div class="boxes">${[...offered, ...others].map(box)}</div></fieldset></div>`;
}

const folded = (form: PassageForm, ...first: TemplateResult[]): TemplateResult =>
  html`<details class="wide"><summary>Hint, answer and conditions</summary><div class="fields">
    ${first}${field(form, 'hint', 'Hint', { isWide: true })}${field(form, 'answer', 'Answer, which the reader may unfold', { isWide: true })}
  </div></details>`;

function taskFields(form: PassageForm): TemplateResult {
  const { texts } = form.passage;
  const words = goalOf(form)?.words;
  const ends = html`${field(form, 'min', 'At least')}${field(form, 'max', 'At most')}${texts.equals === undefined ? nothing : field(form, 'equals', 'Exactly')}`;
  return html`${field(form, 'text', 'What the reader is to do', { rows: 2 })}${valueMenu(form, 'The value that shows it')}
    ${words ? menu(nameOf(form, 'equals'), 'Must be', words, texts.equals ?? '', (equals) => form.change({ equals })) : ends}
    ${folded(form, onlyField(form), field(form, 'also', 'What must also hold', { sample: 'initial: 100..', isWide: true }))}`;
}

const FIELDS: Record<DraftPassage['tag'], (form: PassageForm) => TemplateResult> = {
  h2: (form) => field(form, 'text', 'Its words', { isWide: true }),
  p: (form) => field(form, 'text', 'Its words', { rows: 3 }),
  'model-step': (form) =>
    html`${field(form, 'before', 'Words before it')}${field(form, 'text', 'The phrase to press')}${field(form, 'after', 'Words after it')}
      ${settingsField(form, 'What it sets')}`,
  'model-task': taskFields,
  'model-question': (form) =>
    html`${field(form, 'text', 'What the reader is asked', { rows: 2 })}${valueMenu(form, 'The value that answers it')}
      ${goalOf(form)?.words ? nothing : field(form, 'within', 'How far off it may be', { sample: '1%' })}
      ${folded(form, settingsField(form, 'Ask it at other values than the figure’s own'))}`,
};

export const passageFields = (form: PassageForm): TemplateResult => FIELDS[form.passage.tag](form);
