import type { Warning } from '../base/warning.ts';
import type { Issue } from '../base/errors.ts';
import { residualDelays, spreadOf } from '../link/delays.ts';
import { isBandLimited, TRUNCATION_LEAK } from '../link/pulse.ts';
import { NOTICEABLE } from '../link/warnings.ts';
import { fromDb, toDb } from '../numerics/math.ts';
import { expected } from '../base/show-value.ts';
import { LIMITS } from '../scenario/limits.ts';
import type { Scenario } from '../scenario/schema.ts';
import { formatDb, formatNumber, roundTo } from '../units/format.ts';

const rounded = (value: number) => formatNumber(roundTo(value, 3));

/** Why the waveform engine cannot serve a scenario that asks for it. */
export function waveformConflicts(scenario: Scenario): Issue[] {
  const { waveform } = scenario;
  if (!waveform) return [];
  const issues: Issue[] = [];
  if (waveform.pulse === 'manchester' && waveform.oversampling % 2 === 1) {
    const allowed = 'even for the Manchester pulse, which changes sign in the middle of a symbol';
    issues.push({ path: 'waveform.oversampling', message: expected(allowed, waveform.oversampling) });
  }
  const spread = spreadOf(residualDelays(scenario));
  if (spread > LIMITS.delaySymbols) {
    const message = `the delays span ${rounded(spread)} symbols, and the limit without compensation is ${rounded(LIMITS.delaySymbols)}; compensate them, or lower the symbol rate`;
    issues.push({ path: 'waveform.compensateDelays', message });
  }
  return issues;
}

export function waveformWarnings(scenario: Scenario): Warning[] {
  const { waveform, signal, layout } = scenario;
  if (!waveform) return [];
  const warnings: Warning[] = [];
  const spread = spreadOf(residualDelays(scenario));
  const isTone = signal.modulation === 'tone';
  if (!isTone && spread >= 1) {
    warnings.push({
      code: 'delays-span-symbols',
      path: 'waveform.compensateDelays',
      message: `The uncompensated delays span ${rounded(spread)} symbols. Antennas a symbol or more from the first, which sets the symbol clock, bring mostly other symbols.`,
    });
  }
  if (isTone && spread > 0 && signal.interferers.length > 0) {
    warnings.push({
      code: 'delays-spread-interferer',
      path: 'waveform.compensateDelays',
      message:
        'Uncompensated delays spread an interferer but not a tone, so weights can beat the compensated Wiener filter. The loss then reads 0 dB.',
    });
  }
  const arraySnr = layout.antennas.length * fromDb(signal.snrDb);
  if (!isTone && isBandLimited(waveform) && arraySnr * TRUNCATION_LEAK > NOTICEABLE) {
    warnings.push({
      code: 'pulse-truncated',
      path: 'waveform.pulse',
      message: `The pulse is cut to a finite length, which leaks up to ${formatDb(toDb(TRUNCATION_LEAK), 0)} between symbols. At this array's SNR of ${formatDb(toDb(arraySnr), 0)}, that can show in the loss.`,
    });
  }
  return warnings;
}
