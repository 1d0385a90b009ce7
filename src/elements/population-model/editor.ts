// The equations as a text that the reader may rewrite. A fault is underlined where it stands, as they type.
import { type TemplateResult, css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { asPercent } from '../../figure/parameter.js';
import { aroundFault } from '../../input/equations/fault-place.js';
import { writeNumber } from '../../input/number.js';
import { addStyles } from '../../widget/add-styles.js';
import { reason, textOf } from '../../widget/controls/fields.js';
import type { LiveSetting } from '../../widget/controls/live-setting.js';
import { moreWords } from './on-demand.js';
import type { Solution } from './types.js';

// The field lies over a copy of its text, which gives it its height, and bears the underline.
const styles = css`
  .writing { grid-column: 1 / -1; }
  .paper { display: grid; direction: ltr; }
  .paper > * {
    grid-area: 1 / 1; box-sizing: border-box; width: 100%; min-width: 0; height: auto; margin: 0; padding: 0.4em 0.5em;
    font: max(0.82em, 13px) / 1.5 ui-monospace, monospace; text-align: left; white-space: pre-wrap; overflow-wrap: anywhere;
  }
  .paper textarea { resize: none; overflow: hidden; }
  .paper div { border: 1px solid transparent; color: transparent; }
  mark { color: inherit; background: none; border-bottom: 2px solid var(--_error); }
  @media (pointer: coarse) { .paper > * { font-size: 16px; } }
`;

/** The text with each slider's value in the place of the one that was written. */
function withValues({ text, equations, values, fitted }: Solution): string {
  const moved = equations.constants.filter(({ name, value }) => values[name] !== value && !fitted.includes(name));
  return moved.reduceRight((written, { name, at, isPercent, range }) => {
    const value = isPercent ? asPercent(values[name]) : writeNumber(values[name]);
    const number = RegExp(
      String.raw`([=←]\s*|<-\s*).*?(?=\s*${range ? String.raw`[([][^()[\]]*[)\]]\.?\s*` : ''}([#;\n\r]|, |$))`,
    );
    const rest = written.slice(at).replace(number, `$1${value}`);
    return written.slice(0, at) + rest;
  }, text);
}

export function equationsEditor(setting: LiveSetting): TemplateResult {
  const { name, interaction, words } = setting;
  const refusal = interaction.refusals.get(name);
  const text = refusal?.text ?? withValues(setting.solution as Solution);
  const [before, faulty, after] = refusal ? aroundFault(text, words.thousands) : [text, '', ''];
  addStyles(interaction.host, styles);
  // A fault is put into words at once.
  moreWords();
  return html`<div part="control" class="control writing">
    <label for=${name}>${words.t(name)}</label>
    <div class="paper">
      <div aria-hidden="true">${before}<mark>${faulty}</mark>${after}${'\n'}</div>
      <textarea id=${name} rows="1" spellcheck="false" autocapitalize="off" autocomplete="off" .value=${live(text)}
        aria-invalid=${refusal ? 'true' : nothing} aria-describedby=${refusal ? `${name}-reason` : nothing}
        @input=${(event: Event) => interaction.propose({ [name]: textOf(event) })} @change=${() => interaction.finish()}></textarea>
    </div>
    ${reason(setting, name)}
  </div>`;
}
