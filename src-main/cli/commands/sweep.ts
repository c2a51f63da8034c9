import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from 'commander';
import { formatUncertain } from '#core/units/quantity.ts';
import { formatSize } from '#core/base/bytes.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import type { StudyResult } from '#core/study/study-result.ts';
import { describeUpdates, formatWindow, studyCaveats, studyCsv, studyTable } from '#core/study/study-text.ts';
import type { StudyEstimate, StudySummary } from '../../api/types.ts';
import { isUnderWay } from '../../library/runs.ts';
import { liveRuns, readStudy } from '../../library/studies.ts';
import type { RunService } from '../../runner/run-service.ts';
import { estimateStudy, readStudyResult, startStudy } from '../../runner/studies.ts';
import { withRunner, withRuns } from '../running/computing.ts';
import { inFile, readJsonFile } from '../input/input.ts';
import { integerOption, workersOption } from '../options.ts';
import { writeOutput } from '../output/output.ts';
import { formatClock, showProgress } from '../output/progress.ts';
import { checkResultPath } from '../output/result-output.ts';
import { varyOption, windowsOption, type SweepFlags } from '../input/sweep-flags.ts';
import { expandSweepFile } from '../input/sweep-input.ts';
import { counted, formatTable, printable, printError, warn } from '../output/terminal.ts';

interface Options extends SweepFlags {
  out?: string;
  workers?: number;
  dryRun?: boolean;
}

const LOOK_EVERY_MS = 500;

const EPILOGUE = `
Examples:
  phaseup sweep study.json --out study.csv
  phaseup sweep scenario.json --vary signal.snrDb=-20,-10,0 --vary layout.count=8:512:7:log
  phaseup sweep scenario.json --best-integration

Runs that the library holds are reused. So after Ctrl-C, the same command goes on where it stopped.`;

function describeCost({ name, points, runs, reused, seconds, bytes }: StudyEstimate): string {
  const size = `${printable(name)}: ${counted(points, 'point')}, ${counted(runs, 'run')}, ${reused} already in the library.`;
  return reused === runs ? size : `${size} About ${formatClock(seconds)} and ${formatSize(bytes)} of memory.`;
}

/** Waits for the study's runs, also for those that another process is computing. */
function follow(runs: RunService, { runIds, runSeconds }: StudySummary): Promise<void> {
  const total = runSeconds.reduce((sum, seconds) => sum + seconds);
  const secondsLeft = () => {
    const [stored, progress] = [liveRuns(runs.library, runIds), runs.progress()];
    const left = (id: string) => (stored.get(id)?.status === 'done' ? 0 : 1 - (progress[id]?.fraction ?? 0));
    return runIds.reduce((sum, id, k) => sum + runSeconds[k] * left(id), 0);
  };
  const settle = async () => {
    await Promise.all(runIds.map((id) => runs.settled(id)));
    while (!process.exitCode && [...liveRuns(runs.library, runIds).values()].some(isUnderWay)) {
      await sleep(LOOK_EVERY_MS);
      runs.noticeDeaths();
    }
  };
  const [started, atStart] = [performance.now(), secondsLeft()];
  return showProgress(settle(), () => {
    const [left, elapsedS] = [secondsLeft(), (performance.now() - started) / 1000];
    // The estimate gives way to the pace so far, once there has been some.
    const prior = 0.02 * atStart + 1;
    return {
      fraction: 1 - left / total,
      secondsLeft: (left * (elapsedS + prior)) / (atStart - left + prior),
    };
  });
}

function printStudy(study: StudyResult): void {
  const { sweep, axes, rows } = study;
  if (sweep.bestIntegration && axes.length === 0) {
    const curves = rows.flatMap(({ combiner, windows = [] }) =>
      windows.map((each) => [
        combiner,
        formatWindow(each.windowS),
        String(each.window),
        formatUncertain(each.lossDb, each.stderrDb),
      ]),
    );
    console.log(`${formatTable([['Combiner', 'Window', 'Samples', 'Steady loss'], ...curves])}\n`);
  }
  console.log(formatTable(studyTable(study)));
  if (sweep.bestIntegration)
    console.log(
      ['', describeUpdates(sweep.bestIntegration), ...studyCaveats(study).map(printable)].join('\n'),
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

async function sweep(
  path: string,
  { out, workers, dryRun, ...flags }: Options,
  command: Command,
): Promise<void> {
  if (out !== undefined) checkResultPath(out);
  const expansion = await expandSweepFile(await readJsonFile(path), path, flags);
  await withRunner(workers, (runner) =>
    withRuns(command, runner, async (runs) => {
      const estimate = await inFile(path, () => estimateStudy(runs, runner, expansion));
      console[dryRun ? 'log' : 'error'](describeCost(estimate));
      warn(estimate.warnings);
      if (dryRun) return;
      const study = readStudy(runs.library, startStudy(runs, runner, expansion));
      await follow(runs, study);
      if (!isComplete(runs, study)) return;
      const result = readStudyResult(runs.library, study.id);
      printStudy(result);
      if (out) await writeOutput(out, /\.csv$/i.test(out) ? studyCsv(result) : `${JSON.stringify(result)}\n`);
    }),
  );
}

export function define(command: Command): void {
  command
    .description('vary one or two parameters, or find the best integration time')
    .argument('<file>', 'a sweep file, or a scenario file with --vary or --best-integration')
    .option('--vary <path=values>', 'a list A,B,C or a range FROM:TO:STEPS[:log]; at most twice', varyOption)
    .option('--best-integration', 'find the window with the least loss, at each point')
    .option('--windows <from:to>', 'search between these windows, in seconds', windowsOption)
    .option(
      '--combiner <n>',
      'search for this combiner alone, counted from 0',
      integerOption(0, LIMITS.combiners - 1),
    )
    .option(
      '--update-every <n>',
      'search with this update interval, in samples (default: the window)',
      integerOption(1, 1e11),
    )
    .option('--dry-run', 'show the cost, and run nothing')
    .option('--out <file>', 'also write the summaries, as .json or .csv')
    .addOption(workersOption())
    .addHelpText('after', EPILOGUE)
    .action(sweep);
}
