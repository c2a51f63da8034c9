import type { Command } from 'commander';
import { InputError } from '#core/base/errors.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { CAVEATS, summaryCaveat } from '#core/analysis/steadiness.ts';
import { formatCount } from '#core/units/format.ts';
import type { RunSummary } from '../../api/types.ts';
import { exportRuns, readArrivals, storeArrivals, type Arrival } from '../../library/archive.ts';
import { interruptOrphans } from '../../library/ownership.ts';
import { readResult } from '../../library/run-data.ts';
import { readScenario, selectRuns } from '../../library/runs.ts';
import { emptyTrash, restoreRuns, trashRuns } from '../../library/trash.ts';
import type { RunService } from '../../runner/run-service.ts';
import { reportRun, withRunner, withRuns } from '../running/computing.ts';
import { findRun, findRuns } from '../input/find-runs.ts';
import { inFile, readInputFile } from '../input/input.ts';
import { asFlags, integerOption, withLibrary, workersOption } from '../options.ts';
import { checkWritable, writeOutput } from '../output/output.ts';
import { checkResultPath, formatDecibels, printSummary, writeResult } from '../output/result-output.ts';
import { formatTable, printJson } from '../output/terminal.ts';
import { withRecordData } from '../../library/records.ts';
import { nameAmong } from '#core/analysis/run-names.ts';

type Out = { out?: string };
type Computing = Out & { workers?: number };

const RUN = 'an id, its first four characters or more, or a name';
const RESULT_FILE = ['--out <file>', 'also write the result, as .json or .csv'] as const;

function tableRow(run: RunSummary, name: string): string[] {
  const { id, status, createdAt, realizationsDone, parameters, combiners } = run;
  const local = new Date(createdAt - 60_000 * new Date(createdAt).getTimezoneOffset());
  const done = status === 'done' ? '' : `${realizationsDone}/`;
  const date = local.toISOString().slice(0, 16).replace('T', ' ');
  const caveat = summaryCaveat(parameters, combiners[0]);
  const loss = formatDecibels(combiners[0]?.lossDb) + (caveat ? ` (${CAVEATS[caveat].label})` : '');
  return [id, status, date, done + parameters.realizations, loss, name];
}

function list({ json, trash }: { json?: boolean; trash?: boolean }, command: Command): Promise<void> {
  return withLibrary(command, (library) => {
    interruptOrphans(library);
    const runs = selectRuns(library, trash ? 'trashed_at IS NOT NULL' : 'trashed_at IS NULL');
    const nameOf = nameAmong(runs);
    const heading = ['Id', 'Status', 'Created', 'Realizations', 'Steady loss', 'Name'];
    if (json) printJson(runs);
    else if (runs.length > 0)
      console.log(formatTable([heading, ...runs.map((run) => tableRow(run, nameOf(run)))]));
    else
      console.error(
        trash ? 'The trash is empty.' : `The library ${library.path} has no runs. "phaseup run" makes one.`,
      );
  });
}

function show(run: string, { out }: Out, command: Command): Promise<void> {
  if (out !== undefined) checkResultPath(out);
  return withLibrary(command, async (library) => {
    const result = readResult(library, findRun(library, run));
    if (!result) throw new InputError(`run ${run} has no realizations yet`);
    printSummary(result);
    if (out) await writeResult(out, { ...result, scenario: withRecordData(library, result.scenario) });
  });
}

function compute(
  command: Command,
  { out, workers }: Computing,
  start: (runs: RunService) => string,
): Promise<void> {
  if (out !== undefined) checkResultPath(out);
  return withRunner(workers, (runner) =>
    withRuns(command, runner, (runs) => reportRun(runs, start(runs), out)),
  );
}

function resume(run: string, options: Computing, command: Command): Promise<void> {
  return compute(command, options, (runs) => {
    const id = findRun(runs.library, run);
    runs.resume([id]);
    return id;
  });
}

function extend(run: string, options: Computing & { realizations: number }, command: Command): Promise<void> {
  return compute(command, options, (runs) =>
    asFlags(() => runs.extend(findRun(runs.library, run), options.realizations)),
  );
}

function exportFile(runs: string[], { out }: Required<Out>, command: Command): Promise<void> {
  checkWritable(out);
  return withLibrary(command, async (library) => {
    const ids =
      runs.length > 0
        ? findRuns(library, runs)
        : selectRuns(library, 'trashed_at IS NULL').map(({ id }) => id);
    if (ids.length === 0) throw new InputError('the library has no runs to export');
    await writeOutput(out, exportRuns(library, ids));
    console.error(`Exported ${formatCount(ids.length, 'run')} to ${out}.`);
  });
}

/** Every file or none. */
async function importFiles(paths: string[], { json }: { json?: boolean }, command: Command): Promise<void> {
  const arrivals: Arrival[][] = [];
  for (const path of paths) {
    const bytes = await readInputFile(path, LIMITS.exportBytes);
    arrivals.push(await inFile(path, () => readArrivals(bytes)));
  }
  const report = await withLibrary(command, (library) => storeArrivals(library, arrivals.flat()));
  const { added, restored, skipped } = report;
  if (json) printJson(report);
  else
    console.error(
      `Added ${formatCount(added.length, 'run')}; ${restored.length} restored from the trash, ${skipped.length} there already.`,
    );
}

export function define(runs: Command): void {
  runs.description('list, resume, export, import and delete the runs in the library');
  const ofOne = (name: string, help: string) => runs.command(name).description(help).argument('<run>', RUN);
  const ofSome = (name: string, help: string) =>
    runs.command(name).description(help).argument('<runs...>', RUN);
  runs
    .command('list')
    .description('list runs, oldest first')
    .option('--json', 'as JSON, with every parameter')
    .option('--trash', 'those in the trash')
    .action(list);
  ofOne('show', "print a run's summary")
    .option(...RESULT_FILE)
    .action(show);
  ofOne('scenario', 'print the scenario that repeats a run exactly').action((run, _, command) =>
    withLibrary(command, (library) =>
      printJson(withRecordData(library, readScenario(library, findRun(library, run)))),
    ),
  );
  ofOne('resume', 'go on with an interrupted, cancelled or failed run')
    .option(...RESULT_FILE)
    .addOption(workersOption())
    .action(resume);
  ofOne('extend', 'add realizations to a finished run, as a new run')
    .requiredOption('--realizations <n>', 'the new total', integerOption(2, LIMITS.realizations))
    .option(...RESULT_FILE)
    .addOption(workersOption())
    .action(extend);
  runs
    .command('export')
    .description('write runs to one portable file')
    .argument('[runs...]', `${RUN} (default: all outside the trash)`)
    .requiredOption('--out <file>', 'the file, by custom named *.phaseup')
    .action(exportFile);
  runs
    .command('import')
    .description('add the runs of exported files, without duplicates')
    .argument('<files...>', 'files from "runs export" or from the app')
    .option('--json', 'print the ids that were added, restored and skipped')
    .action(importFiles);
  ofSome('delete', 'move runs to the trash').action((names, _, command) =>
    withLibrary(command, (library) => trashRuns(library, findRuns(library, names))),
  );
  ofSome('restore', 'take runs out of the trash').action((names, _, command) =>
    withLibrary(command, (library) => restoreRuns(library, findRuns(library, names))),
  );
  runs
    .command('empty-trash')
    .description('delete the trash for good, and free its disk space')
    .action(async (_, command) =>
      console.error(`Deleted ${formatCount(await withLibrary(command, emptyTrash), 'run')}.`),
    );
}
