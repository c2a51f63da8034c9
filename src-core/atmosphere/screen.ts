import type { Workspace } from '../kernels/workspace.ts';
import { cos, exp, log, sin } from '../numerics/math.ts';
import { RandomStream } from '../numerics/random.ts';
import { zenithAngle, type Sky } from './geometry.ts';
import { halfPathM, phaseShare, sincSquaredArea, sincSquaredReach } from './spectrum.ts';
import { phaseVariance } from './structure-function.ts';

/** The screen always holds structure down to this size, and finer where a time step is shorter. */
const COARSEST_DETAIL_M = 0.01;
const FINEST_DETAIL_M = 1e-11;
const LOWEST_WAVENUMBER = 1e-9;

/** Irrational steps, in turns, that spread the directions of neighbouring waves evenly. */
const AROUND_RAY_STEP = (Math.sqrt(5) - 1) / 2;
const ALONG_RAY_STEP = Math.SQRT2 - 1;

/** Waves are densest where the phase is large, since their number is what makes its sum Gaussian. */
function wavesPerEFold(sky: Sky, wavenumber: number): number {
  if (wavenumber * Math.max(sky.atmosphere.outerScaleM, halfPathM(sky)) < 0.1) return 6;
  return wavenumber < 0.05 ? 48 : wavenumber < 0.5 ? 24 : wavenumber < 5 ? 12 : 6;
}

/** Waves with more radians than this across a dish hold under 0.1% of its phase's change, however short the lag. */
const UNSEEN_RADIANS = 200;

/**
 * Edges of the bands of ln K, one band for each wave. The waves left out hold 0.2% of D at `detailM`,
 * or else are too fine for the smallest aperture, `dishM`, to see.
 */
export function bandEdges(sky: Sky, stepM: number, dishM = 0): number[] {
  const detailM =
    stepM > 0 ? Math.max(FINEST_DETAIL_M, Math.min(COARSEST_DETAIL_M, stepM)) : COARSEST_DETAIL_M;
  const end = log(Math.min(30 / (detailM * zenithAngle(sky).cosine), UNSEEN_RADIANS / dishM));
  let edge = log(LOWEST_WAVENUMBER);
  const edges = [edge];
  while (edge < end) edges.push((edge += 1 / wavesPerEFold(sky, exp(edge))));
  return edges;
}

/**
 * A phase screen as a sum of plane waves: screen(x) = Σ amplitude · cos 2π(along·x_along + across·x_across + phase)
 *
 * Each is a wave of refractivity in three dimensions, integrated along the ray. Its wavenumber K is drawn
 * within its own band, and its angle to the ray from what that integral lets through, so the ensemble has
 * exactly the structure function D. Wave 0 is a constant that makes up the variance to R(0).
 *
 * The draw depends on the sky, the seed and the realization, and not on the array or the run's length.
 * A shorter time step or a smaller dish only adds waves at the fine end.
 */
export class Screen {
  readonly count: number;
  /** In cycles per metre, in the source's frame. */
  readonly along: Float64Array;
  readonly across: Float64Array;
  readonly amplitude: Float64Array;
  /** In turns. */
  readonly phase: Float64Array;
  private readonly sky: Sky;
  private readonly random: RandomStream;
  private readonly edges: number[];
  /** ln of the share of R(0) in a unit of ln K, at each edge. */
  private readonly logShares: number[];
  private readonly constantShare: number;

  /** `stepM` is how far the screen moves in one time step, and `dishM` the smallest aperture that samples it. */
  constructor(workspace: Workspace, sky: Sky, seed: number, stepM: number, dishM = 0) {
    this.sky = sky;
    this.random = new RandomStream(workspace, seed, 'atmosphere');
    this.edges = bandEdges(sky, stepM, dishM);
    this.logShares = this.edges.map((edge) => log(phaseShare(sky, exp(edge))));
    this.count = this.edges.length;
    this.along = new Float64Array(this.count);
    this.across = new Float64Array(this.count);
    this.amplitude = new Float64Array(this.count);
    this.phase = new Float64Array(this.count);
    let share = 1;
    for (let wave = 1; wave < this.count; wave++) share -= this.shareOf(wave, 0.5);
    this.constantShare = Math.max(0, share);
  }

  draw(realization: number): void {
    const { random, edges, sky } = this;
    const { sine, cosine } = zenithAngle(sky);
    const [variance, halfPath] = [phaseVariance(sky), halfPathM(sky)];
    random.start(realization);
    this.amplitude[0] = Math.sqrt(variance * this.constantShare) * random.normal();
    const [withinBand, aroundStart, alongStart] = [random.uniform(), random.uniform(), random.uniform()];
    for (let wave = 1; wave < this.count; wave++) {
      const wavenumber = exp(edges[wave - 1] + withinBand * (edges[wave] - edges[wave - 1]));
      const turn = alongStart + wave * ALONG_RAY_STEP;
      const quantile = 2 * (turn - Math.floor(turn)) - 1;
      const reach = sincSquaredReach(Math.abs(quantile) * sincSquaredArea(wavenumber * halfPath));
      const parallel = Math.sign(quantile) * Math.min(wavenumber, reach / halfPath);
      const perpendicular = Math.sqrt(wavenumber * wavenumber - parallel * parallel);
      const around = aroundStart + wave * AROUND_RAY_STEP;
      const angle = Math.PI * (around - Math.floor(around));
      this.along[wave] = (parallel * sine + perpendicular * cos(angle) * cosine) / (2 * Math.PI);
      this.across[wave] = (perpendicular * sin(angle)) / (2 * Math.PI);
      this.amplitude[wave] = Math.sqrt(2 * variance * this.shareOf(wave, withinBand));
      this.phase[wave] = random.uniform();
    }
  }

  private shareOf(wave: number, withinBand: number): number {
    const { edges, logShares } = this;
    const logShare = logShares[wave - 1] + withinBand * (logShares[wave] - logShares[wave - 1]);
    return exp(logShare) * (edges[wave] - edges[wave - 1]);
  }
}
