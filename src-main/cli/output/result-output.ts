import { shownWarnings } from '#core/analysis/shown-warnings.ts';
import { describeDishLosses, dishLosses } from '#core/analysis/aperture-loss.ts';
import { trendWarnings } from '#core/analysis/steadiness.ts';
import { formatBitRate, MARGIN_DECIMALS, phasingOnlyNote } from '#core/budget/table.ts';
import type { Result } from '#core/metrics/result.ts';
import { percentileWarning } from '#core/metrics/steady-percentile.ts';
import { predictLosses } from '#core/planning/prediction/predict.ts';
import { resultCsv } from '#core/result-files/result-csv.ts';
import { combinerTexts } from '#core/scenario/combiner-label.ts';
import { formatDb } from '#core/units/format.ts';
import { checkWritable, formatOf, writeOutput } from './output.ts';
import { formatTable, printable, warn } from './terminal.ts';

const RESULT_FORMATS = ['json', 'csv'] as const;

export function checkResultPath(path: string): void {
  formatOf(path, RESULT_FORMATS);
  checkWritable(path);
}

export function writeResult(path: string, result: Result): Promise<void> {
  const isCsv = formatOf(path, RESULT_FORMATS) === 'csv';
  return writeOutput(path, isCsv ? resultCsv(result) : `${JSON.stringify(result)}\n`);
}

/** With the keyboard's minus sign, so that the table can be cut and sorted in a shell. */
export function formatDecibels(value: number | null | undefined): string {
  return withPlainMinus(formatDb(value, 3));
}

const withPlainMinus = (text: string) => text.replace(/[−–]/, '-');

export function printSummary(result: Result): void {
  const { scenario, realizations, combiners } = result;
  const names = combinerTexts(scenario);
  const isCoded = scenario.derived?.code !== undefined;
  const predicted = predictLosses(scenario);
  const rows = combiners.map(
    ({ combiningLossDb, steadyState: { lossDb, stderrDb, p05Db, arrayGainDb, marginDb, bitRateBps } }, k) => [
      names[k],
      ...[combiningLossDb.mean.at(-1), lossDb, stderrDb, p05Db, arrayGainDb].map(formatDecibels),
      ...(isCoded ? [withPlainMinus(formatDb(marginDb, MARGIN_DECIMALS)), formatBitRate(bitRateBps)] : []),
      formatDecibels(predicted[k].lossDb),
    ],
  );
  const percentile = `5th percentile${percentileWarning(result) ? ' (rough)' : ''}`;
  const heading = ['Combiner', 'Final loss', 'Steady loss', 'Std. error', percentile, 'Array gain'];
  if (isCoded) heading.push('Margin', 'Supported bit rate');
  heading.push('Predicted loss');
  const sizes = `antennas: ${scenario.layout.antennas.length}, samples: ${scenario.samples}, realizations: ${realizations}`;
  const parts = [
    `${printable(scenario.name)} (${sizes})`,
    formatTable([heading, ...rows]),
    phasingOnlyNote([scenario]),
  ];
  console.log(parts.filter(Boolean).join('\n\n'));
  const dishes = dishLosses(scenario.layout.antennas, result.apertureLossDb);
  if (dishes.length > 0)
    console.log(
      `\nAperture loss, not in the losses above: ${describeDishLosses(dishes).replaceAll('−', '-')}`,
    );
  warn([...shownWarnings(result), ...trendWarnings(result)]);
}
