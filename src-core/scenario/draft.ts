import { InputError } from '../base/errors.ts';
import { isObject } from '../base/is-object.ts';
import { parseWith } from '../fields/parse-with.ts';
import { scenarioSchema, type ScenarioDraft } from './schema.ts';
import { withCounts } from './times.ts';

/** Checks each field, fills in defaults and counts times in samples, leaving the layout as it was described. */
export function parseDraft(input: unknown): ScenarioDraft {
  if (!isObject(input))
    throw new InputError('a scenario must be an object, such as {"atmosphere": {"model": "none"}}');
  const { layout } = input;
  const withKind = isObject(layout) && { layout: { kind: 'line', ...layout } };
  return parseWith(scenarioSchema, withCounts({ atmosphere: {}, ...input, ...withKind }));
}
