import { z } from 'zod';
import { list } from '../fields/fields.ts';
import { parseWith } from '../fields/parse-with.ts';
import { parseDraft } from '../scenario/draft.ts';
import { scenarioSchema, type ScenarioDraft } from '../scenario/schema.ts';
import { section } from '../fields/section.ts';
import { refuse, within } from './refuse.ts';
import { searchSchema } from './search/schema.ts';
import { variationSchema } from './variation.ts';

const sweepSchema = section({
  version: scenarioSchema.shape.version,
  name: scenarioSchema.shape.name,
  scenario: z.unknown().optional(),
  vary: list(variationSchema, 0, 2).default([]),
  bestIntegration: searchSchema.optional(),
});

/** A sweep with its defaults filled in. It is also a valid input. */
export type Sweep = Omit<z.output<typeof sweepSchema>, 'scenario'> & { scenario: ScenarioDraft };

/** Tells a sweep file from a scenario file. */
export function isSweep(input: unknown): input is Record<string, unknown> {
  const isObject = typeof input === 'object' && input !== null;
  return isObject && ['scenario', 'vary', 'bestIntegration'].some((key) => key in input);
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
