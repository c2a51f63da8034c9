import { roundedWindow } from '../../planning/prediction/window-scan.ts';
import type { WindowedSpec } from '../../scenario/combiner-kinds.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { draftAt } from '../grid.ts';
import { candidateRun } from './candidate.ts';
import type { Optimum } from './optimum.ts';
import { conditionsOf, searchAxes, searchedCombiners } from './outline.ts';
import type { SearchRow, SearchSweep } from './search.ts';

/** A finished search's best window in samples, to the digits that are shown of it. */
export function bestWindow({ windows: [tried] }: SearchRow, { windowS }: Optimum): number {
  return roundedWindow((windowS * tried.window) / tried.windowS);
}

/**
 * The scenario of one point with one combiner, counted among those searched, at a window of so many samples.
 * It is updated as in the search, and lasts long enough to show its steady state.
 */
export function scenarioAtWindow(
  sweep: SearchSweep,
  at: number[],
  combiner: number,
  window: number,
): Scenario {
  const draft = draftAt(sweep.scenario, searchAxes(sweep), at);
  const spec = draft.combiners[searchedCombiners(sweep)[combiner]] as WindowedSpec;
  return candidateRun(conditionsOf(draft), spec, window, sweep.bestIntegration);
}
