import type { Warning } from '../base/warning.ts';
import type { Scenario } from '../scenario/schema.ts';
import { formatQuantity } from '../units/format.ts';
import { samplesIn, timeText } from '../units/span.ts';

/** A time that rounding to whole samples changes by more than this share is worth a warning. */
const NOTICEABLE_SHARE = 0.01;

export function roundedTimeWarnings({ timesS = {}, signal: { sampleRateHz } }: Scenario): Warning[] {
  return Object.entries(timesS).flatMap(([path, seconds]) => {
    const count = samplesIn(timeText(seconds), sampleRateHz);
    const taken = count / sampleRateHz;
    if (Math.abs(taken - seconds) <= NOTICEABLE_SHARE * seconds) return [];
    const [asked, got] = [seconds, taken].map((time) => formatQuantity(time, 's', 3));
    const message = `${asked} is no whole number of samples at ${formatQuantity(sampleRateHz, 'Hz', 4)}, so ${path} is ${got} (${formatQuantity(count, 'samples')}).`;
    return { code: 'rounded-time', path, message };
  });
}
