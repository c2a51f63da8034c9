import type { ScenarioInput } from '../../scenario/schema.ts';
import { refuse } from '../refuse.ts';
import { parseSweep } from '../study-file.ts';
import { buildStudyResult } from '../study-result.ts';
import { passKind } from './kind.ts';
import type { Passing, PassResult, PassSweep, PlannedPass } from './pass.ts';

/** What a pass's file holds. */
export type PassInput = { version?: 1; name?: string; scenario: ScenarioInput } & Passing['input'];

/**
 * Finds a pass, places its points and predicts each, without a run. The answer is a study, for `expandStudy` or
 * `runStudy`, that holds its target and its points. Rejects with an InputError.
 */
export async function planPass(input: PassInput): Promise<PlannedPass> {
  const sweep = parseSweep(input);
  if (!('pass' in sweep)) refuse('pass', 'is missing; it must give the target and the window');
  const { withForecast } = await import('./forecast.ts');
  return withForecast(sweep as PassSweep, input);
}

/** A planned pass's summaries before any run: its rows hold only their predictions. */
export function predictedPass(sweep: PlannedPass): PassResult {
  const { name, axes, combiners } = passKind.outline(sweep);
  return buildStudyResult({ name: sweep.name ?? name, sweep, axes, combiners, runs: [] }, []) as PassResult;
}
