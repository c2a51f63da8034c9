import { InputError } from '#core/base/errors.ts';
import { messagesOf } from '#core/base/warning.ts';
import { scenarioWarnings } from '#core/planning/warnings.ts';
import { countPoints } from '#core/study/grid.ts';
import { kindOf } from '#core/study/kinds.ts';
import { measureRun, type RunMeasures } from '#core/study/measure.ts';
import { runName } from '#core/study/run-names.ts';
import { buildStudyResult } from '#core/study/study-result.ts';
import type { Expansion, StudyResult } from '#core/study/study.ts';
import { gatherWarnings } from '#core/study/warnings.ts';
import type { StudyEstimate } from '../api/types.ts';
import type { Library } from '../library/library.ts';
import { readResult } from '../library/run-data.ts';
import { findReusable, isUnderWay } from '../library/runs.ts';
import { findStudy, groupRuns, liveRuns, readStudy, saveStudy } from '../library/studies.ts';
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
  const { rowKey, warnings: ownWarnings } = kindOf(expansion.sweep);
  const lastRuns = new Map(expansion.runs.map((run, k) => [rowKey(run), { at: run.at, k }]));
  const points = [...lastRuns.values()].map(({ at, k }) => ({
    at,
    warnings: messagesOf(scenarioWarnings(expansion.scenarios[k])),
  }));
  return {
    name: expansion.name,
    points: countPoints(expansion.axes),
    runs: all.length,
    reused: all.length - toDo.length,
    seconds: toDo.reduce(
      (sum, { seconds, stored, scenario }) =>
        sum + seconds * (1 - (stored?.realizationsDone ?? 0) / scenario.realizations),
      0,
    ),
    bytes: Math.max(0, ...toDo.map(({ bytes }) => bytes)),
    warnings: [...(ownWarnings?.(expansion.sweep) ?? []), ...gatherWarnings(expansion.axes, points)],
  };
}

/** In whole milliseconds and never zero, since it weighs the run in the study's progress. */
const asWeight = (seconds: number) => Math.ceil(1000 * seconds + 1) / 1000;

/** Launches the runs that the library lacks, and resumes those that stopped. So it also resumes a study. */
export function startStudy(runs: RunService, runner: Runner, expansion: Expansion): string {
  const { library } = runs;
  const { name, sweep, axes, combiners, labels } = expansion;
  const plan = { name, sweep, axes, combiners, runs: expansion.runs };
  const group = findStudy(library, plan)?.name ?? name;
  const all = survey(runs, runner, expansion).map((run, k) => ({ ...run, name: runName(group, labels[k]) }));

  const stopped = all.flatMap(({ stored }) =>
    stored && stored.status !== 'done' && !isUnderWay(stored) ? stored.id : [],
  );
  const missing = new Map(
    all.filter(({ stored }) => !stored).map(({ hash, scenario, name }) => [hash, { ...scenario, name }]),
  );
  if (stopped.length > 0) runs.resume(stopped);
  const launched = missing.size > 0 ? runs.launch([...missing.values()], { group }) : [];

  // A run that arrives under the very name that this study gives it was made by the study's own cluster job.
  const fromCluster = all.flatMap(({ stored, scenario, name }) =>
    stored?.group === null && stored.name === scenario.name ? { id: stored.id, name } : [],
  );
  const hashes = [...missing.keys()];
  return library.write('studies', () => {
    groupRuns(library, group, fromCluster);
    return saveStudy(library, plan, {
      runIds: all.map(({ stored, hash }) => stored?.id ?? launched[hashes.indexOf(hash)]),
      runSeconds: all.map(({ seconds }) => asWeight(seconds)),
      madeIds: [...launched, ...fromCluster.map(({ id }) => id)],
    });
  });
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
