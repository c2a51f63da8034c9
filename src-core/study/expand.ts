import { LIMITS } from '../scenario/limits.ts';
import { kindOf, type AnyKind } from './kinds.ts';
import { atPoint } from './refuse.ts';
import { runLabels, scenarioName } from './run-names.ts';
import { parseSweep } from './study-file.ts';
import type { Expansion } from './study.ts';

/** Every run of a study, each a valid scenario. Throws an InputError that names the first bad field or point. */
export function expandSweep(input: unknown): Expansion<AnyKind> {
  const sweep = parseSweep(input);
  const { name: defaultName, axes, combiners, drafts } = kindOf(sweep).outline(sweep);
  const name = sweep.name?.trim() ? sweep.name : defaultName.slice(0, LIMITS.nameLength);
  const scenarios = drafts.map(({ words, build }) => ({
    ...atPoint(words, build),
    name: scenarioName(name, words),
  }));
  const runs = drafts.map(({ run }) => run);
  return { name, sweep, axes, combiners, runs, scenarios, labels: runLabels(drafts) };
}
