import { basename, dirname, isAbsolute, join } from 'node:path';
import type { Command } from 'commander';
import { z } from 'zod';
import { describeRecord } from '#core/atmosphere/record/describe.ts';
import type { ImportedRecord } from '#core/atmosphere/record/interpret.ts';
import {
  recordFileSchema,
  recordOptionsSchema,
  TIME_UNITS,
  VALUE_UNITS,
  type RecordOptionsInput,
} from '#core/atmosphere/record/options.ts';
import { packRecord } from '#core/atmosphere/record/pack.ts';
import { InputError } from '#core/base/errors.ts';
import { isObject } from '#core/base/is-object.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { MOST_DATA_LENGTH } from '#core/scenario/record.ts';
import { listItems, numberOrText } from '../options.ts';
import { printable, warn } from '../output/terminal.ts';
import { readInputFile } from './input.ts';

const flagOf = (option: string) =>
  `--${option.replace(/^intervalS/, 'interval').replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/** Adds the flags that say what a record's file leaves unsaid. `recordOptionsOf` collects their values. */
export function addRecordFlags(command: Command): Command {
  return command
    .option('--unit <unit>', `of the phases or delays: ${Object.keys(VALUE_UNITS).join(', ')}`)
    .option('--time-unit <unit>', `of times that are plain numbers: ${Object.keys(TIME_UNITS).join(', ')}`)
    .option('--interval <time>', 'from one row to the next, if there is no time column', numberOrText)
    .option('--wrapped', 'the phases jump by whole turns (default: if none spans more than one)')
    .option('--no-wrapped', 'they do not')
    .option('--columns <roles>', 'what each column holds: time, value or skip, between commas', listItems)
    .option('--decimal <mark>', 'point or comma')
    .option('--sheet <name>', 'of a workbook')
    .option('--realization <n>', 'which one, of phases that PhaseUp exported', numberOrText);
}

export function recordOptionsOf(flags: object): RecordOptionsInput {
  const given: Record<string, unknown> = { ...flags, intervalS: Reflect.get(flags, 'interval') };
  return Object.fromEntries(Object.keys(recordOptionsSchema.shape).map((key) => [key, given[key]]));
}

/**
 * Reads a record, and prints what was assumed. Errors name the file. `spell` gives an option as the user would write
 * it, for an error that asks for one: by default, as its flag.
 */
export async function readRecordFile(
  path: string,
  options: RecordOptionsInput,
  spell = flagOf,
): Promise<ImportedRecord> {
  const bytes = await readInputFile(path, LIMITS.recordFileBytes);
  const { readRecord } = await import('#core/atmosphere/record/read-record.ts');
  try {
    const record = readRecord(bytes, { ...options, name: basename(path) });
    for (const assumption of record.assumptions) console.error(printable(`note: ${path}: ${assumption}`));
    warn(record.warnings.map((warning) => `${path}: ${warning}`));
    return record;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ path: option, message }] = error.issues;
    throw new InputError(printable(`${path}: ${option && `${spell(option)} `}${message}`));
  }
}

/** So that an error has its whole path. */
const inScenario = z.object({ atmosphere: z.object({ record: recordFileSchema }) });

/**
 * A scenario whose record is swapped for the one in the file that it names: measurements at `path`, or at `dataPath`
 * the bare data of a record that the scenario describes, as a Slurm script leaves it. Anything else passes through.
 */
export async function withFileRecord(input: unknown, scenarioPath: string): Promise<unknown> {
  if (!isObject(input) || !isObject(input.atmosphere)) return input;
  const { atmosphere } = input;
  const record = typeof atmosphere.record === 'string' ? { path: atmosphere.record } : atmosphere.record;
  if (!isObject(record)) return input;
  const beside = (path: string) => (isAbsolute(path) ? path : join(dirname(scenarioPath), path));
  const holding = (whole: object) => ({ ...input, atmosphere: { ...atmosphere, record: whole } });

  const { dataPath, ...facts } = record;
  if (typeof dataPath === 'string')
    return holding({
      ...facts,
      data: new TextDecoder().decode(await readInputFile(beside(dataPath), MOST_DATA_LENGTH)),
    });
  if ('digest' in record) return input;
  const { path, ...options } = parseWith(inScenario, { atmosphere: { record } }).atmosphere.record;
  const whole = packRecord(
    await readRecordFile(beside(path), options, (option) => `atmosphere.record.${option}`),
  );
  console.error(printable(`note: ${beside(path)}: ${describeRecord(whole)}.`));
  return holding(whole);
}
