/** Where one run of a study stands. */
export interface RunStanding {
  /** How long the whole run was expected to take. */
  expectedS: number;
  /** How much of it is computed, from 0 to 1. */
  fraction: number;
  /** Queued or running. One that has stopped adds nothing to the time left. */
  isUnderWay: boolean;
}

/** A run as a library lists it. */
interface ListedRun {
  status: string;
  realizationsDone: number;
  parameters: { realizations: number };
}

/** `run` is undefined if it has been deleted. `live` is fresher than the last checkpoint, while it is running. */
export function standingOf(expectedS: number, run?: ListedRun, live?: { fraction: number }): RunStanding {
  if (!run) return { expectedS, fraction: 0, isUnderWay: false };
  const stored = run.realizationsDone / run.parameters.realizations;
  const isUnderWay = run.status === 'queued' || run.status === 'running';
  return { expectedS, fraction: isUnderWay && live ? live.fraction : stored, isUnderWay };
}

/** Since when a study has been watched, and what `expectedLeftS` was then. */
export interface Watch {
  elapsedS: number;
  expectedLeftS: number;
}

export interface StudyPace {
  /** Of the expected time, from 0 to 1. */
  fraction: number;
  /** By the estimates alone. */
  expectedLeftS: number;
  secondsLeft: number;
}

/**
 * The first moments say little of the pace, as workers start up. So the estimate counts as if it had already
 * held for this share of the work and this many seconds.
 */
const TRUST = { share: 0.02, seconds: 1 };

/**
 * A study's progress, with each run weighed by its expected time.
 *
 *   time left = expected time left × (time watched + trust) / (expected time of the work done meanwhile + trust)
 */
export function studyPace(runs: RunStanding[], watch?: Watch): StudyPace {
  const sum = (share: (run: RunStanding) => number) =>
    runs.reduce((seconds, run) => seconds + share(run) * run.expectedS, 0);
  const fraction = sum((run) => run.fraction) / sum(() => 1);
  const expectedLeftS = sum((run) => (run.isUnderWay ? 1 - run.fraction : 0));
  if (!watch) return { fraction, expectedLeftS, secondsLeft: expectedLeftS };
  const trustS = TRUST.share * watch.expectedLeftS + TRUST.seconds;
  const doneS = Math.max(0, watch.expectedLeftS - expectedLeftS);
  return {
    fraction,
    expectedLeftS,
    secondsLeft: (expectedLeftS * (watch.elapsedS + trustS)) / (doneS + trustS),
  };
}
