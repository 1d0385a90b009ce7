// From a figure as it is typed to the figure that is handed out.
import { attributeFor } from '../figure/parameter.js';
import type { Snapshot } from '../figure/sharing/link-format.js';
import { readPairs } from '../input/pairs.js';
import { nameAmong } from '../input/text.js';
import { attributeOf } from '../lessons/lesson.js';
import { FOR_BUILDER } from '../page/live-value.js';
import type { FigureElement } from '../widget/figure-element.js';
import type { FigureDeclaration } from './declarations.js';
import type { FigureDraft, Offer } from './destination.js';
import { snapshotKeeping, trialOf } from './preview.js';
import { shortest } from './shortest.js';

type Typed = Pick<FigureDraft, 'attributes' | 'data'>;

/** Stands for any student, wherever the builder shows what one would get. */
export const SAMPLE_STUDENT = 'Student 1';

const STUDENTS_TRIED = 12;

const attributesIn = ({ attributes }: Typed, { fields }: FigureDeclaration, section: string): Snapshot['attributes'] =>
  attributes.filter(([name]) => fields.some((field) => field.attribute === name && field.section === section));

/** The preview has the author's own numbers, and stands in no page. */
export function previewed(typed: Typed, declaration: FigureDeclaration): Snapshot {
  const apart = ['page', 'students'].flatMap((section) => attributesIn(typed, declaration, section));
  const attributes = typed.attributes.filter((pair) => !apart.includes(pair));
  return { tag: declaration.tag, attributes, data: typed.data, source: [] };
}

/** What is done in the preview is the author's own doing: it is no departure to be drawn, and a new file keeps its caption. */
export const authorsFigure = (preview: FigureElement): Snapshot => snapshotKeeping(preview, 'baseline', 'caption');

/** @param figure It shows what is typed, and has no error. */
export async function offerFrom(figure: FigureElement, typed: Typed, declaration: FigureDeclaration): Promise<Offer> {
  const short = await shortest(authorsFigure(figure), declaration, attributeOf(typed, 'vary'));
  // The same figure gives the same markup, in whatever order it was made.
  const placeOf = ([name]: [string, string]): number =>
    declaration.fields.findIndex(({ attribute }) => attribute === name);
  const ordered = [...short.attributes].sort((a, b) => placeOf(a) - placeOf(b));
  const alone = { ...short, attributes: [...ordered, ...attributesIn(typed, declaration, 'students')] };
  const inPage = { ...alone, attributes: [...attributesIn(typed, declaration, 'page'), ...alone.attributes] };
  return { declaration, alone, inPage };
}

/** What `vary` gives a student; or the first fault that it leads to, among some students. */
export async function trialOfVary({ alone }: Offer): Promise<{ remark: string; isError: boolean }> {
  const vary = attributeOf(alone, 'vary');
  if (!vary) return { remark: '', isError: false };
  const trial = await trialOf(alone);
  for (let number = STUDENTS_TRIED; number > 0; number--) {
    trial.setAttribute('student', SAMPLE_STUDENT.replace('1', String(number)));
    const { message } = trial.error ?? {};
    if (message)
      return {
        remark: message.startsWith('vary') ? message : `Some students would get an error. ${message}`,
        isError: true,
      };
  }
  const { figure } = trial[FOR_BUILDER]();
  const varied = readPairs(vary).flatMap(([name]) => nameAmong(Object.keys(figure.definition.parameters), name) ?? []);
  const values = varied.map((name) => `${attributeFor(name)} = ${figure.valueOf(name)}`);
  return { remark: `“${SAMPLE_STUDENT}” would get ${values.join(', ')}.`, isError: false };
}

/** For a figure that is not in the form. Nothing, if it has an error. */
export async function offerFor(draft: FigureDraft, declaration: FigureDeclaration): Promise<Offer | undefined> {
  const trial = await trialOf(previewed(draft, declaration));
  const offer = trial.error ? undefined : await offerFrom(trial, draft, declaration);
  return offer && !(await trialOfVary(offer)).isError ? offer : undefined;
}
