import type { Command } from 'commander';
import { messagesOf } from '#core/base/warning.ts';
import { predictionOf, type Prediction } from '#core/planning/prediction/predict.ts';
import {
  describeBest,
  describeWinds,
  formatPredicted,
  PREDICTION_NOTE,
} from '#core/planning/prediction/text.ts';
import { scenarioWarnings } from '#core/planning/warnings.ts';
import { combinerTexts } from '#core/scenario/combiner-label.ts';
import { loadScenario } from '../input/scenario-input.ts';
import { checkWritable, formatOf, writeOutput } from '../output/output.ts';
import { formatTable, printable, printJson, warn } from '../output/terminal.ts';

const EPILOGUE = `
With --json it prints { combiners: [{ label, lossDb, noiseDb, driftDb, bestWindowS }], fixedLossDb } and more:
the loss against the window, and its range over all wind directions. Where the theory does not hold, the figures
are null and "declined" says why.

Example:
  phaseup predict scenario.json --json`;

const HEADING = ['Combiner', 'Predicted loss', 'Noise', 'Drift', 'In any wind', 'Best window'];

function printReport({ combiners, fixedLossDb }: Prediction, names: string[]): void {
  const none = formatPredicted(null);
  const rows = combiners.map((combiner, k) => [
    names[k],
    ...[combiner.lossDb, combiner.noiseDb, combiner.driftDb].map(formatPredicted),
    combiner.wind ? describeWinds(combiner.wind) : none,
    describeBest(combiner) ?? none,
  ]);
  const notes = [
    ...combiners.flatMap(({ declined }, k) => (declined ? `${names[k]}: ${declined.message}` : [])),
    ...(fixedLossDb ? [`Fixed weights from the geometry: ${formatPredicted(fixedLossDb)}.`] : []),
    PREDICTION_NOTE,
  ];
  console.log(`${formatTable([HEADING, ...rows])}\n\n${notes.map(printable).join('\n')}`);
}

async function report(path: string, { json, out }: { json?: boolean; out?: string }): Promise<void> {
  if (out !== undefined) {
    formatOf(out, ['json']);
    checkWritable(out);
  }
  const scenario = await loadScenario(path);
  const prediction = predictionOf(scenario);
  warn(messagesOf(scenarioWarnings(scenario)));
  if (json) printJson(prediction);
  else printReport(prediction, combinerTexts(scenario));
  if (out !== undefined) await writeOutput(out, `${JSON.stringify(prediction)}\n`);
}

export function define(command: Command): void {
  command
    .description("predict each combiner's steady loss and best window from theory, without a run")
    .argument('<scenario>', 'a JSON file, or - for standard input')
    .option('--json', 'print JSON, with the curves')
    .option('--out <file>', 'write all the numbers as .json')
    .addHelpText('after', EPILOGUE)
    .action(report);
}
