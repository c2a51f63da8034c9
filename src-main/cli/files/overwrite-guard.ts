import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '#core/base/errors.ts';

// A command learns of some inputs only after its outputs, such as a layout that a scenario names. So both are
// remembered, and a clash is found whichever is named second.
const reasons = new Map<string, string>();
const outputs = new Map<string, string>();

const identity = (path: string) => (existsSync(path) ? realpathSync(path) : resolve(path));

function refuseClash(file: string): void {
  if (reasons.has(file) && outputs.has(file))
    throw new InputError(
      `${outputs.get(file)}: cannot be written: ${reasons.get(file)}; choose another name`,
    );
}

/** Marks a file that the command must not write its output over. */
export function protect(path: string, reason: string): void {
  const file = identity(path);
  reasons.set(file, reason);
  refuseClash(file);
}

export function claimOutput(path: string): void {
  const file = identity(path);
  outputs.set(file, path);
  refuseClash(file);
}
