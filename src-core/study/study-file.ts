import { z } from 'zod';
import { list } from '../fields/fields.ts';
import { parseWith } from '../fields/parse-with.ts';
import { section } from '../fields/section.ts';
import { parseDraft } from '../scenario/draft.ts';
import { scenarioSchema } from '../scenario/schema.ts';
import { KIND_SECTIONS, kindOf } from './kinds.ts';
import { refuse, within } from './refuse.ts';
import type { Sweep } from './study.ts';
import { variationSchema } from './variation.ts';

const KIND_KEYS = KIND_SECTIONS.map(({ key }) => key);
const ANY_KIND_KEY = KIND_KEYS.map((key) => `"${key}"`).join(' or ');

const fileSchema = section({
  version: scenarioSchema.shape.version,
  name: scenarioSchema.shape.name,
  scenario: z.unknown().optional(),
  vary: list(variationSchema, 0, 2).default([]),
  ...(Object.fromEntries(KIND_SECTIONS.map(({ key, schema }) => [key, schema.optional()])) as object),
});

/** Tells a study's file from a scenario's. */
export function isSweep(input: unknown): input is Record<string, unknown> {
  const isObject = typeof input === 'object' && input !== null;
  return isObject && ['scenario', 'vary', ...KIND_KEYS].some((key) => key in input);
}

/** Checks each field. Whether every point is a valid scenario is for `expandSweep` to find. */
export function parseSweep(input: unknown): Sweep {
  if (typeof input !== 'object' || input === null || Array.isArray(input))
    refuse('', `a sweep must be an object with "scenario", and "vary" or ${ANY_KIND_KEY}`);
  const sweep = parseWith(fileSchema, input);
  const scenario = within('scenario', () => parseDraft(sweep.scenario));
  if (sweep.vary.length === 0 && kindOf(sweep).needsParameter)
    refuse('vary', `must name one or two parameters, unless there is a ${ANY_KIND_KEY}`);
  return { ...sweep, scenario };
}
