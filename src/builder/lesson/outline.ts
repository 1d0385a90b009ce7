import { type TemplateResult, html, nothing, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { type PassageTag, attributeOf } from '../../lessons/lesson.js';
import type { FigureDeclaration, GoalDeclaration } from '../declarations.js';
import type { Remark, Staged } from './checks.js';
import {
  type Draft,
  type DraftBlock,
  type DraftFigure,
  type DraftPassage,
  figureOf,
  figuresOf,
  isFigure,
  isOrphan,
  isSetAside,
  newFigure,
  newKey,
  withBlock,
} from './draft.js';
import { menu, passageFields } from './passage-fields.js';

const KINDS: Record<PassageTag, string> = {
  'model-task': 'Task',
  'model-question': 'Question',
  'model-step': 'Step',
  p: 'Paragraph',
  h2: 'Heading',
};

/** What the outline needs of the builder. */
interface Owner {
  declarations: readonly FigureDeclaration[];
  draft(): Draft;
  /** As `History` has it. */
  change(draft: Draft, cause?: unknown): void;
  /** Puts a figure in the form, and brings that into view. */
  edit(key: string): void;
}

/** The lesson as a list of its blocks, where passages are written and all are put in order. */
export class Outline {
  /** By the key of a block. */
  remarks = new Map<string, Remark | undefined>();
  stage: ReadonlyMap<string, Staged> = new Map();
  readonly #holder: HTMLElement;
  readonly #owner: Owner;
  /** The key of the passage that is being set on a copy of its figure. */
  #pointing?: string;

  constructor(holder: HTMLElement, owner: Owner) {
    this.#holder = holder;
    this.#owner = owner;
  }

  render(): void {
    const draft = this.#owner.draft();
    const shown = draft.blocks.filter((block) => !isSetAside(block, draft));
    const adder = ([tag, name]: [string, string]): TemplateResult =>
      html`<button type="button" class=${tag === 'model-task' ? 'add' : nothing} data-add=${tag} @click=${() => this.#add(tag)}>${name}</button>`;
    render(
      html`<ol class="blocks" ?hidden=${draft.blocks.length < 2}>${repeat(
        shown,
        ({ key }) => key,
        (block) => this.#block(block, shown),
      )}</ol>
        <div class="adders" role="group" aria-labelledby="add-label"><span id="add-label">Add</span>
          ${[...Object.entries(KINDS), ['figure', 'Another figure'] as [string, string]].map(adder)}</div>`,
      this.#holder,
    );
  }

  /** As in "Figure 2". */
  #numberOf(figure: DraftFigure): string {
    const figures = figuresOf(this.#owner.draft());
    return figures.length > 1 ? `Figure ${figures.indexOf(figure) + 1}` : 'The figure';
  }

  #declarationOf(tag?: string): FigureDeclaration | undefined {
    return this.#owner.declarations.find((one) => one.tag === tag);
  }

  #block(block: DraftBlock, shown: readonly DraftBlock[]): TemplateResult {
    const draft = this.#owner.draft();
    const at = shown.indexOf(block);
    const name = isFigure(block) ? this.#numberOf(block) : KINDS[block.tag];
    const remark = this.remarks.get(block.key);
    const button = (action: string, sign: string, isPossible: unknown, act: () => void): TemplateResult =>
      html`<button type="button" data-action=${action} aria-label="${action}: ${name}, number ${at + 1} in the lesson" title=${action}
        aria-disabled=${!isPossible} @click=${() => isPossible && act()}>${sign}</button>`;
    return html`<li class="block" data-key=${block.key} data-tag=${block.tag} aria-current=${block.key === draft.open}>
      <div class="head"><h3>${name}</h3>
        ${button('Move up', '↑', shown[at - 1], () => this.#swap(block, shown[at - 1], 'Move up'))}
        ${button('Move down', '↓', shown[at + 1], () => this.#swap(block, shown[at + 1], 'Move down'))}
        ${button('Remove', '×', !isFigure(block) || figuresOf(draft).length > 1, () => this.#remove(block))}</div>
      ${isFigure(block) ? this.#figure(block) : this.#passage(block)}
      <p class="remark ${remark?.level ?? ''}" role="status">${remark?.text}</p>
    </li>`;
  }

  #figure(figure: DraftFigure): TemplateResult {
    const about = [this.#declarationOf(figure.tag)?.title, attributeOf(figure, 'caption')].filter(Boolean).join(': ');
    return html`<p class="about"><span>${about}</span>
      <button type="button" data-action="Edit" aria-label="Edit: ${this.#numberOf(figure)}" @click=${() => this.#owner.edit(figure.key)}>Edit</button></p>`;
  }

  #passage(passage: DraftPassage): TemplateResult {
    const owner = this.#owner;
    const { key, forTag, texts } = passage;
    const change = (more: DraftPassage['texts'], isTyped?: boolean): void => {
      // A copy of the figure reports long after it was made.
      const latest = owner.draft().blocks.find((one) => one.key === key) as DraftPassage;
      const cause = isTyped ? `${key} ${Object.keys(more)}` : undefined;
      owner.change(withBlock(owner.draft(), { ...latest, texts: { ...latest.texts, ...more } }), cause);
    };
    const figures = figuresOf(owner.draft()).map((figure) => ({ value: figure.key, label: this.#numberOf(figure) }));
    const moveTo = (figure: string): void =>
      owner.change(
        withBlock(owner.draft(), {
          ...passage,
          forTag: figureOf(owner.draft(), figure)?.tag,
          texts: { ...texts, for: figure },
        }),
      );
    const fields = passageFields({
      passage,
      goals: this.#goalsOf(forTag, texts.for),
      on: this.stage.get(texts.for ?? ''),
      isPointing: this.#pointing === key,
      setPointing: (isPointing) => {
        this.#pointing = isPointing ? key : undefined;
        this.render();
      },
      change,
    });
    if (isOrphan(passage, owner.draft())) figures.unshift({ value: texts.for ?? '', label: 'A removed figure' });
    return html`<div class="fields">${forTag && figures.length > 1 ? menu('for', 'About', figures, texts.for ?? '', moveTo) : nothing}${fields}</div>`;
  }

  #goalsOf(tag?: string, key = ''): GoalDeclaration[] {
    return [...(this.stage.get(key)?.figure.declared ?? []), ...(this.#declarationOf(tag)?.goals ?? [])];
  }

  #focus(key: string | undefined, selector: string): void {
    this.#holder.querySelector<HTMLElement>(key ? `[data-key="${key}"] ${selector}` : selector)?.focus();
  }

  /** A new passage is about the figure before it. A first heading goes to the top, as the lesson's title. */
  #add(tag: string): void {
    const draft = this.#owner.draft();
    const last = figuresOf(draft).slice(-1)[0];
    if (tag === 'figure') {
      const language = last.attributes.filter(([name]) => name === 'lang');
      const figure = newFigure({ tag: last.tag, attributes: language });
      this.#owner.change({ ...draft, blocks: [...draft.blocks, figure] });
      return this.#owner.edit(figure.key);
    }
    const goal = this.#goalsOf(last.tag, last.key).find(({ words }) => !words);
    const name = tag === 'model-step' ? undefined : goal?.name;
    const about = tag.startsWith('model-') ? { forTag: last.tag, texts: { for: last.key, name } } : { texts: {} };
    const passage: DraftPassage = { key: newKey(), tag: tag as PassageTag, ...about };
    const isTitle = tag === 'h2' && !draft.blocks.some((block) => block.tag === 'h2');
    this.#owner.change({ ...draft, blocks: isTitle ? [passage, ...draft.blocks] : [...draft.blocks, passage] });
    this.#focus(passage.key, '[name$=-text]');
  }

  #swap(block: DraftBlock, other: DraftBlock, action: string): void {
    const draft = this.#owner.draft();
    this.#owner.change({
      ...draft,
      blocks: draft.blocks.map((one) => (one === block ? other : one === other ? block : one)),
    });
    this.#focus(block.key, `[data-action="${action}"]`);
  }

  /** What was about a figure stays, until the author gives it another. */
  #remove(block: DraftBlock): void {
    const draft = this.#owner.draft();
    const figures = figuresOf(draft);
    const at = figures.indexOf(block as DraftFigure);
    const open = draft.open === block.key ? figures[at ? at - 1 : 1].key : draft.open;
    this.#owner.change({ ...draft, blocks: draft.blocks.filter((one) => one !== block), open });
    this.#focus(undefined, '.adders button');
  }
}
