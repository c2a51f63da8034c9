import { formatFixed, formatNumber, formatScientific } from '#core/units/format.ts';
import { DAY_S, formatUtc, isInYears } from '#core/units/utc.ts';
import type { Axis, Range } from './figure.ts';

export interface Tick {
  value: number;
  /** Empty for a minor tick. */
  label: string;
  /** Raised after the label, as in 10⁻³. */
  exponent?: string;
}

/** The least of 1, 2, 5, 10, … that cuts `span` into at most `count` parts. */
export function niceStep(span: number, count: number): number {
  const exponent = Math.floor(Math.log10(span / count));
  const factor = [1, 2, 5].find((candidate) => candidate * 10 ** exponent >= (span / count) * (1 - 1e-9));
  return Number(`${factor ?? 10}e${exponent}`);
}

function multiples([min, max]: Range, step: number): number[] {
  const first = Math.ceil(min / step - 1e-9);
  const count = Math.floor(max / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, k) => Number(((first + k) * step).toPrecision(15)) + 0);
}

function linearTicks(range: Range, count: number, integer = false): Tick[] {
  const stepFor = (parts: number) => Math.max(niceStep(range[1] - range[0], parts), integer ? 1 : 0);
  // One tick gives no scale. Five parts always hold two.
  const step = stepFor(multiples(range, stepFor(count)).length < 2 ? 5 : count);
  const size = Math.max(Math.abs(range[0]), Math.abs(range[1]));
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const label = (value: number) =>
    value === 0
      ? '0'
      : size >= 1e6 || size < 1e-3
        ? formatScientific(value, 15)
        : formatFixed(value, decimals);
  return multiples(range, step).map((value) => ({ value, label: label(value) }));
}

function logTicks([min, max]: Range, count: number): Tick[] {
  const decades = Math.log10(max) - Math.log10(min);
  if (decades < 1) return linearTicks([min, max], count * 0.7);
  const plain = min >= 0.999e-3 && max < 1e5;
  const stride = decades <= count * 1.3 ? 1 : Math.max(2, niceStep(decades, count * 1.3));
  const labelled = decades * 3 <= count * 1.2 || decades < 2 ? [1, 2, 5] : [1];
  const mantissas = decades <= count ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : [1];
  return multiples([Math.floor(Math.log10(min)), Math.log10(max)], stride)
    .flatMap((power) =>
      mantissas.map((mantissa): Tick => {
        const value = Number(`${mantissa}e${power}`);
        if (!labelled.includes(mantissa)) return { value, label: '' };
        if (plain) return { value, label: String(value) };
        return { value, label: mantissa === 1 ? '10' : `${mantissa}×10`, exponent: formatNumber(power) };
      }),
    )
    .filter(({ value }) => value >= min * (1 - 1e-9) && value <= max * (1 + 1e-9));
}

/** The steps that a clock's face makes round, in seconds. */
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30].concat(
  [1, 2, 5, 10, 15, 30].map((minutes) => 60 * minutes),
  [1, 2, 3, 6, 12].map((hours) => 3600 * hours),
);

/** A time of day has a short label, so more of them fit than of numbers. */
const CLOCK_CROWDING = 1.5;

function clockTicks(range: Range, count: number): Tick[] {
  const span = range[1] - range[0];
  const step =
    CLOCK_STEPS.find((each) => each * count * CLOCK_CROWDING >= span) ??
    DAY_S * Math.max(1, niceStep(span / DAY_S, count));
  // Of "2027-02-19 06:59:00": the month and day, or the time to the minute or to the second.
  const [from, to] = step >= DAY_S ? [5, 10] : [11, step >= 60 ? 16 : 19];
  return multiples(range, step).flatMap((value) =>
    isInYears(value) ? { value, label: formatUtc(value).slice(from, to) } : [],
  );
}

/** Round values within `range`, about `count` of them with a label. */
export function ticksOf(axis: Axis, range: Range, count: number): Tick[] {
  const { categories } = axis;
  if (axis.clock) return clockTicks(range, count);
  if (!categories) return axis.log ? logTicks(range, count) : linearTicks(range, count, axis.integer);
  return linearTicks(range, count * 3, true).map(({ value }) => ({ value, label: categories[value] ?? '' }));
}
