import { kindOf, type AnyKind } from './kinds.ts';
import type { StudyResult, StudyRun, SweepPlan } from './study.ts';
import { gatherWarnings } from './warnings.ts';

/** Works on an unfinished study too. */
export function buildStudyResult(plan: SweepPlan, runs: StudyRun[]): StudyResult<AnyKind> {
  const { name, sweep, axes, combiners } = plan;
  const rows = kindOf(sweep).rows(plan, runs);
  const measured = new Map(runs.map(({ id, measures }) => [id, measures?.warnings]));
  const finished = rows.flatMap(({ at, runId }) =>
    runId ? { at, warnings: measured.get(runId) ?? [] } : [],
  );
  const warnings = [...(kindOf(sweep).warnings?.(sweep) ?? []), ...gatherWarnings(axes, finished)];
  return { version: 1, name, sweep, axes, combiners, warnings, rows };
}
