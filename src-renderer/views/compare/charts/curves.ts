import { describeDifferences, madeUnique } from '#core/analysis/legend.ts';
import { combinerTexts } from '#core/scenario/combiner-label.ts';
import type { RunSummary } from '#main/api/types.ts';
import { DASHES, type Stroke, strokeAt } from '#renderer/components/chart/palette.ts';
import { distinctNames } from '#renderer/components/runs/run-names.ts';
import { runColor } from '#renderer/components/runs/run-color.ts';
import type { ViewState } from '../view-state.ts';

export type Pen = Stroke & { size: number };

/** One combiner of one run. */
export interface ComparedCurve {
  key: string;
  run: RunSummary;
  /** Its place among the run's combiners. */
  index: number;
  combiner: string;
  /** For legends; no two are alike. */
  label: string;
  pen: Pen;
}

export interface ComparedRun {
  run: RunSummary;
  label: string;
  /** For what belongs to the run as a whole. */
  pen: Pen;
  curves: ComparedCurve[];
}

/** Curves of one colour are told apart by their dashes, and once those run out, by the width of the line. */
function penBox(): (color: string) => Pen {
  const uses = new Map<string, number>();
  return (color) => {
    const used = uses.get(color) ?? 0;
    uses.set(color, used + 1);
    return { color, dash: DASHES[used % DASHES.length], size: 1.5 + (Math.floor(used / DASHES.length) % 3) };
  };
}

function runLabels(runs: RunSummary[], legend: ViewState['legend']): string[] {
  if (legend === 'names') return distinctNames(runs);
  const differences = describeDifferences(runs.map((run) => run.parameters));
  const labels = runs.map(({ name }, k) => {
    const text = differences[k];
    if (!text) return name;
    const twins = runs.filter((_, other) => differences[other] === text);
    return twins.some((twin) => twin.name !== name)
      ? `${name}: ${text}`
      : text[0].toUpperCase() + text.slice(1);
  });
  return madeUnique(labels);
}

/** Names and draws each run and combiner. Nothing here needs a result, so it stands still while runs compute. */
export function describeRuns(
  runs: RunSummary[],
  legend: ViewState['legend'],
  colorBy: ViewState['colorBy'],
): ComparedRun[] {
  const labels = runLabels(runs, legend);
  const combiners = runs.map(({ parameters }) => parameters).map((own, _, all) => combinerTexts(own, all));
  const distinct = [...new Set(combiners.flat())];
  const [runPen, curvePen] = [penBox(), penBox()];
  const colorOf = (run: RunSummary, combiner: string) => {
    const place = distinct.indexOf(combiner);
    // A lone run keeps its colour for its first combiner, and lends the rest of the palette to the others.
    if (runs.length === 1) return place === 0 ? runColor(run) : strokeAt(run.colourIndex + place).color;
    return colorBy === 'run' ? runColor(run) : strokeAt(place).color;
  };
  const labelOf = (k: number, combiner: string) => {
    const saysItAll = distinct.length === 1 || (combiners[k].length === 1 && labels[k].endsWith(combiner));
    return saysItAll ? labels[k] : runs.length === 1 ? combiner : `${labels[k]} · ${combiner}`;
  };
  return runs.map((run, k) => {
    const curves = combiners[k].map((combiner, index) => ({
      key: `${run.id}/${index}`,
      run,
      index,
      combiner,
      label: labelOf(k, combiner),
      pen: curvePen(colorOf(run, combiner)),
    }));
    const pen = colorBy === 'run' ? curves[0].pen : runPen(runColor(run));
    return { run, label: labels[k], pen, curves };
  });
}

/** A run, or one of its curves, that the others are measured against. */
export interface Baseline {
  of: ComparedRun;
  label: string;
  /** The curve that a given curve is measured against. */
  partner(curve: ComparedCurve): ComparedCurve;
}

/** If the baseline is a whole run, a curve is paired with its equal combiner there, else one of its kind, else the first. */
export function findBaseline(runs: ComparedRun[], key: string): Baseline | undefined {
  const of = runs.find(({ run, curves }) => run.id === key || curves.some((curve) => curve.key === key));
  if (!of) return undefined;
  const chosen = of.curves.find((curve) => curve.key === key);
  const kind = ({ run, index }: ComparedCurve) => run.parameters.combiners[index].kind;
  const partner = (curve: ComparedCurve) =>
    chosen ??
    of.curves.find(({ combiner }) => combiner === curve.combiner) ??
    of.curves.find((other) => kind(other) === kind(curve)) ??
    of.curves[0];
  return { of, label: (chosen ?? of).label, partner };
}
