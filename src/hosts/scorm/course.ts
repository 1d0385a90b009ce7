// One visit to a page of a course, as SCORM 1.2's run-time has it.

/** The course's side. Each call but the reading of a value answers "true" or "false". */
interface Api {
  LMSInitialize(nothing: ''): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(nothing: ''): string;
  LMSFinish(nothing: ''): string;
}

/** Courses keep what is stored, so every version must stay readable. Version 1 is "1:" and the goals reached, with commas. */
const STORED = /^1:(.*)$/;

/** One exercise. */
export interface Mark {
  /** What it asks for, with no comma. A package may be replaced, and a new task must not get an old one's tick. */
  goal: string;
  done: boolean;
}

function apiAbove(frame: Window): Api | undefined {
  try {
    const { API } = frame as { API?: Api };
    if (API) return API;
  } catch {
    // A frame from another site may not be looked into, but one above it may be.
  }
  return frame.parent === frame ? undefined : apiAbove(frame.parent);
}

const isTrue = (answer: unknown): boolean => String(answer) === 'true';

/** HHHH:MM:SS */
function timespan(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const parts = [Math.min(Math.floor(seconds / 3600), 9999), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}

export class Visit {
  readonly #api: Api;
  readonly #start = performance.now();
  #isOver = false;

  private constructor(api: Api) {
    this.#api = api;
  }

  /** Nothing, outside a course. The course is around this window, or around the one that opened it. */
  static begin(): Visit | undefined {
    const opener: Window | null | undefined = window.top?.opener;
    const api = apiAbove(window) ?? (opener ? apiAbove(opener) : undefined);
    return api && isTrue(api.LMSInitialize('')) ? new Visit(api) : undefined;
  }

  /** Their name, as in "Lovelace, Ada"; or their id, if the course withholds that. */
  get student(): string {
    const name = String(this.#api.LMSGetValue('cmi.core.student_name'));
    return /[^\s,]/.test(name) ? name : String(this.#api.LMSGetValue('cmi.core.student_id'));
  }

  /** The goals that were reached in earlier visits. */
  get reachedBefore(): string[] {
    return STORED.exec(this.#api.LMSGetValue('cmi.suspend_data'))?.[1].split(',') ?? [];
  }

  /** Whether the course took it. It takes nothing from a reader who is only browsing or reviewing. */
  record(marks: readonly Mark[]): boolean {
    if (this.#isOver || /^(browse|review)$/.test(this.#api.LMSGetValue('cmi.core.lesson_mode'))) return false;
    const reached = marks.flatMap(({ goal, done }) => (done ? goal : []));
    const isComplete = reached.length === marks.length;
    const score = { min: '0', max: '100', raw: String(Math.round((100 * reached.length) / marks.length)) };
    const values = [
      ...(marks.length ? Object.entries(score).map(([name, value]) => [`cmi.core.score.${name}`, value]) : []),
      ['cmi.core.lesson_status', isComplete ? 'completed' : 'incomplete'],
      ['cmi.suspend_data', `1:${reached.join(',')}`],
      // Set now, since a phone may close the page without a word.
      ['cmi.core.exit', isComplete ? '' : 'suspend'],
    ];
    const answers = values.map(([name, value]) => this.#api.LMSSetValue(name, value));
    return [...answers, this.#api.LMSCommit('')].every(isTrue);
  }

  end(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#api.LMSSetValue('cmi.core.session_time', timespan(performance.now() - this.#start));
    this.#api.LMSFinish('');
  }
}
