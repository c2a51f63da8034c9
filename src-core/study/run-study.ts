import type { z } from 'zod';
import { InputError } from '../base/errors.ts';
import { simulate } from '../engine/simulate.ts';
import type { Result } from '../metrics/result.ts';
import type { ScenarioInput } from '../scenario/schema.ts';
import { expandSweep } from './expand.ts';
import type { AnyKind } from './kinds.ts';
import { measureRun } from './measure.ts';
import { buildStudyResult } from './study-result.ts';
import type { Expansion, StudyResult, SweepPlan } from './study.ts';
import type { variationSchema } from './variation.ts';

/** What a sweep file holds. */
export type StudyInput = {
  version?: 1;
  name?: string;
  scenario: ScenarioInput;
  vary?: z.input<typeof variationSchema>[];
} & AnyKind['input'];

export type StudyExpansion = Expansion<AnyKind>;

/** What `phaseup sweep` writes as JSON. */
export type StudySummaries = StudyResult<AnyKind>;

/** Every run of a study, each a valid scenario. Throws an InputError that names the first bad field or point. */
export const expandStudy: (input: StudyInput) => StudyExpansion = expandSweep;

/**
 * The summaries of an expanded study, from a result for each of its scenarios, in their order. One that is
 * undefined leaves its rows empty. With no library to give ids, a row's `runId` is the run's place: "0", "1", …
 */
export function summarizeStudy(plan: SweepPlan, results: (Result | undefined)[]): StudySummaries {
  if (results.length !== plan.runs.length)
    throw new InputError(`the study has ${plan.runs.length} runs, but ${results.length} results were given`);
  return buildStudyResult(
    plan,
    Array.from(results, (result, k) => ({ id: String(k), measures: result && measureRun(result) })),
  );
}

/** Runs a whole study on the calling thread, and keeps only its summaries. Throws an InputError if it is not valid. */
export function runStudy(input: StudyInput): StudySummaries {
  const expansion = expandSweep(input);
  return buildStudyResult(
    expansion,
    expansion.scenarios.map((scenario, k) => ({ id: String(k), measures: measureRun(simulate(scenario)) })),
  );
}
