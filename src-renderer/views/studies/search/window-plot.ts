import { kindNameOf } from '#core/study/kinds.ts';
import { describeRow } from '#core/study/rows.ts';
import { NEAR_DB } from '#core/study/search/optimum.ts';
import type { SearchResult, SearchRow } from '#core/study/search/search.ts';
import { isRecorded } from '#core/scenario/atmosphere-models.ts';
import { RECORD_NOTE } from '#core/study/search/on-record.ts';
import { describeUpdates, noLatencyNote } from '#core/study/search/text.ts';
import type { StudyResult } from '#core/study/study.ts';
import { SUMMARIES } from '#core/study/summaries.ts';
import { valueOf } from '#core/study/variables.ts';
import type { Figure, Guide, Picked, Series } from '#renderer/components/chart/figure.ts';
import { studyNames, type Plot } from '../charts/plot.ts';

/** In pixels, larger than those of the curve that they lie on. */
const OPTIMUM = { radius: 4.5, intervalWidth: 3 };

const isSearch = (study: StudyResult): study is SearchResult => kindNameOf(study.sweep) === 'search';

/** The row of another study to set beside this one: at the same point and with the same combiner, where it has them. */
function counterpart(study: SearchResult, row: SearchRow, other: SearchResult): SearchRow {
  const wanted = other.axes.map(({ parameter }) => {
    const own = study.axes.findIndex((axis) => axis.parameter === parameter);
    return own < 0 ? valueOf(study.sweep.scenario, parameter) : study.axes[own].values[row.at[own]];
  });
  const likeness = ({ at, combiner }: SearchRow) =>
    other.axes.filter(({ values }, k) => values[at[k]] === wanted[k]).length +
    Number(combiner === row.combiner);
  return other.rows.reduce((best, each) => (likeness(each) > likeness(best) ? each : best));
}

function seriesOf({ windows, best }: SearchRow, curve: string, optimum: string): Series[] {
  const tried: Series = {
    kind: 'line',
    markers: true,
    name: curve,
    x: windows.map(({ windowS }) => windowS),
    y: windows.map(({ lossDb }) => lossDb),
    error: windows.map(({ stderrDb }) => stderrDb),
  };
  if (!best) return [tried];
  const { windowS, lowS, highS, lossDb } = best;
  return [
    tried,
    { kind: 'scatter', name: optimum, x: [windowS], y: [lossDb], size: OPTIMUM.radius },
    { kind: 'line', name: optimum, x: [lowS, highS], y: [lossDb, lossDb], size: OPTIMUM.intervalWidth },
  ];
}

function guidesOf({ windows, best, fixed }: SearchRow): Guide[] {
  if (!best) return [];
  // Far below every window's loss, the line would only flatten the curve.
  const isInSight = fixed && windows.some(({ lossDb }) => lossDb !== null && lossDb <= fixed.lossDb);
  const [from, to] = [best.nearFromS ?? windows[0].windowS, best.nearToS ?? windows.at(-1)?.windowS];
  return [
    { axis: 'x', at: from, to, label: `Within ${NEAR_DB} dB` },
    { axis: 'x', at: best.windowS },
    ...(isInSight ? [{ axis: 'y' as const, at: fixed.lossDb, label: 'Fixed weights' }] : []),
  ];
}

/** One search: its curve, the optimum with its interval, and the range that is nearly as good. Other searches add a curve each. */
export function windowPlot(study: SearchResult, row: SearchRow, overlays: StudyResult[] = []): Plot {
  const studies = [study, ...overlays.filter(isSearch)];
  const names = studyNames(studies);
  const drawn = studies.flatMap((each, k) => {
    const own = k === 0 ? row : counterpart(study, row, each);
    const name = `${names[k]}: ${describeRow(each, own)}`;
    const series =
      studies.length > 1
        ? seriesOf(own, name, name)
        : seriesOf(own, 'Windows tried', 'Optimum, with its 95% interval');
    return series.map((one, place) => ({ series: one, row: own, isCurve: place === 0 }));
  });
  const updates = studies.map(({ sweep }) => describeUpdates(sweep.bestIntegration));
  const remarks = new Set(updates).size > 1 ? updates.map((text, k) => `${names[k]}: ${text}`) : [updates[0]];
  const latency = noLatencyNote(drawn.map((each) => each.row)) ?? [];
  const onRecord = studies.some(({ sweep }) => isRecorded(sweep.scenario.atmosphere)) ? RECORD_NOTE : [];
  const lead =
    studies.length > 1 ? 'Large dots: each optimum, with its 95% interval' : describeRow(study, row);
  const figure: Figure = {
    title: 'Loss by integration time',
    note: `${lead}. ${remarks.concat(onRecord, latency).join(' ')}`,
    x: { label: 'Window', unit: 's', log: true },
    y: SUMMARIES.loss.axis,
    series: drawn.map(({ series }) => series),
    guides: guidesOf(row),
  };
  const runsAt = (picked: Picked) => {
    if (picked.kind !== 'point') return [];
    const { row: own, isCurve } = drawn[picked.series];
    const clicked = isCurve ? [own.windows[picked.index].runId] : [];
    return [...new Set([...clicked, ...(own.runId ? [own.runId] : [])])];
  };
  return { figure, runsAt };
}
