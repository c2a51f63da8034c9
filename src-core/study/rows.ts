import { formatQuantity, roundTo } from '../units/format.ts';
import { describePoint } from './axis.ts';
import { UNMEASURED } from './measure.ts';
import type { StudyResult, StudyRow, StudyRun } from './study.ts';

/** Stands in a table for a figure that is not known yet. */
export const NOTHING = '–';

/** The row of the combiner at `place` in a run. It is empty until the run is done. */
export function rowOf(at: number[], combiner: string, place: number, run?: StudyRun): StudyRow {
  const { realizations = null, combiners = [] } = run?.measures ?? {};
  return {
    at,
    combiner,
    runId: run?.measures ? run.id : null,
    realizations,
    ...(combiners[place] ?? UNMEASURED),
  };
}

/** Such as "Antennas 64, Frozen flow, SMI". */
export function describeRow({ axes }: StudyResult, { at, combiner }: StudyRow): string {
  return [describePoint(axes, at), combiner].filter(Boolean).join(', ');
}

export const formatWindow = (seconds: number) => formatQuantity(roundTo(seconds, 3), 's', 3);
