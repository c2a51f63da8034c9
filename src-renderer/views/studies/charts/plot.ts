import type { Extras, StudyResult, StudyRow } from '#core/study/study.ts';
import type { Figure, Picked } from '#renderer/components/chart/figure.ts';

export interface PlotChoice {
  /** A key of the kind's `summaries`. */
  summary: string;
  /** Which of the study's axes runs across. */
  across: number;
  heatMap: boolean;
  /** The combiner that a heat map shows. */
  combiner: string;
}

/** A study as its page shows it. */
export interface StudyShown<Own extends Extras = Extras> {
  result: StudyResult<Own>;
  /** Other studies on the same charts, of any kind. */
  overlays: StudyResult[];
  choice: PlotChoice;
}

/** A figure, and the runs behind each of its points. */
export interface Plot {
  figure: Figure;
  runsAt(picked: Picked): string[];
}

/** In pixels. Overlays lengthen the legend; either height fits under a study's heading in a window 600 high. */
export const chartHeight = (overlays: StudyResult[]) => (overlays.length > 0 ? 420 : 380);

export const comparePath = (ids: string[]) => ({
  path: '/compare',
  query: { runs: ids.join(','), view: 'loss' },
});

/** The finished runs of a row's point, its own first. */
export function runsOfPoint({ rows }: StudyResult, row?: StudyRow): string[] {
  const alike = rows.filter(({ at }) => at.join() === row?.at.join());
  return [...new Set([row, ...alike].flatMap((each) => each?.runId ?? []))];
}

/** For a legend, which would merge lines of one name: studies named alike get a number. */
export function studyNames(studies: StudyResult[]): string[] {
  const names = studies.map(({ name }) => name);
  return names.map((name, k) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${k + 1})`,
  );
}
