import type { Snapshot } from '../figure/sharing/link-format.js';
import { thousandsIn } from '../i18n/marks.js';
import { attributeOf, languageOf } from '../lessons/lesson.js';
import type { FigureElement } from '../widget/figure-element.js';
import { ComparingTools } from './comparing.js';
import type { FigureDeclaration } from './declarations.js';
import type { Destination, FigureDraft } from './destination.js';
import { partOf } from './dom.js';
import { readableEquations, valuesLeft } from './equations.js';
import type { Field } from './fields.js';
import { Form } from './form.js';
import { authorsFigure, offerFrom, previewed, trialOfVary } from './offer.js';
import { PREVIEW_ID, createFigure, showIn } from './preview.js';
import { neutralNumbers, neutralTable } from './same-numbers.js';
import { TableFields } from './table-fields.js';

/** The figure that is being built. */
interface Work {
  declaration: FigureDeclaration;
  form: Form;
  preview: FigureElement;
  /** The preview's snapshot when it last agreed with the form. */
  agreed: Snapshot;
  /** The form as it was then. */
  draft: FigureDraft;
  /** The last equations that could be read. */
  equations?: string;
}

/** One thing that the author has done. */
interface Edit {
  field?: Field;
  /** As `Destination` has it. */
  cause: unknown;
  /** To be said beside the field. */
  remark?: string;
}

const numbersIn = ({ results }: FigureElement): string =>
  JSON.stringify(results, (_, part) => (typeof part === 'string' ? undefined : part));

/** The form holds the author's figure. The preview shows it, and hands its own changes back to the form. */
export class Builder {
  readonly #root: ParentNode;
  readonly #declarations: readonly FigureDeclaration[];
  readonly #menu: HTMLSelectElement;
  readonly #tables: TableFields;
  readonly #comparing: ComparingTools;
  readonly #destination: Destination;
  #work!: Work;
  /** Counts the changes, so that the outcome of one that has been overtaken is dropped. */
  #turn = 0;

  /** @param root Holds the builder's markup, demo/parts/form.html. Call `open` next. */
  constructor(root: ParentNode, declarations: readonly FigureDeclaration[], destination: Destination) {
    this.#root = root;
    this.#declarations = declarations;
    this.#destination = destination;
    this.#tables = new TableFields(partOf(root, '#tables'), {
      textOf: (name) => this.#work.form.field(name)?.read() ?? undefined,
      change: (name, text) => {
        this.#work.form.field(name)?.write(text || null);
        this.#update({ cause: {} });
      },
      onOpening: () => this.#startTurn(),
      onTablesChange: (isAnother) => this.#tablesChanged(isAnother),
    });
    this.#comparing = new ComparingTools(partOf(root, '#comparing'), {
      preview: () => this.#work.preview,
      append: (attribute, item) => {
        const field = this.#work.form.field(attribute);
        field?.write([field.read(), item].filter(Boolean).join(' | '));
        this.#update({ field, cause: {} });
      },
    });
    this.#menu = partOf(root, '#element');
    this.#menu.replaceChildren(...declarations.map(({ tag, title }) => new Option(title, tag)));
    this.#menu.addEventListener('change', () => this.#switchTo(this.#menu.value));
  }

  /** Puts a figure in the form. That is no edit. */
  open(draft: FigureDraft): void {
    this.#setOut(draft);
    this.#update();
  }

  /** A look at another kind of figure loses nothing. */
  #switchTo(tag: string): void {
    const { tag: left, attributes, data, setAside } = this.#work.draft;
    const { [tag]: found = { attributes: [], data: [] }, ...others } = setAside;
    this.#setOut({ tag, ...found, setAside: { ...others, [left]: { attributes, data } } });
    this.#update({ cause: {} });
  }

  #setOut(draft: FigureDraft): void {
    const root = this.#root;
    this.#comparing.stop();
    const declaration = this.#declarations.find(({ tag }) => tag === draft.tag) ?? this.#declarations[0];
    const form = new Form(root, declaration, (field) => this.#fieldEdited(field));
    form.write(draft.attributes);
    this.#menu.value = declaration.tag;
    const reference = root.querySelector<HTMLAnchorElement>('a#reference');
    if (reference) reference.href = `manual/reference/${declaration.tag}.html`;
    const dataSection = partOf<HTMLDetailsElement>(root, '#data');
    dataSection.hidden = !declaration.takesTables;
    dataSection.open ||= draft.data.length > 0 || !!attributeOf(draft, 'src');
    partOf<HTMLDetailsElement>(root, '#comparing').open ||= ['scenarios', 'annotations'].some((name) =>
      attributeOf(draft, name),
    );
    partOf<HTMLDetailsElement>(root, '#model').open ||= declaration.isDeclared;
    this.#tables.isByYear = declaration.isByYear;
    this.#tables.write(draft.data);

    const preview = Object.assign(createFigure(declaration.tag), { id: PREVIEW_ID });
    preview.addEventListener('change', () => this.#previewChanged());
    partOf(root, '#preview').replaceChildren(preview);
    this.#work = {
      declaration,
      form,
      preview,
      agreed: { ...draft, source: [] },
      draft: { ...draft, tag: declaration.tag },
    };
  }

  #fieldEdited(field: Field): void {
    const { attribute, kind } = field;
    const remark =
      attribute === 'preset' ? this.#changeExample() : attribute === 'lang' ? this.#keepNumbers() : undefined;
    if (kind === 'equations') this.#followEquations(field);
    if (attribute === 'country' || attribute === 'src') this.#leaveExample();
    else this.#keepExample(field);
    this.#update({ field, cause: kind === 'text' || kind === 'equations' ? field : {}, remark });
  }

  /** A number that is typed into the equations takes the place of its slider's, and a name that has gone takes its value along. */
  #followEquations(field: Field): void {
    const work = this.#work;
    const values = work.form.field('values');
    const [before, now] = [work.equations, field.read() ?? undefined];
    const left = now && valuesLeft(values?.read() ?? '', before ?? now, now);
    if (typeof left === 'string') values?.write(left || null);
  }

  /** Values that were typed for one example would hide the next, so each example keeps its own. */
  #changeExample(): string | undefined {
    const { form, draft } = this.#work;
    const [left, chosen] = [attributeOf(draft, 'preset'), form.field('preset')?.read()].map(
      (preset) => `${draft.tag} ${preset ?? ''}`,
    );
    const typed = form.swapModel(draft.setAside[chosen]?.attributes ?? []);
    const kept = typed.length ? { attributes: typed, data: [] } : undefined;
    this.#work.draft = { ...draft, setAside: { ...draft.setAside, [chosen]: undefined, [left]: kept } };
    return kept && 'The values that you typed come back with the example that they were for.';
  }

  /** In markup, some values put the whole built-in example away. Here one value changes just itself. */
  #keepExample({ attribute, read }: Field): void {
    const { declaration, form, preview } = this.#work;
    const { preset, unless = [] } = declaration.example ?? {};
    const isShown = Reflect.get(preview, 'preset') === preset && !form.field('country')?.read();
    const given = attribute === 'vary' ? (read()?.match(/[\w-]+(?=\s*:)/g) ?? []) : [attribute];
    if (preset && isShown && given.some((name) => unless.includes(name))) form.field('preset')?.write(preset);
  }

  /** The built-in example has no bearing on the author's own data, or on a country. */
  #leaveExample(): void {
    const { declaration, form } = this.#work;
    const hasData = this.#tables.hasAny || ['country', 'src'].some((name) => form.field(name)?.read());
    if (hasData && form.field('preset')?.read() === declaration.example?.preset) form.field('preset')?.write(null);
  }

  /** After a change of language, rewrites what would now be read as another number. Gives a warning where it cannot. */
  #keepNumbers(): string | undefined {
    const { form, preview, agreed } = this.#work;
    const [before, thousands] = [numbersIn(preview), thousandsIn(languageOf(agreed))];
    const isAsBefore = (data = this.#tables.texts): boolean => (
      this.#showInPreview(data),
      numbersIn(preview) === before
    );
    this.#showInPreview();
    form.follow(authorsFigure(preview).attributes, agreed.attributes, ({ kind }) => kind === 'text');
    const vary = form.field('vary');
    vary?.write(neutralNumbers(vary.read() ?? '', thousands));
    if (before === 'null' || isAsBefore()) return undefined;
    const tables = this.#tables.texts.map((text) => neutralTable(text, thousands));
    if (isAsBefore(tables)) return void this.#tables.write(tables);
    return 'In this language, some numbers in your data are read differently: “1,000” is one in French. Check the figure, or undo.';
  }

  /** @param isAnother It is other data, and no mending of the same. What was chosen from the last does not hold for it. */
  #tablesChanged(isAnother: boolean): void {
    const { form, draft } = this.#work;
    if (isAnother) for (const name of ['where', 'columns', 'sexes']) form.field(name)?.write(null);
    if (!draft.data.length) this.#leaveExample();
    this.#update({ cause: isAnother ? {} : this.#tables });
  }

  #showInPreview(data = this.#tables.texts): void {
    const { declaration, form, preview } = this.#work;
    showIn(preview, previewed({ attributes: form.attributes, data }, declaration));
  }

  #noteDraft(edit?: Edit): void {
    const work = this.#work;
    work.draft = { ...work.draft, attributes: work.form.attributes, data: this.#tables.texts };
    if (edit) this.#destination.edited(work.draft, edit.cause);
  }

  /** Says whether the kept scenarios had to be rewritten, to stay as they were. */
  #holdScenarios(): boolean {
    const { declaration, form } = this.#work;
    const text = this.#comparing.holding(declaration.tag, form.attributes);
    if (text) form.field('scenarios')?.write(text);
    return !!text;
  }

  #update(edit?: Edit): void {
    const turn = this.#startTurn();
    this.#holdScenarios();
    this.#noteDraft(edit);
    if (this.#tables.isStale) {
      void this.#tables.sift().then((isDone) => isDone && turn === this.#turn && this.#update(edit));
      return;
    }
    this.#showInPreview();
    this.#work.agreed = authorsFigure(this.#work.preview);
    this.#work.equations = readableEquations(this.#work.preview) ?? this.#work.equations;
    void this.#showOutcome(edit);
  }

  #previewChanged(): void {
    const { form, preview, agreed } = this.#work;
    const now = authorsFigure(preview);
    form.follow(agreed.attributes, now.attributes);
    if (agreed.source.length && !now.source.length) form.field('src')?.write(null);
    this.#work.agreed = now;
    if (String(now.data) !== String(agreed.data)) {
      this.#tables.write(now.data);
      return this.#update({ cause: {} });
    }
    if (this.#holdScenarios()) return this.#update({ cause: {} });
    this.#startTurn();
    this.#noteDraft({ cause: {} });
    void this.#showOutcome();
  }

  #startTurn(): number {
    this.#destination.wait();
    return ++this.#turn;
  }

  /** Shows the error, or the figure to take away. */
  async #showOutcome(edit?: Edit): Promise<void> {
    const { declaration, form, preview, draft } = this.#work;
    const turn = this.#turn;
    await preview.updateComplete;
    const fault = this.#tables.fault ?? preview.error;
    const offer = fault ? undefined : await offerFrom(preview, draft, declaration);
    const vary = offer && (await trialOfVary(offer));
    if (turn !== this.#turn) return;

    form.annotate(preview, offer?.alone.attributes);
    if (edit?.remark) edit.field?.remark(edit.remark);
    if (vary) form.field('vary')?.remark(vary.remark, vary.isError);
    const question = this.#tables.show(preview.reading, fault?.code);
    // On a phone the preview, and the message in it, may be out of sight.
    const error = question ? null : fault;
    const blamed = error && !this.#tables.fault && (form.field(/^[\w-]+/.exec(error.message)?.[0]) ?? edit?.field);
    if (error && blamed) blamed.remark(error.message, true);
    partOf(this.#root, '#table-error').textContent = error && !blamed && this.#tables.hasAny ? error.message : '';
    // With no rows to draw, the figure would show its own example.
    partOf(this.#root, '#preview').hidden = question || !!this.#tables.fault;
    this.#destination.show(vary?.isError ? undefined : offer);
  }
}
