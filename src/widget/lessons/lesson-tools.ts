// All that a figure does for a lesson, as one part.
import { type TemplateResult, nothing } from 'lit';
import type { AnyDefinition } from '../../figure/definition.js';
import type { Figure } from '../../figure/figure.js';
import { type Texts, declaredBy } from '../../figure/layers.js';
import type { Tables } from '../../figure/data/tables.js';
import { asInputError } from '../../input/errors.js';
import { LessonFigure, authorsFigure } from '../../lessons/lesson-figure.js';
import { drawnFor } from '../../lessons/vary.js';
import { type OpenQuestion, withholding } from '../../lessons/withholding.js';
import { FOR_LESSONS, type LessonControls, type Server } from '../../page/live-value.js';
import { memo } from '../../runtime/memo.js';
import { addStyles } from '../add-styles.js';
import type { Controllers } from '../controllers.js';
import type { LessonInput } from '../live-figure.js';
import { Mover } from './mover.js';
import { nameForm, nameGiven, numbersLine, studentStyles } from './student.js';

const asText = (part: unknown): string => JSON.stringify(part, (_, one) => (one instanceof Map ? [...one] : one));

function show({ live: { host }, viewport }: Controllers, what: 'chart' | 'figure'): void {
  const part = (selector: string): HTMLElement | null | undefined => host.shadowRoot?.querySelector(selector);
  viewport.catchUp();
  const { top, bottom } = host.getBoundingClientRect();
  // The ruler stands as far above the figure as the page's header is high.
  if (what === 'chart') (part('.stage') ?? host).scrollIntoView({ block: 'nearest', behavior: 'instant' });
  else if (top < 0 || bottom > innerHeight) part('.ruler')?.scrollIntoView({ behavior: 'instant' });
  viewport.catchUp();
  if (what === 'figure') part('.student input, .chart')?.focus({ preventScroll: true });
}

function putBack({ live, interaction, panel }: Controllers, names: readonly string[]): void {
  const { scripted } = live.store.layers;
  if (names.includes('src')) {
    panel?.opener.forget();
    live.reset('reader');
  } else live.set(Object.fromEntries(names.map((name) => [name, scripted.get(name) ?? null])), 'reader');
  interaction.acted();
  interaction.finish();
}

export class LessonTools {
  readonly #controllers: Controllers;
  #drawn?: Texts;
  #mover?: Mover;
  /** The last figure that had the author's tables, and the author's choice from them. */
  #withAuthorsTables?: Figure;

  constructor(controllers: Controllers) {
    this.#controllers = controllers;
  }

  /** Undefined without `vary`, and empty until there is a name. */
  get #student(): string | undefined {
    return this.#controllers.live.store.textOf('vary')?.trim() ? this.#namedInPage || nameGiven() : undefined;
  }

  get #namedInPage(): string | undefined {
    return this.#controllers.live.store.textOf('student')?.trim();
  }

  inputFor(questions: OpenQuestion[]): LessonInput {
    const { store, language, definition } = this.#controllers.live;
    const { thousands } = language.words;
    // A reader who rewrites the equations keeps their numbers.
    const authors = declaredBy(definition, { ...store.layers, edits: store.layers.scripted }, thousands);
    const standIn = this.#draw(authors, store.textOf('vary') ?? '', this.#student ?? '', thousands);
    return { standIn, withhold: this.#withholding(questions) };
  }

  render(): TemplateResult | typeof nothing {
    const [student, figure] = [this.#student, this.#controllers.live.figureIfRead];
    if (student === undefined || !figure) return nothing;
    addStyles(this.#controllers.live.host, studentStyles);
    return student ? numbersLine(figure, student, this.#drawn, !this.#namedInPage) : nameForm(figure.words);
  }

  get controls(): LessonControls | undefined {
    const controllers = this.#controllers;
    const { live } = controllers;
    const figure = live.figureIfRead;
    if (!figure) return undefined;
    const now = this.#lessonFigure(figure);
    return {
      now,
      student: this.#student ?? this.#studentOfGroup(live.host),
      inTurn: (work) => live.work.inTurn(work)?.value,
      putBack: (names) => putBack(controllers, names),
      moveTo: (settings) => (this.#mover ??= new Mover(controllers)).moveTo(settings),
      show: (what) => show(controllers, what),
    };
  }

  /** A student's numbers reach the whole of a group. */
  #studentOfGroup(host: Element): string | undefined {
    const group = host.getAttribute('group');
    const varied = group
      ? [...(host.getRootNode() as ParentNode).querySelectorAll<Server>('[vary]:not([vary=""])')]
      : [];
    const other = varied.find((one) => one !== host && one.getAttribute('group') === group);
    return other && (other[FOR_LESSONS]?.()?.student ?? '');
  }

  /** Hands the numbers to the store. Gives any fault in `vary`. */
  readonly #draw = memo(
    (definition: AnyDefinition, vary: string, student: string, thousands: string): Tables | undefined => {
      const { store } = this.#controllers.live;
      try {
        const isFirst = !this.#drawn;
        this.#drawn = drawnFor(definition.parameters, vary, student, thousands);
        store.setDrawn(this.#drawn, isFirst);
        this.#controllers.drawer.releaseAxes();
        return undefined;
      } catch (fault) {
        return { content: asInputError(fault) };
      }
    },
  );

  readonly #withholding = memo((questions: OpenQuestion[]) =>
    questions.length ? withholding(questions, (figure) => this.#authorsOf(figure)()) : undefined,
  );

  readonly #lessonFigure = memo((figure: Figure) => new LessonFigure(figure, this.#authorsOf(figure)));

  /** The way to the same figure as its author set it, which is solved only if it is wanted. */
  #authorsOf(figure: Figure): () => LessonFigure | undefined {
    const { tables, layers } = figure.input;
    const isChosen = (name: string): boolean => layers.edits.get(name) !== layers.scripted.get(name);
    if (tables.from !== 'reader' && !['where', 'columns', 'sexes'].some(isChosen)) this.#withAuthorsTables = figure;
    const withTables = this.#withAuthorsTables;
    return () => withTables && this.#authors(withTables);
  }

  /** It is not solved again as the reader moves a slider. */
  readonly #authors = memo(
    (figure: Figure) => new LessonFigure(authorsFigure(figure)),
    ({ input: { layers, tables, countries, words } }) => [
      asText([layers.attributes, layers.group, layers.scripted]),
      tables,
      countries,
      words,
    ],
  );
}
