import type { Command } from 'commander';
import { buildResult } from '#core/engine/build-result.ts';
import { Cancelled, type Job } from '../../runner/job.ts';
import { RunService } from '../../runner/run-service.ts';
import { Runner } from '../../runner/runner.ts';
import { onInterrupt } from './interrupt.ts';
import { withLibrary } from '../options.ts';
import { followJob } from '../output/progress.ts';
import { printSummary, writeResult } from '../output/result-output.ts';
import { formatDuration } from '#core/units/format.ts';

/** The status with which a shell reports a command that Ctrl-C ended. */
const EXIT_INTERRUPTED = 130;

/** A pool of workers for as long as `use` takes. Ctrl-C cancels its jobs, and ends the command quietly. */
export async function withRunner(
  workers: number | undefined,
  use: (runner: Runner) => Promise<void>,
): Promise<void> {
  const runner = new Runner({ workers });
  const stopListening = onInterrupt(() => void runner.close());
  runner.warmUp();
  try {
    await use(runner);
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
    process.exitCode ??= EXIT_INTERRUPTED;
  } finally {
    await runner.close();
    stopListening();
  }
}

/** Runs that go into the library. Those that Ctrl-C stops are kept as interrupted. */
export function withRuns(
  command: Command,
  runner: Runner,
  use: (runs: RunService) => Promise<void>,
): Promise<void> {
  return withLibrary(command, async (library) => {
    const runs = new RunService(library, runner);
    const stopListening = onInterrupt(() => void runs.close());
    try {
      await use(runs);
    } finally {
      stopListening();
      await runs.close();
    }
  });
}

/** Waits for a job, prints its summary, and writes its result. */
export async function reportJob(job: Job, out?: string): Promise<void> {
  const { sums, theory } = await followJob(job);
  const result = buildResult(job.scenario, sums, theory);
  printSummary(result);
  if (out) await writeResult(out, result);
}

/** Waits for a run in the library, prints its summary, and writes its result. The result is written even if the library cannot take it. */
export async function reportRun(runs: RunService, id: string, out?: string): Promise<void> {
  const job = runs.jobOf(id);
  const settled = runs.settled(id);
  const [report] = await Promise.allSettled([job && reportJob(job, out), settled]);
  const { status, elapsedS, realizationsDone, parameters } = await settled;
  console.error(
    status === 'done'
      ? `Saved as run ${id}, computed in ${formatDuration(elapsedS)}.`
      : `Run ${id} is ${status} at ${realizationsDone} of ${parameters.realizations} realizations. To go on: phaseup runs resume ${id}`,
  );
  if (report.status === 'rejected') throw report.reason;
}
