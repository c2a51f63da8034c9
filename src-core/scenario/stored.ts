// Reads a resolved scenario back from a library, an export or a shard. It must give the numbers that it gave
// when it was stored, so unlike parseScenario this derives nothing, and applies no rule between fields.
import { z } from 'zod';
import { describeIssue, InputError, type Issue } from '../base/errors.ts';
import { expected } from '../base/show-value.ts';
import { containerFor, fillDefaults } from '../fields/structure.ts';
import { dishKinds } from './derived.ts';
import { signalWayOf } from './link.ts';
import { scenarioSchema, type Scenario } from './schema.ts';

/** Gives a stored scenario, in place, the defaults of the fields that were added since it was written. */
export function restoreScenario(stored: Scenario): Scenario {
  fillDefaults(scenarioSchema, stored);
  return stored;
}

/** `isUnknown` marks a key, kind or choice that this release does not have. */
type Fault = Issue & { isUnknown: boolean };

function fieldFaults(schema: z.core.$ZodType, value: unknown, path: string): Fault[] {
  const { data, error } = z.safeParse(schema, value);
  if (error) {
    const [{ code, message }] = error.issues;
    return [{ path, message, isUnknown: code === 'invalid_value' || code === 'invalid_union' }];
  }
  const isFinal = typeof data === typeof value;
  return isFinal ? [] : [{ path, message: expected('a plain number', value), isUnknown: false }];
}

/** What is wrong with each field, taken alone. */
function faultsOf(schema: z.core.$ZodType, value: unknown, path = ''): Fault[] {
  const container = containerFor(schema, value);
  if (!container) return fieldFaults(schema, value, path);
  if (container instanceof z.ZodArray) {
    const lengthOnly = container.clone({ ...container.def, element: z.unknown() });
    return fieldFaults(lengthOnly, value, path).concat(
      (value as unknown[]).flatMap((item, k) => faultsOf(container.element, item, `${path}[${k}]`)),
    );
  }
  const values = value as Record<string, unknown>;
  return Object.keys({ ...container.shape, ...values }).flatMap((key) => {
    const inner = path ? `${path}.${key}` : key;
    return Object.hasOwn(container.shape, key)
      ? faultsOf(container.shape[key], values[key], inner)
      : { path: inner, message: 'is not a field of this release', isUnknown: true };
  });
}

function refuseUnknown(faults: Fault[]): void {
  const unknown = faults.find(({ isUnknown }) => isUnknown);
  if (unknown) throw new InputError(`the run needs a newer version of PhaseUp; ${describeIssue(unknown)}`);
}

/** Refuses a scenario from a later release, whose numbers would be wrong without the fields that it uses. */
export function checkComputable(scenario: Scenario): Scenario {
  refuseUnknown(faultsOf(scenarioSchema, scenario));
  return scenario;
}

function isResolved({ name, layout, reportEvery, engine, waveform, link, derived }: Scenario): boolean {
  return (
    name !== undefined &&
    reportEvery !== undefined &&
    layout.kind === 'positions' &&
    layout.antennas.every((antenna) => antenna.name !== undefined) &&
    derived?.budget?.dishes.length ===
      (signalWayOf(link) === 'budget' ? dishKinds(layout.antennas).firsts.length : undefined) &&
    (engine === 'waveform') === (waveform !== undefined)
  );
}

/** Restores a scenario from a file that came from elsewhere, and checks each of its fields. */
export function receiveScenario(stored: unknown): Scenario {
  const scenario = restoreScenario(stored as Scenario);
  const faults = faultsOf(scenarioSchema, scenario);
  refuseUnknown(faults);
  if (faults.length > 0) throw new InputError(faults.map(({ path, message }) => ({ path, message })));
  if (!isResolved(scenario)) throw new InputError('its scenario is not the resolved one that a run stores');
  return scenario;
}
