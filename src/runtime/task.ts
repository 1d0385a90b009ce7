// Work that may be long. Whoever asks for its result gets it at once, unless they have set a time limit. Then the work
// stops there, and goes on from the same place when it is next asked for.
import { lazy } from './memo.js';
import type { Steps } from './steps.js';

export interface Task<T> {
  (): T;
  /** For another task that needs this one: `yield* task.steps()`. */
  steps(): Steps<T>;
}

/** Unwinds from a task that has run out of time to `inTime`. Whatever catches faults on the way must let it pass. */
export class OutOfTime extends Error {}

/** When tasks must stop, and whether one may still take a step after that, so that each turn gets somewhere. */
let limit: { time: number; owesStep: boolean } | undefined;

/** Work that several callers may take up. Each goes on from where the others have got to, and all get its outcome. */
export function sharedSteps<T>(steps: Steps<T>): () => Steps<T> {
  let outcome: (() => T) | undefined;
  return function* () {
    while (!outcome) {
      try {
        const { done, value } = steps.next();
        if (done) outcome = () => value;
      } catch (fault) {
        outcome = () => {
          throw fault;
        };
      }
      if (!outcome) yield;
    }
    return outcome();
  };
}

/** Like `lazy`, for work in steps. */
export function task<T>(work: () => Steps<T>): Task<T> {
  const steps = sharedSteps(work());
  let isDone = false;
  function* tracked(): Steps<T> {
    const result = yield* steps();
    isDone = true;
    return result;
  }
  const result = lazy(() => {
    const own = isDone ? undefined : limit;
    const outer = limit;
    // A step cannot be taken up again half way, so any task that it calls runs to its end.
    limit = undefined;
    try {
      for (const remaining = tracked(); ;) {
        if (own && !own.owesStep && performance.now() >= own.time) throw new OutOfTime();
        if (own) own.owesStep = false;
        const { done, value } = remaining.next();
        if (done) return value;
      }
    } finally {
      limit = outer;
    }
  });
  return Object.assign(result, { steps: tracked });
}

/** The outcome of some work; or nothing, if the tasks that it needs take more than so many milliseconds. */
export function inTime<T>(milliseconds: number, work: () => T): { value: T } | undefined {
  const outer = limit;
  limit = { time: performance.now() + milliseconds, owesStep: milliseconds > 0 };
  try {
    return { value: work() };
  } catch (fault) {
    if (fault instanceof OutOfTime) return undefined;
    throw fault;
  } finally {
    limit = outer;
  }
}
