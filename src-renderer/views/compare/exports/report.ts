import { describeLayout } from '#core/array/describe-layout.ts';
import { CAVEATS } from '#core/analysis/steadiness.ts';
import { budgetText, phasingOnlyNote } from '#core/budget/table.ts';
import { MOST_WATERFALLS, waterfallFigure } from '#renderer/components/budget/waterfall.ts';
import type { Figure } from '#renderer/components/chart/figure.ts';
import { markup, picture, reportPage, section, table } from '#renderer/components/report/page.ts';
import { STATUSES } from '#renderer/components/runs/run-status.ts';
import { chartedMetrics, type Comparison, metricFigure } from '../charts/figures.ts';
import { comparedBudgets } from '../panels/budgets.ts';
import { distinctLayouts, parameterTable, SUMMARY_NOTE, summaryTable, warningsOf } from '../panels/tables.ts';

function layoutFigures(comparison: Comparison): Figure[] {
  return distinctLayouts(comparison).map(({ layout, runs }) => ({
    title: describeLayout(layout),
    note: runs.map(({ label }) => label).join('; '),
    x: { label: 'East', unit: 'm' },
    y: { label: 'North', unit: 'm' },
    equalScale: true,
    series: [
      {
        kind: 'scatter',
        name: 'Antennas',
        x: layout.antennas.map(({ eastM }) => eastM),
        y: layout.antennas.map(({ northM }) => northM),
        color: 'ink',
      },
    ],
  }));
}

function budgetSection(comparison: Comparison) {
  const columns = comparedBudgets(comparison);
  if (columns.length === 0) return [];
  const [head, ...rows] = budgetText(columns);
  return [
    table(head, rows),
    ...columns.slice(0, MOST_WATERFALLS).map((column) => picture(waterfallFigure(column))),
  ];
}

/** The whole comparison as one page. */
export function reportHtml(title: string, comparison: Comparison): string {
  const { runs } = comparison;
  const parameters = (all: boolean) => {
    const rows = parameterTable(runs, all).map(({ parameter, cells }) => [
      `${parameter.group}: ${parameter.label}`,
      ...cells.map(({ text }) => text),
    ]);
    return rows.length ? [table(['Parameter', ...runs.map(({ label }) => label)], rows)] : [];
  };
  const summary = summaryTable(comparison);
  const listed = runs.map(({ run, label }) => [
    label,
    run.name,
    run.tags.join(', '),
    run.notes,
    STATUSES[run.status].label,
    run.engineVersion,
    run.id,
  ]);
  const body = [
    section('Summary', [
      table(
        ['Curve', ...summary.head],
        summary.rows.map(({ curve, cells: [loss, ...others], caveat }) => [
          curve.label,
          caveat ? `${loss} (${CAVEATS[caveat].label})` : loss,
          ...others,
        ]),
      ),
      markup`<p>${SUMMARY_NOTE} ${phasingOnlyNote(runs.map(({ run }) => run.parameters)) ?? ''}</p>`,
    ]),
    section('Link budget', budgetSection(comparison)),
    section(
      'Warnings',
      warningsOf(comparison).map((warning) => markup`<p>${warning}</p>`),
    ),
    section(
      'Curves',
      chartedMetrics(comparison).map((metric) => picture(metricFigure(metric, comparison))),
    ),
    section('Parameters that differ', parameters(false)),
    section('Layouts', layoutFigures(comparison).map(picture)),
    section('Runs', [table(['Legend', 'Name', 'Tags', 'Notes', 'Status', 'Engine version', 'Id'], listed)]),
    section('All parameters', parameters(true)),
  ];
  return reportPage(title, body);
}
