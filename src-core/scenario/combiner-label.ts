import { formatQuantity } from '../units/quantity.ts';
import { COMBINER_KINDS } from './combiner-kinds.ts';
import type { CombinerSpec } from './combiner.ts';
import { showValue } from '../base/show-value.ts';

/** From this many samples on, a span is easier to read as a time. */
const LONG_SPAN = 10_000;

/** A combiner's kind, with each option that is not at its default. */
function describe(spec: CombinerSpec, sampleRateHz?: number): string {
  if (spec.kind === 'lms') return `${spec.normalized ? 'NLMS' : 'LMS'}, step ${showValue(spec.step)}`;
  const { label } = COMBINER_KINDS[spec.kind];
  if (spec.kind === 'fixed') return spec.phasedBy === 'start' ? `${label}, phased at start` : label;
  const options: [string, number | undefined, number?][] = [
    ['window', spec.window],
    ['every', spec.updateEvery, 1],
  ];
  if ('forgetting' in spec) options.push(['forgetting', spec.forgetting, 1]);
  if (spec.kind === 'smi')
    options.push(['loading', spec.loading, 0], ['n₀', spec.startSample, 0], ['K₀', spec.initialBlock, 0]);
  const set = options.filter(([, value, usual]) => value !== usual);
  const show = (name: string, value = 0) =>
    sampleRateHz && value >= LONG_SPAN && (name === 'window' || name === 'every')
      ? formatQuantity(value / sampleRateHz, 's', 6)
      : showValue(value);
  return [label, ...set.map(([name, value]) => `${name} ${show(name, value)}`)].join(', ');
}

/** A distinct name for each combiner of a run. Given the sample rate, long spans are named as times. */
export function combinerLabels(specs: CombinerSpec[], sampleRateHz?: number): string[] {
  const taken = new Set<string>();
  return specs.map((spec) => {
    const name = spec.label?.trim() ? spec.label : describe(spec, sampleRateHz);
    let label = name;
    for (let copy = 2; taken.has(label); copy++) label = `${name} (${copy})`;
    taken.add(label);
    return label;
  });
}
