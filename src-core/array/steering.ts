import { cos, radians, sin } from '../numerics/math.ts';
import type { Antenna } from '../scenario/layout.ts';

export const SPEED_OF_LIGHT_MPS = 299_792_458;

export interface Direction {
  elevationDeg: number;
  azimuthDeg: number;
}

/** r_k·u: how much nearer each antenna is to a distant source than the origin is, in metres. */
export function pathLeads(antennas: Antenna[], { elevationDeg, azimuthDeg }: Direction): number[] {
  const zenith = radians(90 - elevationDeg);
  const east = sin(zenith) * sin(radians(azimuthDeg));
  const north = sin(zenith) * cos(radians(azimuthDeg));
  const up = cos(zenith);
  return antennas.map(({ eastM, northM, upM }) => eastM * east + northM * north + upM * up);
}

/** a_k = ρ_k exp(j 2π/λ · r_k·u), real and imaginary parts alternating. */
export function steeringVector(
  antennas: Antenna[],
  gains: number[],
  carrierHz: number,
  toward: Direction,
): number[] {
  const wavenumber = (2 * Math.PI * carrierHz) / SPEED_OF_LIGHT_MPS;
  return pathLeads(antennas, toward).flatMap((lead, k) => [
    gains[k] * cos(wavenumber * lead),
    gains[k] * sin(wavenumber * lead),
  ]);
}
