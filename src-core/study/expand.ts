import { LIMITS } from '../scenario/limits.ts';
import { kindOf, type AnyKind } from './kinds.ts';
import { atPoint, within } from './refuse.ts';
import { runLabels, scenarioName } from './run-names.ts';
import { parseSweep } from './study-file.ts';
import type { Expansion } from './study.ts';
import { unpackRecord } from '../atmosphere/record/pack.ts';
import { isWhole, withoutRecordData, withRecord } from '../scenario/record.ts';
import type { Scenario } from '../scenario/schema.ts';

/** Every run of a study, each a valid scenario. Throws an InputError that names the first bad field or point. */
export function expandSweep(input: unknown): Expansion<AnyKind> {
  const parsed = parseSweep(input);
  // The plan keeps only the facts of a record. Its values are checked once, and all runs share them.
  const { record } = parsed.scenario.atmosphere;
  if (record && isWhole(record)) within('scenario', () => unpackRecord(record));
  const sweep = { ...parsed, scenario: withoutRecordData(parsed.scenario) };
  const whole = (run: Scenario) => (record && run.atmosphere.record ? withRecord(run, record) : run);
  const { name: defaultName, axes, combiners, drafts } = kindOf(sweep).outline(sweep);
  const name = sweep.name?.trim() ? sweep.name : defaultName.slice(0, LIMITS.nameLength);
  const scenarios = drafts.map(({ words, build }) => ({
    ...whole(atPoint(words, build)),
    name: scenarioName(name, words),
  }));
  const runs = drafts.map(({ run }) => run);
  return { name, sweep, axes, combiners, runs, scenarios, labels: runLabels(drafts) };
}
