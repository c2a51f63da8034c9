import { describePoint, type SweepAxis } from './axis.ts';
import { axesOf, expandAxes } from './grid.ts';
import { kindOf } from './kinds.ts';
import type { StudyResult } from './study.ts';
import { atFirstPoint } from './warnings.ts';

/** A study keeps its axes in the words of the release that stored it. Their values stay as they are. */
function rewordedAxes({ sweep, axes }: StudyResult): SweepAxis[] {
  const fresh = axesOf(expandAxes(sweep));
  return axes.map((axis) => {
    const own = fresh.find(({ parameter }) => parameter === axis.parameter);
    return own?.texts.length === axis.texts.length ? { ...axis, label: own.label, texts: own.texts } : axis;
  });
}

/** A result for people to read, in which every quantity is written one way, with its unit. Files get the result as it is. */
export function shownStudy<Result extends StudyResult>(study: Result): Result {
  const combiners = kindOf(study.sweep).combinerTexts(study.sweep);
  const rows = study.rows.map((row) => ({
    ...row,
    combiner: combiners[study.combiners.indexOf(row.combiner)],
  }));
  const axes = rewordedAxes(study);
  const opening = (among: SweepAxis[], at: number[]) => atFirstPoint(describePoint(among, at));
  const warnings = study.warnings.map((text) => {
    const at = rows.find((row) => text.startsWith(opening(study.axes, row.at)))?.at;
    return at ? opening(axes, at) + text.slice(opening(study.axes, at).length) : text;
  });
  return { ...study, axes, combiners, warnings, rows };
}
