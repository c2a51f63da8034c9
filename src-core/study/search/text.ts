import { formatSpan } from '../../units/span.ts';
import { formatWindow } from '../rows.ts';
import type { Optimum } from './optimum.ts';
import type { Search } from './schema.ts';
import type { SearchRow, WindowRow } from './search.ts';

export const describeInterval = ({ lowS, highS }: Optimum) =>
  `${formatWindow(lowS)} to ${formatWindow(highS)}`;

/** An end that lies beyond the windows tried is given as a bound. */
export function describeNear({ nearFromS, nearToS }: Optimum, windows: WindowRow[]): string {
  const from = nearFromS === null ? `< ${formatWindow(windows[0].windowS)}` : formatWindow(nearFromS);
  const to =
    nearToS === null ? `> ${formatWindow(windows[windows.length - 1].windowS)}` : formatWindow(nearToS);
  return `${from} to ${to}`;
}

export function describeUpdates({ updateEvery }: Search): string {
  if (updateEvery === undefined) return 'The weights are updated once a window.';
  return `The weights are updated every ${updateEvery === 1 ? 'sample' : formatSpan(updateEvery)}.`;
}

/** Why a search has not pinned its optimum down, if it has not. */
export function searchCaveat({ best, windows }: SearchRow): string | undefined {
  if (!best) return undefined;
  if (best.edge) {
    const beyond = best.edge === 'shortest' ? 'shorter' : 'longer';
    return `The optimum is at the edge of the range: the loss is least with the ${best.edge} window tried, ${formatWindow(best.windowS)}, and a ${beyond} one may do better.`;
  }
  return best.lowS === windows[0].windowS || best.highS === windows.at(-1)?.windowS
    ? 'The uncertainty of the optimum reaches the edge of the range. More realizations, or a wider range, would settle it.'
    : undefined;
}
