import type { Snapshot } from '../figure/sharing/link-format.js';
import { FigureElement } from '../widget/figure-element.js';
import type { FigureDeclaration } from './declarations.js';
import type { Destination } from './destination.js';
import { partOf } from './dom.js';
import type { Field } from './fields.js';
import { Form } from './form.js';
import { PREVIEW_ID, createFigure, showIn, snapshotKeeping } from './preview.js';
import { shortest } from './shortest.js';
import { TableFields } from './table-fields.js';

/** The figure that is being built. */
interface Work {
  declaration: FigureDeclaration;
  form: Form;
  preview: FigureElement;
  /** The preview's snapshot when it last agreed with the form. */
  agreed: Snapshot;
}

/** What is done in the preview is the author's own doing: it is no departure to be drawn, and a new file keeps its caption. */
const authorsFigure = (preview: FigureElement): Snapshot => snapshotKeeping(preview, 'baseline', 'caption');

/** The form holds the author's figure. The preview shows it, and hands its own changes back to the form. */
export class Builder {
  readonly #root: ParentNode;
  readonly #declarations: readonly FigureDeclaration[];
  readonly #menu: HTMLSelectElement;
  readonly #tables: TableFields;
  readonly #destination: Destination;
  /** The form as it was left for each tag, so that a look at another figure loses nothing. */
  readonly #drafts = new Map<string, Partial<Snapshot>>();
  #work: Work;
  /** Counts the changes, so that the outcome of one that has been overtaken is dropped. */
  #turn = 0;

  /** @param root Holds the builder's markup, demo/parts/form.html. */
  constructor(
    root: ParentNode,
    declarations: readonly FigureDeclaration[],
    destination: Destination,
    first: Partial<Snapshot>,
  ) {
    this.#root = root;
    this.#declarations = declarations;
    this.#destination = destination;
    this.#tables = new TableFields(partOf(root, '#tables'), {
      textOf: (name) => this.#work.form.field(name)?.read() ?? undefined,
      change: (name, text) => {
        this.#work.form.field(name)?.write(text || null);
        this.#formChanged();
      },
      onTablesChange: () => this.#formChanged(),
    });
    this.#menu = partOf(root, '#element');
    this.#menu.replaceChildren(...declarations.map(({ tag, title }) => new Option(title, tag)));
    this.#menu.addEventListener('change', () => this.#switchTo(this.#menu.value));
    this.#work = this.#setOut(first);
    this.#formChanged();
  }

  open(snapshot: Partial<Snapshot>): void {
    this.#work = this.#setOut(snapshot);
    this.#formChanged();
  }

  #switchTo(tag: string): void {
    const { declaration, form } = this.#work;
    this.#drafts.set(declaration.tag, { attributes: [...form.ofFigure, ...form.ofPage], data: this.#tables.texts });
    this.open({ tag, ...this.#drafts.get(tag) });
  }

  #setOut({ tag, attributes = [], data = [], source = [] }: Partial<Snapshot>): Work {
    const root = this.#root;
    const declaration = this.#declarations.find((one) => one.tag === tag) ?? this.#declarations[0];
    const form = new Form(root, declaration, (field) => this.#formChanged(field));
    form.write([...attributes, ...source.map((address): [string, string] => ['src', address])]);
    this.#menu.value = declaration.tag;
    partOf<HTMLAnchorElement>(root, '#reference').href = `manual/reference/${declaration.tag}.html`;
    const dataSection = partOf<HTMLDetailsElement>(root, '#data');
    dataSection.hidden = !declaration.takesTables;
    dataSection.open ||= data.length + source.length > 0;
    this.#tables.isByYear = declaration.isByYear;
    this.#tables.write(data);

    const preview = Object.assign(createFigure(declaration.tag), { id: PREVIEW_ID });
    preview.addEventListener('change', () => this.#previewChanged());
    partOf(root, '#preview').replaceChildren(preview);
    return { declaration, form, preview, agreed: { attributes, data, source } };
  }

  /** @param edited The field that the author has just changed. */
  #formChanged(edited?: Field): void {
    const { form, preview } = this.#work;
    if (this.#tables.isStale) {
      this.#startTurn();
      void this.#tables.sift().then((isDone) => isDone && this.#formChanged(edited));
      return;
    }
    // Values that were typed for one example would hide the next.
    if (edited?.attribute === 'preset') form.clearModel();
    showIn(preview, { attributes: form.ofFigure, data: this.#tables.texts, source: [] });
    this.#work.agreed = authorsFigure(preview);
    void this.#showOutcome(edited);
  }

  #previewChanged(): void {
    const { form, preview, agreed } = this.#work;
    const now = authorsFigure(preview);
    form.follow(agreed.attributes, now.attributes);
    const hasNewFiles = String(now.data) !== String(agreed.data);
    if (hasNewFiles) this.#tables.write(now.data);
    if (agreed.source.length && !now.source.length) form.field('src')?.write(null);
    this.#work.agreed = now;
    if (hasNewFiles) this.#formChanged();
    else void this.#showOutcome();
  }

  #startTurn(): number {
    this.#destination.wait();
    return ++this.#turn;
  }

  /** Shows the error, or the figure to take away. */
  async #showOutcome(edited?: Field): Promise<void> {
    const { declaration, form, preview } = this.#work;
    const turn = this.#startTurn();
    await preview.updateComplete;
    const { question } = this.#tables;
    const error = question ? null : preview.error;
    const alone = error || question ? undefined : await shortest(authorsFigure(preview), declaration);
    if (turn !== this.#turn) return;

    form.annotate(preview, alone?.attributes);
    // On a phone the preview, and the message in it, may be out of sight.
    const blamed = error && (form.field(/^[\w-]+/.exec(error.message)?.[0]) ?? edited);
    if (error) blamed?.remark(error.message, true);
    const ofTables = error && !blamed && this.#tables.texts.length ? error.message : '';
    partOf(this.#root, '#table-error').textContent = question ?? ofTables;
    // With no rows to draw, the figure would show its own example.
    partOf(this.#root, '#preview').hidden = !!question;
    this.#tables.show(preview.reading);
    this.#destination.show(
      alone && { declaration, alone, inPage: { ...alone, attributes: [...form.ofPage, ...alone.attributes] } },
    );
  }
}
