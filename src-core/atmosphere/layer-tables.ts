import { expm1 } from '../numerics/math.ts';
import { diskRule, meanOverDisks, meanOverFarDisks, type DiskRule } from './disk-average.ts';
import { zenithAngle, type Sky } from './geometry.ts';
import { smoothTable, type OverPlane, type TableShape } from './smooth-table.ts';
import { decorrelation, NEGLIGIBLE_M } from './structure-function.ts';

/** `fine` is for figures that a user reads. `coarse` is good to about 1%, and its tables are quick to build. */
export type Accuracy = 'fine' | 'coarse';

interface Effort extends TableShape {
  disks: DiskRule;
  /** Over a step shorter than this share of the offset, a table's curvature is lost in its error. */
  leastStep: number;
}

const EFFORTS: Record<Accuracy, Effort> = {
  fine: {
    panelWidth: 1,
    distanceNodes: 8,
    slantNodes: 4,
    slantGrowth: 5,
    disks: diskRule(6, 7, 6),
    leastStep: 0.02,
  },
  coarse: {
    panelWidth: 2,
    distanceNodes: 7,
    slantNodes: 3,
    slantGrowth: 2,
    disks: diskRule(4, 4, 20),
    leastStep: 0.1,
  },
};

/** Two dishes count as far apart beyond this many times the sum of their radii. */
const FAR_RADII = 3;

const isFar = ([first, second]: [number, number], x: number, y: number) =>
  x * x + y * y > (FAR_RADII * (first + second)) ** 2;

/** Within this share of that sum, the mean over two dishes grows as the square of their offset. */
const QUADRATIC_RADII = 0.003;

/** Means about the centre take their rings from this share of the sum outward, with this rule. */
const CENTRE_RADII = 0.01;
const CENTRE_RULE = diskRule(6, 6, 5);

/** Rounding can leave no growth at all where the turbulence saturates within a dish, and a table takes logarithms. */
const LEAST_GROWTH = 1e-30;

/** Bounds on what is kept for the next call. A form or a fit asks about the same layer again and again. */
const KEPT_LAYERS = 4;
const KEPT_PAIRS = 256;

/** The mean S(x) = E[D(x + p − q)] over two apertures, in units of 2R(0). */
export interface DishPair {
  /** S is `base` plus `growth`. For like dishes `base` is S(0), so that a short offset loses no digits. */
  base: number;
  growth: OverPlane;
}

/**
 * The structure function between dishes, in units of 2R(0). So it depends on the layer's height, its outer scale
 * and the elevation alone: another strength, carrier, wind or azimuth needs no new table. A value never
 * depends on what was asked before it.
 */
export class LayerTables {
  readonly leastStep: number;
  private readonly effort: Effort;
  private readonly tangentSquared: number;
  private readonly points: OverPlane;
  private readonly pairs = new Map<string, DishPair>();

  constructor({ source, atmosphere }: Sky, accuracy: Accuracy) {
    const sky = { source: { ...source }, atmosphere: { ...atmosphere } };
    const { sine, cosine } = zenithAngle(sky);
    this.effort = EFFORTS[accuracy];
    this.leastStep = this.effort.leastStep;
    this.tangentSquared = (sine / cosine) ** 2;
    const exact: OverPlane = (x, y) => decorrelation(sky, { along: x / cosine, across: y });
    const table = smoothTable(exact, this.tangentSquared, 1, this.effort);
    // A panel reaches a few times below the offset that it is fitted for, and must not reach a value of zero.
    this.points = (x, y) => (Math.abs(x) + Math.abs(y) < 100 * NEGLIGIBLE_M ? 0 : table(x, y));
  }

  /** For two diameters in metres, with a table that repays a few hundred calls. */
  tabulated(firstM: number, secondM: number): DishPair {
    const key = `${Math.min(firstM, secondM)} ${Math.max(firstM, secondM)}`;
    let pair = this.pairs.get(key);
    if (!pair) {
      if (this.pairs.size === KEPT_PAIRS) this.pairs.clear();
      pair = this.pairWith(firstM, secondM, (exact, reach) =>
        smoothTable(exact, this.tangentSquared, reach, this.effort),
      );
      this.pairs.set(key, pair);
    }
    return pair;
  }

  /** The same, integrated at each call. */
  integrated(firstM: number, secondM: number): DishPair {
    const whole = () => this.pairWith(firstM, secondM, (exact) => exact);
    if (firstM === secondM) return whole();
    // Unlike dishes are asked about once or twice, and mostly far apart, where S(0) is not needed.
    const radii: [number, number] = [firstM / 2, secondM / 2];
    let near: DishPair | undefined;
    const growth: OverPlane = (x, y) => {
      if (isFar(radii, x, y)) return meanOverFarDisks(this.points, radii, x, y);
      near ??= whole();
      return near.base + near.growth(x, y);
    };
    return { base: 0, growth };
  }

  /** 1 − E[exp(−D(p − q)/2)] over one dish, where the phase at a point has the variance R(0). */
  lostShare(diameterM: number, varianceRad2: number): number {
    return this.aboutCentre(
      (x, y) => -expm1(-varianceRad2 * this.points(x, y)),
      [diameterM / 2, diameterM / 2],
    );
  }

  private aboutCentre(f: OverPlane, radii: [number, number]): number {
    return meanOverDisks(f, radii, CENTRE_RADII * (radii[0] + radii[1]), 0, CENTRE_RULE);
  }

  private pairWith(
    firstM: number,
    secondM: number,
    speedUp: (exact: OverPlane, reachM: number) => OverPlane,
  ): DishPair {
    const { points, effort } = this;
    const radii: [number, number] = [firstM / 2, secondM / 2];
    const reach = radii[0] + radii[1];
    if (reach === 0) return { base: 0, growth: points };
    const centred = this.aboutCentre(points, radii);
    const growth = speedUp((x, y) => {
      if (isFar(radii, x, y)) return meanOverFarDisks(points, radii, x, y) - centred;
      const excess: OverPlane = (a, b) => (points(a + x, b + y) + points(a - x, b - y)) / 2 - points(a, b);
      return Math.max(LEAST_GROWTH, meanOverDisks(excess, radii, x, y, effort.disks));
    }, reach);
    const least = (QUADRATIC_RADII * reach) ** 2;
    return {
      base: centred,
      growth(x, y) {
        const share = (x * x + y * y) / least;
        if (share >= 1) return growth(x, y);
        return share && share * growth(x / Math.sqrt(share), y / Math.sqrt(share));
      },
    };
  }
}

const kept = new Map<string, LayerTables>();

/** The tables of a sky, shared with the last few callers who asked for the same layer and elevation. */
export function layerTables(sky: Sky, accuracy: Accuracy): LayerTables {
  const key = [sky.atmosphere.heightM, sky.atmosphere.outerScaleM, sky.source.elevationDeg, accuracy].join();
  const tables = kept.get(key) ?? new LayerTables(sky, accuracy);
  kept.delete(key);
  kept.set(key, tables);
  if (kept.size > KEPT_LAYERS) kept.delete([...kept.keys()][0]);
  return tables;
}
