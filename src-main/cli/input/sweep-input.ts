import { InputError } from '#core/base/errors.ts';
import { expandSweep } from '#core/study/expand.ts';
import { prepareSweep } from '#core/study/prepare.ts';
import type { Expansion } from '#core/study/study.ts';
import { withFileLayout } from './file-layout.ts';
import { flagOf, sweepFrom, type SweepFlags } from './sweep-flags.ts';
import { withFileRecord } from './record-file.ts';

type Json = Record<string, unknown>;

async function withFileLayouts(variation: unknown, path: string): Promise<unknown> {
  const { parameter, values } = (variation ?? {}) as Json;
  if (parameter !== 'layout' || !Array.isArray(values)) return variation;
  const layouts = [];
  for (const layout of values) layouts.push(((await withFileLayout({ layout }, path)) as Json).layout);
  return { ...(variation as Json), values: layouts };
}

/** Expands the sweep read from `path`, whose layouts may be files beside it. Errors name the file, or else a flag. */
export async function expandSweepFile(
  input: unknown,
  path: string,
  flags: SweepFlags = {},
): Promise<Expansion> {
  const sweep = sweepFrom(input, path, flags);
  const { scenario, vary } = sweep;
  try {
    const whole = {
      ...sweep,
      scenario: await withFileRecord(await withFileLayout(scenario, path), path),
      vary: Array.isArray(vary) ? await Promise.all(vary.map((each) => withFileLayouts(each, path))) : vary,
    };
    return expandSweep(await prepareSweep(whole));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [issue] = error.issues;
    if (sweep === input) throw new InputError(`${path}: ${error.message}`);
    const flag = flagOf(issue.path, flags);
    throw new InputError(
      flag ? `${flag}: ${issue.message}` : `${path}: ${error.message.replace(/^scenario(\.|: )/, '')}`,
    );
  }
}
