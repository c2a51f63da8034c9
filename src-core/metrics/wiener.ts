import type { AtmosphereModel, PhaseChange } from '../atmosphere/model.ts';
import type { Channel } from '../link/channel.ts';
import { NoiseFactor } from '../link/noise-factor.ts';
import { Cholesky } from '../numerics/cholesky.ts';
import { ConjugateGradient } from '../numerics/conjugate-gradient.ts';
import { range } from '../numerics/grids.ts';
import { HermitianMatrix } from '../numerics/hermitian-matrix.ts';
import { exp } from '../numerics/math.ts';
import type { Vector } from '../numerics/vectors.ts';

/** For fewer antennas, factoring the covariance is quicker than conjugate gradients. */
const LEAST_ITERATED_ANTENNAS = 200;
/** Factoring costs as much as one step of conjugate gradients for every this many antennas. */
const ANTENNAS_PER_STEP = 9;
/** The iteration's error, as a share of the least Wiener error. */
const RELATIVE_TOLERANCE = 1e-10;

/**
 * The best output SNR of any weights, s† R_v⁻¹ s. The atmosphere turns signal and interferers alike, so
 * this does not depend on the phases. The Wiener filter's error is 1 / (1 + it).
 */
export function idealSnr({ vectors, noisePower, steering, interfererSteering }: Channel): number {
  const factor = new NoiseFactor(vectors, noisePower, interfererSteering.length);
  factor.setInterferers(interfererSteering);
  const whitened = vectors.workspace.copyOf(steering);
  factor.whiten(whitened);
  return vectors.energy(whitened) / noisePower;
}

/**
 * The Wiener error (Tkacenko, Eq. 57) of a receiver that knew the phases at n = 0, and only their
 * statistics since. With Δ = β[n] − β[0]:
 *
 *   1 − p† R⁻¹ p      p_k = a_k exp(−Var Δ_k / 2)      R_kl = E[x_k conj(x_l)] exp(−Var(Δ_k − Δ_l) / 2)
 *
 * where the expectation is without atmosphere.
 */
export class EnsembleWiener {
  private readonly channel: Channel;
  private readonly atmosphere: AtmosphereModel;
  private readonly floor: number;
  private readonly weights: Vector;
  /** p, but for the factor that all antennas share. */
  private readonly steering: Vector;
  private readonly iteration: ConjugateGradient;
  private covariance: HermitianMatrix | undefined;
  private factor: Cholesky | undefined;

  constructor(channel: Channel, atmosphere: AtmosphereModel) {
    this.channel = channel;
    this.atmosphere = atmosphere;
    this.floor = 1 / (1 + idealSnr(channel));
    this.weights = channel.vectors.create();
    this.steering = channel.vectors.create();
    this.iteration = new ConjugateGradient(channel.vectors);
  }

  at(sample: number): number {
    const change = this.atmosphere.changeOver(sample);
    const { vectors, noisePower } = this.channel;
    const variances = range(vectors.size).map(change.antenna);
    if (variances.every((variance) => variance === 0)) return this.floor;
    // What all antennas lose alike is kept out of p, which could underflow with it.
    const common = variances.reduce((least, variance) => Math.min(least, variance));
    const { steering } = this;
    steering.set(this.channel.steering.map((part, k) => part * exp((common - variances[k >> 1]) / 2)));
    const covariance = this.covarianceAfter(change);
    // The error in a† R⁻¹ a is at most the residual's energy over σ².
    const tolerance = RELATIVE_TOLERANCE * this.floor * noisePower;
    if (
      vectors.size < LEAST_ITERATED_ANTENNAS ||
      !this.iteration.solve(this.weights, covariance, steering, tolerance, vectors.size / ANTENNAS_PER_STEP)
    ) {
      this.factor ??= new Cholesky(vectors);
      this.factor.decompose(covariance);
      this.factor.solve(this.weights, steering);
    }
    const error = 1 - exp(-common) * vectors.dot(steering, this.weights)[0];
    return Math.min(1, Math.max(this.floor, error));
  }

  private covarianceAfter(change: PhaseChange): HermitianMatrix {
    const { vectors, steering, interfererSteering, noisePower } = this.channel;
    const covariance = (this.covariance ??= new HermitianMatrix(vectors));
    covariance.clear();
    for (const source of [steering, ...interfererSteering]) covariance.addOuter(1, source);
    covariance.taper((k, l) => exp(-change.baseline(k, l) / 2), noisePower);
    return covariance;
  }
}
