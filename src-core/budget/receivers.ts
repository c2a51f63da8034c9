import { SPEED_OF_LIGHT_MPS } from '../array/steering.ts';
import { exp, toDb } from '../numerics/math.ts';
import type { Antenna } from '../scenario/layout.ts';
import type { Receiver, ReceiverName } from '../scenario/link.ts';
import type { Scenario } from '../scenario/schema.ts';

type Source = Pick<Scenario['source'], 'carrierHz' | 'elevationDeg'>;

/**
 * A measured antenna, without the atmosphere. With el the elevation in degrees, and d a dish's diameter:
 *
 *   G = gainDbi + 20 log₁₀(f/carrierHz · d/34 m) − droopDb (el − bestElevationDeg)²
 *   T = noiseK + spilloverK exp(−spilloverDecay · el)
 */
interface ReceiverPreset {
  source: string;
  bandHz: [lowest: number, highest: number];
  carrierHz: number;
  gainDbi: number;
  droopDb: number;
  bestElevationDeg: number;
  noiseK: number;
  spilloverK: number;
  spilloverDecay: number;
}

/** The diameter of the dish that the presets were measured on. */
export const PRESET_DIAMETER_M = 34;
const DSS_26 = 'DSS-26, from DSN handbook 810-005, module 104, at second hand';

export const RECEIVERS: Record<ReceiverName, ReceiverPreset> = {
  'dsn-34m-x': {
    source: DSS_26,
    bandHz: [7e9, 9e9],
    carrierHz: 8425e6,
    gainDbi: 68.29,
    droopDb: 0.000059,
    bestElevationDeg: 42.46,
    noiseK: 16.29,
    spilloverK: 5.2,
    spilloverDecay: 0.08,
  },
  'dsn-34m-ka': {
    source: DSS_26,
    bandHz: [31e9, 35e9],
    carrierHz: 32_050e6,
    gainDbi: 79.13,
    droopDb: 0.00022,
    bestElevationDeg: 44.38,
    noiseK: 19.35,
    spilloverK: 5,
    spilloverDecay: 0.075,
  },
};

export function isInBand(name: ReceiverName, carrierHz: number): boolean {
  const [lowest, highest] = RECEIVERS[name].bandHz;
  return carrierHz >= lowest && carrierHz <= highest;
}

/** The preset whose band holds a carrier, if any does. */
export function receiverFor(carrierHz: number): ReceiverName | undefined {
  return (Object.keys(RECEIVERS) as ReceiverName[]).find((name) => isInBand(name, carrierHz));
}

/** Whether an antenna lacks a gain or a noise of its own. */
export const takesFromReceiver = ({ gainDbi, noiseK }: Antenna) =>
  gainDbi === undefined || noiseK === undefined;

/** G = efficiency · (π d / λ)². */
export function apertureGainDbi(efficiency: number, diameterM: number, carrierHz: number): number {
  return toDb(efficiency) + 2 * toDb((Math.PI * diameterM * carrierHz) / SPEED_OF_LIGHT_MPS);
}

/** Of a preset, or of a receiver that is given by its efficiency and noise. */
export function dishGainDbi(
  receiver: Receiver,
  diameterM: number,
  { carrierHz, elevationDeg }: Source,
): number {
  if (typeof receiver !== 'string') return apertureGainDbi(Number(receiver.efficiency), diameterM, carrierHz);
  const preset = RECEIVERS[receiver];
  const scale = (carrierHz / preset.carrierHz) * (diameterM / PRESET_DIAMETER_M);
  return preset.gainDbi + 2 * toDb(scale) - preset.droopDb * (elevationDeg - preset.bestElevationDeg) ** 2;
}

export function receiverNoiseK(receiver: Receiver, { elevationDeg }: Source): number {
  if (typeof receiver !== 'string') return Number(receiver.noiseK);
  const { noiseK, spilloverK, spilloverDecay } = RECEIVERS[receiver];
  return noiseK + spilloverK * exp(-spilloverDecay * elevationDeg);
}
