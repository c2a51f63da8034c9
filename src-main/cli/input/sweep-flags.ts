import { resolve } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { InputError } from '#core/base/errors.ts';
import { isSweep } from '#core/study/study-file.ts';
import { readQuantity } from '#core/units/read.ts';
import type { Span } from '#core/units/span.ts';
import { listItems, numberOrText } from '../options.ts';

type Json = Record<string, unknown>;

export interface SweepFlags {
  vary?: Json[];
  bestIntegration?: boolean;
  windows?: [fromS: number, toS: number];
  combiner?: number;
  updateEvery?: Span;
}

/** A layout on the command line is a preset's name, or else a file's. */
function layoutNamed(name: string): Json {
  return /[./\\]/.test(name) ? { kind: 'file', path: resolve(name) } : { kind: 'preset', name };
}

/** Reads `PATH=A,B,C` or `PATH=FROM:TO:STEPS[:log]`. */
export function varyOption(text: string, earlier: Json[] = []): Json[] {
  const [, parameter, list] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  const parts = list?.split(':') ?? [];
  if (parameter === 'layout') return [...earlier, { parameter, values: list.split(',').map(layoutNamed) }];
  if (parts.length === 1) return [...earlier, { parameter, values: listItems(list).map(numberOrText) }];
  if (parts.length !== 3 && parts.length !== 4)
    throw new InvalidArgumentError('Write it as signal.snrDb=-10,-5,0 or as layout.count=8:1024:8:log.');
  const [from, to, steps, scale] = parts.map(numberOrText);
  return [...earlier, { parameter, from, to, steps, scale }];
}

export function windowsOption(text: string): [number, number] {
  const [from, to, ...rest] = text.split(':').map((part) => readQuantity(part, 'time').value ?? NaN);
  if (from > 0 && to > from && rest.length === 0) return [from, to];
  throw new InvalidArgumentError(
    'It must be the shortest and the longest window in seconds, such as 0.1:30, or with units, such as 100ms:2min.',
  );
}

/** A sweep file as it is, or the sweep that the flags make of a scenario file. */
export function sweepFrom(input: unknown, path: string, flags: SweepFlags): Json {
  const { vary, bestIntegration, windows, combiner, updateEvery } = flags;
  const searches = [bestIntegration, windows, combiner, updateEvery].some((flag) => flag !== undefined);
  if (isSweep(input)) {
    if (vary || searches)
      throw new InputError(
        `${path}: is a sweep file, which says itself what to vary; those options are for a scenario file`,
      );
    return input;
  }
  if (!vary && !searches)
    throw new InputError(
      `${path}: is not a sweep file; to sweep a scenario, add --vary or --best-integration`,
    );
  const search = { fromS: windows?.[0], toS: windows?.[1], combiner, updateEvery };
  return { scenario: input, vary, ...(searches && { bestIntegration: search }) };
}

const SEARCH_FLAGS: Record<string, string | undefined> = {
  fromS: '--windows',
  toS: '--windows',
  combiner: '--combiner',
  updateEvery: '--update-every',
};

/** The flag that set this field of the sweep, for a complaint to name. */
export function flagOf(field: string, { vary }: SweepFlags): string | undefined {
  const [, section, key] = /^(vary|bestIntegration)\b[[.]?(\w*)/.exec(field) ?? [];
  if (section === 'bestIntegration') return SEARCH_FLAGS[key] ?? '--best-integration';
  if (section !== 'vary') return undefined;
  return key && vary ? `--vary ${vary[Number(key)].parameter}` : '--vary';
}
