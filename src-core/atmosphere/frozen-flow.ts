import { UPSAMPLING } from '../kernels/atmosphere-signatures.ts';
import type { Address } from '../kernels/address.ts';
import type { Kernels } from '../kernels/signatures.ts';
import type { Workspace } from '../kernels/workspace.ts';
import { jinc } from '../numerics/bessel.ts';
import type { Scenario } from '../scenario/schema.ts';
import { aperturesOf } from './apertures.ts';
import { BLOCK_ROWS, paddedWidth } from './block-stream.ts';
import { frozenFlowTheory, type FrozenFlowTheory } from './frozen-flow-theory.ts';
import { feetOf, zenithAngle, type Offset } from './geometry.ts';
import type { AtmosphereModel, PhaseChange, PhaseStream } from './model.ts';
import { layerDrift, longestDrift } from './motion.ts';
import { Screen } from './screen.ts';
import { WaveHeights } from './wave-heights.ts';
import { WaveTier, type WaveArrays } from './wave-tier.ts';

/** Steps between the rows of each tier. */
export const TIER_SPACINGS = [1, 4, 16, 64, 256, 1024];

/** A wave is interpolated only from rows this close, in turns; it then errs by 1.4e-4 of its amplitude. */
const TURNS_PER_ROW = 1 / 8;

/** The step of each tier's first row: early enough to interpolate the first row of the tier before. */
const TIER_STARTS = TIER_SPACINGS.map((_, tier) =>
  TIER_SPACINGS.slice(1, tier + 1).reduce((start, spacing) => start - (UPSAMPLING.taps / 2 - 1) * spacing, 0),
);

/** The coarsest tier that can follow a wave. */
export function tierFor(turnsPerStep: number): number {
  let tier = TIER_SPACINGS.length - 1;
  while (tier > 0 && Math.abs(turnsPerStep) * TIER_SPACINGS[tier] > TURNS_PER_ROW) tier--;
  return tier;
}

function angleOf(turns: number): number {
  return 2 * Math.PI * (turns - Math.round(turns));
}

/** A screen sampled at fixed feet as it drifts. Waves too fast for the step alias, as the real ones would. */
class FrozenFlowStream implements PhaseStream {
  private readonly kernels: Kernels;
  /** Their feet, with like dishes together. */
  private readonly antennas: (Offset & { row: number; diameterM: number })[];
  private readonly cosine: number;
  private readonly screen: Screen;
  private readonly heights: WaveHeights;
  /** What one size of dish keeps of each sorted wave, as `shapedPhasors` takes it. */
  private readonly response: Float64Array;
  private readonly waves: WaveArrays;
  private readonly tiers: WaveTier[] = [];
  private readonly tierOfWave: Uint8Array;
  /** The waves in the order of their tiers. */
  private readonly sorted: Record<'along' | 'across' | 'amplitude' | 'start' | 'turn', Float64Array>;
  private readonly present: Float64Array;

  constructor(workspace: Workspace, scenario: Scenario, stride: number) {
    this.kernels = workspace.kernels;
    const apertures = aperturesOf(scenario);
    const feet = feetOf(scenario, scenario.layout.antennas);
    this.antennas = feet
      .map((foot, row) => ({ ...foot, row, diameterM: apertures[row] }))
      .sort((a, b) => a.diameterM - b.diameterM);
    this.cosine = zenithAngle(scenario).cosine;
    const step = layerDrift(scenario, stride / scenario.signal.sampleRateHz);
    this.screen = new Screen(
      workspace,
      scenario,
      scenario.seed,
      longestDrift(step),
      this.antennas[0].diameterM,
    );
    this.heights = new WaveHeights(workspace, this.screen, step, scenario.seed);
    const { count } = this.screen;
    const width = paddedWidth(feet.length);
    const reals = () => workspace.reals(count + 1);
    this.tierOfWave = new Uint8Array(count);
    this.sorted = { along: reals(), across: reals(), amplitude: reals(), start: reals(), turn: reals() };
    this.response = workspace.complexes(count + 1);
    this.present = workspace.complexes(count);
    this.waves = {
      count,
      spatial: workspace.complexes(width * count).byteOffset,
      present: this.present.byteOffset,
      rotation: workspace.complexes(count).byteOffset,
      temporal: workspace.complexes(BLOCK_ROWS * count).byteOffset,
    };
    for (let tier = TIER_SPACINGS.length - 1; tier >= 0; tier--) {
      this.tiers.unshift(new WaveTier(workspace, tier ? width : feet.length, this.waves, this.tiers.at(0)));
    }
  }

  start(realization: number): void {
    const { kernels, waves, sorted, present } = this;
    this.screen.draw(realization);
    this.heights.draw(realization);
    const firsts = this.sortWaves();
    kernels.phasors(waves.rotation, sorted.turn.byteOffset, waves.count);
    kernels.phasors(waves.present, sorted.start.byteOffset, waves.count);
    for (let k = 0; k < 2 * waves.count; k++) present[k] *= sorted.amplitude[k >> 1];
    this.placeAntennas();
    for (let tier = this.tiers.length - 1; tier >= 0; tier--) {
      this.tiers[tier].begin(firsts[tier], firsts[tier + 1] - firsts[tier]);
    }
  }

  next(out: Address, rows: number): void {
    this.tiers[0].next(out, rows);
  }

  /** Fills each antenna's row of `waves.spatial`. The angles go in `sorted.turn`, which has been used by then. */
  private placeAntennas(): void {
    const { kernels, waves, sorted, response } = this;
    const angles = sorted.turn.byteOffset;
    let shapedM = 0;
    for (const { along, across, row, diameterM } of this.antennas) {
      if (diameterM !== shapedM) this.shapeResponse((shapedM = diameterM));
      kernels.waveAngles(
        angles,
        sorted.along.byteOffset,
        sorted.across.byteOffset,
        waves.count,
        along,
        across,
      );
      const out = waves.spatial + 16 * row * waves.count;
      if (diameterM === 0) kernels.phasors(out, angles, waves.count);
      else kernels.shapedPhasors(out, angles, response.byteOffset, waves.count);
    }
  }

  /** The mean of each wave over the dish's ellipse on the ground, which is longer by sec ξ toward the source. */
  private shapeResponse(diameterM: number): void {
    const { sorted, response, cosine } = this;
    for (let wave = 0; wave < this.waves.count; wave++) {
      const [along, across] = [sorted.along[wave] / cosine, sorted.across[wave]];
      // Each pair of waves has two offsets, which stay zero, and then its two lengths.
      response[2 * wave + 2 - (wave & 1)] = jinc(
        Math.PI * diameterM * Math.sqrt(along * along + across * across),
      );
    }
  }

  /** Fills `sorted`, and returns where each tier's waves begin. */
  private sortWaves(): number[] {
    const { screen, sorted, tierOfWave } = this;
    const { turnsPerStep } = this.heights;
    const firsts = [0, ...TIER_SPACINGS.map(() => 0)];
    for (let wave = 0; wave < screen.count; wave++)
      firsts[(tierOfWave[wave] = tierFor(turnsPerStep[wave])) + 1]++;
    for (let tier = 1; tier < firsts.length; tier++) firsts[tier] += firsts[tier - 1];
    const places = [...firsts];
    for (let wave = 0; wave < screen.count; wave++) {
      const tier = tierOfWave[wave];
      const place = places[tier]++;
      sorted.along[place] = screen.along[wave];
      sorted.across[place] = screen.across[wave];
      sorted.amplitude[place] = screen.amplitude[wave];
      sorted.start[place] = angleOf(turnsPerStep[wave] * TIER_STARTS[tier] - screen.phase[wave]);
      sorted.turn[place] = angleOf(turnsPerStep[wave] * TIER_SPACINGS[tier]);
    }
    return firsts;
  }
}

/**
 * Taylor's frozen flow: β_k[n] = screen(foot_k − wind · n T_s), for one screen with structure function D. A dish
 * sees the screen's mean over its aperture, and under shear or slew each height has a wind of its own.
 * It neglects the turbulence's own evolution, and any change of the wind with time.
 */
export class FrozenFlow implements AtmosphereModel {
  private readonly scenario: Scenario;
  private readonly theory: FrozenFlowTheory;

  constructor(scenario: Scenario) {
    this.scenario = scenario;
    this.theory = frozenFlowTheory(scenario);
  }

  createStream(workspace: Workspace, stride: number): PhaseStream {
    return new FrozenFlowStream(workspace, this.scenario, stride);
  }

  changeOver(lagSamples: number): PhaseChange {
    return this.theory.over(lagSamples / this.scenario.signal.sampleRateHz);
  }
}
