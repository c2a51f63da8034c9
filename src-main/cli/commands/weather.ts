import type { Command } from 'commander';
import { InputError } from '#core/base/errors.ts';
import { formatDb, formatNumber, formatQuantity } from '#core/units/format.ts';
import {
  siteWeather,
  type Distribution,
  type SiteWeather,
  type WeatherInput,
} from '#core/weather/distribution.ts';
import { readSiteTable } from '#core/weather/read-table.ts';
import { listSites } from '../../library/sites.ts';
import { inFile, readInputFile, readJsonFile } from '../input/input.ts';
import { withLibrary } from '../options.ts';
import { formatTable, printable, printJson, warn } from '../output/terminal.ts';

interface Options {
  table?: string;
  sites?: boolean;
  json?: boolean;
}

const EPILOGUE = `
Only the scenario's weather, source and atmosphere are read. With --json it prints { site, percentile,
worseDays, strength, zenithAttenuationDb, lacking, turbulence, attenuation }.

Examples:
  echo '{"weather": {"site": "goldstone", "percentile": 95}, "source": {"carrierHz": "32 GHz"}}' | phaseup weather -
  phaseup weather --table roof.csv`;

function describeTable({ site, label, unit, points, source }: Distribution): string {
  const rows = points.map(({ percentile, value, basis }) => [
    `${percentile}%`,
    formatQuantity(value, unit),
    basis,
  ]);
  return [formatTable([[site, label, 'Basis'], ...rows]), ...source.map(printable)].join('\n');
}

function printReport(report: SiteWeather): void {
  const { site, percentile, worseDays, strength, zenithAttenuationDb: attenuation, lacking } = report;
  const lines = [
    `${site} at ${percentile}%: the weather is worse for ${formatNumber(worseDays, 2)} days a year.`,
    strength
      ? `Strength C: ${formatQuantity(strength.value, 'm^(-1/3)', 3)} (${strength.note})`
      : `${site} ${lacking.strength}.`,
    attenuation
      ? `Zenith attenuation: ${formatDb(attenuation.value, 3)} (${attenuation.note})`
      : `${site} ${lacking.zenithAttenuationDb}.`,
  ];
  const tables = [report.turbulence, report.attenuation].flatMap((each) => (each ? describeTable(each) : []));
  console.log([lines.map(printable).join('\n'), ...tables].join('\n\n'));
}

async function printRows(path: string): Promise<void> {
  const bytes = await readInputFile(path);
  const { rows, assumptions } = await inFile(path, () => readSiteTable(bytes));
  warn(assumptions);
  printJson({ rows });
}

async function report(path: string | undefined, options: Options, command: Command): Promise<void> {
  if ([path, options.table, options.sites].filter((given) => given !== undefined).length !== 1)
    throw new InputError('give just one of a scenario, --table and --sites');
  if (options.table !== undefined) return printRows(options.table);
  if (path === undefined) return printJson((await withLibrary(command, listSites)).map(({ site }) => site));
  const input = await readJsonFile(path);
  const weather = await inFile(path, () => siteWeather(input as WeatherInput));
  (options.json ? printJson : printReport)(weather);
}

export function define(command: Command): void {
  command
    .description("print the turbulence and attenuation of a scenario's site, with their sources")
    .argument('[scenario]', 'a JSON file, or - for standard input')
    .option(
      '--table <file>',
      "read a table of percentiles, and print it as the rows of a scenario's weather.own",
    )
    .option('--sites', "print the library's own sites, each as a scenario's weather.own takes it")
    .option('--json', 'print JSON, with the curves')
    .addHelpText('after', EPILOGUE)
    .action(report);
}
