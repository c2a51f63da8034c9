import { formatQuantity } from './format.ts';
import { hasUnit, readQuantity, writeNumber } from './read.ts';

/** A time as a file holds it, such as "0.5 s". */
export type TimeText = `${string} s`;

/** A stretch of a run: a count of samples, or a time, which keeps its length when the sample rate changes. */
export type Span = number | TimeText;

/** From this many samples on, a span is easier to read as a time. */
export const LONG_SPAN = 10_000;

export function timeText(seconds: number): TimeText {
  return `${writeNumber(seconds)} s`;
}

/** The seconds in text such as "2 min". A bare number is no time: it counts samples. */
export function secondsIn(value: unknown): number | undefined {
  return typeof value === 'string' && hasUnit(value) ? readQuantity(value, 'time').value : undefined;
}

/** A time is rounded to the nearest whole sample. */
export function samplesIn(span: Span, sampleRateHz: number): number {
  return typeof span === 'number' ? span : Math.round((secondsIn(span) ?? NaN) * sampleRateHz);
}

/** The time that a count of samples takes, without the dust of the division. */
export function timeOf(samples: number, sampleRateHz: number): TimeText {
  return timeText(Number((samples / sampleRateHz).toPrecision(15)));
}

/** Such as "500 samples" or "240 ms". */
export function formatSpan(span: Span): string {
  return typeof span === 'number' ? formatQuantity(span, 'samples') : formatQuantity(secondsIn(span), 's', 6);
}
