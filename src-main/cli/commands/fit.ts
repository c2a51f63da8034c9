import type { Command } from 'commander';
import { fitRecord, scenarioToFit } from '#core/analysis/fit/fit-record.ts';
import type { FitOptions } from '#core/analysis/fit/options.ts';
import type { RecordFit } from '#core/analysis/fit/result.ts';
import { FIT_HEADINGS, fitRows, STRENGTH_UNIT } from '#core/analysis/fit/table.ts';
import { describeRecord } from '#core/atmosphere/record/describe.ts';
import { usualIntervalS, type MeasuredRecord } from '#core/atmosphere/record/record.ts';
import { InputError } from '#core/base/errors.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { formatCount, formatDuration, formatQuantity } from '#core/units/format.ts';
import { LEAST_BLOCKS } from '#core/analysis/fit/blocks.ts';
import { saveSite } from '../../library/sites.ts';
import { withFileLayout } from '../input/file-layout.ts';
import { inFile, readJsonFile } from '../input/input.ts';
import { addRecordFlags, readRecordFile, recordOptionsOf } from '../input/record-file.ts';
import { numberOrText, withLibrary } from '../options.ts';
import { checkWritable, formatOf, writeOutput } from '../output/output.ts';
import { formatTable, printable, printJson, warn } from '../output/terminal.ts';

/** The flag of each of the fit's options, as commander names its value and as a user writes it. */
const FLAGS: Record<keyof FitOptions, [string, string]> = {
  averagingS: ['averaging', '--averaging'],
  trend: ['trend', '--trend'],
  trendBlockS: ['trendBlock', '--trend-block'],
  measuredAtHz: ['measuredAt', '--measured-at'],
  blockS: ['block', '--block'],
  holdWindSpeed: ['holdWindSpeed', '--hold-wind-speed'],
  holdWindFrom: ['holdWindFrom', '--hold-wind-from'],
};

interface Options extends Record<string, unknown> {
  scenario: string;
  saveSite?: string;
  json?: boolean;
  out?: string;
}

const EPILOGUE = `
The scenario gives the layout, the source, and the layer's height and outer scale, which are held. With --json it
prints { strength, windSpeedMps, windFromDeg, estimates, otherWinds, quality, assumptions, warnings, lagS, curves,
blocks, site } and more. Read "estimates" and "quality" before using a figure: the status is 0 for a bad fit too.

Examples:
  phaseup fit night.csv --scenario site.json --averaging 10s
  phaseup fit month.csv --scenario site.json --trend quadratic --trend-block 10min --save-site "Roof mast"`;

function fitWithFlags(record: MeasuredRecord, scenario: Scenario, flags: Options): RecordFit {
  const entries = Object.entries(FLAGS);
  try {
    return fitRecord(
      record,
      scenario,
      Object.fromEntries(entries.map(([key, [name]]) => [key, flags[name]])),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ path, message }] = error.issues;
    const flag = entries.find(([key]) => key === path)?.[1][1];
    throw flag ? new InputError(`${flag}: ${message}`) : error;
  }
}

function siteText({ site, blocks, blockS }: RecordFit): string[] {
  if (!site) return [];
  const rows = site.rows.map(({ percentile, strength }) => [
    `${percentile}%`,
    formatQuantity(strength, STRENGTH_UNIT, 3),
  ]);
  return [
    formatTable([
      [`Of ${formatCount(blocks.length, 'block')} of ${formatDuration(blockS)}`, 'Strength C'],
      ...rows,
    ]),
  ];
}

function printReport(record: MeasuredRecord, fit: RecordFit): void {
  const { length: rows } = record.timesS;
  const facts = describeRecord({
    ...record,
    rows,
    durationS: record.timesS[rows - 1],
    intervalS: usualIntervalS(record),
  });
  const parts = [
    printable(`${record.name}: ${facts}`),
    formatTable([FIT_HEADINGS, ...fitRows(fit)]),
    fit.quality.text,
    ...siteText(fit),
    fit.assumptions.map(printable).join('\n'),
  ];
  console.log(parts.join('\n\n'));
}

async function fit(path: string, flags: Options, command: Command): Promise<void> {
  const { json, out, saveSite: name } = flags;
  if (out !== undefined) formatOf(out, ['json']);
  const input = await readJsonFile(flags.scenario);
  const scenario = await inFile(flags.scenario, async () =>
    scenarioToFit(await withFileLayout(input, flags.scenario)),
  );
  const record = await readRecordFile(path, recordOptionsOf(flags));
  if (out !== undefined) checkWritable(out);
  const fitted = fitWithFlags(record, scenario, flags);
  if (json) printJson(fitted);
  else printReport(record, fitted);
  warn([...(json && fitted.quality.verdict !== 'good' ? [fitted.quality.text] : []), ...fitted.warnings]);
  if (out !== undefined) await writeOutput(out, `${JSON.stringify(fitted)}\n`);
  if (name === undefined) return;
  const { site, blocks, blockS } = fitted;
  if (!site)
    throw new InputError(
      `--save-site: percentiles need ${LEAST_BLOCKS} blocks of ${formatDuration(blockS)}, and the record gives ${blocks.length || 'under two'}; use a longer record, or a shorter --block`,
    );
  await withLibrary(command, (library) => inFile('--save-site', () => saveSite(library, { ...site, name })));
  console.error(printable(`note: the library now has the site “${name}”.`));
}

export function define(command: Command): void {
  command
    .description("fit the turbulence's strength and the wind to a record of measured phases or delays")
    .argument('<record>', 'a table of text, an .xlsx workbook, or what "phaseup phases" wrote')
    .requiredOption('--scenario <file>', 'a JSON file, or - for standard input')
    .option(
      '--averaging <time>',
      'that each row is the mean of (default: 0 or the row interval, whichever fits better)',
      numberOrText,
    )
    .option(
      '--trend <kind>',
      'that was removed, or drifts in the instrument: mean, line or quadratic (default: line)',
    )
    .option('--trend-block <time>', 'if a trend was removed from each block of this length', numberOrText)
    .option(
      '--measured-at <frequency>',
      "of the record's phases (default: the scenario's carrier)",
      numberOrText,
    )
    .option('--hold-wind-speed', "keep the scenario's")
    .option('--hold-wind-from', "keep the scenario's direction")
    .option('--block <time>', 'give the strength in blocks of this length (default: 10 min)', numberOrText)
    .option('--save-site <name>', "keep the blocks' percentiles in the library, as a site");
  addRecordFlags(command)
    .option('--json', 'print JSON')
    .option('--out <file>', 'write all the numbers as .json')
    .addHelpText('after', EPILOGUE)
    .action(fit);
}
