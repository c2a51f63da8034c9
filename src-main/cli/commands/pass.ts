import { Option, type Command } from 'commander';
import { InputError } from '#core/base/errors.ts';
import { expandSweep } from '#core/study/expand.ts';
import type { PassResult, PlannedPass } from '#core/study/pass/pass.ts';
import { planPass, predictedPass, type PassInput } from '#core/study/pass/plan-pass.ts';
import { passTotals } from '#core/study/pass/totals.ts';
import { isSweep } from '#core/study/study-file.ts';
import { studyCsv } from '#core/study/study-text.ts';
import { withTimes } from '#core/scenario/times.ts';
import { withFileLayout } from '../input/file-layout.ts';
import { inFile, readJsonFile } from '../input/input.ts';
import { addViewOptions, loadView, namingFlags, TARGET_HELP, type ViewFlags } from '../input/target-input.ts';
import { numberOrText, workersOption } from '../options.ts';
import { checkWritable, formatOf, writeOutput } from '../output/output.ts';
import { presentStudy } from '../output/study-output.ts';
import { printJson, warn } from '../output/terminal.ts';
import { computeStudy } from '../running/study.ts';

interface Options extends ViewFlags {
  pass?: number | string;
  points?: number | string;
  step?: number | string;
  bestIntegration?: boolean;
  wind?: string;
  predict?: boolean;
  dryRun?: boolean;
  json?: boolean;
  out?: string;
  studyFile?: string;
  workers?: number;
}

const EPILOGUE = `
JSON has { rows: [{ utc, elevationDeg, combiner, lossDb, marginDb, bitRateBps, runId }], totals } and more.
Runs that the library holds are reused. So after Ctrl-C, the same command goes on where it stopped.

Examples:
  phaseup pass link.json Mars --from 2027-02-19 --to 2027-02-20 --out mars.csv
  phaseup pass link.json sat.tle --site=35.34,-116.87,960 --from 2027-03-01 --pass 2 --predict
  phaseup pass link.json Mars --from 2027-02-19 --dry-run --study-file mars.json && phaseup slurm mars.json`;

const OWN_FLAGS = { number: '--pass', points: '--points' };

async function plan(path: string, target: string, options: Options): Promise<PlannedPass> {
  const input = await readJsonFile(path);
  if (isSweep(input)) throw new InputError(`${path}: is a study, not a scenario; "phaseup sweep" runs it`);
  const scenario = await inFile(path, () => withFileLayout(input, path));
  const { pass: number, points, step: stepS, bestIntegration, wind } = options;
  return namingFlags(async () => {
    const view = await loadView(target, options);
    const pass = { ...view, number, points, stepS, wind, integration: bestIntegration ? 'best' : 'scenario' };
    return planPass({ scenario, pass } as PassInput).catch((error: unknown) => {
      const isOfScenario = error instanceof InputError && /^(scenario\b|at \d)/.test(error.message);
      throw isOfScenario
        ? new InputError(`${path}: ${error.message.replace(/^scenario(\.|: )/, '')}`)
        : error;
    });
  }, OWN_FLAGS);
}

async function present(result: PassResult, { json, out }: Options): Promise<void> {
  // Scripts find every key in every row, with or without a code.
  const rows = result.rows.map((row) => ({ marginDb: null, bitRateBps: null, ...row }));
  const report = { ...result, rows, totals: passTotals(result) };
  if (json) printJson(report);
  else await presentStudy(result);
  if (out !== undefined)
    await writeOutput(
      out,
      formatOf(out, ['json', 'csv']) === 'csv' ? studyCsv(result) : `${JSON.stringify(report)}\n`,
    );
}

async function run(path: string, target: string, options: Options, command: Command): Promise<void> {
  const { out, studyFile, predict, dryRun, workers } = options;
  if (out !== undefined) formatOf(out, ['json', 'csv']);
  const sweep = await plan(path, target, options);
  if (out !== undefined) checkWritable(out);
  if (studyFile !== undefined) {
    checkWritable(studyFile, '--study-file');
    await writeOutput(studyFile, `${JSON.stringify({ ...sweep, scenario: withTimes(sweep.scenario) })}\n`);
  }
  if (predict) {
    const predicted = predictedPass(sweep);
    warn(predicted.warnings);
    return present(predicted, options);
  }
  const expansion = await inFile(path, () => expandSweep(sweep));
  await computeStudy(command, expansion, { path, workers, dryRun }, (result) =>
    present(result as PassResult, options),
  );
}

export function define(command: Command): void {
  command
    .description('follow a target from rise to set: the loss, the margin and the data volume')
    .argument('<scenario>', 'a JSON file; the pass sets its direction, its rates and its range')
    .argument('<target>', TARGET_HELP);
  addViewOptions(command, "the layout's own, or a Horizons table's")
    .option('--pass <n>', 'which pass in the window (default: 1)', numberOrText)
    .option('--points <n>', 'runs from rise to set (default: 24)', numberOrText)
    .option('--step <seconds>', 'the most time between runs, where --points is not given', numberOrText)
    .option(
      '--best-integration',
      "use the integration time that is predicted best at each point, not the scenario's",
    )
    .addOption(
      new Option(
        '--wind <which>',
        "the worst direction at each point, or the scenario's (default: the worst, unless it gives one)",
      ).choices(['worst', 'scenario']),
    )
    .option('--predict', 'give the prediction alone, and run nothing')
    .addOption(new Option('--dry-run', 'show the cost, and run nothing').conflicts('predict'))
    .option('--json', 'print JSON')
    .option('--out <file>', 'also write the summaries, as .json or .csv')
    .option('--study-file <file>', 'also write the planned pass, for phaseup sweep, phaseup slurm or the app')
    .addOption(workersOption())
    .addHelpText('after', EPILOGUE)
    .action(run);
}
