// A strict program that uses the package. It is compiled and never run.
import { LeslieMatrix, type Messages, registerLanguage } from 'demography-elements';
import { DemoTransition } from 'demography-elements/demo-transition';
import 'demography-elements/lang/fr';
import { type Matrix, imitation, matrix } from 'demography-elements/models';
import { readFigure, render } from 'demography-elements/server';

/** True only for the very same type, so that `any` does not pass. */
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(value: Actual, same: Same<Actual, Expected>) => void;

const leslie = document.createElement('leslie-matrix');
is<LeslieMatrix>()(leslie, true);
is<DemoTransition | null>()(document.querySelector('demo-transition'), true);

is<readonly number[] | undefined>()(leslie.fertility, true);
leslie.fertility = [0, 1, 5];
leslie.survival = '0.3 0.5';
leslie.steps = null;
is<'pre' | 'post' | undefined>()(leslie.census, true);
// @ts-expect-error A count of steps is not a list.
leslie.steps = [3];
// @ts-expect-error Results are null while loading or invalid.
leslie.results.lambda.toFixed();

if (leslie.results) {
  is<number>()(leslie.results.lambda, true);
  is<number[] | null>()(leslie.results.stableDistribution, true);
  is<number>()(leslie.results.eigenvalues[0]!.re, true);
  // @ts-expect-error This result is another element's.
  leslie.results.b1.toFixed();
}
is<string | undefined>()(leslie.error?.code, true);
is<Blob>()(await leslie.toPNG(), true);

const transition = new DemoTransition();
transition.b *= 2;
transition.b = '3.5%';
transition.bRange = [0, 0.08];
is<'none' | 'partial' | 'complete' | undefined>()(transition.results?.regime, true);
// @ts-expect-error This element takes no tables.
transition.src = 'rates.csv';

is<number | undefined>()(document.createElement('growth-vs-b').results?.marks[0]?.growthRate, true);
is<number | undefined>()(document.createElement('critical-fertility').results?.lifeExpectancy, true);
is<number | null | undefined>()(document.createElement('age-transition').results?.b2, true);
is<number | null | undefined>()(document.createElement('population-pyramid').results?.peakYear, true);
document.createElement('model-value').editable = true;

const common: Partial<Messages['common']> = { yes: 'ja' };
registerLanguage('de', { common });

const rows: Matrix = [[1]];
is<number>()(matrix.analyse(rows).lambda, true);
is<number>()(imitation.thresholds({ a1: 0.1, a2: 0.04, c: 0.05 }).b1, true);

const worked = await readFigure('<growth-vs-b></growth-vs-b>', { width: 400 });
if (worked.error) is<string>()(worked.error.message, true);
else is<string>()(worked.svg, true);
is<string>()((await render('', { root: '.', styles: false })).html, true);
