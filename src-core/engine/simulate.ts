import { withWorkspace } from '../kernels/workspace.ts';
import { parseScenario } from '../planning/parse.ts';
import type { ScenarioInput } from '../scenario/schema.ts';
import { buildResult } from './build-result.ts';
import type { Result } from '../metrics/result.ts';
import { Simulation } from './simulation.ts';
import { computeTheory } from './theory.ts';

/** Runs a whole scenario on the calling thread. Throws an InputError if it is not valid. */
export function simulate(input: ScenarioInput): Result {
  const scenario = parseScenario(input);
  const sums = withWorkspace((workspace) =>
    new Simulation(scenario, workspace).run(0, scenario.realizations),
  );
  return buildResult(scenario, sums, computeTheory(scenario));
}
