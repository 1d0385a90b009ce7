import { tickStep } from 'd3-array';
import { thousandsIn } from '../i18n/marks.js';
import { formatField, isPercent } from '../i18n/numbers.js';
import type { Words } from '../i18n/words.js';
import type { Adjustment } from './definition.js';
import type { Figure } from './figure.js';
import { type Parameter, type SliderRange, attributeFor, isDeclared } from './parameter.js';

/** A parameter as it stands now. */
export interface Setting extends Adjustment {
  name: string;
  /** The key of its label. */
  label: string;
  parameter: Parameter;
  words: Words;
}

/** The author's ends, with a step fine enough for them. */
function sliderOf(usual: SliderRange | undefined, ends: unknown): SliderRange | undefined {
  if (!usual || !Array.isArray(ends)) return usual;
  const [from, to] = ends as number[];
  const [step, fine] = [usual[2], tickStep(from, to, 50)];
  // A whole step stays whole.
  return [from, to, Math.min(step, step % 1 ? fine : Math.ceil(fine))];
}

export function settingOf(figure: Figure, name: string): Setting {
  const { words, values, scene } = figure;
  const parameter = figure.parameters[name];
  const adjustment = figure.adjustments()[name];
  const timeline = name === figure.timeName && scene ? figure.definition.timeline?.(scene.solution).range : undefined;
  const slider = timeline ?? sliderOf(adjustment?.slider ?? parameter.slider, values[`${name}Range`]);
  const options =
    adjustment?.options ?? parameter.choices?.map((text): [string, string] => [text, words.t(`${name}.${text}`)]);
  const label = parameter.label ?? name;
  const setting = { ...adjustment, name, label, parameter, words, slider, options, value: figure.valueOf(name) };
  const withheld = scene?.words.withheld;
  if (!withheld) return setting;
  // A mark keeps its room, so that nothing moves when the answer comes.
  const marks = Object.entries(setting.marks ?? {}).map(([text, at]) => [
    text,
    withheld.hides(at, parameter.unit) ? null : at,
  ]);
  return {
    ...setting,
    marks: setting.marks && Object.fromEntries(marks),
    hidden: setting.hidden || withheld.names.includes(name),
  };
}

/** A setting's value as its field shows it. */
export function shownText({ value, text, parameter, words }: Setting): string {
  if (text) return text;
  if (typeof value === 'number') return formatField(words.language, value, parameter.unit);
  const numbers = Array.isArray(value) && value.every((item) => typeof item === 'number');
  if (numbers) return value.map((item) => formatField(words.language, item)).join(' ');
  const isPath = Array.isArray(value) && value.every((point) => point.length === 2 && typeof point[1] === 'number');
  const sign = isPercent(parameter.unit) ? '%' : '';
  if (isPath && parameter.slider)
    return value
      .map(([year, level]) => `${year}: ${formatField(words.language, level, parameter.unit)}${sign}`)
      .join('; ');
  return value === undefined || value === null ? '' : parameter.write(value);
}

export function unitText({ parameter: { unit }, suffix, words }: Setting): string {
  return suffix ?? (words.has(`unit.${unit}`) ? words.t(`unit.${unit}`) : isPercent(unit) ? '%' : '');
}

/**
 * What a reader has typed, as an attribute's text. Beside a per cent sign, a bare number is per cent. In a figure that
 * is in English on a page that is not, numbers are typed as they are shown: in English.
 */
export function asTyped({ parameter, words }: Setting, typed: string): string {
  const withSign = (part: string): string => (/^[^%‰％/]*[\d０-９]\s*$/.test(part) ? `${part.trim()}%` : part);
  const text = isPercent(parameter.unit) ? typed.split(';').map(withSign).join(';') : typed;
  const thousands = thousandsIn(words.language);
  if (thousands === words.thousands) return text;
  try {
    return parameter.write(parameter.read(text, thousands) ?? text);
  } catch {
    return text;
  }
}

/** Whether the button that keeps a run is in view. It is folded away with the other tools, unless the author names it or there are runs to compare. */
export function showsKeep({ values: { tools, kept, scenarios, controls } }: Figure): boolean {
  return tools ? tools.includes('keep') : kept !== undefined || (!!scenarios && controls?.length !== 0);
}

/** The parameters that the reader may change: those in view, and those folded away. */
export function offeredControls(figure: Figure, view: string): { first: string[]; folded: string[] } {
  const { values, adjustments } = figure;
  const { parameters, shown, views } = figure.definition;
  const ofViews = Object.values(views).flatMap(({ controls = [] }) => controls);
  const applies = (name: string): boolean => !ofViews.includes(name) || !!views[view].controls?.includes(name);
  const isAll = values.controls?.length === Object.keys(parameters).length;
  const names = Object.keys(parameters).filter((name) => {
    const { hidden, idle, onRequest } = adjustments()[name] ?? {};
    if (figure.scene?.words.withheld?.names.includes(name)) return false;
    return applies(name) && !idle && (!hidden || (onRequest && values.controls && !isAll));
  });
  const chosen = values.controls?.flatMap((attribute) => names.filter((name) => attributeFor(name) === attribute));
  // Whoever may rewrite the equations needs the sliders of those that they write.
  const mayDeclare = chosen?.includes(figure.definition.declaring?.by ?? '');
  if (chosen)
    return { first: chosen, folded: names.filter((name) => mayDeclare && isDeclared(name) && !chosen.includes(name)) };
  const isFirst = (name: string): boolean =>
    name === figure.timeName || (adjustments()[name]?.first ?? shown.controls.includes(name));
  names.sort((a, b) => Number(isDeclared(b)) - Number(isDeclared(a)));
  return { first: names.filter(isFirst), folded: names.filter((name) => !isFirst(name)) };
}
