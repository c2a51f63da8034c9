import { z } from 'zod';
import { InputError } from '../base/errors.ts';
import { choice, count, expected, list, number, text } from '../fields/fields.ts';
import { LIMITS } from '../scenario/limits.ts';
import { parseDraft, parseWith } from '../planning/parse.ts';
import { scenarioSchema, type ScenarioDraft } from '../scenario/schema.ts';
import { section } from '../fields/section.ts';

const anyNumber = z.number({ error: ({ input }) => expected('a number', input) });
const values = <Item extends z.ZodType>(item: Item) => list(item, 1, LIMITS.sweepPoints);

/** One parameter, over `values`, or over `steps` values from `from` to `to`. */
const variationSchema = section({
  parameter: text({
    label: 'Parameter',
    help: 'Its path in the scenario, such as signal.snrDb.',
    maxLength: LIMITS.nameLength,
  }),
  values: values(z.unknown()).optional(),
  from: anyNumber.optional(),
  to: anyNumber.optional(),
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
    .record(z.string(), values(anyNumber), { error: ({ input }) => expected('an object of lists', input) })
    .optional(),
});

const seconds = (label: string, help: string) =>
  number({ label, help, unit: 's', min: 1e-9, max: 1e7 }).optional();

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
  updateEvery: count({
    label: 'Update interval',
    help: 'By default the weights are updated once a window.',
    unit: 'samples',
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

const sweepSchema = section({
  version: scenarioSchema.shape.version,
  name: scenarioSchema.shape.name,
  scenario: z.unknown().optional(),
  vary: list(variationSchema, 0, 2).default([]),
  bestIntegration: searchSchema.optional(),
});

export type Variation = z.output<typeof variationSchema>;
export type Search = z.output<typeof searchSchema>;

/** A sweep with its defaults filled in. It is also a valid input. */
export type Sweep = Omit<z.output<typeof sweepSchema>, 'scenario'> & { scenario: ScenarioDraft };

/** Tells a sweep file from a scenario file. */
export function isSweep(input: unknown): input is Record<string, unknown> {
  const isObject = typeof input === 'object' && input !== null;
  return isObject && ['scenario', 'vary', 'bestIntegration'].some((key) => key in input);
}

/** Runs `work` on a part of the input, and puts that part's path before any complaint. */
export function within<Value>(part: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.issues.map(({ path, message }) => ({ path: path ? `${part}.${path}` : part, message })),
    );
  }
}

export function refuse(path: string, message: string): never {
  throw new InputError([{ path, message }]);
}

/** Checks each field. Whether every point is a valid scenario is for `expandSweep` to find. */
export function parseSweep(input: unknown): Sweep {
  if (typeof input !== 'object' || input === null || Array.isArray(input))
    refuse('', 'a sweep must be an object with "scenario", and "vary" or "bestIntegration"');
  const sweep = parseWith(sweepSchema, input);
  const scenario = within('scenario', () => parseDraft(sweep.scenario));
  if (sweep.vary.length === 0 && !sweep.bestIntegration)
    refuse('vary', 'must name one or two parameters, unless there is a "bestIntegration"');
  return { ...sweep, scenario };
}
