import { InputError } from '#core/base/errors.ts';
import { parseScenario } from '#core/planning/parse.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { isSweep } from '#core/study/study-file.ts';
import { withFileLayout } from './file-layout.ts';
import { inFile, readJsonFile } from './input.ts';
import { withFileRecord } from './record-file.ts';

/** The scenario in JSON that was read from `path`. */
export function scenarioFrom(input: unknown, path: string): Promise<Scenario> {
  return inFile(path, async () => {
    if (isSweep(input)) throw new InputError('is a sweep, not a scenario; "phaseup sweep" runs it');
    return parseScenario(await withFileRecord(await withFileLayout(input, path), path));
  });
}

export async function loadScenario(path: string): Promise<Scenario> {
  return scenarioFrom(await readJsonFile(path), path);
}
