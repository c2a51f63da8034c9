import { linkBudget, type LinkBudget } from '../budget/link-budget.ts';
import type { CombiningLoss } from '../budget/lines.ts';
import type { BudgetColumn } from '../budget/table.ts';
import type { Result } from '../metrics/result.ts';
import { parseScenario } from '../planning/parse.ts';
import { combinerTexts } from '../scenario/combiner-label.ts';
import type { Scenario, ScenarioInput } from '../scenario/schema.ts';
import { CAVEATS, steadyCaveat } from './steadiness.ts';

/** The budget of any scenario. Without a combining loss, its margin is the most that the link could have. */
export function scenarioBudget(input: ScenarioInput | Scenario, loss?: CombiningLoss): LinkBudget {
  return linkBudget(parseScenario(input), loss);
}

/** The budget of a run, with the steady loss of one of its combiners. */
export function runBudget(result: Result, combiner = 0): LinkBudget {
  const { lossDb, stderrDb } = result.combiners[combiner].steadyState;
  const caveat = steadyCaveat(result, combiner);
  return linkBudget(result.scenario, { lossDb, stderrDb, note: caveat && CAVEATS[caveat].label });
}

/** A column for each combiner of a run. */
export function runColumns(result: Result): BudgetColumn[] {
  return combinerTexts(result.scenario).map((heading, k) => ({ heading, budget: runBudget(result, k) }));
}
