import { timeToAcquire } from '#core/analysis/acquisition.ts';
import { lossAgainstBaseline } from '#core/analysis/difference.ts';
import { differs, parametersOf, parameterText } from '#core/analysis/parameters.ts';
import { ALL_DIGITS, formatDb, formatDuration, formatNumber, formatUncertain } from '#core/units/format.ts';
import { formatBitRate } from '#core/budget/table.ts';
import type { Result } from '#core/metrics/result.ts';
import { describePercentile } from '#core/metrics/steady-percentile.ts';
import { steadyCaveat } from '#core/analysis/steadiness.ts';
import type { ComparedCurve, ComparedRun } from '../charts/curves.ts';
import type { Comparison } from '../charts/figures.ts';
import { shownWarnings } from '#core/analysis/shown-warnings.ts';

function acquisitionText(result: Result, combiner: number, withinDb: number): string {
  const reached = timeToAcquire(result, combiner, withinDb);
  return reached ? `${formatDuration(reached.timeS)} (n = ${formatNumber(reached.sample)})` : 'not reached';
}

function changeText(curve: ComparedCurve, partner: ComparedCurve, { results }: Comparison): string {
  if (curve.key === partner.key) return 'baseline';
  const [own, base] = [curve, partner].map(
    ({ run, index }) => results.get(run.id)?.combiners[index].steadyState,
  );
  const change = lossAgainstBaseline(own, base);
  if (!change) return formatDb(null);
  return (change.changeDb > 0 ? '+' : '') + formatUncertain(change.changeDb, change.stderrDb);
}

export const SUMMARY_NOTE = 'Over the last quarter of each run, ± one standard error.';

/** A row for each curve that is shown and has numbers. */
export function summaryTable(comparison: Comparison) {
  const { runs, results, baseline, view } = comparison;
  const isCoded = runs.some(({ run }) => run.parameters.derived?.code);
  const head = [
    'Steady-state loss',
    ...(baseline ? ['Against baseline'] : []),
    '5th percentile',
    'Array gain',
    ...(isCoded ? ['Margin', 'Supported bit rate'] : []),
    `Time to within ${formatNumber(view.withinDb, ALL_DIGITS)} dB`,
    'Realizations',
  ];
  const shown = runs.flatMap(({ curves }) => curves).filter(({ key }) => !view.hidden.includes(key));
  const rows = shown.flatMap((curve) => {
    const result = results.get(curve.run.id);
    if (!result) return [];
    const { lossDb, stderrDb, arrayGainDb, marginDb, bitRateBps } = result.combiners[curve.index].steadyState;
    const planned = curve.run.parameters.realizations;
    const cells = [
      formatUncertain(lossDb, stderrDb),
      ...(baseline ? [changeText(curve, baseline.partner(curve), comparison)] : []),
      describePercentile(result, curve.index),
      formatDb(arrayGainDb),
      ...(isCoded ? [formatDb(marginDb), formatBitRate(bitRateBps)] : []),
      acquisitionText(result, curve.index, view.withinDb),
      formatNumber(result.realizations) +
        (result.realizations < planned ? ` of ${formatNumber(planned)}` : ''),
    ];
    return [{ curve, cells, caveat: steadyCaveat(result, curve.index) }];
  });
  return { head, rows };
}

/** A row for each parameter, with a cell for each run. A cell is marked where it departs from `reference`. */
export function parameterTable(runs: ComparedRun[], all: boolean, reference?: ComparedRun) {
  const settings = runs.map(({ run }) => run.parameters);
  return parametersOf(settings)
    .filter((parameter) => all || differs(parameter, settings))
    .map((parameter) => ({
      parameter,
      cells: settings.map((own) => ({
        text: parameterText(parameter, own) || '–',
        marked: differs(parameter, reference ? [own, reference.run.parameters] : all ? settings : []),
      })),
    }));
}

/** Each distinct layout among the runs that have results, with the runs that use it. */
export function distinctLayouts({ runs, results }: Pick<Comparison, 'runs' | 'results'>) {
  const users = new Map<
    string,
    { layout: Result['scenario']['layout']; hash: string; runs: ComparedRun[] }
  >();
  for (const compared of runs) {
    const { hash } = compared.run.parameters.layout;
    const layout = results.get(compared.run.id)?.scenario.layout;
    if (layout && !users.has(hash)) users.set(hash, { layout, hash, runs: [] });
    users.get(hash)?.runs.push(compared);
  }
  return [...users.values()];
}

/** Each distinct warning, after the runs that it is about unless that is all of them. */
export function warningsOf({ runs, results }: Pick<Comparison, 'runs' | 'results'>): string[] {
  const labels = new Map<string, string[]>();
  for (const { run, label } of runs) {
    const result = results.get(run.id);
    for (const warning of result ? shownWarnings(result) : [])
      labels.set(warning, [...(labels.get(warning) ?? []), label]);
  }
  return [...labels].map(([text, about]) =>
    about.length === runs.length ? text : `${text} (${about.join('; ')})`,
  );
}
