import { describePoint, inSentence, type SweepAxis } from '#core/study/axis.ts';
import { kindOf, summariesOf } from '#core/study/kinds.ts';
import type { StudyResult, StudyRow } from '#core/study/study.ts';
import type { Summary } from '#core/study/summaries.ts';
import type { Axis, Series } from '#renderer/components/chart/figure.ts';
import { DASHES, strokeAt, type Stroke } from '#renderer/components/chart/palette.ts';
import { runsOfPoint, studyNames, type Plot, type PlotChoice } from './plot.ts';

/** More lines than this are hard to tell apart. */
const MOST_LINES = 12;

export function defaultChoice({ sweep, axes, combiners }: StudyResult): PlotChoice {
  const across = axes[0]?.scale === 'category' && axes[1] && axes[1].scale !== 'category' ? 1 : 0;
  const heatMap = axes.length === 2 && axes[1 - across].values.length * combiners.length > MOST_LINES;
  const summaries = summariesOf(sweep);
  // Where there is a code, the margin is what the study is for.
  return {
    summary: 'margin' in summaries ? 'margin' : Object.keys(summaries)[0],
    across,
    heatMap,
    combiner: combiners[0],
  };
}

function chartAxis({ label, unit, scale, texts, values }: SweepAxis): Axis {
  if (scale === 'category') return { label, categories: texts };
  return { label, unit, log: scale === 'log', integer: scale === 'linear' && values.every(Number.isInteger) };
}

/** Where the values of `own` lie along `shown`. */
const positionsOf = (own: SweepAxis, shown = own) =>
  own.values.map((value) => (shown.scale === 'category' ? shown.values.indexOf(value) : Number(value)));

/** Which of a study's axes is the same quantity as `axis`, in the same unit; −1 if none is. */
export const placeOfAxis = ({ axes }: StudyResult, axis: SweepAxis) =>
  axes.findIndex(({ parameter, unit }) => parameter === axis.parameter && unit === axis.unit);

/** The first axis, with room for the values of the others. */
function mergedAxis(axes: SweepAxis[]): SweepAxis {
  const texts = new Map(
    axes.flatMap((axis) => axis.values.map((value, k) => [value, axis.texts[k]] as const)),
  );
  const values = [...texts.keys()];
  const fitsScale = axes[0].scale !== 'log' || values.every((value) => Number(value) > 0);
  return { ...axes[0], scale: fitsScale ? axes[0].scale : 'linear', values, texts: [...texts.values()] };
}

/** Why a study cannot be drawn on another's plot, if it cannot. */
export function overlayObstacle(
  study: StudyResult,
  choice: PlotChoice,
  other: StudyResult,
): string | undefined {
  const x = study.axes[choice.across];
  if (placeOfAxis(other, x) < 0) {
    const hasOtherUnit = other.axes.some(({ parameter }) => parameter === x.parameter);
    return hasOtherUnit
      ? `gives ${inSentence(x.label)} in another unit`
      : `does not vary ${inSentence(x.label)}`;
  }
  const { label } = kindOf(study.sweep).summaries[choice.summary].axis;
  return choice.summary in summariesOf(other.sweep) ? undefined : `has no ${inSentence(label)}`;
}

const strokeOf = (colour: number, dash: number): Stroke => ({
  ...strokeAt(colour),
  ...(dash > 0 && { dash: DASHES[dash % DASHES.length] }),
});

/** A line for each combiner, and for each value of the axis that does not run across. */
function linesOf(study: StudyResult, across: number): { name: string; stroke: Stroke; rows: StudyRow[] }[] {
  const { axes, combiners } = study;
  const other = axes.length > 1 ? axes[1 - across] : undefined;
  const groups = other?.values.length ?? 1;
  return Array.from({ length: groups }, (_, group) =>
    combiners.map((combiner, place) => ({
      name: [other && describePoint([other], [group]), (!other || combiners.length > 1) && combiner]
        .filter(Boolean)
        .join(', '),
      // Colour tells apart the more numerous of the two, and dashes the other.
      stroke: groups > combiners.length ? strokeOf(group, place) : strokeOf(place, group),
      rows: study.rows.filter((row) => row.combiner === combiner && (!other || row.at[1 - across] === group)),
    })),
  ).flat();
}

/** What the studies' kinds say of their points. Where they differ, each remark names its study. */
function plotNotes(studies: StudyResult[], names: string[]): string[] {
  const notes = studies.map(({ sweep }) => kindOf(sweep).plotNote);
  if (notes.every((note) => note === notes[0])) return notes[0] ? [notes[0]] : [];
  return notes.flatMap((note, k) => (note ? `${names[k]}: ${note}` : []));
}

function linePlot(study: StudyResult, choice: PlotChoice, overlays: StudyResult[]): Plot {
  const studies = [study, ...overlays.filter((other) => !overlayObstacle(study, choice, other))];
  const names = studyNames(studies);
  const places = studies.map((each) => placeOfAxis(each, study.axes[choice.across]));
  const x = mergedAxis(studies.map(({ axes }, k) => axes[places[k]]));
  const byStudy = studies.map((each, k) => linesOf(each, places[k]));
  const lines = byStudy.flatMap((own, k) => own.map((line, place) => ({ ...line, k, place })));
  const haveDashesEnough = byStudy.every(({ length }) => length <= DASHES.length);

  const series = lines.map(({ name, stroke, rows, k, place }, index): Series => {
    const { value, error, low, high } = kindOf(studies[k].sweep).summaries[choice.summary];
    const column = (read?: Summary['value']) => read && rows.map((row) => read(row) ?? null);
    // Among several studies, colour tells the studies apart, and dashes the lines of one.
    const overlaid = haveDashesEnough ? strokeOf(k, place) : strokeAt(index);
    return {
      kind: 'line',
      markers: true,
      ...(studies.length > 1 ? { name: `${names[k]}: ${name}`, ...overlaid } : { name, ...stroke }),
      x: positionsOf(studies[k].axes[places[k]], x),
      y: column(value),
      error: column(error),
      low: column(low),
      high: column(high),
    };
  });
  const { axis, note } = kindOf(study.sweep).summaries[choice.summary];
  return {
    figure: {
      title: `${axis.label} by ${inSentence(x.label)}`,
      note: [...plotNotes(studies, names), note].join(' '),
      x: chartAxis(x),
      y: axis,
      series,
    },
    runsAt(picked) {
      if (picked.kind !== 'point') return [];
      const { k, rows } = lines[picked.series];
      return runsOfPoint(studies[k], rows[picked.index]);
    },
  };
}

function heatPlot(study: StudyResult, { summary, across, combiner }: PlotChoice): Plot {
  const { summaries, plotNote } = kindOf(study.sweep);
  const { axis, value } = summaries[summary];
  const [x, y] = [study.axes[across], study.axes[1 - across]];
  const own = study.rows.filter((row) => row.combiner === combiner);
  const cells = y.values.map((_, k) => own.filter(({ at }) => at[1 - across] === k));
  const values = cells.map((rows) => rows.map((row) => value(row) ?? null));
  return {
    figure: {
      title: `${axis.label} of ${combiner}`,
      note: plotNote,
      x: chartAxis(x),
      y: chartAxis(y),
      series: [],
      heatMap: { x: positionsOf(x), y: positionsOf(y), values, scale: axis },
    },
    runsAt: (picked) => (picked.kind === 'cell' ? runsOfPoint(study, cells[picked.row][picked.column]) : []),
  };
}

/** One summary against the study's axes. Lines take the overlays that have no obstacle; a heat map takes none. */
export function summaryPlot(study: StudyResult, choice: PlotChoice, overlays: StudyResult[] = []): Plot {
  return choice.heatMap ? heatPlot(study, choice) : linePlot(study, choice, overlays);
}

/** The choice that shows a newly overlaid study: lines, across an axis that the two share. */
export function choiceShowing(study: StudyResult, choice: PlotChoice, other: StudyResult): PlotChoice {
  const shared = study.axes.flatMap((axis, k) => (placeOfAxis(other, axis) < 0 ? [] : k));
  if (shared.length === 0) return choice;
  return { ...choice, heatMap: false, across: shared.includes(choice.across) ? choice.across : shared[0] };
}
