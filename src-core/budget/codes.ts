import type { Derived } from '../scenario/derived.ts';
import { CODE_LABELS, type CodeName, type Link } from '../scenario/link.ts';

const CCSDS = 'read from the curves of CCSDS 130.1-G-3, at a bit error rate of 1e-5';
const DESCANSO = "from JPL's DESCANSO design control tables";

/** Of every 255 bytes of a Reed–Solomon block, 223 are information. */
const REED_SOLOMON_RATE = 223 / 255;

export const CODES: Record<CodeName, { rate: number; requiredEbN0Db: number; source: string }> = {
  'turbo-1784-1/2': { rate: 1 / 2, requiredEbN0Db: 1.42, source: CCSDS },
  'turbo-1784-1/3': { rate: 1 / 3, requiredEbN0Db: 0.77, source: CCSDS },
  'turbo-1784-1/4': { rate: 1 / 4, requiredEbN0Db: 0.56, source: CCSDS },
  'turbo-1784-1/6': { rate: 1 / 6, requiredEbN0Db: 0.27, source: CCSDS },
  'turbo-3568-1/6': { rate: 1 / 6, requiredEbN0Db: 0.1, source: DESCANSO },
  'turbo-8920-1/6': { rate: 1 / 6, requiredEbN0Db: -0.1, source: DESCANSO },
  'rs-convolutional': { rate: REED_SOLOMON_RATE / 2, requiredEbN0Db: 2.31, source: DESCANSO },
};

/** The numbers of a link's code, whether it is a preset or was typed. */
export function codeOf({ code, codeRate, requiredEbN0Db }: Link): Derived['code'] {
  if (code) {
    const { source, ...numbers } = CODES[code];
    return { ...numbers, note: `${CODE_LABELS[code]}, ${source}` };
  }
  if (codeRate === undefined || requiredEbN0Db === undefined) return undefined;
  return { rate: codeRate, requiredEbN0Db, note: 'as entered' };
}
