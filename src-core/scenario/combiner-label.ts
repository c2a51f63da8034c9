// A combiner has two names. Its text is for people, and gives each span with its unit. Its label is for result files,
// where it heads columns that programs look for, so the way that a label is written must never change.
import { showValue } from '../base/show-value.ts';
import { formatNumber, formatQuantity, roundTo } from '../units/format.ts';
import { formatSpan, LONG_SPAN, timeOf, type Span } from '../units/span.ts';
import { COMBINER_KINDS } from './combiner-kinds.ts';
import type { CombinerSpec } from './combiner.ts';
import { countsSamplesAt } from './times.ts';
import type { ScenarioDraft } from './schema.ts';

/** The options that a name gives, in order: the key, the word for it, and the value that goes without saying. */
const NAMED_OPTIONS: [key: string, word: string, usual?: number][] = [
  ['window', 'window'],
  ['updateEvery', 'every', 1],
  ['step', 'step'],
  ['forgetting', 'forgetting', 1],
  ['loading', 'loading', 0],
  ['startSample', 'n₀', 0],
  ['initialBlock', 'K₀', 0],
  ['latency', 'latency', 0],
  ['loopGain', 'gain', 1],
];

/** The options that a label gives as a time when they are long. */
const TIMED_IN_LABELS = ['window', 'updateEvery', 'latency'];

/** Writes the value of one option of the combiner at `place`. */
type Writer = (value: number, key: string, place: number) => string;

function describe(spec: CombinerSpec, place: number, write: Writer): string {
  const kind = spec.kind === 'lms' && spec.normalized ? 'NLMS' : COMBINER_KINDS[spec.kind].label;
  if (spec.kind === 'fixed') return spec.phasedBy === 'start' ? `${kind}, phased at start` : kind;
  const options = NAMED_OPTIONS.flatMap(([key, word, usual]) => {
    const value = (spec as Record<string, unknown>)[key];
    if (typeof value === 'string') return `${word} ${value}`;
    return typeof value === 'number' && value !== usual ? `${word} ${write(value, key, place)}` : [];
  });
  return [kind, ...options].join(', ');
}

function distinctNames(specs: CombinerSpec[], write: Writer): string[] {
  const taken = new Set<string>();
  return specs.map((spec, place) => {
    const name = spec.label?.trim() ? spec.label : describe(spec, place, write);
    let label = name;
    for (let copy = 2; taken.has(label); copy++) label = `${name} (${copy})`;
    taken.add(label);
    return label;
  });
}

/** A time in a label has six digits, and is not rounded up into the next unit. */
function labelTime(seconds: number): string {
  const units = [
    [1, 's'],
    [1e-3, 'ms'],
    [1e-6, 'µs'],
  ] as const;
  const [size, unit] = units.find(([least]) => seconds >= least) ?? units[2];
  const value = seconds / size;
  if (Number.isInteger(value) && value < 1e16) return `${value.toLocaleString('en-US')} ${unit}`;
  const rounded = roundTo(value, 6);
  return `${rounded < 1e6 ? formatNumber(rounded, 6) : rounded.toExponential().replace('e+', 'e')} ${unit}`;
}

/** Each combiner's label in a result file. Given the sample rate, a long window, interval or latency is written as a time. */
export function combinerLabels(specs: CombinerSpec[], sampleRateHz?: number): string[] {
  return distinctNames(specs, (value, key) =>
    sampleRateHz && value >= LONG_SPAN && TIMED_IN_LABELS.includes(key)
      ? labelTime(value / sampleRateHz)
      : showValue(value),
  );
}

/** Each combiner's text, with each count of samples as `spanOf` gives it. */
export function textsWithSpans(
  specs: CombinerSpec[],
  spanOf: (count: number, key: string, place: number) => Span,
): string[] {
  return distinctNames(specs, (value, key, place) =>
    countsSamplesAt('combiners', '*', key) ? formatSpan(spanOf(value, key, place)) : formatQuantity(value),
  );
}

type Combining = Pick<ScenarioDraft, 'combiners' | 'signal' | 'timesS'>;

/**
 * Each combiner's text, such as "SMI, window 200 samples" or "SUMPLE, every 5 s". A span is a time if it is long, or
 * was given as one. Among runs that are shown together it is a time in all, so that equal combiners read alike.
 */
export function combinerTexts(scenario: Combining, together = [scenario]): string[] {
  const rateHz = scenario.signal.sampleRateHz;
  const wasTime = (count: number, key: string) =>
    together.some(
      ({ combiners, signal, timesS }) =>
        timesS &&
        signal.sampleRateHz === rateHz &&
        combiners.some(
          (spec, k) => `combiners[${k}].${key}` in timesS && (spec as Record<string, unknown>)[key] === count,
        ),
    );
  return textsWithSpans(scenario.combiners, (count, key) =>
    count >= LONG_SPAN || wasTime(count, key) ? timeOf(count, rateHz) : count,
  );
}
