import type { Address } from '../kernels/address.ts';
import type { Workspace } from '../kernels/workspace.ts';
import { atan2, fromDb } from '../numerics/math.ts';
import type { RandomStream } from '../numerics/random.ts';
import { Vectors, type Vector } from '../numerics/vectors.ts';
import type { Scenario } from '../scenario/schema.ts';
import { gainsOf } from '../array/gains.ts';
import { steeringVector, type Direction } from '../array/steering.ts';

/** What weights w make of the present sample: w†x = gain·d + a disturbance of the given power. */
export interface Response {
  gainRe: number;
  gainIm: number;
  disturbance: number;
}

/** Anything that can say what weights would do to the present sample. */
export interface Responder {
  respond(weights: Vector, out: Response): void;
}

/**
 * The array's input (Tkacenko, Eq. 25), with white Gaussian interferers g_i that share the source's atmosphere:
 *
 *   x[n] = B[n] (a d[n] + Σ b_i g_i[n]) + v[n]
 */
export class Channel implements Responder {
  readonly vectors: Vectors;
  readonly gains: number[];
  /** σ². */
  readonly noisePower: number;
  /** a, and each b_i scaled so that g_i has unit power. */
  readonly steering: Vector;
  readonly interfererSteering: Vector[];
  /** s = B a and each B b_i, at the phases last set. */
  readonly signal: Vector;
  readonly interferers: Vector[];
  /** a in polar form, and each b_i over a, so that B itself need not be formed. */
  private readonly shape: Float64Array;
  private readonly relativeSteering: Vector[];
  private readonly phasors: Vector;
  private phases: Address = 0;

  constructor(scenario: Scenario, workspace: Workspace) {
    const { source, signal } = scenario;
    const { antennas } = scenario.layout;
    this.vectors = new Vectors(workspace, antennas.length);
    this.gains = gainsOf(scenario);
    this.noisePower = fromDb(-signal.snrDb);
    const steer = (toward: Direction, amplitude: number) =>
      workspace.copyOf(
        steeringVector(antennas, this.gains, source.carrierHz, toward).map((part) => amplitude * part),
      );
    this.steering = steer(source, 1);
    this.interfererSteering = signal.interferers.map((it) =>
      steer(it, Math.sqrt(fromDb(it.inrDb) * this.noisePower)),
    );
    this.signal = this.vectors.create();
    this.interferers = signal.interferers.map(() => this.vectors.create());
    this.phasors = this.vectors.create();
    this.shape = workspace.reals(2 * antennas.length + 2);
    const reciprocal = this.vectors.create();
    this.gains.forEach((gain, k) => {
      const [re, im] = this.steering.subarray(2 * k);
      this.shape[2 * k - (k % 2)] = atan2(im, re);
      this.shape[2 * k - (k % 2) + 2] = gain;
      reciprocal.set([re / gain ** 2, -im / gain ** 2], 2 * k);
    });
    this.relativeSteering = this.interfererSteering.map((steering) => {
      const relative = this.vectors.create();
      this.vectors.multiply(relative, steering, reciprocal);
      return relative;
    });
  }

  /** Sets B from a row of phases. */
  setPhases(phases: Address): void {
    const { vectors, signal, interferers } = this;
    this.phases = phases;
    vectors.kernels.shapedPhasors(signal.byteOffset, phases, this.shape.byteOffset, vectors.size);
    for (let i = 0; i < interferers.length; i++)
      vectors.multiply(interferers[i], signal, this.relativeSteering[i]);
  }

  /** x = B x. The row of phases must still be where it was. */
  turn(x: Vector): void {
    const { vectors, phasors } = this;
    vectors.kernels.phasors(phasors.byteOffset, this.phases, vectors.size);
    vectors.multiply(x, phasors, x);
  }

  /** Draws x for the symbol dRe + j·dIm. */
  draw(x: Vector, dRe: number, dIm: number, noise: RandomStream, interference: RandomStream): void {
    const { vectors, interferers } = this;
    noise.fillNormal(x.byteOffset, 2 * vectors.size, Math.sqrt(this.noisePower / 2));
    vectors.addScaled(x, dRe, dIm, this.signal);
    for (let i = 0; i < interferers.length; i++) {
      vectors.addScaled(
        x,
        Math.SQRT1_2 * interference.normal(),
        Math.SQRT1_2 * interference.normal(),
        interferers[i],
      );
    }
  }

  /** The gain is w†s, and the disturbance w† R_v w. */
  respond(weights: Vector, out: Response): void {
    const { vectors, interferers } = this;
    const sums = vectors.dotAndEnergy(weights, this.signal);
    out.gainRe = sums[0];
    out.gainIm = sums[1];
    out.disturbance = this.noisePower * sums[2];
    for (let i = 0; i < interferers.length; i++) {
      const leak = vectors.dot(weights, interferers[i]);
      out.disturbance += leak[0] ** 2 + leak[1] ** 2;
    }
  }
}
