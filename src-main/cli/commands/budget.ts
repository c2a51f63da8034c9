import { Option, type Command } from 'commander';
import { runColumns } from '#core/analysis/run-budget.ts';
import { InputError } from '#core/base/errors.ts';
import { messagesOf } from '#core/base/warning.ts';
import { linkBudget } from '#core/budget/link-budget.ts';
import { budgetCsv, budgetText, phasingOnlyNote, type BudgetColumn } from '#core/budget/table.ts';
import { budgetWarnings } from '#core/budget/warnings.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { weatherWarnings } from '#core/weather/warnings.ts';
import { readResult } from '../../library/run-data.ts';
import { findRun } from '../input/find-runs.ts';
import { loadScenario } from '../input/scenario-input.ts';
import { numberOption, withLibrary } from '../options.ts';
import { checkWritable, formatOf, writeOutput } from '../output/output.ts';
import { formatTable, printable, printJson, warn } from '../output/terminal.ts';

interface Options {
  run?: string;
  loss?: number;
  json?: boolean;
  out?: string;
}

const EPILOGUE = `
With --json it prints { strength, spaceLossDb, attenuationDb, antennas: [{ gainDbi, systemNoiseK, cn0DbHz }],
arrayCn0DbHz, snrDb, marginDb, bitRateBps, lines } and more. With --run it prints a list of these, one for each
combiner. Nothing is simulated: without --loss or --run, the margin is the most that the link could have.

Examples:
  phaseup budget scenario.json --loss 0.3 --out budget.csv
  phaseup budget --run "Mars at Goldstone"`;

const FORMATS = ['json', 'csv'] as const;
const MOST_LOSS_DB = 100;

async function present(
  scenario: Scenario,
  columns: BudgetColumn[],
  { run, json, out }: Options,
): Promise<void> {
  const data =
    run === undefined
      ? columns[0].budget
      : columns.map(({ heading, budget }) => ({ combiner: heading, ...budget }));
  const parts = [printable(scenario.name), formatTable(budgetText(columns)), phasingOnlyNote([scenario])];
  if (json) printJson(data);
  else console.log(parts.filter(Boolean).join('\n\n'));
  warn(messagesOf([...budgetWarnings(scenario), ...weatherWarnings(scenario)]));
  if (out === undefined) return;
  await writeOutput(out, formatOf(out, FORMATS) === 'csv' ? budgetCsv(columns) : `${JSON.stringify(data)}\n`);
}

async function report(path: string | undefined, options: Options, command: Command): Promise<void> {
  const { run, loss, out } = options;
  if ((path === undefined) === (run === undefined))
    throw new InputError("give a scenario's file or --run, and not both");
  if (out !== undefined) formatOf(out, FORMATS);
  const scenario = path === undefined ? undefined : await loadScenario(path);
  if (out !== undefined) checkWritable(out);
  if (scenario) {
    const given = loss === undefined ? undefined : { lossDb: 0 - Math.abs(loss), note: 'as entered' };
    return present(scenario, [{ heading: 'Value', budget: linkBudget(scenario, given) }], options);
  }
  return withLibrary(command, (library) => {
    const result = readResult(library, findRun(library, String(run)));
    if (!result) throw new InputError(`run ${run} has no realizations yet`);
    return present(result.scenario, runColumns(result), options);
  });
}

export function define(command: Command): void {
  command
    .description("print a link's design control table, from the transmitter to the margin")
    .argument('[scenario]', 'a JSON file, or - for standard input')
    .option('--run <run>', "a stored run instead, with each combiner's steady loss")
    .addOption(
      new Option('--loss <dB>', 'a combining loss to allow for, with either sign')
        .argParser(numberOption(-MOST_LOSS_DB, MOST_LOSS_DB, 'decibels'))
        .conflicts('run'),
    )
    .option('--json', 'print JSON')
    .option('--out <file>', 'write the table as .csv, or all the numbers as .json')
    .addHelpText('after', EPILOGUE)
    .action(report);
}
