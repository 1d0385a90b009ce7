// What `scenarios`, `panels` and the reader's kept runs add to a figure. It works above the views: each run draws its
// own chart, as it would alone, and the charts are then laid over one another, or side by side.
import { canOverlay } from '../../charts/comparing/main-lines.js';
import { overlay, shareOneLine } from '../../charts/comparing/overlay.js';
import { panelsOf } from '../../charts/comparing/panels.js';
import { onOneScale, shareAxes } from '../../charts/comparing/shared-axes.js';
import { type Plot, type PlottedChart, plot } from '../../charts/plot.js';
import { framing, scenarios as messages } from '../../i18n/messages/comparing.js';
import { lazy, memo, memoEach } from '../../runtime/memo.js';
import type { Scene, View } from '../definition.js';
import type { AddOn, Display, Figure, Solvers } from '../figure.js';
import { type Layout, framing as framingAlone, framingOf, hasAxes, layoutAlone } from '../framing/add-on.js';
import { handle } from '../handle.js';
import { USUAL_WIDTH, shownView } from '../views.js';
import { idleSettings, leftOutWarning, remarksOn, saidOf, valuesOfRuns } from './commentary.js';
import { keptIn, restatedLists } from './keeping.js';
import { resultsOfScenarios } from './results.js';
import { type NamedRun, namedRuns } from './runs.js';
import { comparingSentence, namesOf } from './sentence.js';
import { inNameOf, solveScenarios } from './solving.js';
import { TABLE, isKept } from './variants.js';

/** How one view shows the runs. A diagram or a printed table needs all the room, and so shows one `alone`. */
interface Arranged {
  kind: 'lines' | 'points' | 'panels' | 'alone';
  /** Those that it shows, with their plots. */
  runs: NamedRun[];
  plots: Plot[];
  /** Those that are only places on the figure's own line. */
  points?: NamedRun[];
}

/** A scenario that a slider does not affect is not drawn up again. */
const lastChartOf = memoEach<[Solvers], (view: View, scene: Scene, look: string) => PlottedChart>(() =>
  memo(
    (...[view, scene]: [View, Scene, look: string]) => view.chart(scene, USUAL_WIDTH),
    (view, { solution, time, words, peers = [] }, look) => [
      view,
      solution,
      time,
      words,
      look,
      ...(view.readsPeers ? peers : []),
    ],
  ),
);

const ofRun = <T>({ solved }: NamedRun, work: () => T): T => (solved ? inNameOf(solved, work) : work());

function arranged(figure: Figure, all: NamedRun[], view: View): Arranged {
  const { values, parameters, timeName } = figure;
  const runs = all.filter(({ scene }) => view.applies?.(scene.solution) ?? true);
  const look = JSON.stringify(Object.entries(values).filter(([name]) => parameters[name].role === 'look'));
  const charts = runs.map((run) =>
    ofRun(run, () =>
      run.solved ? lastChartOf(run.solved.solvers)(view, run.scene, look) : view.chart(run.scene, USUAL_WIDTH),
    ),
  );
  if (runs.length < 2 || !charts.every(hasAxes))
    return { kind: 'alone', runs: [runs.find(({ isOwn }) => isOwn) ?? runs[0]], plots: [] };
  const plots = onOneScale(charts.map((chart) => chart.plot));
  if (values.panels || !canOverlay(plots)) return { kind: 'panels', runs, plots };
  const [{ main, drags = timeName ?? '' }] = plots;
  const own = plots[runs.findIndex(({ isOwn }) => isOwn)];
  const setsPlace = ({ solved }: NamedRun): boolean =>
    !!solved && (solved.named.has(drags) || (solved.list === 'kept' && isKept(figure, drags)));
  const points = runs.filter(
    (run, i) => main?.at !== undefined && !run.isOwn && setsPlace(run) && shareOneLine([own, plots[i]]),
  );
  const areAllPoints = points.length === runs.length - 1;
  return { kind: areAllPoints ? 'points' : 'lines', runs, plots, points: areAllPoints ? runs : points };
}

function layoutOf({ kind, runs, plots, points }: Arranged, view: View): Layout {
  const { words } = runs[0].scene;
  if (kind === 'alone') return layoutAlone(view, runs[0].scene);
  const named = (some: Plot[]): (NamedRun & { plot: Plot })[] => runs.map((run, i) => ({ ...run, plot: some[i] }));
  if (kind === 'panels')
    return {
      plots,
      chartOf: (some) =>
        panelsOf(
          named(some).map((run) => ({ ...run, colour: run.style.colour })),
          words,
        ),
    };
  const overlaid = named(plots).map((run, i) => ({
    ...run,
    isPoint: !!points?.includes(runs[i]),
    handle: !run.solved && run.plot.drags ? handle : undefined,
  }));
  return { plots: [overlay(overlaid, words)], chartOf: ([one]) => plot(one) };
}

/** With so many runs or more, the chart is at least so many pixels high. */
export const LEAST_HEIGHTS = [
  [5, 440],
  [3, 380],
];

export const scenarios: AddOn = {
  messages: { framing, scenarios: messages },
  addTo(figure, plain, solver) {
    const found = solveScenarios(figure, solver);
    if (!found) return undefined;
    const { definition, words } = figure;
    const { solved, leftOut } = found;
    if (!solved.length && !leftOut.length) return framingAlone.addTo(figure, plain, solver);
    const whole = { ...plain, peers: [plain, ...solved.map(({ scene }) => scene)].map(({ solution }) => solution) };
    const runs = lazy(() => namedRuns(figure, whole, solved));
    /** While long work goes on, the figure's own scene may be a preview, and then so are the others. */
    const runsFor = (scene: Scene): NamedRun[] =>
      scene.solution === whole.solution
        ? runs()
        : runs().map((run) => ({
            ...run,
            scene: { ...run.scene, solution: run.figure.preview()?.solution ?? run.scene.solution },
          }));
    const arrangedFor = memoEach((_: object, scene: Scene) =>
      memoEach((view: string) => arranged(figure, runsFor(scene), definition.views[view])),
    );
    const arrangedIn = (view: string, scene: Scene): Arranged => arrangedFor(scene.solution as object, scene)(view);
    const frames = framingOf(figure, whole, solver, (view, scene) =>
      layoutOf(arrangedIn(view, scene), definition.views[view]),
    );

    const viewOf = (name: string, view: View): View => ({
      ...view,
      sentence(scene) {
        const { kind, runs: shown, plots } = arrangedIn(name, scene);
        if (kind === 'alone') return view.sentence(shown[0].scene);
        return comparingSentence(
          definition,
          name,
          shown,
          kind === 'lines' ? { plots, within: frames.xLimitsOf(name, scene) } : undefined,
        );
      },
      caveat(scene) {
        const { kind, runs: shown, plots } = arrangedIn(name, scene);
        const missing = runsFor(scene).filter((run) => !shown.some(({ figure: one }) => one === run.figure));
        const whose =
          kind === 'alone'
            ? words.t('onlyOwn', { names: namesOf(shown, words) })
            : words.t('notInView', { names: namesOf(missing, words) });
        return [
          missing.length > 0 && whose,
          kind === 'panels' && !shareAxes(plots) && words.t('ownAxes'),
          ...saidOf(shown, (run) => [view.caveat?.(run.scene)], words),
        ]
          .filter(Boolean)
          .join(' ');
      },
    });
    const ofAll =
      (say: 'caveats' | 'notes' | 'warnings', more: (run: NamedRun) => (string | false)[]) => (scene: Scene) =>
        saidOf(
          runsFor(scene),
          (run) => ofRun(run, () => [...(definition[say]?.({ ...run.scene, words: scene.words }) ?? []), ...more(run)]),
          words,
        );

    const display: Display = {
      views: Object.fromEntries(Object.entries(definition.views).map(([name, view]) => [name, viewOf(name, view)])),
      results: {
        ...definition.results,
        scenarios: { of: () => resultsOfScenarios(solved) },
      },
      check(solution, time) {
        definition.check?.(solution, time);
        for (const one of solved) inNameOf(one, () => definition.check?.(one.scene.solution, one.scene.time));
      },
      about(view, scene) {
        const { kind } = arrangedIn(view, scene);
        const usual = words.t(`about.${view}`);
        return kind === 'lines'
          ? words.t('aboutOverlay')
          : kind === 'panels'
            ? `${words.t('aboutPanels')} ${usual}`
            : usual;
      },
      caveats: ofAll('caveats', (run) => remarksOn(run, figure, 'standIn', undefined)),
      warnings: (scene) => [
        ...leftOut.map((one) => leftOutWarning(one, words)),
        ...ofAll('warnings', (run) => [idleSettings(run, words), ...remarksOn(run, figure, 'warning')])(scene),
      ],
      notes: (scene) => [...valuesOfRuns(runs(), figure, whole.words), ...ofAll('notes', () => [])(scene)],
      credits: (scene) => [...new Set(runsFor(scene).flatMap((run) => definition.credits?.(run.scene) ?? []))],
      subject: (scene, view) => [
        ...new Set(runsFor(scene).map((run) => definition.subject?.(run.scene, view).filter(Boolean).join(' '))),
      ],
      leastHeight: LEAST_HEIGHTS.find(([count]) => solved.length + 1 >= count)?.[1],
      runs(scene) {
        const { kind, points } = arrangedIn(shownView(figure, scene), scene);
        return runsFor(scene).map((run) =>
          kind === 'lines' && !points?.includes(run) ? run : { ...run, style: undefined },
        );
      },
      restated: () => restatedLists(figure, solved, leftOut),
      needsTables:
        !!figure.input.tables.from &&
        (keptIn(figure).some(({ settings }) => settings?.has(TABLE)) ||
          solved.some(({ named }) => named.has('where') || named.has('columns'))),
    };
    return { scene: whole, display: frames.around(display) };
  },
};
