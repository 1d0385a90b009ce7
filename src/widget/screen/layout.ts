import { type ReactiveController, type TemplateResult, html, noChange, nothing } from 'lit';
import { widthOf } from '../../charts/text.js';
import type { Scene } from '../../figure/definition.js';
import type { Figure } from '../../figure/figure.js';
import { notesOf, valuesLine, warningsOf } from '../../figure/notes.js';
import { describe } from '../../figure/problem.js';
import { offeredControls, settingOf } from '../../figure/settings.js';
import { offeredViews } from '../../figure/views.js';
import { unmarked } from '../../i18n/rich-text.js';
import { warn } from '../../page/console.js';
import { standardControl } from '../controls/control.js';
import type { Control, LiveSetting } from '../controls/live-setting.js';
import type { FigureParts } from '../figure-parts.js';
import type { Toolbar } from '../tools/toolbar.js';
import { captionOf } from './caption.js';
import { ChartPart } from './chart.js';
import { readouts } from './readouts.js';
import { rich } from './rich-text.js';
import { tabs } from './tabs.js';

const TYPICAL_TEXT = 'nominal growth: 1.5% a year';

/** Sets out a figure's parts, from the tabs down to the caption. */
export class Layout implements ReactiveController {
  readonly #parts: FigureParts;
  readonly #toolbar: Toolbar;
  readonly #ownControls: Readonly<Record<string, Control | undefined>>;
  readonly #chart: ChartPart;
  /** The lines kept for the sentence at this width, so that the controls under it stay put as it changes. */
  #room = { width: 0, lines: 0 };

  constructor(parts: FigureParts, toolbar: Toolbar, ownControls: Readonly<Record<string, Control | undefined>>) {
    this.#parts = parts;
    this.#toolbar = toolbar;
    this.#ownControls = ownControls;
    this.#chart = new ChartPart(parts.live.host, parts.interaction);
    parts.live.host.addController(this);
  }

  hostUpdated(): void {
    // A style attribute would break a strict content security policy; the style object does not.
    this.#parts.live.host.shadowRoot
      ?.querySelector<HTMLElement>('.sentence')
      ?.style.setProperty('--_lines', String(this.#room.lines));
  }

  render(): TemplateResult {
    const { live, viewport, interaction } = this.#parts;
    const { host, figure } = live;
    const { theme } = figure.values;
    const body = viewport.visible
      ? (live.attempt(() => figure.attempt((scene) => this.#solved(figure, scene))) ?? this.#unsolved(figure))
      : undefined;
    // Until it is drawn, the figure keeps its room, and its place in the order of the Tab key.
    const onFocus = (): void => {
      viewport.drawNow();
      host.shadowRoot?.querySelector<HTMLElement>('[tabindex="0"],button')?.focus();
    };
    return html`<figure part="figure" class="${theme} ${theme === 'auto' && viewport.dark ? 'on-dark' : ''}" lang=${figure.words.language}>
      <div class="ruler"></div>
      ${body ?? html`<div class="waiting" tabindex="0" @focus=${onFocus}></div>`}
      <div class="unseen" role="status">${interaction.announcement}</div>
      <figcaption part="caption"><slot name="caption">${captionOf(host, figure)}</slot></figcaption>
    </figure>`;
  }

  #unsolved(figure: Figure): TemplateResult {
    const { error, words, definition } = figure;
    const { live, panel } = this.#parts;
    if (!error) return html`<p class="waiting" role="status">${words.t('loading')}</p>${panel?.progress()}`;
    if (panel?.isAsking) {
      const text = live.tables?.opened.map(({ name }) => name).join(', ') ?? '';
      return html`<p role="status">${words.t('ownFile', { text })}</p>${this.#fileReason()}${this.#toolbar.render(figure)}`;
    }
    return html`<p part="error" class="error" role="alert"><b>${definition.tag}</b> ${describe(error, words).message}</p>
      ${this.#fileReason()}${this.#toolbar.render(figure)}`;
  }

  #fileReason(): TemplateResult | typeof nothing {
    const draft = this.#parts.interaction.drafts.get('file');
    return draft ? html`<p class="reason" role="alert">${draft.message}</p>` : nothing;
  }

  /** Estimated, since measuring the page would force a layout. The first sentence leaves room for longer ones. */
  #keepRoomFor(sentence: string): void {
    const { width, em, font } = this.#parts.viewport;
    const letter = widthOf(TYPICAL_TEXT, { ...font, size: em }) / TYPICAL_TEXT.length;
    const wideLetters = sentence.match(/\p{sc=Han}/gu)?.length ?? 0;
    const lines = (letter * (sentence.length + 1.2 * wideLetters)) / width;
    const isFirst = width !== this.#room.width;
    this.#room = {
      width,
      lines: isFirst ? Math.ceil(1.2 * lines) : Math.max(this.#room.lines, Math.ceil(1.05 * lines)),
    };
  }

  #solved(figure: Figure, scene: Scene): TemplateResult {
    const { live, viewport, drawer, interaction } = this.#parts;
    const { definition, timeName, values, words } = figure;
    const drawn = drawer.draw(figure, scene);
    const { view, chart } = drawn;
    const sentence = definition.sentence(scene);
    const warnings = warningsOf(figure, scene);
    const notes = notesOf(figure, scene, view);
    if (!figure.isChanged) for (const warning of warnings) warn(live.host, unmarked(warning));
    this.#keepRoomFor(sentence);

    const setting = (name: string): LiveSetting => ({
      ...settingOf(figure, name),
      solution: scene.solution,
      font: viewport.font,
      interaction,
    });
    const control = (name: string): TemplateResult =>
      (this.#ownControls[name]?.render ?? standardControl)(setting(name));
    const { first, folded } = offeredControls(figure);
    const time = first.find((name) => name === timeName && definition.views[view].timed);
    const controls = first.filter((name) => name !== timeName);
    const dragged = [...first, ...folded].find((name) => name === chart.drags);
    interaction.isShowing = (name) => name === time && viewport.visible;
    return html`
      ${tabs(offeredViews(figure, scene), view, words, (chosen) => interaction.commit({ view: chosen }))}
      ${this.#chart.render(drawn, `${notes[0]} ${sentence}`, dragged ? setting(dragged) : undefined)}
      ${time ? control(time) : nothing}
      <p part="sentence" class="sentence">${rich(sentence)}</p>
      ${readouts(definition, values.readouts ?? definition.shown.readouts, scene)}
      ${controls.length ? html`<div part="controls" class="controls">${controls.map(control)}</div>` : nothing}
      ${this.#toolbar.render(
        figure,
        folded.map((name) => () => control(name)),
        chart.table,
      )}
      ${this.#fileReason()}
      <p class="values">${interaction.isMoving && !viewport.isForced ? noChange : valuesLine(figure)}</p>
      ${warnings.map((warning) => html`<p part="warning" class="warning">${rich(warning)}</p>`)}
      <div part="notes" class="notes"><p>${values.notes === 'full' ? rich(notes[0]) : nothing}</p><p>${rich(notes.slice(1).join(' '))}</p></div>`;
  }
}
