import type { Changes } from '../../figure/definition.js';
import type { Figure } from '../../figure/figure.js';
import { attributeFor } from '../../figure/parameter.js';
import { faultAfter, readersChanges } from '../../figure/readers-changes.js';
import { settingOf } from '../../figure/settings.js';
import { shownView } from '../../figure/views.js';
import { writeNumber } from '../../input/number.js';
import { LessonFigure } from '../../lessons/lesson-figure.js';
import type { Controllers } from '../controllers.js';
import { snapped } from '../controls/snapped.js';

/** The field of a step, which is none of the figure's own. */
const STEP = 'step';

/** A move is counted in frames, so that a slow phone goes the same way, later. */
const FRAMES = 24;

const eased = (share: number): number => share * share * (3 - 2 * share);

/** The changes for each frame but the last. Only sliders move gradually, and not on the way to another example. */
function framesOf(figure: Figure, changes: Changes): Changes[] {
  const moves = Object.entries(changes).flatMap(([name, text]) => {
    const { value: from, slider, parameter } = settingOf(figure, name);
    const to = text && parameter.read(text, figure.words.thousands);
    return typeof from === 'number' && typeof to === 'number' && slider ? { name, from, to, step: slider[2] } : [];
  });
  const isStill = document.hidden || matchMedia('(prefers-reduced-motion: reduce)').matches;
  if (isStill || !moves.length || 'preset' in changes || 'country' in changes) return [];
  return Array.from({ length: FRAMES - 1 }, (_, frame) => {
    const share = eased((frame + 1) / FRAMES);
    const between = moves.map(({ name, from, to, step }) => [
      name,
      writeNumber(snapped(from + share * (to - from), step)),
    ]);
    return { ...changes, ...Object.fromEntries(between) };
  });
}

/** Why some changes that the figure has taken show nothing. */
function idleAmong(figure: Figure, asked: Changes): string | undefined {
  const { scene, values, words, adjustments } = figure;
  const shown = scene && shownView(figure, scene);
  if (asked.view && shown && shown !== values.view) return words.t('noView', { name: asked.view, other: shown });
  const idle = Object.keys(asked).filter((name) => adjustments()[name]?.idle);
  return idle.length ? words.t('noEffect', { name: idle.map(attributeFor).join(', ') }) : undefined;
}

/** Takes a figure to the settings of a step, as if the reader had made them. */
export class Mover {
  readonly #controllers: Controllers;
  /** Ends the move that is under way, at its goal. */
  #arrive?: () => void;

  constructor(controllers: Controllers) {
    this.#controllers = controllers;
  }

  /** Resolves to the reason, if it cannot. */
  async moveTo(settings: string): Promise<string | undefined> {
    const { live, interaction, drawer } = this.#controllers;
    this.#arrive?.();
    const { figure, starts } = interaction;
    const asked = new LessonFigure(figure).changesIn(settings);
    if ('reason' in asked) return asked.reason;
    const changes = readersChanges(figure, asked.changes);
    if (!changes) return undefined;
    const fault = faultAfter(figure, changes);
    if (fault) return interaction.describe(fault);

    const goBack = interaction.bookmark();
    const arrive = (): void => {
      this.#arrive = undefined;
      // The author has written of the chart for these settings, and not of one that has the last one's axes.
      drawer.releaseAxes();
      // After a press of Reset, the move is off.
      if (interaction.starts === starts) interaction.commit(changes, STEP);
    };
    this.#arrive = arrive;
    for (const frame of framesOf(figure, changes)) {
      if (this.#arrive !== arrive || interaction.starts !== starts) break;
      interaction.propose(frame, STEP);
      await new Promise(requestAnimationFrame);
    }
    if (this.#arrive !== arrive) return undefined;
    arrive();

    await interaction.drawn;
    const refusal = interaction.refusals.get(STEP);
    interaction.refusals.delete(STEP);
    if (refusal) goBack();
    return refusal?.message ?? idleAmong(live.figure, asked.changes);
  }
}
