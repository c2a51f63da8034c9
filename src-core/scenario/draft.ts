import { InputError } from '../base/errors.ts';
import { isObject } from '../base/is-object.ts';
import { parseWith } from '../fields/parse-with.ts';
import { signalWayOf } from './link.ts';
import { scenarioSchema, type ScenarioDraft } from './schema.ts';
import { withCounts } from './times.ts';

/** A section without a number that its input left out, or holds only because an earlier resolution put it there. */
function ifEntered<Section extends object>(
  section: Section,
  key: keyof Section & string,
  input: unknown,
  derived?: number,
): Section {
  if (isObject(input) && input[key] !== undefined && section[key] !== derived) return section;
  return Object.fromEntries(Object.entries(section).filter(([each]) => each !== key)) as Section;
}

/** Checks each field, fills in defaults and counts times in samples, leaving the layout as it was described. */
export function parseDraft(input: unknown): ScenarioDraft {
  if (!isObject(input))
    throw new InputError('a scenario must be an object, such as {"atmosphere": {"model": "none"}}');
  const { layout, atmosphere } = input;
  const record = isObject(atmosphere) ? atmosphere.record : undefined;
  if (typeof record === 'string' || (isObject(record) && !('digest' in record))) {
    const message =
      'must be a record that PhaseUp has read; only the command line reads one by its path. In the app, import it in the form, and in a program, use readRecord and packRecord';
    throw new InputError([{ path: 'atmosphere.record', message }]);
  }
  const withKind = isObject(layout) && { layout: { kind: 'line', ...layout } };
  const draft: ScenarioDraft = parseWith(
    scenarioSchema,
    withCounts({ atmosphere: {}, ...input, ...withKind }),
  );
  const { weather, link, derived } = draft;
  if (weather)
    draft.atmosphere = ifEntered(draft.atmosphere, 'strength', input.atmosphere, derived?.strength?.value);
  if (signalWayOf(link) !== 'snr')
    draft.signal = ifEntered(draft.signal, 'snrDb', input.signal, derived?.snrDb);
  return draft;
}
