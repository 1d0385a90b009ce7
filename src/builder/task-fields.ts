import { attributeOf } from '../figure/sharing/lone-page.js';
import { type Task, taskMarkup } from '../figure/sharing/tasks.js';
import type { GoalDeclaration } from './declarations.js';
import type { Offer } from './destination.js';
import { make, partOf } from './dom.js';
import { PREVIEW_ID } from './preview.js';

const LABELS: Record<keyof Task, string> = {
  text: 'What the reader is to do',
  name: 'The value that shows it',
  min: 'At least',
  max: 'At most',
  equals: 'Must be',
  hint: 'Hint',
  answer: 'Answer',
};

/** The fields of one exercise, with the exercise itself under them. */
class Row {
  readonly element = make('fieldset', { className: 'task' });
  readonly #goals: readonly GoalDeclaration[];
  readonly #inputs: Record<keyof Task, HTMLInputElement | HTMLSelectElement>;
  readonly #shown = make('div');
  readonly #remark = make('p', { className: 'remark' });

  constructor(goals: readonly GoalDeclaration[], onRemove: () => void) {
    this.#goals = goals;
    const field = (): HTMLInputElement => make('input', { autocomplete: 'off' });
    const name = make('select', {}, ...goals.map((goal) => new Option(goal.label, goal.name)));
    this.#inputs = {
      text: field(),
      name,
      min: field(),
      max: field(),
      equals: make('select'),
      hint: field(),
      answer: field(),
    };
    for (const [key, input] of Object.entries(this.#inputs)) {
      input.name = `task-${key}`;
      this.element.append(
        make('div', { className: 'field' }, make('label', {}, make('span', {}, LABELS[key as keyof Task]), input)),
      );
    }
    this.element.append(this.#shown, this.#remark, make('button', { type: 'button', onclick: onRemove }, 'Remove'));
    name.addEventListener('input', () => this.#suitGoal());
    this.#suitGoal();
  }

  get task(): Task {
    const inUse = Object.entries(this.#inputs).filter(([, input]) => !input.disabled);
    return Object.fromEntries(inUse.map(([key, { value }]) => [key, value]));
  }

  /** Tries it on the preview. Resolves to whether it can be checked. */
  async show(language?: string): Promise<boolean> {
    this.#shown.innerHTML = taskMarkup(this.task, PREVIEW_ID, language);
    const task = partOf<HTMLElementTagNameMap['model-task']>(this.#shown, 'model-task');
    await task.updateComplete;
    this.#remark.textContent = task.done
      ? 'The figure meets this goal as it stands, so the reader has nothing to do.'
      : '';
    return !task.shadowRoot?.querySelector('[part=error]');
  }

  focus(): void {
    this.#inputs.text.focus();
  }

  #suitGoal(): void {
    const { name, min, max, equals } = this.#inputs;
    const words = this.#goals.find((goal) => goal.name === name.value)?.words;
    equals.replaceChildren(...(words ?? []).map(({ value, label }) => new Option(label, value)));
    for (const input of [min, max, equals]) {
      input.disabled = (input === equals) === !words;
      input.closest('.field')?.toggleAttribute('hidden', input.disabled);
    }
  }
}

/** The exercises on the figure. Each kind of figure keeps its own, so that a look at another loses none. */
export class TaskFields {
  readonly #list: HTMLElement;
  readonly #rowsByTag = new Map<string, Set<Row>>();
  #rows = new Set<Row>();
  #goals: readonly GoalDeclaration[] = [];

  constructor(section: HTMLElement, onChange: () => void) {
    this.#list = partOf(section, '.list');
    this.#list.addEventListener('input', onChange);
    partOf(section, '.add').addEventListener('click', () => {
      const row: Row = new Row(this.#goals, () => {
        this.#rows.delete(row);
        row.element.remove();
        onChange();
      });
      this.#rows.add(row);
      this.#list.append(row.element);
      row.focus();
      onChange();
    });
  }

  /** Resolves to the tasks for a figure; or to nothing, if one of them cannot be checked. */
  async tasksFor({ declaration: { tag, goals }, alone }: Offer): Promise<Task[] | undefined> {
    const rows = this.#rowsByTag.get(tag) ?? new Set();
    this.#rowsByTag.set(tag, rows);
    if (rows !== this.#rows) this.#list.replaceChildren(...[...rows].map(({ element }) => element));
    [this.#rows, this.#goals] = [rows, goals];
    const areSound = await Promise.all([...rows].map((row) => row.show(attributeOf(alone, 'lang'))));
    return areSound.every(Boolean) ? [...rows].map(({ task }) => task) : undefined;
  }
}
