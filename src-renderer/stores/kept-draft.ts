import { z } from 'zod';
import { COMBINER_KINDS } from '#core/scenario/combiner-kinds.ts';
import { generatorSchemas } from '#core/scenario/layout.ts';
import type { FormScenario } from '../components/scenario/form-scenario.ts';

/** What the library keeps of the form between one start and the next. */
export interface KeptDraft {
  form: FormScenario;
  lineage: string[];
}

const section = z.looseObject({});

/** Only what the form needs in order to draw itself. Its values may be invalid, as they were when typed. */
const keptSchema = z.object({
  form: z.looseObject({
    layout: z.union([
      z.looseObject({ kind: z.enum([...Object.keys(generatorSchemas), 'preset']) }),
      z.looseObject({ kind: z.literal('positions'), antennas: z.array(section) }),
    ]),
    source: section,
    atmosphere: section,
    weather: z.looseObject({ own: z.looseObject({ rows: z.array(section) }).optional() }).optional(),
    signal: z.looseObject({ interferers: z.array(section) }),
    combiners: z.array(z.looseObject({ kind: z.enum(Object.keys(COMBINER_KINDS)) })),
  }),
  lineage: z.array(z.string()),
});

/** Undefined if nothing was kept, or if another release kept something that this form cannot show. */
export function readKeptDraft(stored: unknown): KeptDraft | undefined {
  return keptSchema.safeParse(stored).success ? (stored as KeptDraft) : undefined;
}
