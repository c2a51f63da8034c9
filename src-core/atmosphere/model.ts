import type { Address } from '../kernels/address.ts';
import type { Workspace } from '../kernels/workspace.ts';

/** Draws the phases β[0], β[stride], β[2·stride], … of one realization after another. */
export interface PhaseStream {
  /** Goes to sample 0 of a realization. */
  start(realization: number): void;
  /**
   * Writes the next `rows` time steps at `out`, one row of N phases in radians for each.
   * The values do not depend on how the rows are batched.
   */
  next(out: Address, rows: number): void;
}

/** Second-order statistics of Δ = β[lag] − β[0], in rad². */
export interface PhaseChange {
  /** Var Δ_k. */
  antenna(k: number): number;
  /** Var(Δ_k − Δ_l): the change of a baseline's phase, which is what costs combining gain. */
  baseline(k: number, l: number): number;
}

/** One scenario's atmosphere: a sampler, beside the theory of what it draws. */
export interface AtmosphereModel {
  /** Memory does not depend on the length of the run, and a step's cost does not depend on `stride`. */
  createStream(workspace: Workspace, stride: number): PhaseStream;
  changeOver(lagSamples: number): PhaseChange;
}
