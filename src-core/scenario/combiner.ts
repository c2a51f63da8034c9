import { z } from 'zod';
import { choice, count, flag, number, numberOrWord, text } from '../fields/fields.ts';
import { LIMITS } from './limits.ts';
import { oneKindOf, section } from '../fields/section.ts';

const samples = (label: string, help: string, min: number) =>
  count({ label, help, dimension: 'samples', min, max: LIMITS.samples });

const label = text({
  label: 'Label',
  help: 'Names its curve. By default, the kind and its options.',
  maxLength: LIMITS.nameLength,
}).optional();
const updateEvery = samples('Update interval', 'The weights change only this often.', 1).default(1);
const window = samples(
  'Window',
  'How many recent samples are averaged. By default, all so far.',
  1,
).optional();
const blindWindow = samples(
  'Window',
  'How many recent samples are averaged. By default, one update interval.',
  1,
).optional();
const forgetting = number({
  label: 'Forgetting factor',
  help: 'Each sample is weighted by this to the power of its age; 1 forgets nothing.',
  min: 0.01,
  max: 1,
}).default(1);

const latency = samples('Latency', 'New weights take effect this long after they are formed.', 0).default(0);
const loopGain = numberOrWord({
  label: 'Loop gain',
  help: 'The share of its measured phase error that an update corrects. Auto suits any array.',
  min: 0.01,
  max: 1,
  word: 'auto',
}).default(1);

const phaseLoop = <Kind extends string>(kind: Kind) =>
  section({ kind: z.literal(kind), updateEvery, window: blindWindow, latency, loopGain, label });

/** The options of each kind of combiner. */
export const COMBINER_SCHEMAS = {
  smi: section({
    kind: z.literal('smi'),
    updateEvery,
    window,
    latency,
    forgetting,
    loading: number({
      label: 'Diagonal loading',
      help: 'Added to the diagonal of the covariance, in units of the noise power.',
      min: 0,
      max: 1e6,
    }).default(0),
    startSample: samples('Start sample n₀', 'Combining starts here.', 0).default(0),
    initialBlock: samples(
      'Initial block K₀',
      'Samples already gathered at the start; at most n₀.',
      0,
    ).default(0),
    label,
  }),
  lms: section({
    kind: z.literal('lms'),
    step: number({
      label: 'Step',
      help: 'Larger steps track faster and add noise. Normalized, it is stable below 2.',
      min: 1e-15,
      max: 1000,
    }).default(0.1),
    normalized: flag({ label: 'Normalized', help: 'Divide the step by the input power (NLMS).' }).default(
      true,
    ),
    latency,
    label,
  }),
  matched: section({ kind: z.literal('matched'), updateEvery, window, latency, forgetting, label }),
  sumple: phaseLoop('sumple'),
  simple: phaseLoop('simple'),
  eigen: section({ kind: z.literal('eigen'), updateEvery, window: blindWindow, latency, label }),
  fixed: section({
    kind: z.literal('fixed'),
    phasedBy: choice({
      label: 'Phased by',
      help: 'Geometry alone, or the true phases at the first sample.',
      choices: { geometry: 'Geometry', start: 'Phases at the start' },
    }).default('geometry'),
    label,
  }),
};

const { smi, lms, matched, sumple, simple, eigen, fixed } = COMBINER_SCHEMAS;
export const combinerSchema = oneKindOf([smi, lms, matched, sumple, simple, eigen, fixed]);

export type CombinerSpec = z.output<typeof combinerSchema>;
export type CombinerKind = CombinerSpec['kind'];
export type SpecOf<Kind extends CombinerKind> = Extract<CombinerSpec, { kind: Kind }>;
