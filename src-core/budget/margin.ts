import { CONSTELLATIONS } from '../link/modulation.ts';
import { fromDb, toDb } from '../numerics/math.ts';
import type { Scenario } from '../scenario/schema.ts';

/** What a link with a code makes of its output SNR. */
export interface Margin {
  /** Eb/N₀ less the code's threshold. */
  marginDb: number;
  /** The bit rate at which the margin would be the wanted one, with the combining loss held as it is. */
  bitRateBps: number;
}

type Coded = Pick<Scenario, 'signal' | 'link' | 'derived'>;

/** Information bits in each symbol; undefined without a code. */
export function bitsPerSymbol({ signal, derived }: Coded): number | undefined {
  // Every constellation has a power of two of points.
  const codedBits = CONSTELLATIONS[signal.modulation].length.toString(2).length - 1;
  return derived?.code && codedBits * derived.code.rate;
}

/** From the array's output Es/N₀. Undefined without a code. */
export function marginAt(scenario: Coded, outputSnrDb: number): Margin | undefined {
  const { signal, link, derived } = scenario;
  const bits = bitsPerSymbol(scenario);
  if (!bits || !link || !derived?.code) return undefined;
  const marginDb = outputSnrDb - toDb(bits) - derived.code.requiredEbN0Db;
  return { marginDb, bitRateBps: signal.sampleRateHz * bits * fromDb(marginDb - link.wantedMarginDb) };
}

/** The same link with so much more output SNR. Undefined without a code. */
export function movedMargin({ marginDb, bitRateBps }: Partial<Margin>, changeDb: number): Margin | undefined {
  if (marginDb === undefined || bitRateBps === undefined) return undefined;
  return { marginDb: marginDb + changeDb, bitRateBps: bitRateBps * fromDb(changeDb) };
}
