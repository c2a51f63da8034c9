import { log10, pow } from '../../numerics/math.ts';
import { LONGEST_SAMPLES, roundedWindow } from '../../planning/prediction/window-scan.ts';
import type { WindowedSpec } from '../../scenario/combiner-kinds.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { refuse } from '../refuse.ts';
import { likelyWindows } from './likely-windows.ts';
import { updateIntervalOf, type Search } from './schema.ts';

/** A window given in seconds may pass the limit by this factor, which rounding takes back. */
const ROUNDING_SLACK = 1.001;
/** With one end given, the other is at least this factor away. */
const LEAST_SPAN_FROM_END = 10;
/** Fewer could not show a minimum. */
const LEAST_WINDOWS = 3;

export interface Candidates {
  windows: number[];
  /** Given with windows too few to tell the power of the window with which drift grows. */
  driftPower?: number;
}

function evenWindows(first: number, last: number, perDecade: number): number[] {
  if (last > LONGEST_SAMPLES * ROUNDING_SLACK)
    refuse('bestIntegration', `a window may hold at most 1e11 samples, and the longest here holds ${last}`);
  const steps = Math.max(LEAST_WINDOWS - 1, Math.round(perDecade * log10(last / first)));
  const windows = Array.from({ length: steps + 1 }, (_, k) =>
    roundedWindow(first * pow(last / first, k / steps)),
  );
  const kept = [...new Set(windows)];
  if (kept.length < LEAST_WINDOWS)
    refuse(
      'bestIntegration',
      'the range must hold at least three different windows of whole samples; widen it',
    );
  return kept;
}

/**
 * The windows that a search tries, in samples, ascending and evenly spaced in log. A search of one scenario shows
 * the whole valley. One of many points is after the optimum, and keeps close to where that is predicted.
 */
export function candidateWindows(
  scenario: Scenario,
  spec: WindowedSpec,
  search: Search,
  isOneOfMany = false,
): Candidates {
  const { sampleRateHz } = scenario.signal;
  const [from, to] = [search.fromS, search.toS].map((time) => time && time * sampleRateHz);
  if (from && to) return { windows: evenWindows(from, to, search.perDecade) };
  const { range, closeWindows } = likelyWindows(scenario, spec, updateIntervalOf(search, sampleRateHz));
  const close = isOneOfMany && !from && !to && closeWindows(search.perDecade);
  if (close) return close;
  const first = from ?? Math.min(range[0], (to ?? Infinity) / LEAST_SPAN_FROM_END);
  const last = to ?? Math.max(range[1], LEAST_SPAN_FROM_END * (from ?? 0));
  return { windows: evenWindows(first, last, search.perDecade) };
}
