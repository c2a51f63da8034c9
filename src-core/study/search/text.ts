import { hypot } from '../../numerics/math.ts';
import { formatQuantity, formatUncertain } from '../../units/format.ts';
import { formatSpan } from '../../units/span.ts';
import { formatWindow } from '../rows.ts';
import type { FixedLoss } from './fixed-weights.ts';
import type { Optimum } from './optimum.ts';
import type { Search } from './schema.ts';
import type { SearchRow, WindowRow } from './search.ts';

/** Fixed weights clearly do better if they lead by this many standard errors. */
const CLEAR_ERRORS = 2;
/** A smaller lead is rounding, as with one antenna, which loses nothing either way. */
const LEAST_LEAD_DB = 1e-9;

/** An end that lies beyond the windows tried is not known. */
export function describeInterval({ lowS, highS, openBelow, openAbove }: Optimum): string {
  if (openBelow && openAbove) return 'Open at both ends';
  if (openAbove) return `${formatWindow(lowS)} or longer`;
  return openBelow ? `${formatWindow(highS)} or shorter` : `${formatWindow(lowS)} to ${formatWindow(highS)}`;
}

/** An end that lies beyond the windows tried is given as a bound. */
export function describeNear({ nearFromS, nearToS }: Optimum, windows: WindowRow[]): string {
  const from = nearFromS === null ? `< ${formatWindow(windows[0].windowS)}` : formatWindow(nearFromS);
  const to =
    nearToS === null ? `> ${formatWindow(windows[windows.length - 1].windowS)}` : formatWindow(nearToS);
  return `${from} to ${to}`;
}

export function describeFixed({ lossDb, stderrDb }: FixedLoss): string {
  return stderrDb === null ? formatQuantity(lossDb, 'dB', 3) : formatUncertain(lossDb, stderrDb);
}

export function describeUpdates({ updateEvery }: Search): string {
  if (updateEvery === undefined) return 'The weights are updated once a window.';
  return `The weights are updated every ${updateEvery === 1 ? 'sample' : formatSpan(updateEvery)}.`;
}

/** Says so if any of these searches took its weights to act at once. */
export function noLatencyNote(rows: SearchRow[]): string | undefined {
  const instant = rows.filter(({ latencyS }) => latencyS === 0).length;
  if (instant === 0) return undefined;
  const where = rows.some(({ latencyS }) => latencyS) ? 'Where a combiner has none, the' : 'The';
  return `${where} search assumes no latency. A real loop loses more: give the combiner its latency.`;
}

function rangeCaveat({ edge, windowS, openBelow, openAbove }: Optimum): string | undefined {
  if (edge) {
    const [beyond, side] = edge === 'shortest' ? ['shorter', 'below'] : ['longer', 'above'];
    return `The optimum is at the edge of the range: the loss is least with the ${edge} window tried, ${formatWindow(windowS)}, and a ${beyond} one may do better. Its interval is open ${side}.`;
  }
  return openBelow || openAbove
    ? 'The uncertainty of the optimum reaches the edge of the range, so its interval is open. More realizations, or a wider range, would settle it.'
    : undefined;
}

function fixedCaveat({ best, fixed, stderrDb }: SearchRow): string | undefined {
  if (!best || !fixed) return undefined;
  const lead = fixed.lossDb - best.lossDb;
  if (lead < LEAST_LEAD_DB) return undefined;
  const isClear = lead > CLEAR_ERRORS * hypot(stderrDb ?? 0, fixed.stderrDb ?? 0);
  return `Fixed weights do ${isClear ? 'better than' : 'as well as'} any window tried: ${describeFixed(fixed)}, if the array is phased from its geometry with no error of its own.`;
}

/** Why a search's optimum is not the whole answer, if it is not. */
export function searchCaveat(row: SearchRow): string | undefined {
  return [row.best && rangeCaveat(row.best), fixedCaveat(row)].filter(Boolean).join(' ') || undefined;
}
