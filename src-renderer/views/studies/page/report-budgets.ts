import { linkBudget } from '#core/budget/link-budget.ts';
import { budgetText, type BudgetColumn } from '#core/budget/table.ts';
import { describePoint } from '#core/study/axis.ts';
import { describeRow } from '#core/study/rows.ts';
import type { StudyResult, StudyRow } from '#core/study/study.ts';
import { api } from '#renderer/api/client.ts';
import { markup, table, type Content } from '#renderer/components/report/page.ts';

/** This many budgets fit side by side on a page, and more than four such tables would swamp a report. */
const COLUMNS_IN_A_TABLE = 6;
const MOST_COLUMNS = 4 * COLUMNS_IN_A_TABLE;

/** From the stored scenario, whose figures are the ones that the run used. */
async function columnOf(study: StudyResult, row: StudyRow): Promise<BudgetColumn[]> {
  const scenario = await api('runs.scenario', { id: String(row.runId) });
  if (!scenario.link) return [];
  const { lossDb, stderrDb } = row;
  const heading =
    (study.combiners.length === 1 && describePoint(study.axes, row.at)) || describeRow(study, row);
  return [{ heading, budget: linkBudget(scenario, { lossDb, stderrDb }) }];
}

/** The design control table of each finished row, or of an even selection from first to last; nothing without a link. */
export async function reportBudgets(study: StudyResult): Promise<Content[]> {
  if (!study.sweep.scenario.link) return [];
  const finished = study.rows.filter(({ runId }) => runId !== null);
  const step = Math.max(1, (finished.length - 1) / (MOST_COLUMNS - 1));
  const rows = finished.slice(0, MOST_COLUMNS).map((_, k) => finished[Math.round(k * step)]);
  const columns = (await Promise.all(rows.map((row) => columnOf(study, row)))).flat();
  const parts: Content[] = [];
  if (rows.length < finished.length) {
    const note = `Of ${finished.length} rows, ${rows.length} are shown. Each run's own page has its table.`;
    parts.push(markup`<p>${note}</p>`);
  }
  for (let first = 0; first < columns.length; first += COLUMNS_IN_A_TABLE) {
    const [head, ...lines] = budgetText(columns.slice(first, first + COLUMNS_IN_A_TABLE));
    parts.push(table(head, lines));
  }
  return parts;
}
