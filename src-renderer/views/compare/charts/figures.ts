import { againstBaseline, type Alignment, type Trace } from '#core/analysis/difference.ts';
import { STEADY_FROM } from '#core/metrics/columns.ts';
import type { Curve, Result } from '#core/metrics/result.ts';
import { traitsOf } from '#core/scenario/combiner-kinds.ts';
import type { Axis, Figure, Series } from '#renderer/components/chart/figure.ts';
import type { Baseline, ComparedCurve, ComparedRun, Pen } from './curves.ts';
import { type Metric, type MetricKey, METRICS } from './metrics.ts';
import type { ViewState } from '../view-state.ts';
import { isRecorded } from '#core/scenario/atmosphere-models.ts';

/** All that the charts, the tables and the report are made from. */
export interface Comparison {
  runs: ComparedRun[];
  results: ReadonlyMap<string, Result>;
  baseline?: Baseline;
  view: ViewState;
}

type Banded = Trace & { low?: Curve; high?: Curve };
interface Line extends Partial<Alignment> {
  name: string;
  pen: Pen;
  trace: Banded;
}

/** The half-width of a 95% confidence interval, in standard errors. */
const Z_95 = 1.96;

const isTheory = (metric: MetricKey) => metric === 'ensembleWienerMse' || metric === 'wienerMse';

export const isRelative = ({ baseline, view }: Comparison) => baseline !== undefined && view.relative;

/** The chosen metrics, less those that none of the combiners has. */
export function chartedMetrics({ runs, view }: Pick<Comparison, 'runs' | 'view'>): MetricKey[] {
  const hasError = runs.some(({ run }) => run.parameters.combiners.some((spec) => traitsOf(spec).hasScale));
  return view.metrics.filter((metric) => hasError || (metric !== 'mse' && metric !== 'misalignment'));
}

function isLog(metric: MetricKey, view: ViewState): boolean {
  return view.axes[metric]?.log ?? (METRICS[metric] as Metric).log ?? false;
}

/** An axis range set for a metric would not suit its ratio to a baseline, so each way of showing it keeps its own. */
export function rangeKey(metric: MetricKey, comparison: Comparison): string {
  const log = isLog(metric, comparison.view);
  if (isRelative(comparison)) return `${metric}.${log ? 'ratio' : 'difference'}`;
  return log && metric === 'combiningLossDb' ? `${metric}.magnitude` : metric;
}

/** Theory may be given at fewer points than the grid has; the nulls between them are no gaps. */
function theoryTrace(x: number[], y: Curve): Trace {
  if (!y.includes(null)) return { x, y };
  return { x: x.filter((_, k) => y[k] !== null), y: y.filter((value) => value !== null) };
}

function traceOf(
  { run, index }: ComparedCurve,
  metric: MetricKey,
  { results, view }: Comparison,
): Banded | undefined {
  const result = results.get(run.id);
  if (!result) return undefined;
  const x = result[view.x];
  if (isTheory(metric)) return theoryTrace(x, result[metric]);
  const { mean, stderr, p05, p50, p95 } = result.combiners[index][metric];
  const trace: Banded =
    view.statistic === 'mean' ? { x, y: mean, stderr } : { x, y: p50, low: p05, high: p95 };
  if (metric !== 'combiningLossDb' || !isLog(metric, view)) return trace;
  // A loss in dB is negative, so a log axis shows its size.
  const negate = (curve: Curve) => curve.map((value) => value && -value);
  return {
    ...trace,
    y: negate(trace.y),
    low: trace.high && negate(trace.high),
    high: trace.low && negate(trace.low),
  };
}

function linesOf(metric: MetricKey, comparison: Comparison): Line[] {
  const { runs, baseline, view } = comparison;
  const hidden = new Set(view.hidden);
  const subjects = runs.flatMap(({ curves, label, pen }) => {
    const shown = curves.filter(({ key }) => !hidden.has(key));
    return isTheory(metric) ? shown.slice(0, 1).map((curve) => ({ ...curve, label, pen })) : shown;
  });
  return subjects.flatMap((curve): Line[] => {
    const { label: name, pen } = curve;
    const trace = traceOf(curve, metric, comparison);
    if (!trace) return [];
    if (!baseline || !view.relative) return [{ name, pen, trace }];
    const partner = baseline.partner(curve);
    const base = traceOf(partner, metric, comparison);
    if (!base) return [];
    const relative = againstBaseline(trace, base, isLog(metric, view) ? 'ratio' : 'difference');
    const { x, y, stderr, interpolated, clipped } = relative;
    return [
      {
        name,
        pen,
        trace: { x, y, stderr: partner.key === curve.key ? undefined : stderr },
        interpolated,
        clipped,
      },
    ];
  });
}

function bandOf({ y, stderr, low, high }: Banded): Pick<Series, 'low' | 'high'> {
  if (!stderr) return { low, high };
  const band = { low: new Float64Array(y.length), high: new Float64Array(y.length) };
  for (let k = 0; k < y.length; k++) {
    const reach = Z_95 * (stderr[k] ?? NaN);
    band.low[k] = (y[k] ?? NaN) - reach;
    band.high[k] = (y[k] ?? NaN) + reach;
  }
  return band;
}

/** The floor under the ensemble curves: one line where all the runs share it. */
function knownPhaseSeries(comparison: Comparison): Series[] {
  const lines = linesOf('wienerMse', comparison).filter(({ trace }) => trace.y.length > 0);
  const level = lines[0]?.trace.y[0] ?? NaN;
  const shared = lines.every(({ trace }) =>
    trace.y.every((value) => Math.abs((value ?? NaN) / level - 1) < 1e-9),
  );
  const longest = lines.toSorted((a, b) => (b.trace.x.at(-1) ?? 0) - (a.trace.x.at(-1) ?? 0)).slice(0, 1);
  return (shared ? longest : lines).map(({ name, pen, trace }) => ({
    kind: 'line',
    name: shared ? METRICS.wienerMse.title : `${name}, known phases`,
    ...trace,
    color: shared ? 'ink' : pen.color,
    dash: 'dotted',
    size: 1,
  }));
}

function noteOf(metric: MetricKey, comparison: Comparison, lines: Line[]): string {
  const { view, baseline } = comparison;
  const relative = isRelative(comparison);
  const banded = view.bands && lines.some(({ trace }) => trace.stderr ?? trace.low);
  const statistic =
    view.statistic === 'mean'
      ? `Mean${banded ? ' and its 95% confidence band' : ''}${banded && relative ? ', as if independent' : ''}.`
      : `Median${banded ? ' and the 5–95% band' : ''}.`;
  const hasRecord = [...comparison.results.values()].some(({ scenario }) => isRecorded(scenario.atmosphere));
  const notes = [
    metric === 'ensembleWienerMse' && 'Phases known at the start only.',
    metric === 'ensembleWienerMse' && hasRecord && 'A record is no ensemble, and has none.',
    metric === 'ensembleWienerMse' && !relative && 'Dotted: the known-phase Wiener error.',
    metric === 'wienerMse' && 'Phases known at every sample.',
    !isTheory(metric) && statistic,
    !isTheory(metric) && view.fitSteady && 'Axis fitted to the last quarter.',
    relative && `Baseline: ${baseline?.label}.`,
    lines.some((line) => line.interpolated) && 'Grids differ: interpolated over the overlap only.',
    lines.some((line) => line.clipped) &&
      !lines.some((line) => line.interpolated) &&
      'Lengths differ: overlap only.',
  ];
  return notes.filter(Boolean).join(' ');
}

function yAxisOf(metric: MetricKey, comparison: Comparison): Axis {
  const { label, unit }: Metric = METRICS[metric];
  const log = isLog(metric, comparison.view);
  const axis = { ...comparison.view.axes[rangeKey(metric, comparison)], log };
  if (isRelative(comparison))
    return log ? { ...axis, label: 'Ratio to baseline' } : { ...axis, label: 'Change from baseline', unit };
  return { ...axis, label: log && metric === 'combiningLossDb' ? 'Size of the loss' : label, unit };
}

export function xAxisOf({ x, axes }: ViewState): Axis {
  return {
    ...(x === 'sample' ? { label: 'Sample', integer: true } : { label: 'Time', unit: 's' }),
    ...axes[x],
  };
}

export function metricFigure(metric: MetricKey, comparison: Comparison): Figure {
  const { view } = comparison;
  const lines = linesOf(metric, comparison).filter(({ trace }) => trace.y.some((value) => value !== null));
  const series = lines.map(({ name, pen, trace }): Series => ({
    kind: 'line',
    name,
    ...pen,
    x: trace.x,
    y: trace.y,
    ...(view.bands && bandOf(trace)),
    ...(view.fitSteady && !isTheory(metric) && { fitFrom: STEADY_FROM * (trace.x.at(-1) ?? 0) }),
  }));
  if (metric === 'ensembleWienerMse' && !isRelative(comparison)) series.push(...knownPhaseSeries(comparison));
  return {
    title: METRICS[metric].title,
    note: noteOf(metric, comparison, lines),
    x: xAxisOf(view),
    y: yAxisOf(metric, comparison),
    series,
  };
}
