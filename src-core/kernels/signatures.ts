import type { Address } from './address.ts';
import type { AtmosphereKernels } from './atmosphere-signatures.ts';
import type { AlgebraKernels } from './algebra-signatures.ts';

type Unary = 'sin' | 'cos' | 'tan' | 'acos' | 'exp' | 'expm1' | 'log' | 'log1p' | 'log10' | 'cbrt';
type Binary = 'pow' | 'atan2' | 'hypot';

interface ElementaryKernels
  extends Record<Unary, (x: number) => number>, Record<Binary, (x: number, y: number) => number> {
  /** The first byte that the kernels' own tables leave free. */
  heapBase(): Address;
  /** a·b + c, rounded once. */
  multiplyAdd(a: number, b: number, c: number): number;
  /** out_k = exp(j angles_k). */
  phasors(out: Address, angles: Address, count: number): void;
  /** out_k = length_k exp(j (angles_k + offset_k)). `shape` holds two offsets, their two lengths, and so on. */
  shapedPhasors(out: Address, angles: Address, shape: Address, count: number): void;
}

interface RandomKernels {
  seedStream(state: Address, seed: number, realization: number, purpose: number): void;
  uniform(state: Address): number;
  normal(state: Address): number;
  fillNormal(state: Address, out: Address, count: number, scale: number): void;
}

export type Kernels = AtmosphereKernels & ElementaryKernels & RandomKernels & AlgebraKernels;
