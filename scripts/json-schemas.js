// The JSON Schemas of scenario and sweep files, for editors. They accept all that the product does.
import { z } from 'zod';
import { fieldOf } from '#core/fields/fields.ts';
import { scenarioSchema } from '#core/scenario/schema.ts';
import { sweepFileSchema } from '#core/study/study-file.ts';

/** Text that begins as a number does. Its unit and range are left to the product to check. */
const QUANTITY_PATTERN = String.raw`^\s*[-+−–]?[.,]?\d`;

/** JSON Schema applies a range to numbers alone, and a pattern to text alone. */
function allowQuantities({ zodSchema, jsonSchema }) {
  if (zodSchema instanceof z.ZodNumber && 'minimum' in jsonSchema)
    Object.assign(jsonSchema, { type: [jsonSchema.type, 'string'], pattern: QUANTITY_PATTERN });
  // Zod leaves out the default of a field that converts its input.
  const usual = fieldOf(zodSchema)?.default;
  if (usual !== undefined) jsonSchema.default = usual;
}

/** JSON Schema's patterns have no flag for letter case. */
function inAnyCase(word) {
  const literal = word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return literal.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);
}

/** Each choice keeps its list of words, from which an editor completes it. */
function allowAnyCase(node) {
  if (Array.isArray(node)) return node.map(allowAnyCase);
  if (typeof node !== 'object' || node === null) return node;
  const { enum: listed, const: only, ...rest } = node;
  const words = listed ?? [only];
  if (!words.every((word) => typeof word === 'string'))
    return Object.fromEntries(Object.entries(node).map(([key, member]) => [key, allowAnyCase(member)]));
  const pattern = String.raw`^\s*(${words.map(inAnyCase).join('|')})\s*$`;
  return { ...rest, anyOf: [{ enum: words }, { type: 'string', pattern }] };
}

const SCHEMA_KEY = { type: 'string', description: 'Where an editor finds this schema. PhaseUp ignores it.' };

function generated(schema) {
  const options = { io: 'input', reused: 'ref', unrepresentable: 'any', override: allowQuantities };
  return z.toJSONSchema(schema, options);
}

function finished(title, schema, properties) {
  return allowAnyCase({
    title,
    ...schema,
    properties: { $schema: SCHEMA_KEY, ...schema.properties, ...properties },
  });
}

export function scenarioJsonSchema() {
  const schema = generated(scenarioSchema);
  const fileLayout = {
    description: 'A layout file, relative to the scenario. For the command line only.',
    type: 'object',
    properties: { kind: { const: 'file' }, path: { type: 'string' } },
    required: ['kind', 'path'],
  };
  const { properties: atmosphere } = schema.properties.atmosphere;
  const recordFile = {
    description: 'A file of measurements, relative to the scenario. For the command line only.',
    type: ['object', 'string'],
    properties: { path: { type: 'string' } },
    required: ['path'],
  };
  atmosphere.record = { anyOf: [atmosphere.record, recordFile] };
  // A layout with no kind is a line.
  delete Object.values(schema.$defs).find(({ properties }) => properties?.kind?.const === 'line').required;
  return finished('PhaseUp scenario', schema, { layout: { anyOf: [schema.properties.layout, fileLayout] } });
}

export function sweepJsonSchema() {
  const schema = { ...generated(sweepFileSchema), required: ['scenario'] };
  return finished('PhaseUp sweep', schema, { scenario: { $ref: 'scenario.schema.json' } });
}
