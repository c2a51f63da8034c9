import { isObject } from '../base/is-object.ts';
import { choice, list } from '../fields/fields.ts';
import { parseWith } from '../fields/parse-with.ts';
import { respell } from '../fields/respell.ts';
import { section } from '../fields/section.ts';
import { checkedLater } from '../fields/unknown-key.ts';
import { parseDraft } from '../scenario/draft.ts';
import { layoutSchema } from '../scenario/layout.ts';
import { scenarioSchema, type ScenarioDraft } from '../scenario/schema.ts';
import { KIND_SECTIONS, kindOf } from './kinds.ts';
import { refuse, within } from './refuse.ts';
import type { Sweep } from './study.ts';
import { variablesOf } from './variables.ts';
import { variationSchema, type Variation } from './variation.ts';

const KIND_KEYS = KIND_SECTIONS.map(({ key }) => key);
const ANY_KIND_KEY = KIND_KEYS.map((key) => `"${key}"`).join(' or ');

export const sweepFileSchema = section({
  version: scenarioSchema.shape.version,
  name: scenarioSchema.shape.name,
  scenario: checkedLater(scenarioSchema).optional(),
  vary: list(variationSchema, 0, 2).default([]),
  ...(Object.fromEntries(KIND_SECTIONS.map(({ key, schema }) => [key, schema.optional()])) as object),
});

/** Tells a study's file from a scenario's. */
export function isSweep(input: unknown): input is Record<string, unknown> {
  return isObject(input) && ['scenario', 'vary', ...KIND_KEYS].some((key) => key in input);
}

/** With its choices or its layouts' kinds in the schema's own letter case, as a form expects them. */
function respelt(variation: Variation, scenario: ScenarioDraft): Variation {
  // The other axis may choose the waveform engine, which has choices of its own.
  const variables = variablesOf({ ...scenario, engine: 'waveform' });
  const field = variables.find(({ key }) => key === variation.parameter)?.field;
  if (!variation.values || !field || field.type === 'number') return variation;
  const schema = field.type === 'layout' ? layoutSchema : choice(field);
  return { ...variation, values: variation.values.map((value) => respell(schema, value)) };
}

/** Checks each field. Whether every point is a valid scenario is for `expandSweep` to find. */
export function parseSweep(input: unknown): Sweep {
  if (!isObject(input))
    refuse('', `a sweep must be an object with "scenario", and "vary" or ${ANY_KIND_KEY}`);
  const sweep = parseWith(sweepFileSchema, input);
  const misplaced = ['vary', ...KIND_KEYS].find((key) => isObject(sweep.scenario) && key in sweep.scenario);
  if (misplaced) refuse('scenario', `"${misplaced}" belongs beside "scenario", not inside it`);
  const scenario = within('scenario', () => parseDraft(sweep.scenario));
  const [kindKey, otherKey] = KIND_KEYS.filter((key) => input[key] !== undefined);
  if (otherKey) refuse(otherKey, `cannot be given beside "${kindKey}"; a study is of one kind`);
  if (sweep.vary.length > 0 && kindOf(sweep).varies)
    refuse(
      'vary',
      `cannot be given beside "${kindKey}", which has its own axis; run one study for each value, and overlay them`,
    );
  if (sweep.vary.length === 0 && kindOf(sweep).needsParameter)
    refuse('vary', `must name one or two parameters, unless there is a ${ANY_KIND_KEY}`);
  return { ...sweep, scenario, vary: sweep.vary.map((each) => respelt(each, scenario)) };
}
