import type { Command } from 'commander';
import { LAYOUT_WRITERS } from '#core/array/export-layout.ts';
import { describeSite, type Site } from '#core/scenario/site.ts';
import { formatLength } from '#core/units/format.ts';
import type { ImportedLayout } from '#core/array/import/interpret.ts';
import { parseAngle, parseNumber } from '#core/base/tables/numbers.ts';
import { FRAMES, importOptionsSchema, ROLES, type ImportOptions } from '#core/array/import/options.ts';
import { layoutWarnings } from '#core/array/layout-warnings.ts';
import { baselineRange, equivalentDiameterM } from '#core/array/statistics.ts';
import { InputError } from '#core/base/errors.ts';
import { expected } from '#core/base/show-value.ts';
import { messagesOf } from '#core/base/warning.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import { layoutNameOf, readLayoutFile } from '../input/layout-file.ts';
import { asFlags } from '../options.ts';
import { checkWritable, formatOf, writeOutput } from '../output/output.ts';
import { formatTable, printJson, warn } from '../output/terminal.ts';

type Flags = Partial<Record<keyof ImportOptions | 'out', string>> & { json?: boolean };

const EPILOGUE = `
Formats, recognised from the content: CASA .cfg, simms, OSKAR (give the folder), pyuvsim, pyuvdata,
katpoint, the DSN handbook's table, .xlsx, JSON, GeoJSON, KML and KMZ, and tables
parted by commas, semicolons, tabs or blanks.

Frames:
${Object.entries(FRAMES)
  .map(([frame, label]) => `  ${frame.padEnd(15)}${label}`)
  .join('\n')}

Examples:
  phaseup layout vla.d.cfg
  phaseup layout hera.csv --frame ecef-relative --site=-30.7215,21.4283,1052
  phaseup layout dsn.txt --stations "DSS 24,DSS 25,DSS 26" --out goldstone.csv
  phaseup layout survey.txt --columns name,north,east,up --frame utm --zone 19S`;

function parseSite(text: string): Site {
  const [latitude, longitude = '', height = '0', ...more] = text.split(',').map((part) => part.trim());
  const [north, east, heightM] = [parseAngle(latitude), parseAngle(longitude), parseNumber(height)];
  if (
    !north ||
    !east ||
    heightM === undefined ||
    more.length > 0 ||
    north.axis === 'longitude' ||
    east.axis === 'latitude'
  ) {
    throw new InputError(`--site: ${expected('LATITUDE,LONGITUDE[,HEIGHT], in degrees and metres', text)}`);
  }
  return { latitudeDeg: north.degrees, longitudeDeg: east.degrees, heightM };
}

function parseOptions({
  frame,
  site,
  columns,
  stations,
  unit,
  orientation,
  decimal,
  zone,
  datum,
  sheet,
}: Flags): ImportOptions {
  const items = (text?: string) => text?.split(',').map((item) => item.trim());
  const typed = {
    frame: frame?.toLowerCase(),
    site: site === undefined ? undefined : parseSite(site),
    columns: items(columns?.toLowerCase())?.map((role) => role || 'skip'),
    stations: items(stations),
    orientation: orientation?.toLowerCase(),
    datum: datum?.toUpperCase(),
  };
  return asFlags(() => parseWith(importOptionsSchema, { ...typed, unit, decimal, zone, sheet }));
}

function writerFor(out: string) {
  return LAYOUT_WRITERS[formatOf(out, Object.keys(LAYOUT_WRITERS) as (keyof typeof LAYOUT_WRITERS)[])];
}

function printSummary({ format, frame, site, antennas, assumptions }: ImportedLayout): void {
  const baselines = baselineRange(antennas);
  const dishM = equivalentDiameterM(antennas);
  const rows = [
    ['Format', format],
    ['Frame', FRAMES[frame]],
    ['Site', site ? describeSite(site) : 'not given'],
    ['Antennas', String(antennas.length)],
    [
      'Baselines',
      baselines ? `${formatLength(baselines.shortestM)} to ${formatLength(baselines.longestM)}` : 'none',
    ],
    ...(dishM === null ? [] : [['Equivalent dish', formatLength(dishM)]]),
    ...assumptions.map((assumption, k) => [k === 0 ? 'Assumed' : '', assumption]),
  ];
  console.log(formatTable(rows));
}

async function run(path: string, flags: Flags): Promise<void> {
  const target = flags.out === undefined ? undefined : { path: flags.out, write: writerFor(flags.out) };
  if (target) checkWritable(target.path);
  const layout = await readLayoutFile(path, parseOptions(flags), (option) => `--${option}`);
  const { antennas, site, format, frame, assumptions } = layout;
  const warnings = [...layout.warnings, ...messagesOf(layoutWarnings(antennas))];
  if (target)
    await writeOutput(target.path, target.write({ name: layoutNameOf(target.path), antennas, site }));
  if (!flags.json) {
    printSummary(layout);
    warn(warnings);
    return;
  }
  const baselines = baselineRange(antennas);
  const lengths = {
    shortestBaselineM: baselines?.shortestM ?? null,
    longestBaselineM: baselines?.longestM ?? null,
  };
  printJson({ count: antennas.length, ...lengths, format, frame, site, antennas, assumptions, warnings });
}

export function define(command: Command): void {
  command
    .description('read a file of antenna positions: check it, summarize it, convert it')
    .argument('<path>', 'a layout file, an OSKAR folder, or - for standard input')
    .option('--frame <frame>', `what the coordinates are measured in: ${Object.keys(FRAMES).join(', ')}`)
    .option('--site <lat,lon[,height]>', 'the origin of east, north and up, in degrees and metres')
    .option('--columns <roles>', `what each column holds, in order: ${Object.keys(ROLES).join(', ')}`)
    .option('--stations <names>', 'keep only these, parted by commas; "DSS 2*" keeps all that begin so')
    .option(
      '--unit <unit>',
      'of coordinates whose heading names none: m (default), km, ft, cm, mm, or ns of light',
    )
    .option('--orientation <way>', 'rows or columns: which of the two holds one antenna')
    .option('--decimal <mark>', 'point or comma, for numbers such as 1,234')
    .option('--zone <zone>', 'the UTM zone and hemisphere, such as 19S')
    .option('--datum <datum>', 'of UTM coordinates: WGS84 (default), SAM56 or NAD27')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--out <file>', 'also write the layout, as .csv or CASA .cfg')
    .option('--json', 'print the summary and every antenna as JSON')
    .addHelpText('after', EPILOGUE)
    .action(run);
}
