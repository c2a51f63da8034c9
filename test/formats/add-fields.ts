// Does to the schema what a later release will. Import it first: a schema is fixed once it has parsed something.
import { count, flag, number } from '#core/fields/fields.ts';
import { section } from '#core/fields/section.ts';
import { COMBINER_SCHEMAS } from '#core/scenario/combiner.ts';
import { antennaSchema, generatorSchemas } from '#core/scenario/layout.ts';
import { atmosphereSchema, scenarioSchema } from '#core/scenario/schema.ts';

const amount = (label) => number({ label, help: '', min: 0, max: 100 });

Object.assign(atmosphereSchema.shape, { addedFlag: flag({ label: 'Added flag', help: '' }).default(false) });
Object.assign(COMBINER_SCHEMAS.sumple.shape, {
  addedDelay: count({ label: 'Added delay', help: '', dimension: 'samples', min: 0, max: 100 }).default(0),
  // Other kinds had a field of this name in the first release.
  forgetting: amount('Forgetting factor').default(1),
});
Object.assign(antennaSchema.shape, { addedNoise: amount('Added noise').default(20) });
Object.assign(generatorSchemas.ring.shape, { addedTilt: amount('Added tilt').default(0) });
Object.assign(scenarioSchema.shape, {
  addedSection: section({
    entered: amount('Entered').optional(),
    share: amount('Share').default(50),
  }).optional(),
  addedUsualSection: section({ level: amount('Level').default(3) }).prefault({}),
});
