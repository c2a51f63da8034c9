import { z } from 'zod';
import { expected } from '../base/show-value.ts';
import { choice, count, list, text } from '../fields/fields.ts';
import { section } from '../fields/section.ts';
import { LIMITS } from '../scenario/limits.ts';

/** Checked once the parameter is known, and with it the units that it takes. */
const quantity = z.union([z.number(), z.string()], { error: ({ input }) => expected('a number', input) });
const values = <Item extends z.ZodType>(item: Item) => list(item, 1, LIMITS.sweepPoints);

/** One parameter, over `values`, or over `steps` values from `from` to `to`. */
export const variationSchema = section({
  parameter: text({
    label: 'Parameter',
    help: 'Its path in the scenario, such as signal.snrDb.',
    maxLength: LIMITS.nameLength,
  }),
  values: values(z.unknown()).optional(),
  from: quantity.optional(),
  to: quantity.optional(),
  steps: count({
    label: 'Steps',
    help: 'How many values, both ends included.',
    min: 2,
    max: LIMITS.sweepPoints,
  }).optional(),
  scale: choice({
    label: 'Scale',
    help: 'Equal differences or equal ratios; also the scale of the plot.',
    choices: { linear: 'Linear', log: 'Log' },
  }).optional(),
  /** Other numbers that go along with this one, by path: one for each of its values. */
  with: z
    .record(z.string(), values(quantity), { error: ({ input }) => expected('an object of lists', input) })
    .optional(),
});

export type Variation = z.output<typeof variationSchema>;
