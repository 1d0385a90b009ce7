import { thousandsIn } from '../../i18n/marks.js';
import { attributeOf } from '../../lessons/lesson.js';
import { memo, memoEach } from '../../runtime/memo.js';
import { pacer } from '../../widget/tables/pacer.js';
import { Builder } from '../builder.js';
import type { FigureDeclaration } from '../declarations.js';
import type { FigureDraft, Offer } from '../destination.js';
import { partOf } from '../dom.js';
import { History } from '../history.js';
import { offerFor } from '../offer.js';
import { neutralNumbers } from '../same-numbers.js';
import { Takeaway } from '../takeaway.js';
import { type Remark, finished, remarkOn, remarkOnReach, staged } from './checks.js';
import {
  type Draft,
  type DraftBlock,
  type DraftFigure,
  type DraftPassage,
  asideText,
  figureOf,
  figuresOf,
  isFigure,
  isOrphan,
  isSetAside,
  withBlock,
} from './draft.js';
import { remarkOnOtherStudents } from './other-students.js';
import { Outline } from './outline.js';
import { Shelf, blankDraft } from './shelf.js';

/** The texts of a passage that hold numbers. */
const NUMBERS = ['min', 'max', 'equals', 'also', 'within', 'set'];

const ORPHANED: Remark = { text: 'Its figure was removed. Choose another for it, or remove it too.', level: 'error' };

/** A figure's passages, with numbers that mean in every language what they meant in the figure's last. */
function withNumbersKept(draft: Draft, before: DraftFigure): Draft {
  const thousands = thousandsIn(attributeOf(before, 'lang') ?? 'en');
  const kept = ({ texts, ...rest }: DraftPassage): DraftPassage => {
    const numbers = NUMBERS.map((name) => [name, texts[name] && neutralNumbers(texts[name], thousands)]);
    return { ...rest, texts: { ...texts, ...Object.fromEntries(numbers) } };
  };
  return {
    ...draft,
    blocks: draft.blocks.map((block) => (!isFigure(block) && block.texts.for === before.key ? kept(block) : block)),
  };
}

/** The site's builder: one draft, the form for one of its figures, the outline of its lesson, and what is handed out. */
export class Workbench {
  readonly #root: Document;
  readonly #declarations: readonly FigureDeclaration[];
  readonly #shelf: Shelf;
  readonly #history: History<Draft>;
  readonly #builder: Builder;
  readonly #outline: Outline;
  readonly #takeaway: Takeaway;
  /** The figure that the form holds, and its offer once the form has made one. */
  #inForm?: { figure: DraftFigure; outcome?: { offer?: Offer } };
  /** Cancels the checks that are under way. */
  #checking?: AbortController;

  /** @param kit The address of the kit's folder. */
  constructor(root: Document, declarations: readonly FigureDeclaration[], kit: string, first?: Draft) {
    this.#root = root;
    this.#declarations = declarations;
    this.#takeaway = new Takeaway(partOf(root, '#take'), kit);
    this.#shelf = new Shelf(root, declarations, (draft) => this.open(draft));
    this.#history = new History(root, first ?? this.#shelf.last ?? blankDraft(), (draft) => {
      this.#shelf.save(draft);
      this.#show();
    });
    this.#outline = new Outline(partOf(root, '#tasks .outline'), {
      declarations,
      draft: () => this.#draft,
      change: (draft, cause) => this.#change(draft, cause),
      edit: (key) => this.#edit(key),
    });
    this.#builder = new Builder(root, declarations, {
      edited: (figure, cause) => this.#figureEdited(figure, cause),
      wait: () => this.#onFormOutcome(undefined),
      show: (offer) => this.#onFormOutcome({ offer }),
    });
    this.#shelf.show(this.#draft);
    this.#show();
  }

  /** The last draft stays on the shelf. */
  open(draft: Draft, isToBeKept = false): void {
    this.#history.record(draft);
    if (isToBeKept) this.#shelf.save(draft);
    else this.#shelf.show(draft);
    this.#show();
  }

  get #draft(): Draft {
    return this.#history.present;
  }

  #change(draft: Draft, cause?: unknown): void {
    this.#history.record(draft, cause);
    this.#shelf.save(draft);
    this.#show();
  }

  #edit(open: string): void {
    this.#history.amend({ ...this.#draft, open });
    this.#shelf.save(this.#draft);
    this.#show();
    const menu = partOf(this.#root, '#element');
    partOf(this.#root, '.choose').scrollIntoView();
    menu.focus({ preventScroll: true });
  }

  #figureEdited(typed: FigureDraft, cause: unknown): void {
    const before = figureOf(this.#draft) as DraftFigure;
    const figure = { ...typed, key: before.key };
    const isTranslated = figure.tag === before.tag && attributeOf(figure, 'lang') !== attributeOf(before, 'lang');
    this.#inForm = { figure };
    this.#change(withBlock(isTranslated ? withNumbersKept(this.#draft, before) : this.#draft, figure), cause);
  }

  #onFormOutcome(outcome?: { offer?: Offer }): void {
    if (this.#inForm) this.#inForm.outcome = outcome;
    void this.#check();
  }

  #show(): void {
    const draft = this.#draft;
    const [figure, figures] = [figureOf(draft) as DraftFigure, figuresOf(draft)];
    partOf(this.#root, '#which').textContent =
      figures.length > 1 ? `Figure ${figures.indexOf(figure) + 1} of ${figures.length}` : 'Figure';
    partOf(this.#root, '#aside').textContent = asideText(draft, figure.key, this.#declarations);
    this.#outline.render();
    if (figure === this.#inForm?.figure) return void this.#check();
    this.#inForm = { figure };
    this.#builder.open(figure);
  }

  /** Hands the lesson out if it is sound, and then looks for a way to each task's goal. */
  async #check(): Promise<void> {
    this.#checking?.abort();
    this.#takeaway.wait();
    const { signal } = (this.#checking = new AbortController());
    const [draft, inForm] = [this.#draft, this.#inForm];
    if (!inForm?.outcome) return;

    const figures = figuresOf(draft);
    const made = await Promise.all(
      figures.map((one) => (one === inForm.figure ? inForm.outcome?.offer : this.#offerFor(one))),
    );
    const offers = new Map(figures.flatMap(({ key }, i) => (made[i] ? [[key, made[i]]] : [])));
    const passages = draft.blocks.filter(
      (block): block is DraftPassage => !isFigure(block) && !isSetAside(block, draft),
    );
    const stage = passages.length ? await this.#staged(offers) : new Map();
    if (signal.aborted) return;

    const remarkOf = (block: DraftBlock): Remark | undefined => {
      if (!isFigure(block)) return isOrphan(block, draft) ? ORPHANED : remarkOn(block, stage);
      const aside = asideText(draft, block.key, this.#declarations);
      const fault = offers.has(block.key)
        ? stage.get(block.key)?.figure.fault
        : 'This figure has an error, or waits for a choice.';
      return fault ? { text: fault, level: 'error' } : aside ? { text: aside, level: 'warning' } : undefined;
    };
    const remarks = new Map([...figures, ...passages].map((block) => [block.key, remarkOf(block)]));
    const hasError = ({ key }: DraftBlock): boolean => remarks.get(key)?.level === 'error';
    const unsought = passages.filter(
      ({ tag, key, texts }) => tag === 'model-task' && !remarks.get(key) && stage.has(texts.for ?? ''),
    );
    for (const { key } of unsought) remarks.set(key, { text: 'Looking for a way to the goal…', level: 'note' });
    Object.assign(this.#outline, { remarks, stage }).render();
    const faulty = figures.findIndex(hasError);
    const figureName = figures.length > 1 ? `Figure ${faulty + 1}` : 'The figure';
    if (faulty >= 0)
      await this.#takeaway.show(
        `${figureName} has an error, or waits for a choice. See to it, and the markup will be back.`,
      );
    else if (passages.some(hasError))
      await this.#takeaway.show(
        'A part of the lesson is not finished. Finish or remove it, and the markup will be back.',
      );
    else await this.#takeaway.show(finished(draft, offers));

    try {
      for (const passage of passages) {
        const pace = pacer(signal);
        const own = unsought.includes(passage)
          ? await remarkOnReach(passage, draft, stage, pace)
          : remarks.get(passage.key);
        const isSound = !own || own.level === 'note';
        const remark = (isSound && (await remarkOnOtherStudents(passage, draft, stage, pace))) || own;
        if (signal.aborted) return;
        remarks.set(passage.key, remark);
        this.#outline.render();
      }
    } catch (fault) {
      if (!signal.aborted) throw fault;
    }
  }

  readonly #offerFor = memoEach((figure: DraftFigure) =>
    offerFor(figure, this.#declarations.find(({ tag }) => tag === figure.tag) as FigureDeclaration),
  );

  /** Writing a passage does not work the figures out again. */
  readonly #staged = memo(staged, (offers) => [offers.size, ...[...offers].flat()]);
}
