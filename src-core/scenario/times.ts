// Whatever counts samples may be given as a time. A parsed scenario holds the count, and notes the time in `timesS`,
// so that it is a time again when the scenario is edited or swept.
import { isObject } from '../base/is-object.ts';
import { findSpans, mapSpans, type SpanMap } from '../fields/spans.ts';
import { samplesIn, secondsIn, timeText } from '../units/span.ts';
import { scenarioSchema, signalSchema } from './schema.ts';

const SPANS = findSpans(scenarioSchema);

/** Whether the field at this path counts samples. `*` stands for any item of a list. */
export function countsSamplesAt(...path: string[]): boolean {
  return path.reduce<SpanMap | undefined>((map, key) => map?.members.get(key), SPANS)?.field !== undefined;
}

/** The default stands in for a rate that is not valid, so that its error is the only one. */
export function sampleRateOf({ signal }: { signal?: unknown }): number {
  const rate = signalSchema.shape.sampleRateHz;
  return rate.safeParse(isObject(signal) ? signal.sampleRateHz : undefined).data ?? rate.parse(undefined);
}

/**
 * The scenario with its times as text again. A note never overrides a count: where the two no longer agree,
 * someone has changed the count or the rate, and the count stands.
 */
export function withTimes<Input extends object>(scenario: Input): Input {
  const { timesS, ...entered } = scenario as Input & { timesS?: unknown };
  if (!isObject(timesS)) return scenario;
  const rateHz = sampleRateOf(entered);
  return mapSpans(entered as Input, SPANS, (count, path) => {
    const seconds = timesS[path];
    const time = typeof seconds === 'number' && timeText(seconds);
    return time && samplesIn(time, rateHz) === count ? time : count;
  });
}

/** The scenario with its times counted in samples. One that is out of range stays text, for the schema to refuse. */
export function withCounts<Input extends object>(scenario: Input): Input {
  const rateHz = sampleRateOf(scenario);
  const timesS: Record<string, number> = {};
  const counted = mapSpans(withTimes(scenario), SPANS, (value, path, { min, max }) => {
    const seconds = secondsIn(value);
    if (seconds === undefined || seconds < 0) return value;
    const count = samplesIn(timeText(seconds), rateHz);
    if (count < min || count > max) return value;
    timesS[path] = seconds;
    return count;
  });
  return Object.keys(timesS).length > 0 ? { ...counted, timesS } : counted;
}
