import { existsSync } from 'node:fs';
import { InvalidArgumentError, type Command } from 'commander';
import { InputError } from '#core/base/errors.ts';
import { showValue } from '#core/base/show-value.ts';
import { TRACK_LIMITS } from '#core/orbits/limits.ts';
import { BODIES, type Target } from '#core/orbits/target.ts';
import { DEFAULT_MASK_DEG } from '#core/orbits/track.ts';
import { readNamedTarget, readSite } from '#core/orbits/typed.ts';
import type { Site } from '#core/scenario/site.ts';
import { DAY_S, readUtc, writeUtc } from '#core/units/utc.ts';
import { numberOrText } from '../options.ts';
import { printable, warn } from '../output/terminal.ts';
import { inFile, readInputFile } from './input.ts';

export interface ViewFlags {
  site?: Site;
  from?: string;
  to?: string;
  name?: string;
  minElevation?: number | string;
}

export const TARGET_HELP = `a body's name, "RA,DEC", or a file: TLE, OMM, Horizons table, or time, azimuth and elevation`;

/** The flag that sets each key of a view, a track or a pass. */
const FLAGS: Record<string, string | undefined> = {
  site: '--site',
  fromUtc: '--from',
  toUtc: '--to',
  name: '--name',
  minElevationDeg: '--min-elevation',
  stepS: '--step',
};

/** Runs `work`, and has a complaint about a key name the flag that set it. */
export async function namingFlags<Value>(work: () => Promise<Value>, more = {}): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ path, message }] = error.issues;
    const flag = { ...FLAGS, ...more }[path.replace(/^pass\./, '')];
    throw flag ? new InputError(`${flag}: ${message}`) : error;
  }
}

function siteOption(text: string): Site {
  try {
    return readSite(text);
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(`It ${error.message}.`) : error;
  }
}

export function addViewOptions(command: Command, siteDefault: string): Command {
  return command
    .option(
      '--site <lat,lon,height>',
      `degrees north, degrees east and metres; or with N, S, E, W (default: ${siteDefault})`,
      siteOption,
    )
    .option(
      '--from <utc>',
      "the start of the window, such as 2027-02-19T00:00:00Z (default: a table's first row)",
    )
    .option(
      '--to <utc>',
      `its end, at most ${TRACK_LIMITS.windowDays} days on (default: a table's last row, or a day on)`,
    )
    .option('--name <object>', 'which object of the file, by its name or catalogue number')
    .option('--min-elevation <degrees>', `the mask (default: ${DEFAULT_MASK_DEG})`, numberOrText);
}

async function loadTarget(given: string, { name, from }: ViewFlags): Promise<Target> {
  const named = await inFile(given, () => readNamedTarget(given));
  if (named) return named;
  if (/^[\p{L} ]+$/u.test(given) && !existsSync(given))
    throw new InputError(
      `${showValue(given)} is neither a file nor one of ${Object.values(BODIES).join(', ')}`,
    );
  const [bytes, { readTargets }, { chooseTarget }] = await Promise.all([
    readInputFile(given, TRACK_LIMITS.fileBytes),
    import('#core/orbits/read/read-targets.ts'),
    import('#core/orbits/read/choose.ts'),
  ]);
  const { targets, assumptions, warnings } = await inFile(given, () =>
    readTargets(bytes, given === '-' ? name : given),
  );
  for (const assumption of assumptions) console.error(printable(`note: ${given}: ${assumption}`));
  warn(warnings.map((warning) => `${given}: ${warning}`));
  // A table has one target, which the flag can only name.
  const [first] = targets;
  return first.kind === 'table'
    ? { ...first, name: name ?? first.name }
    : chooseTarget(targets, { name, nearUtc: from });
}

/** The target, site and window that the command line gives, still to be checked. */
export async function loadView(given: string, flags: ViewFlags) {
  const target = await loadTarget(given, flags);
  const rows = target.kind === 'table' ? target.rows : undefined;
  const fromUtc = flags.from ?? (rows && writeUtc(rows[0][0]));
  const lastS = rows ? rows[rows.length - 1][0] : (readUtc(fromUtc ?? '') ?? 0) + DAY_S;
  return {
    target,
    site: flags.site,
    fromUtc: fromUtc as string,
    toUtc: flags.to ?? writeUtc(lastS),
    minElevationDeg: flags.minElevation,
  };
}
