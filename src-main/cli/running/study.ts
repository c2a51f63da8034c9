import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from 'commander';
import { formatBytes, formatCount, formatDuration } from '#core/units/format.ts';
import { standingOf, studyPace } from '#core/study/progress.ts';
import type { Expansion, StudyResult } from '#core/study/study.ts';
import type { StudyEstimate, StudySummary } from '../../api/types.ts';
import { isUnderWay } from '../../library/runs.ts';
import { liveRuns, readStudy } from '../../library/studies.ts';
import type { RunService } from '../../runner/run-service.ts';
import { estimateStudy, readStudyResult, startStudy } from '../../runner/studies.ts';
import { inFile } from '../input/input.ts';
import { showProgress } from '../output/progress.ts';
import { printable, printError, warn } from '../output/terminal.ts';
import { withRunner, withRuns } from './computing.ts';

/** How often the library is asked about runs that another process is computing. */
const LOOK_EVERY_MS = 500;

function describeCost({ name, points, runs, reused, seconds, bytes }: StudyEstimate): string {
  const size = `${printable(name)}: ${formatCount(points, 'point')}, ${formatCount(runs, 'run')}, ${reused} already in the library.`;
  return reused === runs
    ? size
    : `${size} About ${formatDuration(Math.ceil(seconds))} and ${formatBytes(bytes)} of memory.`;
}

/** Waits for the study's runs, also for those that another process is computing. */
function follow(runs: RunService, { runIds, runSeconds }: StudySummary): Promise<void> {
  const standings = () => {
    const [stored, progress] = [liveRuns(runs.library, runIds), runs.progress()];
    return runIds.map((id, k) => standingOf(runSeconds[k], stored.get(id), progress[id]));
  };
  const settle = async () => {
    await Promise.all(runIds.map((id) => runs.settled(id)));
    while (!process.exitCode && [...liveRuns(runs.library, runIds).values()].some(isUnderWay)) {
      await sleep(LOOK_EVERY_MS);
      runs.noticeDeaths();
    }
  };
  const [started, { expectedLeftS }] = [performance.now(), studyPace(standings())];
  return showProgress(settle(), () =>
    studyPace(standings(), { elapsedS: (performance.now() - started) / 1000, expectedLeftS }),
  );
}

/** Whether every run is done. If not, says why. */
function isComplete(runs: RunService, { runIds }: StudySummary): boolean {
  const stored = liveRuns(runs.library, runIds);
  const done = runIds.filter((id) => stored.get(id)?.status === 'done').length;
  if (done === runIds.length) return true;
  const failed = [...stored.values()].find(({ status }) => status === 'failed');
  if (failed) printError(printable(`${failed.name}: ${failed.error}`));
  console.error(`Stopped with ${done} of ${runIds.length} runs done. The same command goes on from here.`);
  process.exitCode ??= failed ? 1 : 130;
  return false;
}

/**
 * Prints the cost of a study of any kind, read from `path`, and computes what the library lacks of it.
 * Calls `present` only if every run is then done.
 */
export async function computeStudy(
  command: Command,
  expansion: Expansion,
  { path, workers, dryRun }: { path: string; workers?: number; dryRun?: boolean },
  present: (result: StudyResult) => Promise<void>,
): Promise<void> {
  await withRunner(workers, (runner) =>
    withRuns(command, runner, async (runs) => {
      const estimate = await inFile(path, () => estimateStudy(runs, runner, expansion));
      console[dryRun ? 'log' : 'error'](describeCost(estimate));
      warn(estimate.warnings);
      if (dryRun) return;
      const study = readStudy(runs.library, startStudy(runs, runner, expansion));
      await follow(runs, study);
      if (isComplete(runs, study)) await present(readStudyResult(runs.library, study.id));
    }),
  );
}
