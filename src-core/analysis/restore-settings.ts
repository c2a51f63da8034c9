import { fillDefaults } from '../fields/structure.ts';
import { positionsSchema } from '../scenario/layout.ts';
import { scenarioSchema } from '../scenario/schema.ts';
import type { RunSettings } from './parameters.ts';

/** Gives a stored run's settings, in place, the defaults of later fields, so that old and new runs compare alike. */
export function restoreSettings(settings: RunSettings): void {
  fillDefaults(scenarioSchema, settings);
  fillDefaults(positionsSchema.shape.from, settings.layout.from);
}
