import type { Scenario } from '../scenario/schema.ts';
import type { AtmosphereModel } from './model.ts';
import { modelOf } from './models.ts';

/** The scenario's atmosphere. The costly set-up waits until a stream or a baseline is asked for. */
export function createAtmosphere(scenario: Scenario): AtmosphereModel {
  return modelOf(scenario).create(scenario);
}
