import { packedRowStart } from '../kernels/atmosphere-signatures.ts';
import type { Address } from '../kernels/address.ts';
import type { Workspace } from '../kernels/workspace.ts';
import { RandomStream } from '../numerics/random.ts';
import type { Scenario } from '../scenario/schema.ts';
import { ArFilter } from './ar-filter.ts';
import { BLOCK_ROWS, BlockStream, paddedWidth } from './block-stream.ts';
import { drift, feetOf } from './geometry.ts';
import type { AtmosphereModel, PhaseChange, PhaseStream } from './model.ts';
import { decorrelation, phaseVariance } from './structure-function.ts';
import { StructureTable } from './structure-table.ts';

/** The paper's Q(z): fitted to the temporal correlation at the scenario's sample rate. */
export function temporalFilter(scenario: Scenario): ArFilter {
  return ArFilter.fit(
    (lag) => decorrelation(scenario, drift(scenario, lag / scenario.signal.sampleRateHz)),
    scenario.atmosphere.arOrder,
  );
}

/** One AR process for each antenna, mixed by a triangular factor (Tkacenko, Fig. 8). */
class SeparableStream extends BlockStream implements PhaseStream {
  private readonly random: RandomStream;
  private readonly order: number;
  private readonly factor: Address;
  private readonly predictors: Address;
  /** The processes' last `order` increments, then those of the block. */
  private readonly increments: Address;
  /** The processes' values: the block's last row is the next block's starting point. */
  private readonly values: Float64Array;
  private step = 0;

  constructor(workspace: Workspace, scenario: Scenario, filter: ArFilter, factor: Address) {
    super(workspace, scenario.layout.antennas.length);
    this.random = new RandomStream(workspace, scenario.seed, 'atmosphere');
    this.order = filter.order;
    this.factor = factor;
    this.predictors = workspace.copyOf(filter.predictors()).byteOffset;
    this.increments = workspace.reals((filter.order + BLOCK_ROWS) * this.width).byteOffset;
    this.values = workspace.reals(BLOCK_ROWS * this.width);
  }

  start(realization: number): void {
    this.random.start(realization);
    this.values.fill(0, -this.width);
    this.step = 0;
    this.discardBlock();
  }

  protected fillBlock(): void {
    const { kernels, width, order, increments } = this;
    const values = this.values.byteOffset;
    const rowBytes = 8 * width;
    const fresh = increments + order * rowBytes;
    this.random.fillNormal(fresh, BLOCK_ROWS * width);
    for (let row = 0; row < BLOCK_ROWS; row++) {
      const known = Math.min(this.step++, order);
      const predictor = this.predictors + 8 * known * (order + 1);
      const previous = values + ((row + BLOCK_ROWS - 1) % BLOCK_ROWS) * rowBytes;
      kernels.autoregress(values + row * rowBytes, previous, fresh + row * rowBytes, width, predictor, known);
    }
    kernels.copyRows(increments, increments + BLOCK_ROWS * rowBytes, 1, order * width, 0);
    kernels.colourRows(this.block.byteOffset, values, BLOCK_ROWS, this.factor, width);
  }
}

/**
 * Separable AR: E β_k[n] β_l[n + lag] = R(foot_k − foot_l) · ρ(lag)      (Tkacenko, Eqs. 40–51)
 *
 * ρ belongs to an AR filter that matches R(wind · lag T_s)/R(0) for `arOrder` lags and departs from it after.
 * No pattern travels with the wind, so the phase across a baseline changes far too slowly.
 */
export class SeparableAr implements AtmosphereModel {
  private readonly scenario: Scenario;
  private readonly variance: number;
  private readonly filter: ArFilter;
  private readonly structureBetween: (k: number, l: number) => number;

  constructor(scenario: Scenario) {
    this.scenario = scenario;
    this.variance = phaseVariance(scenario);
    this.filter = temporalFilter(scenario);
    const feet = feetOf(scenario, scenario.layout.antennas);
    const table = new StructureTable(scenario);
    this.structureBetween = (k, l) =>
      table.at(feet[k].along - feet[l].along, feet[k].across - feet[l].across);
  }

  createStream(workspace: Workspace, stride: number): PhaseStream {
    const factor = this.spatialFactor(workspace).byteOffset;
    return new SeparableStream(workspace, this.scenario, this.filter.decimated(stride), factor);
  }

  changeOver(lagSamples: number): PhaseChange {
    const share = 2 * this.filter.decorrelationAt(lagSamples);
    return { antenna: () => share * this.variance, baseline: (k, l) => share * this.structureBetween(k, l) };
  }

  /**
   * T with T Tᵀ = R (Eq. 50). The first column is eliminated by hand, which leaves a matrix in D alone:
   * forming R(0) − D/2 would round away the differences between close antennas.
   */
  private spatialFactor(workspace: Workspace): Float64Array {
    const { antennas } = this.scenario.layout;
    const width = paddedWidth(antennas.length);
    const factor = workspace.reals(packedRowStart(width));
    const toFirst = antennas.map((_, k) => this.structureBetween(k, 0) / 2);
    for (let k = 1; k < antennas.length; k++) {
      for (let l = 1, row = packedRowStart(k); l <= k; l++) {
        const explained = (toFirst[k] * toFirst[l]) / this.variance;
        factor[row + l] = toFirst[k] + toFirst[l] - this.structureBetween(k, l) / 2 - explained;
      }
    }
    workspace.kernels.factorPacked(factor.byteOffset, width);
    const deviation = Math.sqrt(this.variance);
    toFirst.forEach((half, k) => (factor[packedRowStart(k)] = deviation - half / deviation));
    return factor;
  }
}
