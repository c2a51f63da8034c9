import type { Address } from '../kernels/address.ts';
import type { Kernels } from '../kernels/signatures.ts';
import type { Workspace } from '../kernels/workspace.ts';
import { log } from './math.ts';

/** Each use has a stream of its own, so changing one part of a scenario leaves the other draws as they were. */
const PURPOSES = {
  atmosphere: 1,
  noise: 2,
  symbols: 3,
  interference: 4,
  probe: 5,
  scatter: 6,
  prelude: 7,
  heights: 8,
};

export type Purpose = keyof typeof PURPOSES;

/** Random numbers fixed by seed, realization and purpose alone, however the draws are batched. */
export class RandomStream {
  private readonly kernels: Kernels;
  private readonly state: Address;
  private readonly seed: number;
  private readonly purpose: number;

  constructor(workspace: Workspace, seed: number, purpose: Purpose) {
    this.kernels = workspace.kernels;
    this.state = workspace.reals(4).byteOffset;
    this.seed = seed;
    this.purpose = PURPOSES[purpose];
    this.start(0);
  }

  /** Goes to the beginning of a realization's stream. */
  start(realization: number): void {
    this.kernels.seedStream(this.state, this.seed, realization, this.purpose);
  }

  /** Between 0 and 1, both excluded. */
  uniform(): number {
    return this.kernels.uniform(this.state);
  }

  normal(): number {
    return this.kernels.normal(this.state);
  }

  /** Writes `count` zero-mean normal deviates into the workspace. */
  fillNormal(out: Address, count: number, standardDeviation = 1): void {
    this.kernels.fillNormal(this.state, out, count, standardDeviation);
  }

  /** A gamma deviate of unit scale and a shape of at least 1, by Marsaglia and Tsang's method. */
  gamma(shape: number): number {
    const d = shape - 1 / 3;
    for (;;) {
      const x = this.normal();
      const t = x / Math.sqrt(9 * d);
      if (t <= -1) continue;
      const cube = (1 + t) * (1 + t) * (1 + t);
      // x²/2 + d (1 − cube + ln cube) cancels to its fourth-order term, which matters for shapes like 1e12.
      const logChance =
        Math.abs(t) < 1e-3
          ? d * t * t * t * t * (-0.75 + t * (0.6 - t / 2))
          : (x * x) / 2 + d * (1 - cube + log(cube));
      if (log(this.uniform()) < logChance) return d * cube;
    }
  }
}
