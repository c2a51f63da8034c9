import { UPSAMPLING } from '../kernels/atmosphere-signatures.ts';
import type { Address } from '../kernels/address.ts';
import type { Kernels } from '../kernels/signatures.ts';
import type { Workspace } from '../kernels/workspace.ts';
import { hypot } from '../numerics/math.ts';
import type { Scenario } from '../scenario/schema.ts';
import { BLOCK_ROWS, paddedWidth } from './block-stream.ts';
import { drift, feetOf, type Offset } from './geometry.ts';
import type { AtmosphereModel, PhaseChange, PhaseStream } from './model.ts';
import { Screen } from './screen.ts';
import { StructureTable } from './structure-table.ts';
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

/** A drift is short when the baseline is this many times longer. */
const SHORT_DRIFT = 2000;

function angleOf(turns: number): number {
  return 2 * Math.PI * (turns - Math.round(turns));
}

/** A screen sampled at fixed feet as it drifts. Waves too fast for the step alias, as the real ones would. */
class FrozenFlowStream implements PhaseStream {
  private readonly kernels: Kernels;
  private readonly feet: Offset[];
  private readonly step: Offset;
  private readonly screen: Screen;
  private readonly waves: WaveArrays;
  private readonly tiers: WaveTier[] = [];
  private readonly tierOfWave: Uint8Array;
  /** The waves in the order of their tiers. */
  private readonly sorted: Record<'along' | 'across' | 'amplitude' | 'start' | 'turn', Float64Array>;
  private readonly present: Float64Array;

  constructor(workspace: Workspace, scenario: Scenario, feet: Offset[], stride: number) {
    this.kernels = workspace.kernels;
    this.feet = feet;
    this.step = drift(scenario, stride / scenario.signal.sampleRateHz);
    this.screen = new Screen(workspace, scenario, scenario.seed, hypot(this.step.along, this.step.across));
    const { count } = this.screen;
    const width = paddedWidth(feet.length);
    const reals = () => workspace.reals(count + 1);
    this.tierOfWave = new Uint8Array(count);
    this.sorted = { along: reals(), across: reals(), amplitude: reals(), start: reals(), turn: reals() };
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
    const { kernels, waves, sorted, present, feet } = this;
    this.screen.draw(realization);
    const firsts = this.sortWaves();
    kernels.phasors(waves.rotation, sorted.turn.byteOffset, waves.count);
    kernels.phasors(waves.present, sorted.start.byteOffset, waves.count);
    for (let k = 0; k < 2 * waves.count; k++) present[k] *= sorted.amplitude[k >> 1];
    const angles = sorted.turn.byteOffset;
    feet.forEach(({ along, across }, k) => {
      kernels.waveAngles(
        angles,
        sorted.along.byteOffset,
        sorted.across.byteOffset,
        waves.count,
        along,
        across,
      );
      kernels.phasors(waves.spatial + 16 * k * waves.count, angles, waves.count);
    });
    for (let tier = this.tiers.length - 1; tier >= 0; tier--) {
      this.tiers[tier].begin(firsts[tier], firsts[tier + 1] - firsts[tier]);
    }
  }

  next(out: Address, rows: number): void {
    this.tiers[0].next(out, rows);
  }

  /** Fills `sorted`, and returns where each tier's waves begin. */
  private sortWaves(): number[] {
    const { screen, sorted, step, tierOfWave } = this;
    const turnsPerStep = (wave: number) =>
      screen.along[wave] * step.along + screen.across[wave] * step.across;
    const firsts = [0, ...TIER_SPACINGS.map(() => 0)];
    for (let wave = 0; wave < screen.count; wave++)
      firsts[(tierOfWave[wave] = tierFor(turnsPerStep(wave))) + 1]++;
    for (let tier = 1; tier < firsts.length; tier++) firsts[tier] += firsts[tier - 1];
    const places = [...firsts];
    for (let wave = 0; wave < screen.count; wave++) {
      const tier = tierOfWave[wave];
      const place = places[tier]++;
      sorted.along[place] = screen.along[wave];
      sorted.across[place] = screen.across[wave];
      sorted.amplitude[place] = screen.amplitude[wave];
      sorted.start[place] = angleOf(turnsPerStep(wave) * TIER_STARTS[tier] - screen.phase[wave]);
      sorted.turn[place] = angleOf(turnsPerStep(wave) * TIER_SPACINGS[tier]);
    }
    return firsts;
  }
}

/**
 * Taylor's frozen flow: β_k[n] = screen(foot_k − wind · n T_s), for one screen with structure function D.
 * It neglects the turbulence's own evolution, and any change of wind with height or time.
 */
export class FrozenFlow implements AtmosphereModel {
  private readonly scenario: Scenario;
  private readonly feet: Offset[];
  private readonly table: StructureTable;

  constructor(scenario: Scenario) {
    this.scenario = scenario;
    this.feet = feetOf(scenario, scenario.layout.antennas);
    this.table = new StructureTable(scenario);
  }

  createStream(workspace: Workspace, stride: number): PhaseStream {
    return new FrozenFlowStream(workspace, this.scenario, this.feet, stride);
  }

  /** For a baseline b and a drift s: Var(Δ_k − Δ_l) = 2D(s) + 2D(b) − D(b + s) − D(b − s). */
  changeOver(lagSamples: number): PhaseChange {
    const { feet, table, scenario } = this;
    const s = drift(scenario, lagSamples / scenario.signal.sampleRateHz);
    const antenna = table.at(s.along, s.across);
    if (antenna === 0) return { antenna, baseline: () => 0 };
    const length = hypot(s.along, s.across);
    const baseline = (k: number, l: number) => {
      const along = feet[k].along - feet[l].along;
      const across = feet[k].across - feet[l].across;
      // The curvature term goes as s² for a short drift, where rounding would swamp it: so take a longer one.
      const stretch = Math.max(1, Math.sqrt(along * along + across * across) / (SHORT_DRIFT * length));
      const [u, v] = [stretch * s.along, stretch * s.across];
      const still = table.at(along, across);
      const curvature = table.at(along + u, across + v) + table.at(along - u, across - v) - 2 * still;
      return Math.max(0, Math.min(2 * antenna - curvature / (stretch * stretch), 4 * still));
    };
    return { antenna, baseline };
  }
}
