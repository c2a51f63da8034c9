import { runBudget } from '#core/analysis/run-budget.ts';
import type { BudgetColumn } from '#core/budget/table.ts';
import type { Comparison } from '../charts/figures.ts';

/** A column for each curve that is shown, of the runs that have a link and a result. */
export function comparedBudgets({ runs, results, view }: Comparison): BudgetColumn[] {
  return runs
    .flatMap(({ curves }) => curves)
    .flatMap(({ key, run, index, label }) => {
      const result = results.get(run.id);
      if (!result?.scenario.link || view.hidden.includes(key)) return [];
      return { heading: label, budget: runBudget(result, index) };
    });
}
