import { describePoint, inSentence, type SweepAxis } from '#core/study/axis.ts';
import { NEAR_DB } from '#core/study/search/optimum.ts';
import type { StudyResult, StudyRow } from '#core/study/study-result.ts';
import { describeRow, describeUpdates } from '#core/study/study-text.ts';
import type { Axis, Figure, Guide, Picked, Series } from '#renderer/components/chart/figure.ts';
import { DASHES, strokeAt } from '#renderer/components/chart/palette.ts';
import { SUMMARIES, type Summary, type SummaryKey } from './summaries.ts';

export interface PlotChoice {
  summary: SummaryKey;
  /** Which of the study's axes runs across. */
  across: number;
  heatMap: boolean;
  /** The combiner that a heat map shows. */
  combiner: string;
}

/** A figure, and the runs behind each of its points. */
export interface Plot {
  figure: Figure;
  runsAt(picked: Picked): string[];
}

/** More lines than this are hard to tell apart. */
const MOST_LINES = 12;

export function defaultChoice({ axes, combiners }: StudyResult): PlotChoice {
  const across = axes[0]?.scale === 'category' && axes[1] && axes[1].scale !== 'category' ? 1 : 0;
  const heatMap = axes.length === 2 && axes[1 - across].values.length * combiners.length > MOST_LINES;
  return { summary: 'loss', across, heatMap, combiner: combiners[0] };
}

function chartAxis({ label, unit, scale, texts, values }: SweepAxis): Axis {
  if (scale === 'category') return { label, categories: texts };
  return { label, unit, log: scale === 'log', integer: scale === 'linear' && values.every(Number.isInteger) };
}

const positionsOf = ({ scale, values }: SweepAxis) =>
  values.map((value, k) => (scale === 'category' ? k : Number(value)));

export const comparePath = (ids: string[]) => ({
  path: '/compare',
  query: { runs: ids.join(','), view: 'loss' },
});

/** The finished runs of a row's point, its own first. */
export function runsOfPoint({ rows }: StudyResult, row?: StudyRow): string[] {
  const alike = rows.filter(({ at }) => at.join() === row?.at.join());
  return [...new Set([row, ...alike].flatMap((each) => each?.runId ?? []))];
}

function noteOf({ sweep }: StudyResult, ...rest: string[]): string {
  return [...(sweep.bestIntegration ? ['Each point is at its best integration time.'] : []), ...rest].join(
    ' ',
  );
}

function linePlot(study: StudyResult, { summary, across }: PlotChoice): Plot {
  const { axis, note, value, error, band }: Summary = SUMMARIES[summary];
  const [x, other] = [study.axes[across], study.axes.at(study.axes.length > 1 ? 1 - across : 1)];
  const groups = other?.values.length ?? 1;
  const lines = Array.from({ length: groups }, (_, group) =>
    study.combiners.map((combiner, place) => ({
      name: [other && describePoint([other], [group]), (!other || study.combiners.length > 1) && combiner]
        .filter(Boolean)
        .join(', '),
      // Colour tells apart the more numerous of the two, and dashes the other.
      stroke: groups > study.combiners.length ? [group, place] : [place, group],
      rows: study.rows.filter((row) => row.combiner === combiner && (!other || row.at[1 - across] === group)),
    })),
  ).flat();
  const series = lines.map(({ name, rows, stroke: [colour, dash] }): Series => {
    const column = (read?: Summary['value']) => read && rows.map((row) => read(row) ?? null);
    return {
      kind: 'line',
      markers: true,
      name,
      ...strokeAt(colour),
      ...(dash > 0 && { dash: DASHES[dash % DASHES.length] }),
      x: positionsOf(x),
      y: column(value),
      error: column(error),
      low: column(band?.[0]),
      high: column(band?.[1]),
    };
  });
  return {
    figure: {
      title: `${axis.label} by ${inSentence(x.label)}`,
      note: noteOf(study, note),
      x: chartAxis(x),
      y: axis,
      series,
    },
    runsAt: (picked) =>
      picked.kind === 'point' ? runsOfPoint(study, lines[picked.series].rows[picked.index]) : [],
  };
}

function heatPlot(study: StudyResult, { summary, across, combiner }: PlotChoice): Plot {
  const { axis, value }: Summary = SUMMARIES[summary];
  const [x, y] = [study.axes[across], study.axes[1 - across]];
  const own = study.rows.filter((row) => row.combiner === combiner);
  const cells = y.values.map((_, k) => own.filter(({ at }) => at[1 - across] === k));
  const values = cells.map((rows) => rows.map((row) => value(row) ?? null));
  return {
    figure: {
      title: `${axis.label} of ${combiner}`,
      note: noteOf(study),
      x: chartAxis(x),
      y: chartAxis(y),
      series: [],
      heatMap: { x: positionsOf(x), y: positionsOf(y), values, scale: axis },
    },
    runsAt: (picked) => (picked.kind === 'cell' ? runsOfPoint(study, cells[picked.row][picked.column]) : []),
  };
}

export function summaryPlot(study: StudyResult, choice: PlotChoice): Plot {
  return (choice.heatMap ? heatPlot : linePlot)(study, choice);
}

/** One search: its curve, the optimum with its interval, and the range that is nearly as good. */
export function windowPlot(study: StudyResult, row: StudyRow): Plot {
  const { best, windows = [] } = row;
  const x = windows.map(({ windowS }) => windowS);
  const y = windows.map(({ lossDb }) => lossDb);
  const error = windows.map(({ stderrDb }) => stderrDb);
  const series: Series[] = [{ kind: 'line', markers: true, name: 'Windows tried', x, y, error }];
  const guides: Guide[] = [];
  if (best) {
    const name = 'Optimum, with its 95% interval';
    const { windowS, lowS, highS, lossDb } = best;
    series.push(
      { kind: 'scatter', name, x: [windowS], y: [lossDb], size: 4.5 },
      { kind: 'line', name, x: [lowS, highS], y: [lossDb, lossDb], size: 3 },
    );
    guides.push(
      { axis: 'x', at: best.nearFromS ?? x[0], to: best.nearToS ?? x.at(-1), label: `Within ${NEAR_DB} dB` },
      { axis: 'x', at: windowS },
    );
  }
  const updates = study.sweep.bestIntegration && describeUpdates(study.sweep.bestIntegration);
  const figure: Figure = {
    title: 'Loss by integration time',
    note: `${describeRow(study, row)}. ${updates}`,
    x: { label: 'Window', unit: 's', log: true },
    y: SUMMARIES.loss.axis,
    series,
    guides,
  };
  const runsAt = (picked: Picked) => {
    const clicked = picked.kind === 'point' && picked.series === 0 ? [windows[picked.index].runId] : [];
    return [...new Set([...clicked, ...(row.runId ? [row.runId] : [])])];
  };
  return { figure, runsAt };
}
