import type { z } from 'zod';
import { count, number, span } from '../../fields/fields.ts';
import { section } from '../../fields/section.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { expected } from '../../base/show-value.ts';
import { samplesIn } from '../../units/span.ts';
import { refuse } from '../refuse.ts';

const seconds = (label: string, help: string) =>
  number({ label, help, dimension: 'time', min: 1e-9, max: 1e7 }).optional();

export const SEARCH_REALIZATIONS = 256;

export const searchSchema = section({
  fromS: seconds('Shortest window', 'By default, well below the optimum that theory expects.'),
  toS: seconds('Longest window', 'By default, well above the optimum that theory expects.'),
  perDecade: count({
    label: 'Windows a decade',
    help: 'Each is one run; the optimum is interpolated between them.',
    min: 2,
    max: 50,
  }).default(4),
  updateEvery: span({
    label: 'Update interval',
    help: 'In samples, or a time such as 0.1 s. By default, once a window.',
    min: 1,
    max: 1e11,
  }).optional(),
  realizations: count({
    label: 'Realizations',
    help: `For each window. By default the scenario's, but at most ${SEARCH_REALIZATIONS}.`,
    min: 2,
    max: LIMITS.realizations,
  }).optional(),
  combiner: count({
    label: 'Combiner',
    help: 'Its place in the scenario, from 0. By default, every one that has a window.',
    min: 0,
    max: LIMITS.combiners - 1,
  }).optional(),
});

export type Search = z.output<typeof searchSchema>;

/** The search's update interval in samples, if it sets one. */
export function updateIntervalOf({ updateEvery }: Search, sampleRateHz: number): number | undefined {
  if (updateEvery === undefined) return undefined;
  const samples = samplesIn(updateEvery, sampleRateHz);
  if (samples < 1) refuse('bestIntegration.updateEvery', expected('at least one sample long', updateEvery));
  return samples;
}
