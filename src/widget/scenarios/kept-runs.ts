// The reader's "keep": the present run stays on the chart, under a name that they may change.
import { type ReactiveControllerHost, type TemplateResult, html } from 'lit';
import type { Figure } from '../../figure/figure.js';
import { type Outcome, keepPresent, keptIn, removeKept, renameKept } from '../../figure/scenarios/keeping.js';
import { unmarked } from '../../i18n/rich-text.js';

/** As much of an element's `Interaction` as keeping needs. */
interface Keeper {
  host: ReactiveControllerHost & Element;
  figure: Figure;
  refusals: Map<string, unknown>;
  commit(changes: { kept: string }): string | undefined;
  redraw(): void;
}

/** A longer name would not fit at the end of its line. */
const LONGEST_NAME = 40;

/** What the reader of each figure was last told. */
const messages = new WeakMap<Keeper, string | undefined>();

function carryOut(keeper: Keeper, { kept, message }: Outcome): void {
  const reason = kept === undefined ? undefined : keeper.commit({ kept });
  keeper.refusals.delete('kept');
  messages.set(keeper, reason ?? message);
  keeper.redraw();
}

/** A button that was folded away comes out with the first run, and the focus goes with it. */
export function keep(keeper: Keeper): void {
  const { host } = keeper;
  const root = host.shadowRoot;
  const pressed = root?.activeElement;
  carryOut(keeper, keepPresent(keeper.figure));
  if (pressed) void host.updateComplete.then(() => root.querySelector<HTMLElement>('.tools button')?.focus());
}

export function keptList(figure: Figure, keeper: Keeper): TemplateResult {
  const { t } = figure.words;
  const item = ({ label }: { label: string }, index: number): TemplateResult => {
    const onChange = (event: Event): void => {
      const field = event.target as HTMLInputElement;
      const typed = field.value;
      // Lit writes a field only when its text changes, and a name that is refused does not.
      field.value = label;
      carryOut(keeper, renameKept(keeper.figure, index, typed));
    };
    const onRemove = ({ target }: Event): void => {
      (target as Element).closest('.tools')?.querySelector('button')?.focus();
      carryOut(keeper, removeKept(keeper.figure, index));
    };
    return html`<span class="kept"><input type="text" autocomplete="off" maxlength=${LONGEST_NAME} aria-label=${t('keptName')} .value=${label} @change=${onChange}><button
      aria-label=${t('removeKept', { name: t('quoted', { name: label }) })} @click=${onRemove}>×</button></span>`;
  };
  return html`${keptIn(figure).map(item)}<span role="status">${unmarked(messages.get(keeper) ?? '')}</span>`;
}
