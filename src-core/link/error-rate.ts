import { integrateGraded } from '../numerics/quadrature.ts';
import { exp, sin } from '../numerics/math.ts';
import { CONSTELLATIONS, type Modulation } from './modulation.ts';

/** A modulation that carries symbols. */
export type Keying = Exclude<Modulation, 'tone'>;

/** (1/π) ∫ exp(−z / sin²θ) dθ up to π/2. It rises near θ = √z, and at large z peaks at π/2. */
function craigIntegral(z: number, from: number): number {
  const integrand = (angle: number) => exp(-z / sin(angle) ** 2);
  const middle = Math.max(from, Math.PI / 4);
  const rise = integrateGraded(integrand, from, middle, Math.max(1e-30, z / 1000));
  const peak = integrateGraded((offset) => integrand(Math.PI / 2 - offset), 0, Math.PI / 2 - middle, 1e-3);
  return (rise + peak) / Math.PI;
}

/**
 * The chance that the nearest symbol is the wrong one, in circular Gaussian noise at the SNR γ = E_s/N₀.
 * Both formulas are exact; the first is Craig's.
 *
 *   M-PSK:  (1/π) ∫₀^(π − π/M) exp(−γ sin²(π/M) / sin²θ) dθ
 *   M-QAM:  2p − p²,  p = 2 (1 − 1/√M) Q(√(3γ / (M − 1)))
 */
export function symbolErrorRate(modulation: Keying, snr: number): number {
  const order = CONSTELLATIONS[modulation].length;
  if (modulation.endsWith('psk')) {
    const z = snr * sin(Math.PI / order) ** 2;
    return craigIntegral(z, 0) + craigIntegral(z, Math.PI / order);
  }
  const p = 2 * (1 - 1 / Math.sqrt(order)) * craigIntegral((1.5 * snr) / (order - 1), 0);
  return p * (2 - p);
}

/** The normal deviate that is exceeded 2.5% of the time. */
const NORMAL_975 = 1.959963984540054;

/** Wilson's 95% interval for a rate. Unlike ± two standard errors, it has a width when there are no errors. */
export function confidenceInterval(errors: number, symbols: number): [number, number] {
  const z2 = NORMAL_975 ** 2;
  const centre = errors + z2 / 2;
  const reach = NORMAL_975 * Math.sqrt((errors * (symbols - errors)) / symbols + z2 / 4);
  return [
    errors === 0 ? 0 : (centre - reach) / (symbols + z2),
    errors === symbols ? 1 : (centre + reach) / (symbols + z2),
  ];
}
