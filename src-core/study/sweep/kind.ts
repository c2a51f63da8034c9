import { parseScenario } from '../../planning/parse.ts';
import { axesOf, describeAxes, draftAt, expandAxes, gridPoints, steadyNames } from '../grid.ts';
import type { Outline, StudyKind } from '../kind.ts';
import { rowOf } from '../rows.ts';
import type { Sweep } from '../study.ts';
import { SUMMARIES } from '../summaries.ts';

function outline(sweep: Sweep): Outline {
  const expanded = expandAxes(sweep);
  const axes = axesOf(expanded);
  const drafts = gridPoints(axes).map(({ at, words, brief }) => {
    const draft = draftAt(sweep.scenario, expanded, at);
    return { run: { at }, words, brief, build: () => parseScenario(draft) };
  });
  const combiners = steadyNames(sweep.scenario, expanded).labels;
  return { name: `${describeAxes(axes)} sweep`, axes, combiners, drafts };
}

/** One run at each point of a grid of one or two parameters. */
export const sweepKind: StudyKind = {
  label: 'Sweep',
  needsParameter: true,
  setsLength: false,
  axes: (sweep) => axesOf(expandAxes(sweep)),
  outline,
  combinerTexts: (sweep) => steadyNames(sweep.scenario, expandAxes(sweep)).texts,
  rowKey: ({ at }) => at.join(),
  rows: (plan, runs) =>
    plan.runs.flatMap(({ at }, k) => plan.combiners.map((label, place) => rowOf(at, label, place, runs[k]))),
  summaries: SUMMARIES,
};
