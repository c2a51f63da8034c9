import type { RunProgress, RunSummary } from '#main/api/types.ts';
import { formatProgress } from '#core/units/format.ts';

/** Such as "42%, 8 s left". A run with no progress here belongs to another process, such as the command line. */
export function describeProgress({ status }: RunSummary, progress?: RunProgress): string {
  if (status === 'queued') return 'Queued';
  if (!progress) return 'Running';
  return formatProgress(progress);
}
