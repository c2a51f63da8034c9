// What a resolved scenario keeps of the numbers that follow from its `weather` and `link`. The engine and the
// design control table read these, never a preset's table, so correcting a preset changes no stored run.
import { z } from 'zod';
import { list } from '../fields/fields.ts';
import { section, writtenByProduct } from '../fields/section.ts';
import type { Antenna } from './layout.ts';
import { LIMITS } from './limits.ts';

const LONGEST_NOTE = 400;

/** Where a number comes from, in a few words. */
const note = z.string().max(LONGEST_NOTE);
const figureSchema = section({ value: z.number(), note });

/** One for all the antennas that have the same diameter, gain and noise. */
const dishSchema = section({
  gainDbi: z.number(),
  apertureLossDb: z.number(),
  receiverNoiseK: z.number(),
  systemNoiseK: z.number(),
  cn0DbHz: z.number(),
});

const budgetSchema = section({
  spaceLossDb: z.number(),
  zenithAttenuationDb: figureSchema,
  attenuationDb: z.number(),
  /** From the air alone, and from the cosmic background as seen through it. */
  airNoiseK: z.number(),
  cosmicNoiseK: z.number(),
  /** The source of a preset receiver's figures. */
  receiverNote: note.optional(),
  /** In the order of each one's first antenna. */
  dishes: list(dishSchema, 1, LIMITS.antennas),
});

export const derivedSchema = writtenByProduct(
  section({
    /** What was filled in as `atmosphere.strength`, and as `signal.snrDb`. */
    strength: figureSchema.optional(),
    snrDb: z.number().optional(),
    budget: budgetSchema.optional(),
    code: section({ rate: z.number().positive(), requiredEbN0Db: z.number(), note }).optional(),
    /** A digest of these numbers and of all that they follow from. While it holds, they are not derived again. */
    check: note,
  }),
);

export type Derived = z.output<typeof derivedSchema>;
export type Figure = z.output<typeof figureSchema>;
export type DerivedBudget = z.output<typeof budgetSchema>;
export type Dish = z.output<typeof dishSchema>;

/** Antennas that a budget cannot tell apart: each kind's first antenna, and the kind of every antenna. */
export function dishKinds(antennas: Antenna[]): { firsts: Antenna[]; kindOf: number[] } {
  const places = new Map<string, number>();
  const firsts: Antenna[] = [];
  const kindOf = antennas.map((antenna) => {
    const key = `${antenna.diameterM} ${antenna.gainDbi} ${antenna.noiseK}`;
    const place = places.get(key) ?? firsts.push(antenna) - 1;
    places.set(key, place);
    return place;
  });
  return { firsts, kindOf };
}
