import type { z } from 'zod';
import type { StudyResult, StudyRow, Sweep } from '../study.ts';
import type { CombinerChoice, Forecast, PassOptions, PassPoint, passSchema } from './schema.ts';

export interface Passing {
  input: { pass: z.input<typeof passSchema> };
  file: { pass: PassOptions };
  /** The places, in the scenario, of the combiners that a run holds. Those with the same wind and length share one. */
  run: { combiners: number[] };
  row: Omit<PassPoint, 'combiners'> &
    Pick<CombinerChoice, 'windowS'> & {
      /** The wind's direction in its run. */
      windFromDeg: number;
      /** From theory. Null where it gives no number, and the last two without a code. */
      predicted: Pick<CombinerChoice, 'lossDb' | 'marginDb' | 'bitRateBps'>;
    };
}

export type PassSweep = Sweep<Passing>;
export type PassRow = StudyRow<Passing>;
export type PassResult = StudyResult<Passing>;

/** A pass's file with its forecast. It is what the library stores. */
export type PlannedPass = PassSweep & { pass: { forecast: Forecast } };
