import { InputError } from '#core/base/errors.ts';
import { scenarioWarnings } from '#core/planning/warnings.ts';
import type { Expansion } from '#core/study/expand.ts';
import { measureRun, type RunMeasures } from '#core/study/measure.ts';
import { buildStudyResult, type StudyResult } from '#core/study/study-result.ts';
import { gatherWarnings } from '#core/study/warnings.ts';
import type { StudyEstimate } from '../api/types.ts';
import type { Library } from '../library/library.ts';
import { readResult } from '../library/run-data.ts';
import { findReusable, isUnderWay } from '../library/runs.ts';
import { liveRuns, readStudy, saveStudy } from '../library/studies.ts';
import { scenarioHash } from '../library/summarize.ts';
import { estimateRun } from './estimate.ts';
import type { RunService } from './run-service.ts';
import type { Runner } from './runner.ts';
import { readSlowness } from './speed.ts';

/** Each run of a sweep, with its cost and what the library has of it. */
function survey(runs: RunService, runner: Runner, { scenarios }: Expansion) {
  const slowness = readSlowness(runs.library);
  runs.noticeDeaths();
  return scenarios.map((scenario) => {
    const hash = scenarioHash(scenario);
    const stored = findReusable(runs.library, hash);
    if (stored?.status === 'done') return { scenario, hash, stored, seconds: stored.elapsedS, bytes: 0 };
    try {
      return {
        scenario,
        hash,
        stored,
        ...estimateRun(scenario, runner.workers, slowness, runner.memoryBytes),
      };
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${scenario.name}: ${error.message}`) : error;
    }
  });
}

export function estimateStudy(runs: RunService, runner: Runner, expansion: Expansion): StudyEstimate {
  const all = survey(runs, runner, expansion);
  const toDo = all.filter(({ stored }) => stored?.status !== 'done');
  // The last, longest run of a search speaks for the others.
  const lastRuns = new Map(
    expansion.runs.map(({ at, candidate }, k) => [[...at, candidate?.combiner].join(), { at, k }]),
  );
  const points = [...lastRuns.values()].map(({ at, k }) => ({
    at,
    warnings: scenarioWarnings(expansion.scenarios[k]),
  }));
  return {
    name: expansion.name,
    points: expansion.axes.reduce((count, { values }) => count * values.length, 1),
    runs: all.length,
    reused: all.length - toDo.length,
    seconds: toDo.reduce(
      (sum, { seconds, stored, scenario }) =>
        sum + seconds * (1 - (stored?.realizationsDone ?? 0) / scenario.realizations),
      0,
    ),
    bytes: Math.max(0, ...toDo.map(({ bytes }) => bytes)),
    warnings: gatherWarnings(expansion.axes, points),
  };
}

/** Launches the runs that the library lacks, and resumes those that stopped. So it also resumes a study. */
export function startStudy(runs: RunService, runner: Runner, expansion: Expansion): string {
  const all = survey(runs, runner, expansion);
  const { name, sweep, axes, combiners } = expansion;
  const stopped = all.flatMap(({ stored }) =>
    stored && stored.status !== 'done' && !isUnderWay(stored) ? stored.id : [],
  );
  const missing = new Map(all.filter(({ stored }) => !stored).map(({ hash, scenario }) => [hash, scenario]));
  if (stopped.length > 0) runs.resume(stopped);
  const launched = missing.size > 0 ? runs.launch([...missing.values()], { group: name }) : [];
  const hashes = [...missing.keys()];
  return saveStudy(
    runs.library,
    { name, sweep, axes, combiners, runs: expansion.runs },
    all.map(({ stored, hash }) => stored?.id ?? launched[hashes.indexOf(hash)]),
    all.map(({ seconds }) => Math.ceil(1000 * seconds + 1) / 1000),
  );
}

/** A study under way is asked for again and again, and a finished run never changes. */
const lastMeasured = new WeakMap<Library, Map<string, RunMeasures | undefined>>();

export function readStudyResult(library: Library, id: string): StudyResult {
  return library.read(() => {
    const { plan, runIds } = readStudy(library, id);
    const known = lastMeasured.get(library);
    const measured = new Map<string, RunMeasures | undefined>();
    for (const run of liveRuns(library, runIds).values()) {
      if (run.status !== 'done') continue;
      const result = known?.has(run.id) ? undefined : readResult(library, run.id);
      measured.set(run.id, result ? measureRun(result) : known?.get(run.id));
    }
    lastMeasured.set(library, measured);
    return buildStudyResult(
      plan,
      runIds.map((runId) => ({ id: runId, measures: measured.get(runId) })),
    );
  });
}
