import type { Command } from 'commander';
import { messagesOf } from '#core/base/warning.ts';
import { trackCsv, trackTarget, type Track } from '#core/orbits/track.ts';
import { describeSite } from '#core/scenario/site.ts';
import { formatDuration, formatFixed, formatQuantity } from '#core/units/format.ts';
import { formatUtc, secondsOfUtc } from '#core/units/utc.ts';
import { addViewOptions, loadView, namingFlags, TARGET_HELP, type ViewFlags } from '../input/target-input.ts';
import { numberOrText } from '../options.ts';
import { checkWritable, formatOf, writeOutput } from '../output/output.ts';
import { formatTable, printable, printJson, warn } from '../output/terminal.ts';

interface Options extends ViewFlags {
  step?: number | string;
  json?: boolean;
  out?: string;
}

const EPILOGUE = `
It prints the passes, and with --step the rows too. JSON has both: { passes, rows, site, target, warnings }.

Examples:
  phaseup track Mars --site=35.3386,-116.8737,960 --from 2027-02-19 --to 2027-02-20
  phaseup track stations.tle --name "ISS (ZARYA)" --site=35.34N,116.87W,960 --from 2024-05-09 --step 10 --out iss.csv`;

function passTable({ passes }: Track): string {
  if (passes.length === 0) return 'It is never above the mask in this window.';
  const rows = passes.map(({ riseUtc, setUtc, peakElevationDeg }) => {
    const [riseS, setS] = [riseUtc, setUtc].map(secondsOfUtc);
    return [
      formatUtc(riseS),
      formatUtc(setS),
      formatDuration(setS - riseS),
      `${formatFixed(peakElevationDeg, 2)}°`,
    ];
  });
  return formatTable([['Rise (UTC)', 'Set (UTC)', 'Length', 'Peak elevation'], ...rows]);
}

function rowTable({ rows }: Track): string {
  return formatTable([
    ['UTC', 'Azimuth (°)', 'Elevation (°)', 'Range', 'Azimuth rate (°/s)', 'Elevation rate (°/s)'],
    ...rows.map((row) => [
      row.utc,
      formatFixed(row.azimuthDeg, 3),
      formatFixed(row.elevationDeg, 3),
      formatQuantity(row.rangeKm, 'km', 6),
      formatFixed(row.azimuthRateDegPerS, 4),
      formatFixed(row.elevationRateDegPerS, 4),
    ]),
  ]);
}

async function track(given: string, { step, json, out, ...flags }: Options): Promise<void> {
  const format = out === undefined ? undefined : formatOf(out, ['json', 'csv']);
  const found = await namingFlags(async () =>
    trackTarget({ ...(await loadView(given, flags)), stepS: step }),
  );
  if (out !== undefined) checkWritable(out);
  const report = { ...found, warnings: messagesOf(found.warnings) };
  const heading = printable(`${found.target} from ${describeSite(found.site)}`);
  warn(report.warnings);
  if (json) {
    console.error(heading);
    printJson(report);
  } else {
    const showsRows = step !== undefined && out === undefined && found.rows.length > 0;
    console.log([heading, passTable(found), ...(showsRows ? [rowTable(found)] : [])].join('\n\n'));
  }
  if (out !== undefined)
    await writeOutput(out, format === 'csv' ? trackCsv(found) : `${JSON.stringify(report)}\n`);
}

export function define(command: Command): void {
  command
    .description("list a target's passes over a site, and where it is during them")
    .argument('<target>', TARGET_HELP);
  addViewOptions(command, "a Horizons table's own")
    .option('--step <seconds>', 'the time between rows (default: 60)', numberOrText)
    .option('--json', 'print JSON')
    .option('--out <file>', 'also write the track, as .json or .csv')
    .addHelpText('after', EPILOGUE)
    .action(track);
}
