import type { Scene, View } from '../../figure/definition.js';
import type { common } from '../../i18n/messages/common.js';
import type { reading } from '../../i18n/messages/reading.js';
import type { tables } from '../../i18n/messages/tables.js';

type KeyOf<Messages> = (keyof Messages | keyof typeof common | keyof typeof tables | keyof typeof reading) & string;

/** A scene whose message keys are checked against an element's own tables. */
export type SceneOf<S, Messages> = Scene<S, KeyOf<Messages>>;

export type ViewOf<S, Messages> = View<S, KeyOf<Messages>>;

/** Whether the author asks for a view that the author's own values cannot give. */
export const missesView = ({ look, baseline }: Scene<unknown, never>, view: string, applies: boolean): boolean =>
  look.view === view && !applies && !baseline();
