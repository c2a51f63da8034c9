import { InputError } from '../base/errors.ts';
import { simulate } from '../engine/simulate.ts';
import type { Result } from '../metrics/result.ts';
import { expandSweep } from './expand.ts';
import type { AnyKind } from './kinds.ts';
import { measureRun } from './measure.ts';
import { buildStudyResult } from './study-result.ts';
import type { StudyResult, SweepPlan } from './study.ts';

/**
 * The summaries of an expanded study, from a result for each of its scenarios, in their order. One that is
 * undefined leaves its rows empty. With no library to give ids, a row's `runId` is the run's place: "0", "1", …
 */
export function summarizeStudy(plan: SweepPlan, results: (Result | undefined)[]): StudyResult<AnyKind> {
  if (results.length !== plan.runs.length)
    throw new InputError(`the study has ${plan.runs.length} runs, but ${results.length} results were given`);
  return buildStudyResult(
    plan,
    Array.from(results, (result, k) => ({ id: String(k), measures: result && measureRun(result) })),
  );
}

/** Runs a whole study on the calling thread, and keeps only its summaries. Throws an InputError if it is not valid. */
export function runStudy(input: unknown): StudyResult<AnyKind> {
  const expansion = expandSweep(input);
  return buildStudyResult(
    expansion,
    expansion.scenarios.map((scenario, k) => ({ id: String(k), measures: measureRun(simulate(scenario)) })),
  );
}
