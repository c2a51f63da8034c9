/** Phase statistics are tabulated at these lags, in samples: 0, then each power of two. */
export const NODE_LAGS = [0, 1];
/** The slowest loop, on the longest update interval allowed, remembers under 2⁵⁶ samples. */
while (NODE_LAGS.length < 60) NODE_LAGS.push(2 * NODE_LAGS[NODE_LAGS.length - 1]);

/** A stretch of lags counts as short, and takes two points, while it is under this share of its distance from 0. */
const SHORT_SHARE = 0.5;
/** A longer one is cut into at most this many panels, each reaching this many times farther than it begins. */
const PANELS = { most: 4, ratio: 3 };
/** The two-point Gauss rule lies this share of a panel's width to each side of its middle. */
const GAUSS_OFFSET = Math.sqrt(1 / 12);

const WORD = 2 ** 32;
const octaveOf = (lag: number): number => (lag < WORD ? 31 - Math.clz32(lag) : 32 + octaveOf(lag / WORD));

/**
 * A weighted sum of a structure function S over lags, kept as weights on `NODE_LAGS`. So the integrals of a
 * combiner's memory are done once, and then serve every baseline and every wind.
 *
 * Between nodes S is taken as the cubic through the nearest four. That is exact for a steady drift and for
 * saturation, and within 0.2% for the powers between.
 */
export class LagWeights {
  private readonly weights = new Float64Array(NODE_LAGS.length);

  /** The nodes that have a weight. S(0) = 0, so the first never needs one. */
  terms(): LagTerms {
    const terms: LagTerms = [];
    for (let node = 1; node < NODE_LAGS.length; node++)
      if (this.weights[node] !== 0) terms.push({ node, weight: this.weights[node] });
    return terms;
  }

  clear(): this {
    this.weights.fill(0);
    return this;
  }

  addTerms(terms: LagTerms, factor: number): this {
    for (const { node, weight } of terms) this.weights[node] += factor * weight;
    return this;
  }

  /** Adds weight · S(|lag|). */
  add(lag: number, weight: number): void {
    const x = Math.abs(lag);
    const first = x < 2 ? 0 : octaveOf(x);
    for (let node = first; node < first + 4; node++) {
      let share = weight;
      for (let other = first; other < first + 4; other++)
        if (other !== node) share *= (x - NODE_LAGS[other]) / (NODE_LAGS[node] - NODE_LAGS[other]);
      this.weights[node] += share;
    }
  }

  /** Adds weight · E[S(|centre + u + v|)], where u and v are spread evenly about 0 over the two widths. */
  addSpread(centre: number, width: number, otherWidth: number, weight: number): void {
    const [wide, narrow] = [Math.max(width, otherWidth), Math.min(width, otherWidth)];
    if (wide <= SHORT_SHARE * Math.abs(centre)) {
      const deviation = GAUSS_OFFSET * Math.sqrt(wide * wide + narrow * narrow);
      this.add(centre - deviation, weight / 2);
      this.add(centre + deviation, weight / 2);
      return;
    }
    // The density of u + v is a trapezoid.
    const [foot, shoulder, height] = [(wide + narrow) / 2, (wide - narrow) / 2, weight / wide];
    this.addRamp(centre - foot, centre - shoulder, 0, height);
    this.addRamp(centre - shoulder, centre + shoulder, height, height);
    this.addRamp(centre + shoulder, centre + foot, height, 0);
  }

  /** Adds the integral of S(|lag|) times a density that is linear between two lags. */
  private addRamp(from: number, to: number, atFrom: number, atTo: number): void {
    if (to <= from) return;
    const densityAt = (lag: number) => atFrom + ((atTo - atFrom) * (lag - from)) / (to - from);
    for (const sign of [1, -1]) {
      const near = Math.max(0, Math.min(sign * from, sign * to));
      let far = Math.max(sign * from, sign * to);
      for (let panel = 1; far > near; panel++) {
        const edge = panel < PANELS.most ? Math.max(near, far / PANELS.ratio) : near;
        for (const offset of [-GAUSS_OFFSET, GAUSS_OFFSET]) {
          const lag = (edge + far) / 2 + offset * (far - edge);
          this.add(lag, (densityAt(sign * lag) * (far - edge)) / 2);
        }
        far = edge;
      }
    }
  }
}

export type LagTerms = { node: number; weight: number }[];
