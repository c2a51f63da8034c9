import type { Result } from '../metrics/result.ts';
import { combinerTexts } from '../scenario/combiner-label.ts';

/** A result's warnings for people to read. Those that release 1.0.0 stored quote a combiner's label, which has no units. */
export function shownWarnings({ scenario, combiners, warnings }: Result): string[] {
  const names = combinerTexts(scenario);
  return warnings.map((warning) => {
    const k = combiners.findIndex(({ label }) => warning.startsWith(`“${label}” `));
    return k < 0 ? warning : `“${names[k]}”${warning.slice(`“${combiners[k].label}”`.length)}`;
  });
}
