import { isCalm } from '../scenario/atmosphere-models.ts';
import { aperturesOf, type ArraySky } from './apertures.ts';
import { feetOf, zenithAngle } from './geometry.ts';
import { meanOverHeight, type DriftLine } from './height-average.ts';
import { layerTables, type Accuracy, type DishPair, type LayerTables } from './layer-tables.ts';
import type { PhaseChange } from './model.ts';
import { layerDrift, type LayerDrift } from './motion.ts';
import { phaseVariance } from './structure-function.ts';

/** Variances over one lag τ, in rad². */
export interface LagStatistics extends PhaseChange {
  /** Var(β_k(τ) − β_l(0)). */
  between(k: number, l: number): number;
}

/** Each pair of diameters needs a table. With more sizes than this, integrating at each call is quicker. */
export const MOST_TABULATED_SIZES = 8;

/** A drift is short while the baseline is this many times longer. No cusp then lies near it. */
const SHORT_DRIFT = 3;

/**
 * The second-order statistics of frozen flow, with dishes, shear and slew:
 *
 *   Var(β_k(τ) − β_l(0)) = (1/h) ∫₀ʰ D_kl(foot_k − foot_l − v(z) τ) dz
 *   D_kl(x) = S_kl(x) − ½ S_kk(0) − ½ S_ll(0)      S_kl(x) = E[D(x + p − q)]
 *
 * where p and q are uniform over the two apertures, and v(z) is `layerDrift`'s. It is cheap to make another for
 * a new strength or wind, since the tables are shared. A model without these effects gets points and one wind.
 */
export class PhaseStatistics {
  private readonly sky: ArraySky;
  private readonly tables: LayerTables;
  /** 2R(0), the unit of the tables. */
  private readonly scale: number;
  private readonly cosine: number;
  /** The feet, in the plane normal to the ray. */
  private readonly xs: number[];
  private readonly ys: number[];
  /** The different diameters, and the place of each antenna's among them. */
  private readonly sizes: number[];
  private readonly sizeOf: number[];
  /** By size where each is integrated, and by pair of sizes where they are tabulated. */
  private readonly integrated: (DishPair | undefined)[] = [];
  private readonly tabulated: (DishPair | undefined)[] = [];

  constructor(sky: ArraySky, accuracy: Accuracy = 'fine') {
    this.sky = sky;
    this.tables = layerTables(sky, accuracy);
    this.scale = isCalm(sky.atmosphere) ? 0 : 2 * phaseVariance(sky);
    this.cosine = zenithAngle(sky).cosine;
    const feet = feetOf(sky, sky.layout.antennas);
    this.xs = feet.map(({ along }) => along * this.cosine);
    this.ys = feet.map(({ across }) => across);
    const apertures = aperturesOf(sky);
    this.sizes = [...new Set(apertures)];
    const places = new Map(this.sizes.map((size, place) => [size, place]));
    this.sizeOf = apertures.map((size) => places.get(size) ?? 0);
  }

  /** D_kl: the variance of the phase difference between two antennas at one instant, in rad². */
  structure(k: number, l: number): number {
    const [x, y] = [this.xs[k] - this.xs[l], this.ys[k] - this.ys[l]];
    const pair = this.pairOf(k, l);
    return this.scale * Math.max(0, pair.growth(x, y) + this.mismatch(k, l, pair));
  }

  /** How much less than a point's the variance of one antenna's phase is: ½ S_kk(0), in rad². */
  averagedOut(k: number): number {
    return (this.scale * this.pairOf(k, k).base) / 2;
  }

  /** The statistics over a lag. Pass a drift to try another wind on the same array. */
  over(seconds: number, { ground, top }: LayerDrift = layerDrift(this.sky, seconds)): LagStatistics {
    const { cosine, scale, sizeOf, xs, ys } = this;
    const [x, y] = [ground.along * cosine, ground.across];
    const [dx, dy] = [top.along * cosine - x, top.across - y];
    const line = { x, y, dx, dy, length: Math.sqrt(dx * dx + dy * dy) };
    const longest = Math.sqrt(Math.max(x * x + y * y, (x + dx) ** 2 + (y + dy) ** 2));
    const known: (number | undefined)[] = [];
    const own = (k: number) =>
      (known[sizeOf[k]] ??= meanOverHeight(this.pairOf(k, k).growth, line, 0, 0, true, this.softness(k, k)));
    return {
      antenna: (k) => scale * own(k),
      baseline: (k, l) => {
        if (k === l || longest === 0) return 0;
        const squared = (xs[k] - xs[l]) ** 2 + (ys[k] - ys[l]) ** 2;
        const change =
          SHORT_DRIFT * longest < Math.sqrt(squared)
            ? own(k) + own(l) - this.curvature(k, l, line, longest)
            : this.longChange(k, l, line);
        return scale * Math.max(0, change);
      },
      between: (k, l) => {
        const [bx, by, pair] = [xs[k] - xs[l], ys[k] - ys[l], this.pairOf(k, l)];
        const mean = meanOverHeight(
          (u, v) => pair.growth(bx - u, by - v),
          line,
          bx,
          by,
          false,
          this.softness(k, l),
        );
        return scale * Math.max(0, mean + this.mismatch(k, l, pair));
      },
    };
  }

  /** The mean of S(b + s) + S(b − s) − 2S(b) over the drifts s. It goes as s², so a tiny drift is stretched. */
  private curvature(k: number, l: number, line: DriftLine, longest: number): number {
    const [bx, by] = [this.xs[k] - this.xs[l], this.ys[k] - this.ys[l]];
    const { growth } = this.pairOf(k, l);
    const stretch = Math.max(1, (this.tables.leastStep * Math.sqrt(bx * bx + by * by)) / longest);
    const bothWays = (u: number, v: number) =>
      growth(bx + stretch * u, by + stretch * v) + growth(bx - stretch * u, by - stretch * v);
    return (meanOverHeight(bothWays, line, bx, by, false, 0) - 2 * growth(bx, by)) / (stretch * stretch);
  }

  /** Over a long drift the terms are far larger than their sum, so they must share their heights. */
  private longChange(k: number, l: number, line: DriftLine): number {
    const [bx, by] = [this.xs[k] - this.xs[l], this.ys[k] - this.ys[l]];
    const [{ growth }, first, second] = [this.pairOf(k, l), this.pairOf(k, k), this.pairOf(l, l)];
    const change = (u: number, v: number) =>
      (first === second ? 2 * growth(u, v) : first.growth(u, v) + second.growth(u, v)) -
      growth(bx + u, by + v) -
      growth(bx - u, by - v);
    return meanOverHeight(change, line, bx, by, true, this.softness(k, l)) + 2 * growth(bx, by);
  }

  /** What D_kl has beyond the pair's growth: unlike dishes differ even on one spot. */
  private mismatch(k: number, l: number, pair: DishPair): number {
    return pair.base - (this.pairOf(k, k).base + this.pairOf(l, l).base) / 2;
  }

  /** The distance over which both antennas' functions are smooth: half of the smaller radius. */
  private softness(k: number, l: number): number {
    return Math.min(this.sizes[this.sizeOf[k]], this.sizes[this.sizeOf[l]]) / 4;
  }

  private pairOf(k: number, l: number): DishPair {
    const { sizes, tables } = this;
    const [first, second] = [this.sizeOf[k], this.sizeOf[l]];
    if (sizes.length <= MOST_TABULATED_SIZES) {
      return (this.tabulated[first * sizes.length + second] ??= tables.tabulated(
        sizes[first],
        sizes[second],
      ));
    }
    if (first === second) return (this.integrated[first] ??= tables.integrated(sizes[first], sizes[first]));
    return tables.integrated(sizes[first], sizes[second]);
  }
}
